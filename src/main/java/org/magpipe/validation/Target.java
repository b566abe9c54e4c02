package org.magpipe.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where an href leads. Finding out opens no file and no connection. */
sealed interface Target {
    Pattern ON_SOME_DISK = Pattern.compile("(?i)/|file:|[a-z]:");
    Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:");

    /** No file system takes more, and normalising a longer path takes quadratic time. */
    int LONGEST_PATH = 4096;

    /**
     * A regular file inside the package, by its path as written and with links resolved.
     *
     * @param literal whether the href names it letter for letter, as ICCU's ingest demands
     */
    record Inside(Path relative, Path real, boolean literal) implements Target {}

    record Missing(Path relative) implements Target {}

    /** @param written whether the href alone shows it, wherever the document is kept */
    record Outside(boolean written) implements Target {}

    record Remote() implements Target {}

    /**
     * @param folder the real path of the folder that holds the document
     * @param root the real path of a folder that hrefs may climb within; null where they may not climb
     */
    static Target of(String href, Path folder, @Nullable Path root) throws IOException {
        Target literal = of(href, href, folder, root);
        if (literal instanceof Inside) {
            return literal;
        }
        // Other producers, and our older packages, percent-encode an href.
        for (String path : List.of(href.strip(), decoded(href.strip()))) {
            Target lenient = path.equals(href) ? literal : of(href, path, folder, root);
            if (lenient instanceof Inside inside) {
                return new Inside(inside.relative(), inside.real(), false);
            }
            if (lenient instanceof Outside) {
                return lenient;
            }
        }
        return literal;
    }

    private static Target of(String href, String path, Path folder, @Nullable Path root) throws IOException {
        String slashed = path.replace('\\', '/');
        if (ON_SOME_DISK.matcher(slashed).lookingAt()) {
            return new Outside(true);
        }
        if (SCHEME.matcher(href.strip()).lookingAt()) {
            return new Remote();
        }
        if (path.length() > LONGEST_PATH) {
            return new Missing(Path.of(""));
        }
        Path relative;
        try {
            relative = Path.of(slashed).normalize();
        } catch (InvalidPathException e) {
            return new Missing(Path.of(""));
        }
        Predicate<Path> allowed = file -> file.startsWith(folder) || (root != null && file.startsWith(root));
        if (root == null
                ? relative.startsWith("..")
                : !allowed.test(folder.resolve(relative).normalize())) {
            return new Outside(root == null);
        }
        Path real;
        try {
            real = folder.resolve(relative).normalize().toRealPath();
        } catch (AccessDeniedException e) {
            throw e;
        } catch (FileSystemException e) {
            return new Missing(relative);
        }
        if (!allowed.test(real)) {
            return new Outside(false);
        }
        return Files.isRegularFile(real) ? new Inside(relative, real, true) : new Missing(relative);
    }

    private static String decoded(String href) {
        try {
            return URLDecoder.decode(href.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return href;
        }
    }
}
