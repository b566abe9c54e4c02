package org.magpipe.ledger;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.magpipe.internal.SyncedFiles;
import org.slf4j.LoggerFactory;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * What each first {@code build} would otherwise make again: SQLite's native library, unpacked, and an empty ledger that
 * is already migrated. The launcher keeps them in a folder that belongs to one jar, and names it in a system property.
 */
public final class QuickStart {
    static final String PROPERTY = "magpipe.quick-start";

    private QuickStart() {}

    public static void prepare(Path folder) throws IOException {
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream library = LibraryLoaderUtil.class.getResourceAsStream(
                LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            if (library != null) {
                Files.copy(library, folder.resolve(name));
            }
        }
        Ledger.embedded(folder).close();
    }

    /** Whether the file did not exist and is now an empty ledger. If not, it is for Flyway to make or to check. */
    static boolean copyEmptyLedger(Path file) {
        String folder = System.getProperty(PROPERTY);
        // SQLite would replay a log that a deleted ledger left behind into the copy.
        if (folder == null
                || Stream.of("", "-wal", "-journal")
                        .anyMatch(ending -> Files.exists(Path.of(file + ending), LinkOption.NOFOLLOW_LINKS))) {
            return false;
        }
        try {
            SyncedFiles.replace(file, Files.readAllBytes(Path.of(folder, Ledger.FILE_NAME)));
            return true;
        } catch (IOException e) {
            LoggerFactory.getLogger(QuickStart.class).debug("The ledger will be made the slow way", e);
            return false;
        }
    }
}
