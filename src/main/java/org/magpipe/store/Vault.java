package org.magpipe.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.input.TeeInputStream;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.media.MediaFile;
import org.magpipe.zone.Entry;

/** A folder of one resource's media, each file named by its MD5, so that the same bytes are kept once. */
record Vault(Path folder) {
    private static final String INCOMING = ".incoming-";
    private static final String MAKING = ".making-";

    /** One worker at a time takes a zone's folders, so any incoming file here was left by a crash. */
    void prepare(long bytes, long reserve) throws IOException {
        Files.createDirectories(folder);
        for (Path child : Disk.children(folder)) {
            if (child.getFileName().toString().startsWith(INCOMING)) {
                Files.deleteIfExists(child);
            }
        }
        Disk.requireRoom(folder, bytes, reserve);
    }

    MediaFile admit(Entry entry, InputStream in, Store.Measure measure) throws IOException {
        return keep(INCOMING, draft -> {
            MediaFile file;
            try (OutputStream copy = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                file = measure.apply(new TeeInputStream(in, copy), draft);
            }
            Files.setLastModifiedTime(draft, FileTime.from(entry.modified()));
            return file;
        });
    }

    MediaFile adopt(Store.Maker maker) throws IOException {
        Files.createDirectories(folder);
        return keep(MAKING, maker);
    }

    Optional<Path> find(String md5) {
        return Optional.of(Disk.below(folder, md5)).filter(Files::isRegularFile);
    }

    private MediaFile keep(String prefix, Store.Maker maker) throws IOException {
        Path draft = folder.resolve(prefix + UUID.randomUUID());
        boolean moved = false;
        try {
            MediaFile file = maker.writeTo(draft);
            Path kept = folder.resolve(file.md5());

            // Comparing costs a read, but lets a new upload mend a stored copy that has rotted.
            if (!Files.exists(kept) || Files.mismatch(draft, kept) >= 0) {
                SyncedFiles.sync(draft);
                Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
                moved = true;
            }
            return file;
        } finally {
            if (!moved) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
