package org.magpipe.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Where an href leads. Finding out opens no file and no connection. */
sealed interface Target {
    Pattern ON_SOME_DISK = Pattern.compile("(?i)/|file:|[a-z]:");
    Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:");

    /** No file system takes more, and normalising a longer path takes quadratic time. */
    int LONGEST_PATH = 4096;

    /** A regular file inside the package, by its path as written and with links resolved. */
    record Inside(Path relative, Path real) implements Target {}

    record Missing(Path relative) implements Target {}

    record Outside() implements Target {}

    record Remote() implements Target {}

    /** @param root the real path of the folder that holds the document */
    static Target of(String href, Path root) throws IOException {
        // ICCU takes an href letter for letter. Other producers, and our older packages, percent-encode it.
        Target literal = of(href, href.strip(), root);
        return literal instanceof Inside || !href.contains("%") ? literal : of(href, decoded(href.strip()), root);
    }

    private static Target of(String href, String path, Path root) throws IOException {
        String slashed = path.replace('\\', '/');
        if (ON_SOME_DISK.matcher(slashed).lookingAt()) {
            return new Outside();
        }
        if (SCHEME.matcher(href.strip()).lookingAt()) {
            return new Remote();
        }
        if (path.length() > LONGEST_PATH) {
            return new Missing(Path.of(""));
        }
        Path relative;
        try {
            if (Path.of(slashed).normalize().startsWith("..")) {
                return new Outside();
            }
            relative = Path.of(path).normalize();
        } catch (InvalidPathException e) {
            return new Missing(Path.of(""));
        }
        Path real;
        try {
            real = root.resolve(relative).toRealPath();
        } catch (AccessDeniedException e) {
            throw e;
        } catch (FileSystemException e) {
            return new Missing(relative);
        }
        if (!real.startsWith(root)) {
            return new Outside();
        }
        return Files.isRegularFile(real) ? new Inside(relative, real) : new Missing(relative);
    }

    private static String decoded(String href) {
        try {
            return URLDecoder.decode(href.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return href;
        }
    }
}
