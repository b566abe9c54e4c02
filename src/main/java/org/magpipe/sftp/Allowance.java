package org.magpipe.sftp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.zone.ResourceNames;

/**
 * A zone's limits, shared by all its connections. The running totals only ever grow, so they may be too high but never
 * too low; before anything is refused, the disk is counted again.
 */
final class Allowance {
    private static final int MOST_AT_THE_TOP = 1_000_000;
    private static final int LEAST_FOLDERS = 1_000;
    private static final int MOST_REMEMBERED = 10_000;
    private static final Duration COUNT_HOLDS = Duration.ofSeconds(2);

    private final Path root;
    private final FileStore disk;
    private final long quota;
    private final long minFree;
    private final int maxFiles;
    private final Map<Path, Tally> entries = new HashMap<>();

    private long used;
    private Instant counted = Instant.MIN;
    private boolean everCounted;

    Allowance(Path root, Settings zone) throws IOException {
        this.root = root;
        this.disk = Files.getFileStore(root);
        this.quota = zone.get(Keys.QUOTA);
        this.minFree = zone.get(Keys.MIN_FREE);
        this.maxFiles = zone.get(Keys.MAX_FILES);
    }

    /** Takes room for a file to grow by so many bytes. */
    synchronized void grow(long bytes) throws IOException {
        if (disk.getUsableSpace() - minFree < bytes) {
            throw Refusal.pastLimit("disk");
        }
        if (!everCounted && quota >= disk.getTotalSpace()) {
            return; // The disk fills first, so a large zone need not be walked.
        }
        if (!everCounted || (bytes > quota - used && counted.plus(COUNT_HOLDS).isBefore(Instant.now()))) {
            used = Tally.of(root, Integer.MAX_VALUE, root.resolve("_reports")::equals)
                    .bytes();
            counted = Instant.now();
            everCounted = true;
        }
        if (bytes > quota - used) {
            throw Refusal.pastLimit("quota", FileUtils.byteCountToDisplaySize(quota));
        }
        used += bytes;
    }

    /** Something was removed or cut, so the last count no longer justifies a refusal. */
    synchronized void freed() {
        counted = Instant.MIN;
    }

    /** Takes room for new entries at a path. */
    synchronized void add(Path path, Tally more) throws IOException {
        if (path.equals(resourceFolder(path))) {
            entries.remove(path);
            take(requireNonNull(path.getParent()), 1, Tally.A_FILE, MOST_AT_THE_TOP);
        } else {
            take(resourceFolder(path), Integer.MAX_VALUE, more, maxFiles);
        }
    }

    /** Within a batch, each folder that is named after a BID has the limit to itself. */
    Path resourceFolder(Path path) {
        Path folder = root;
        for (Path name : root.relativize(path)) {
            folder = folder.resolve(name);
            if (ResourceNames.startsWithBid(name.toString())
                    && (!folder.equals(path) || !name.toString().contains("."))) {
                return folder;
            }
        }
        return root.resolve(path.getName(root.getNameCount()));
    }

    private void take(Path folder, int levels, Tally more, int limit) throws IOException {
        Tally known = entries.get(folder);
        if (known == null || exceeds(known, more, limit)) {
            known = Tally.of(
                    folder,
                    levels,
                    inner -> levels > 1 && !inner.equals(folder) && inner.equals(resourceFolder(inner)));
        }
        if (entries.size() >= MOST_REMEMBERED) {
            entries.clear();
        }
        if (exceeds(known, more, limit)) {
            throw Refusal.pastLimit("files", "/" + root.relativize(folder), limit);
        }
        entries.put(folder, known.plus(more));
    }

    private static boolean exceeds(Tally known, Tally more, int limit) {
        return (more.files() > 0 && known.files() + more.files() > limit)
                || (more.folders() > 0 && known.folders() + more.folders() > Math.max(limit, LEAST_FOLDERS));
    }
}
