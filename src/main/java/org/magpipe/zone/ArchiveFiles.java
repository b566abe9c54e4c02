package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/**
 * A zone in which the archives that have been opened can also be listed and read as folders, as in
 * {@code Lotto.zip/ID/01.mp3}. Each file is streamed from its place in the archive, and no entry's name is ever
 * given to a file system.
 */
@Internal
public final class ArchiveFiles implements ZoneFiles {
    private static final int MOST_ENTRIES_IN_MEMORY = 50_000;

    private record Opened(Entry archive, ArchiveFormat format) {}

    private final ZoneFiles zone;
    private final GunzippedTars tars;
    private final Map<String, Opened> opened = new ConcurrentHashMap<>();
    private final Map<String, ArchiveIndex> indexes = new LinkedHashMap<>(16, 1, true);
    private int entriesInMemory;

    /** {@code spool} is a folder for work, on whose disk {@code reserve} bytes must stay free. */
    public ArchiveFiles(ZoneFiles zone, Path spool, long reserve) {
        this.zone = zone;
        this.tars = new GunzippedTars(zone, spool, reserve);
    }

    /** {@code objection} is why its files cannot be read, although they can be named. */
    public record Contents(Set<String> files, @Nullable Finding objection) {}

    /** @throws ArchiveException if not even its names can be read */
    public Contents openArchive(Entry archive, ArchiveFormat format) throws IOException {
        Opened one = new Opened(archive, format);
        opened.put(archive.path(), one);
        ArchiveIndex index = index(one);
        ArchiveException objection = index.objection();
        return new Contents(index.fileNames(), objection == null ? null : objection.finding());
    }

    /** Forgets the archives at all other paths. */
    public void keepOpen(Set<String> paths) {
        opened.keySet().retainAll(paths);
    }

    /** Frees the spool. What is needed again is made again. */
    public void rest() throws IOException {
        tars.discard();
    }

    private synchronized ArchiveIndex index(Opened one) throws IOException {
        Entry archive = one.archive();
        ArchiveIndex index = indexes.get(archive.path());
        if (index != null && index.archive().equals(archive)) {
            return index;
        }
        entriesInMemory -= index == null
                ? 0
                : requireNonNull(indexes.remove(archive.path())).size();
        for (Iterator<ArchiveIndex> oldest = indexes.values().iterator();
                entriesInMemory > MOST_ENTRIES_IN_MEMORY;
                oldest.remove()) {
            entriesInMemory -= oldest.next().size();
        }
        index = switch (one.format()) {
            case ZIP -> ZipDirectory.read(zone, archive);
            case GZIPPED_TAR -> tars.index(archive);
            default -> TarDirectory.read(zone, archive, archive);
        };
        indexes.put(archive.path(), index);
        entriesInMemory += index.size();
        return index;
    }

    /** The archive that the path lies in. */
    private @Nullable Opened around(String path) {
        for (int slash = path.indexOf('/'); slash >= 0 && !opened.isEmpty(); slash = path.indexOf('/', slash + 1)) {
            Opened one = opened.get(path.substring(0, slash));
            if (one != null) {
                return one;
            }
        }
        return null;
    }

    private static String inside(Opened one, String path) {
        return path.substring(Math.min(path.length(), one.archive().path().length() + 1));
    }

    /** An archive that has become unreadable since it was opened has been replaced, and its files are gone. */
    private ArchiveIndex current(Opened one, String path) throws IOException {
        try {
            ArchiveIndex index = index(one);
            if (index.objection() != null) {
                throw new NoSuchFileException(path);
            }
            return index;
        } catch (ArchiveException replaced) {
            throw new NoSuchFileException(path);
        }
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        return list(folder, Integer.MAX_VALUE);
    }

    @Override
    public List<Entry> list(String folder, int enough) throws IOException {
        Opened one = around(folder + "/");
        return one == null
                ? zone.list(folder, enough)
                : current(one, folder).list(inside(one, folder)).orElseThrow(() -> new NoSuchFileException(folder));
    }

    @Override
    public Optional<Entry> stat(String path) throws IOException {
        Opened one = around(path);
        if (one == null) {
            return zone.stat(path);
        }
        try {
            return zone.stat(one.archive().path()).filter(one.archive()::equals).isPresent()
                    ? current(one, path).stat(inside(one, path))
                    : Optional.empty();
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        }
    }

    @Override
    public InputStream open(String path) throws IOException {
        Opened one = around(path);
        if (one == null) {
            return zone.open(path);
        }
        ArchiveIndex.Member member = current(one, path).member(inside(one, path));
        if (member == null) {
            throw new NoSuchFileException(path);
        }
        Entry archive = one.archive();
        InputStream source = one.format() == ArchiveFormat.GZIPPED_TAR
                ? tars.open(archive, member.offset())
                : zone.open(archive.path(), member.offset());
        return new MemberStream(source, member, archive.path(), inside(one, path));
    }

    @Override
    public void write(String path, IOSupplier<InputStream> content) throws IOException {
        zone.write(path, content);
    }

    @Override
    public void delete(String path) throws IOException {
        zone.delete(path);
    }

    @Override
    public boolean hasChangeTimes() {
        return zone.hasChangeTimes();
    }

    /** Leaves the zone itself open. */
    @Override
    public void close() throws IOException {
        rest();
    }
}
