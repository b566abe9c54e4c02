package org.magpipe.zone;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.folder.Names;
import org.magpipe.settings.Keys;
import org.magpipe.text.Digests;

/**
 * A root item with everything in it, at one moment.
 *
 * @param files every entry that is not a folder, by path; for a file at the root, that file
 * @param interrupted those of its files whose connection broke while they were being written
 * @param overLimit whether the listing stopped at the limit on files or on nesting
 */
public record Upload(
        RootItem item,
        List<Entry> files,
        List<Entry> folders,
        List<String> interrupted,
        boolean open,
        boolean overLimit) {
    public static final int DEEPEST = 8;
    private static final int LITTER = 100;

    /** Empty when the item vanishes as it is being listed. */
    public static Optional<Upload> list(Zone zone, RootItem item) throws IOException {
        // Asked first: an upload that ends during the listing must count as open.
        boolean open = item.context().handling() == ItemContext.Handling.WAIT
                || zone.uploads().open(zone.name()).stream().anyMatch(path -> belongs(path, item));
        List<Entry> files = new ArrayList<>();
        List<Entry> folders = new ArrayList<>();
        boolean whole = true;
        try {
            if (item.id() == null) {
                files.add(item.entry());
            } else if (!item.context().isRead()) {
                files.addAll(item.parts());
            } else {
                for (Entry part : item.parts()) {
                    whole = whole && walk(zone, part, 0, files, folders);
                }
            }
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        files.sort(Comparator.comparing(Entry::path));
        List<String> interrupted = zone.uploads().interrupted(zone.name()).stream()
                .filter(path -> belongs(path, item))
                .sorted()
                .toList();
        return Optional.of(new Upload(item, whole ? files : List.of(), folders, interrupted, open, !whole));
    }

    private static boolean walk(Zone zone, Entry folder, int depth, List<Entry> files, List<Entry> folders)
            throws IOException {
        folders.add(folder);
        int most = zone.settings().get(Keys.MAX_FILES);
        // Twice as many, since macOS leaves a hidden file beside each.
        List<Entry> entries = zone.files().list(folder.path(), 2 * most + LITTER);
        if (entries.size() > 2 * most + LITTER) {
            return false;
        }
        for (Entry entry : entries) {
            if (Names.ignored(entry.name())) {
                continue;
            }
            if (entry.kind() != Entry.Kind.FOLDER) {
                files.add(entry);
            } else if (depth == DEEPEST || !walk(zone, entry, depth + 1, files, folders)) {
                return false;
            }
        }
        return files.size() + folders.size() <= most;
    }

    private static boolean belongs(String path, RootItem item) {
        return item.parts().stream().anyMatch(part -> path.equals(part.path()) || path.startsWith(part.path() + "/"))
                || Stream.of(
                                item.markers().stream(),
                                item.context().archives().stream(),
                                item.context().lists().stream().map(ListUse::list))
                        .flatMap(entries -> entries)
                        .anyMatch(entry -> entry.path().equals(path));
    }

    public String name() {
        return item.name();
    }

    public long bytes() {
        return files.stream().mapToLong(Entry::size).sum();
    }

    /** Equal for equal listings. */
    public String stamp() {
        return Digests.sha256(stampOf(files) + markerStamp() + interrupted + overLimit + item.contextStamp())
                .substring(0, 32);
    }

    public String markerStamp() {
        return stampOf(item.markers());
    }

    /** Whether a marker was written after the last change to any file, and after the last file came or went. */
    public boolean markedLast() {
        Instant lastChange = Stream.concat(
                        files.stream().map(Entry::changed),
                        folders.stream()
                                .map(folder -> folder.modified().isBefore(folder.changed())
                                        ? folder.modified()
                                        : folder.changed()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        return item.markers().stream().anyMatch(marker -> !marker.changed().isBefore(lastChange));
    }

    /** Whether the zone still holds exactly this, with nothing open. */
    public boolean unchangedIn(Zone zone) throws IOException {
        for (Entry archive : item.context().archives()) {
            if (zone.files().stat(archive.path()).filter(archive::equals).isEmpty()) {
                return false;
            }
        }
        Optional<Entry> top = zone.files().stat(item.entry().path());
        List<Entry> markers = new ArrayList<>();
        for (Entry marker : item.markers()) {
            zone.files().stat(marker.path()).ifPresent(markers::add);
        }
        return top.isPresent()
                && list(zone, new RootItem(top.get(), item.id(), markers, item.context()))
                        .filter(now -> !now.open() && now.stamp().equals(stamp()))
                        .isPresent();
    }

    public static String stampOf(Entry entry) {
        return entry.kind() != Entry.Kind.FILE
                ? entry.kind().name()
                : entry.size() + " " + nanos(entry.modified()) + " " + nanos(entry.changed());
    }

    private static String stampOf(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.path() + " " + stampOf(entry) + "\n")
                .collect(Collectors.joining());
    }

    private static String nanos(Instant time) {
        return time.getEpochSecond() + "." + time.getNano();
    }
}
