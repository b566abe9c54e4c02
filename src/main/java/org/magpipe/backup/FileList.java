package org.magpipe.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.magpipe.settings.UsageException;

/** Reads the list of what a backup holds: gzipped lines of JSON, a heading and then the files. Gzip's checksum shows any damage. */
final class FileList implements Closeable {
    static final String NAME = "magpipe-backup.jsonl.gz";
    static final int FORMAT = 1;
    static final JsonMapper JSON = new JsonMapper();
    private final BufferedReader lines;
    private final Heading heading;
    private @Nullable SavedFile ahead;

    /** {@code outsideLedger} says that the ledger was in PostgreSQL. */
    record Heading(int format, String taken, String home, boolean outsideLedger) {}

    FileList(Path file) throws IOException {
        InputStream packed = Files.newInputStream(file);
        try {
            lines = new BufferedReader(new InputStreamReader(new GZIPInputStream(packed, 1 << 16), UTF_8));
            JsonNode first = JSON.readTree(Objects.toString(lines.readLine(), ""));
            if (first.path("format").asInt() > FORMAT) {
                throw new UsageException("The backup in " + file.getParent()
                        + " was made by a later release of magpipe. Run that release.");
            }
            heading = JSON.treeToValue(first, Heading.class);
            ahead = read();
        } catch (IOException | RuntimeException e) {
            packed.close();
            throw e;
        }
    }

    Heading heading() {
        return heading;
    }

    /** Null at the end. */
    @Nullable
    SavedFile next() throws IOException {
        SavedFile next = ahead;
        ahead = next == null ? null : read();
        return next;
    }

    /** Paths must be asked for in {@link SavedFile#ORDER}, so that a list of any length needs no memory. */
    @Nullable
    SavedFile find(String path) throws IOException {
        while (ahead != null && SavedFile.ORDER.compare(ahead.path(), path) < 0) {
            ahead = read();
        }
        return ahead != null && ahead.path().equals(path) ? ahead : null;
    }

    /** Fails if the list is damaged anywhere. */
    static Heading forEach(Path file, IOConsumer<SavedFile> action) throws IOException {
        try (FileList list = new FileList(file)) {
            for (SavedFile saved = list.next(); saved != null; saved = list.next()) {
                action.accept(saved);
            }
            return list.heading();
        }
    }

    private @Nullable SavedFile read() throws IOException {
        String line = lines.readLine();
        return line == null ? null : JSON.readValue(line, SavedFile.class);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
