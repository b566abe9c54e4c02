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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Revision;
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

    /** The MAG goes last, since it says that the package is whole. */
    Store.Place write(Parcel parcel, String xml) throws IOException {
        if (parcel.previous() != null) {
            removeDocuments(parcel.previous(), parcel.documents().keySet());
        }
        for (Map.Entry<String, String> document : parcel.documents().entrySet()) {
            write(Disk.below(folder, document.getKey()), document.getValue());
        }
        write(file(parcel.ref().id()), xml);
        return new Store.Place("", folder.toUri().toString());
    }

    /** Leaves a file that already says the same untouched. */
    private static void write(Path file, String text) throws IOException {
        if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
            Disk.replace(file, text.getBytes(UTF_8));
        }
    }

    void remove(Revision revision) throws IOException {
        if (ownHead(revision.id()).isPresent()) {
            Files.delete(file(revision.id()));
            removeDocuments(revision, Set.of());
        }
    }

    private void removeDocuments(Revision revision, Set<String> but) throws IOException {
        for (String name : revision.documents().keySet()) {
            Path file = Disk.below(folder, name);
            if (!but.contains(name) && ownHead(file).isPresent()) {
                Files.delete(file);
            }
        }
    }

    private Optional<String> ownHead(ResourceId id) throws IOException {
        return ownHead(file(id));
    }

    private static Optional<String> ownHead(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new String(in.readNBytes(HEAD_BYTES), UTF_8)).filter(head -> head.contains(SIGNATURE));
        }
    }

    private Path file(ResourceId id) {
        return folder.resolve(id + ".xml");
    }
}
