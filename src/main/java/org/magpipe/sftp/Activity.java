package org.magpipe.sftp;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** What is being uploaded to one zone. Each change on disk and its record here happen under one lock. */
final class Activity {
    private static final int MOST_TOUCHED = 10_000;
    private final Confinement zone;
    private final Unfinished unfinished;
    private final Set<Upload> open = new HashSet<>();
    private final Set<String> touched = new HashSet<>();
    private long ticks;

    /** One opening of a file for writing. */
    static final class Upload {
        private final FileChannel channel;
        private final long began;
        private long lastWrite;

        /** Null once the file was removed, or replaced by another. */
        private @Nullable String path;

        /** A later upload finished the file while this one was silent: its client is gone, though we were not told. */
        private boolean overtaken;

        private Upload(FileChannel channel, String path, long began) {
            this.channel = channel;
            this.path = path;
            this.began = began;
            this.lastWrite = began;
        }

        FileChannel channel() {
            return channel;
        }
    }

    Activity(Confinement zone, Unfinished unfinished) {
        this.zone = zone;
        this.unfinished = unfinished;
    }

    synchronized Upload begin(Path file, IOSupplier<FileChannel> opening) throws IOException {
        String path = zone.relative(file);
        boolean noted = unfinished.add(path);
        try {
            Upload upload = new Upload(opening.get(), path, ++ticks);
            open.add(upload);
            touch(path);
            return upload;
        } catch (IOException | RuntimeException e) {
            if (noted) {
                unfinished.remove(path);
            }
            throw e;
        }
    }

    synchronized void writing(Upload upload) throws IOException {
        upload.lastWrite = ++ticks;
        upload.overtaken = false;
        if (upload.path != null) {
            unfinished.add(upload.path);
            touch(upload.path);
        }
    }

    synchronized void end(Upload upload, boolean whole) throws IOException {
        String path = upload.path;
        if (!open.remove(upload) || path == null || upload.overtaken) {
            return;
        }
        touch(path);
        if (whole) {
            open.stream()
                    .filter(other -> path.equals(other.path) && other.lastWrite < upload.began)
                    .forEach(other -> other.overtaken = true);
            if (!open().contains(path)) {
                unfinished.remove(path);
            }
        }
    }

    synchronized void remove(Path entry, IORunnable removal) throws IOException {
        removal.run();
        forget(zone.relative(entry));
    }

    /** A file that is unfinished stays so under its new name. */
    synchronized void rename(Path source, Path target, IORunnable renaming) throws IOException {
        renaming.run();
        String from = zone.relative(source);
        String to = zone.relative(target);
        if (from.equals(to)) {
            return;
        }
        forget(to);
        touch(from);
        for (String path : unfinished.paths()) {
            if (isAtOrBelow(path, from)) {
                unfinished.add(to + path.substring(from.length()));
                unfinished.remove(path);
            }
        }
        for (Upload upload : open) {
            if (upload.path != null && isAtOrBelow(upload.path, from)) {
                upload.path = to + upload.path.substring(from.length());
            }
        }
    }

    synchronized void changed(Path entry) {
        touch(zone.relative(entry));
    }

    synchronized Set<String> open() {
        return open.stream()
                .filter(upload -> !upload.overtaken)
                .flatMap(upload -> Stream.ofNullable(upload.path))
                .collect(Collectors.toSet());
    }

    synchronized Set<String> interrupted() throws IOException {
        Set<String> stillOpen = open();
        Set<String> interrupted = new HashSet<>();
        for (String path : unfinished.paths()) {
            if (stillOpen.contains(path)) {
                continue;
            }
            if (Files.notExists(zone.root().resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                unfinished.remove(path);
            } else {
                interrupted.add(path);
            }
        }
        return interrupted;
    }

    synchronized Set<String> takeTouched() {
        Set<String> taken = Set.copyOf(touched);
        touched.clear();
        return taken;
    }

    private void forget(String path) throws IOException {
        touch(path);
        open.stream().filter(upload -> path.equals(upload.path)).forEach(upload -> upload.path = null);
        unfinished.remove(path);
    }

    /** While nobody asks, as when the zone is paused, only the names at the root are added. */
    private void touch(String path) {
        touched.add(touched.size() < MOST_TOUCHED ? path : topOf(path));
    }

    static String topOf(String path) {
        int slash = path.indexOf('/');
        return slash < 0 ? path : path.substring(0, slash);
    }

    private static boolean isAtOrBelow(String path, String top) {
        return path.equals(top) || path.startsWith(top + "/");
    }
}
