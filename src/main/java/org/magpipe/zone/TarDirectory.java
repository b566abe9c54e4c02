package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.NameCharsets;

/** Goes from each header of a tar to the next, without reading the files between them. */
final class TarDirectory {
    private static final int RECORD = 512;
    private static final int LONGEST_HEADER = 1 << 20;

    private TarDirectory() {}

    /** {@code plain} has the bytes of {@code archive}, without any compression. */
    static ArchiveIndex read(ZoneFiles files, Entry plain, Entry archive) throws IOException {
        ArchiveIndex index = new ArchiveIndex(archive);
        try (BlockChannel channel = new BlockChannel(files, plain, 16 * RECORD)) {
            for (long next = 0; ; ) {
                // A whole tar ends with records of zeros.
                if (next < 0 || next + RECORD > plain.size()) {
                    throw ArchiveCode.ARCHIVE_TRUNCATED.refusal(archive.path());
                }
                TarArchiveEntry entry = header(channel, next, archive);
                if (entry == null) {
                    return index;
                }
                add(index, entry, channel.position());
                next = channel.position() + (entry.getSize() + RECORD - 1) / RECORD * RECORD;
            }
        } catch (UncheckedIOException fault) {
            throw requireNonNull(fault.getCause());
        }
    }

    private static @Nullable TarArchiveEntry header(BlockChannel channel, long at, Entry archive) throws IOException {
        InputStream in = BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(channel.position(at)))
                .setMaxCount(LONGEST_HEADER)
                .get();
        try (TarArchiveInputStream tar = new TarArchiveInputStream(in, "ISO-8859-1")) {
            TarArchiveEntry entry = tar.getNextEntry();
            if (entry == null || entry.isCheckSumOK()) {
                return entry;
            }
        } catch (IOException | IllegalArgumentException e) {
            if (channel.position() >= channel.size()) {
                throw ArchiveCode.ARCHIVE_TRUNCATED.refusal(archive.path());
            }
        }
        throw ArchiveCode.ARCHIVE_DAMAGED.refusal(archive.path(), "byte " + at);
    }

    private static void add(ArchiveIndex index, TarArchiveEntry entry, long offset) throws ArchiveException {
        String name = entry.getName();
        // A name from a plain header is still its bytes. One from a PAX header is decoded already.
        byte[] raw = name.getBytes(StandardCharsets.ISO_8859_1);
        if (name.chars().allMatch(letter -> letter < 256)) {
            name = new String(raw, NameCharsets.of(List.of(raw)));
        }
        if (entry.isSymbolicLink()
                || entry.isLink()
                || entry.isCharacterDevice()
                || entry.isBlockDevice()
                || entry.isFIFO()) {
            index.object(ArchiveCode.ARCHIVE_ENTRY_LINK, name);
        } else if (entry.isSparse()) {
            index.object(ArchiveCode.ARCHIVE_FORMAT, "tar --sparse");
        }
        index.add(
                name,
                entry.isDirectory()
                        ? null
                        : new ArchiveIndex.Member(
                                entry.getSize(),
                                entry.getLastModifiedTime().toMillis(),
                                offset,
                                entry.getSize(),
                                ArchiveIndex.Member.IN_TAR,
                                0));
    }
}
