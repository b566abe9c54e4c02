package org.magpipe.zone;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.magpipe.internal.Internal;

/**
 * The files of a zone, wherever it is. Paths are from the zone's root, with forward slashes; "" is the root. No link
 * is ever followed. Safe for several threads. A path that does not exist is a {@link NoSuchFileException}; any other
 * {@link IOException} is a fault.
 */
public interface ZoneFiles extends Closeable {

    /** The entries directly in a folder. */
    List<Entry> list(String folder) throws IOException;

    Optional<Entry> stat(String path) throws IOException;

    InputStream open(String path) throws IOException;

    /** Puts a whole file in place at once, and makes the folders above it. */
    void write(String path, IOSupplier<InputStream> content) throws IOException;

    default void write(String path, byte[] content) throws IOException {
        write(path, () -> new ByteArrayInputStream(content));
    }

    /** Removes a file or an empty folder, if it is there. */
    void delete(String path) throws IOException;

    /** Whether {@link Entry#changed()} is beyond an uploader's reach. */
    boolean hasChangeTimes();

    /** As {@link #list(String)}, but it may stop once it has more than {@code enough} entries. */
    @Internal
    default List<Entry> list(String folder, int enough) throws IOException {
        return list(folder);
    }

    /** The file from this byte on. */
    @Internal
    default InputStream open(String path, long offset) throws IOException {
        InputStream in = open(path);
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
