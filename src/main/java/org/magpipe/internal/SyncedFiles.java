package org.magpipe.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes that are complete, and on the disk, when they return. */
public final class SyncedFiles {
    private SyncedFiles() {}

    /** Nobody ever sees half of the file. */
    public static void replace(Path target, byte[] content) throws IOException {
        Path draft = target.resolveSibling("." + target.getFileName() + ".draft");
        Files.deleteIfExists(draft);
        create(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        sync(requireNonNull(target.getParent()));
    }

    public static void create(Path target, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Channels.newOutputStream(channel).write(content);
            channel.force(true);
        }
    }

    /** A file, or the names in a folder. */
    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder, and journals its names by itself.
            if (!Files.isDirectory(path)) {
                throw e;
            }
        }
    }
}
