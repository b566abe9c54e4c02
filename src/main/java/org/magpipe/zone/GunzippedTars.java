package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.GZIPInputStream;

/** A compressed tar can be read only from its start, so the few that are in use are kept uncompressed, outside the zone. */
final class GunzippedTars {
    private static final int KEPT = 4;
    private static final int BUFFER = 1 << 20;
    private final Map<Entry, Entry> copies = new LinkedHashMap<>(KEPT, 1, true);
    private final ZoneFiles zone;
    private final Path spool;
    private final LocalFiles spooled;
    private final long reserve;

    GunzippedTars(ZoneFiles zone, Path spool, long reserve) {
        this.zone = zone;
        this.spool = spool;
        this.spooled = new LocalFiles(spool);
        this.reserve = reserve;
    }

    synchronized ArchiveIndex index(Entry archive) throws IOException {
        return TarDirectory.read(spooled, copyOf(archive), archive);
    }

    synchronized InputStream open(Entry archive, long offset) throws IOException {
        return spooled.open(copyOf(archive).path(), offset);
    }

    synchronized void discard() throws IOException {
        keep(0);
    }

    private void keep(int count) throws IOException {
        for (Iterator<Entry> oldest = copies.values().iterator(); copies.size() > count; oldest.remove()) {
            spooled.delete(oldest.next().path());
        }
    }

    private Entry copyOf(Entry archive) throws IOException {
        Entry copy = copies.get(archive);
        if (copy == null) {
            keep(KEPT - 1);
            String name = "tar-" + UUID.randomUUID();
            try (InputStream packed = zone.open(archive.path());
                    OutputStream out = Files.newOutputStream(spool.resolve(name))) {
                gunzip(archive, packed, out);
            } catch (IOException e) {
                spooled.delete(name);
                throw e;
            }
            copy = spooled.stat(name).orElseThrow();
            copies.put(archive, copy);
        }
        return copy;
    }

    private void gunzip(Entry archive, InputStream packed, OutputStream out) throws IOException {
        try (InputStream in = new GZIPInputStream(MemberStream.withUncheckedFaults(packed), BUFFER)) {
            byte[] buffer = new byte[BUFFER];
            long total = 0;
            for (int count = in.readNBytes(buffer, 0, BUFFER); count > 0; count = in.readNBytes(buffer, 0, BUFFER)) {
                total += count;
                if (total > ArchiveIndex.allowance(archive)) {
                    throw ArchiveCode.ARCHIVE_EXPANDS_TOO_FAR.refusal(archive.path(), ArchiveIndex.GREATEST_RATIO);
                }
                write(out, buffer, count);
            }
        } catch (UncheckedIOException fault) {
            throw requireNonNull(fault.getCause());
        } catch (ArchiveException refusal) {
            throw refusal;
        } catch (EOFException e) {
            throw ArchiveCode.ARCHIVE_TRUNCATED.refusal(archive.path());
        } catch (IOException e) {
            throw ArchiveCode.ARCHIVE_DAMAGED.refusal(archive.path(), "gzip");
        }
    }

    private void write(OutputStream out, byte[] buffer, int count) {
        try {
            if (spool.toFile().getUsableSpace() - count < reserve) {
                throw new IOException("the disk of " + spool + " has no room to uncompress a tar (store.min-free)");
            }
            out.write(buffer, 0, count);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
