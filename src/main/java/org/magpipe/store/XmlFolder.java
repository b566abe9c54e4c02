package org.magpipe.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.finding.Finding;
import org.magpipe.resource.ResourceId;

/** A folder in which {@code build} writes {@code ID.xml} files, among others that are not its own. */
record XmlFolder(Path folder) {
    private static final String SIGNATURE = "<!-- Written by magpipe -->";
    private static final Pattern CREATION = Pattern.compile("<gen [^>]*creation=\"([^\"]+)\"");
    private static final int HEAD_BYTES = 2048;

    List<Finding> obstacles(ResourceId id) throws IOException {
        boolean foreign =
                Files.exists(file(id), LinkOption.NOFOLLOW_LINKS) && ownHead(id).isEmpty();
        return foreign ? List.of(StoreCode.PACKAGE_NAME_TAKEN.at(id + ".xml", id + ".xml")) : List.of();
    }

    Optional<Instant> creation(ResourceId id) throws IOException {
        try {
            return ownHead(id)
                    .map(CREATION::matcher)
                    .filter(Matcher::find)
                    .map(match -> match.group(1))
                    .map(time -> Instant.parse(time.endsWith("Z") ? time : time + "Z"));
        } catch (java.time.format.DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** Leaves a file that already says the same untouched. */
    Store.Place write(ResourceId id, String xml) throws IOException {
        if (!Files.isRegularFile(file(id)) || !Arrays.equals(Files.readAllBytes(file(id)), xml.getBytes(UTF_8))) {
            Disk.replace(file(id), xml.getBytes(UTF_8));
        }
        return new Store.Place("", folder.toUri().toString());
    }

    void remove(ResourceId id) throws IOException {
        if (ownHead(id).isPresent()) {
            Files.delete(file(id));
        }
    }

    private Optional<String> ownHead(ResourceId id) throws IOException {
        if (!Files.isRegularFile(file(id), LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file(id))) {
            return Optional.of(new String(in.readNBytes(HEAD_BYTES), UTF_8)).filter(head -> head.contains(SIGNATURE));
        }
    }

    private Path file(ResourceId id) {
        return folder.resolve(id + ".xml");
    }
}
