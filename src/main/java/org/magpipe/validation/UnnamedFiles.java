package org.magpipe.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Leftovers;
import org.magpipe.folder.Names;
import org.magpipe.media.FileType;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.Causes;

/**
 * Finds the files in a package's folder that its XML does not name. Other producers let many documents share a folder,
 * so a folder counts as the package's own only if it bears its name, or if no other XML file stands beside this one.
 */
final class UnnamedFiles {
    private static final int MOST_FINDINGS = 100_000;

    /** Sheets, descriptions and checksum lists travel with the media, and are not part of it. */
    private static final Pattern COMPANION =
            Pattern.compile("(?is).*\\.(csv|tsv|xlsx|xml|md5|sha256|ready)|(md5|sha256)sums?(\\.txt)?");

    private static final Pattern TRACK_ZERO = Pattern.compile("(?is).*[/ _-]0+(?:[ _.-][^/]*)?\\.(?:wav|flac|mp3)");

    private final Path xml;
    private final Path root;
    private final Path bound;
    private final Set<ResourceId> names = new HashSet<>();
    private final Set<Path> named = new HashSet<>();
    private final Set<Path> parents = new HashSet<>();

    /** @param bound the folder that hrefs may lead anywhere within */
    UnnamedFiles(Path xml, Path root, Path bound, List<String> identifiers) {
        this.xml = xml;
        this.root = root;
        this.bound = bound;
        ResourceId.parse(xml.getFileName().toString().replaceFirst("(?i)\\.xml$", ""))
                .ifPresent(names::add);
        identifiers.forEach(identifier -> ResourceId.parse(identifier).ifPresent(names::add));
    }

    void named(Target target) {
        if (target instanceof Target.Inside inside) {
            named.add(inside.real());
            named(inside.relative());
        } else if (target instanceof Target.Missing missing) {
            named(missing.relative());
        }
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        try {
            for (Path folder : ownFolders()) {
                Path start = root.resolve(folder);
                if (Files.isDirectory(start) && Stream.of(root, bound).anyMatch(start.toRealPath()::startsWith)) {
                    strays(start.toRealPath()).forEach(stray -> findings.add(notNamed(stray)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            findings.add(ValidationCode.MAG_UNREADABLE.at(xml.toString(), Causes.inOneLine(e)));
        }
        if (findings.size() > MOST_FINDINGS) {
            findings.subList(MOST_FINDINGS, findings.size()).clear();
            findings.add(ValidationCode.MAG_TOO_MANY_FINDINGS.at(xml.toString(), MOST_FINDINGS));
        }
        return findings;
    }

    private Finding notNamed(Path stray) {
        Finding finding = ValidationCode.MAG_FILE_NOT_NAMED.at(xml.toString(), stray);
        String path = stray.toString().replace('\\', '/');
        boolean object = FileType.claimedBy(path).isPresent()
                || FileType.extensionOf(path).equals("txt");
        // What a package leaves out on purpose stays in a folder that is built in place.
        return object && !Leftovers.includes(path) && !TRACK_ZERO.matcher(path).matches()
                ? finding
                : finding.as(Effect.WARN);
    }

    private void named(Path relative) {
        named.add(root.resolve(relative));
        if (relative.getParent() != null) {
            parents.add(relative.getParent());
        }
    }

    private Set<Path> ownFolders() throws IOException {
        Set<Path> own = new TreeSet<>();
        for (Path parent : parents) {
            IntStream.range(0, parent.getNameCount())
                    .filter(i -> ResourceId.parse(parent.getName(i).toString())
                            .filter(names::contains)
                            .isPresent())
                    .findFirst()
                    .ifPresent(i -> own.add(parent.subpath(0, i + 1)));
        }
        if (own.isEmpty() && !parents.isEmpty() && standsAlone()) {
            parents.stream().filter(parent -> !parent.startsWith("..")).forEach(parent -> own.add(parent.getName(0)));
        }
        return own;
    }

    private boolean standsAlone() throws IOException {
        try (Stream<Path> siblings = Files.list(root)) {
            return siblings.filter(MagFiles::isNamedXml)
                            .filter(path -> !path.toString().endsWith(MetsRules.SUFFIX))
                            .limit(2)
                            .count()
                    < 2;
        }
    }

    private List<Path> strays(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> !named.contains(path) && !Files.isSymbolicLink(path) && !Files.isDirectory(path))
                    .filter(path ->
                            !COMPANION.matcher(path.getFileName().toString()).matches())
                    .map(root::relativize)
                    .filter(path -> !Names.ignored(path.toString()))
                    .limit(MOST_FINDINGS + 1)
                    .sorted()
                    .toList();
        }
    }
}
