package org.magpipe.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;

/** File operations that are complete, and on the disk, when they return. */
public final class Disk {
    private Disk() {}

    /** A fault unless {@code reserve} bytes would stay free after writing {@code bytes}. */
    public static void requireRoom(Path folder, long bytes, long reserve) throws IOException {
        // FileStore searches the table of mounts each time, so it is asked only when File has no answer but 0.
        long free = folder.toFile().getUsableSpace();
        if (free == 0) {
            free = Files.getFileStore(folder).getUsableSpace();
        }
        if (free - bytes < reserve) {
            throw new IOException("the disk of " + folder + " has " + FileUtils.byteCountToDisplaySize(free)
                    + " free, too little for " + FileUtils.byteCountToDisplaySize(bytes) + " more and the reserve of "
                    + FileUtils.byteCountToDisplaySize(reserve) + " (store.min-free)");
        }
    }

    /** Nobody ever sees half of the file. */
    public static void replace(Path target, byte[] content) throws IOException {
        SyncedFiles.replace(target, content);
    }

    /** Syncs each folder from {@code inner} up to {@code outer}, since any of them may be new. */
    static void syncUpTo(Path inner, Path outer) throws IOException {
        for (Path folder = inner; folder != null && folder.startsWith(outer); folder = folder.getParent()) {
            SyncedFiles.sync(folder);
        }
    }

    /** A second name for the same bytes, or a copy where the file system has no hard links. */
    @Internal
    public static void link(Path existing, Path name) throws IOException {
        try {
            Files.createLink(name, existing);
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.copy(existing, name);
            SyncedFiles.sync(name);
        }
    }

    /** The last guard against a name from outside that would leave its folder. */
    @Internal
    public static Path below(Path folder, String relative) {
        Path path = folder.resolve(relative).normalize();
        if (!path.startsWith(folder) || path.equals(folder)) {
            throw new IllegalArgumentException("A name leaves its package: " + relative);
        }
        return path;
    }

    /** The names in a folder; none when it does not exist. */
    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    /** Links are removed, never followed. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.deleteDirectory(folder);
        }
    }
}
