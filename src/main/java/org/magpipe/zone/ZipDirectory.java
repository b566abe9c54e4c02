package org.magpipe.zone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.magpipe.text.Causes;
import org.magpipe.text.NameCharsets;

/** Reads the directory at a zip's end, and nothing else of it. */
final class ZipDirectory {
    private static final int BLOCK = 256 << 10;
    private static final int MOST_BLOCKS = 100;
    private static final int FILE_TYPE = 0xF000;
    private static final Set<Integer> PLAIN_TYPES = Set.of(0, 0x8000, 0x4000, 0x1000);

    private ZipDirectory() {}

    /** One at a time, since the library holds a whole directory in memory. */
    static synchronized ArchiveIndex read(ZoneFiles files, Entry archive) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new Metered(files, archive))
                .setIgnoreLocalFileHeader(true)
                .setCharset(StandardCharsets.ISO_8859_1)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Charset legacy = NameCharsets.of(entries.stream()
                    .map(ZipArchiveEntry::getRawName)
                    .filter(name -> !NameCharsets.isUtf8(name))
                    .toList());
            ArchiveIndex index = new ArchiveIndex(archive);
            for (ZipArchiveEntry entry : entries) {
                add(index, entry, nameOf(entry, legacy));
            }
            return index;
        } catch (IOException | RuntimeException e) {
            for (Throwable cause : Causes.chain(e)) {
                if (cause instanceof UncheckedIOException fault) {
                    throw requireNonNull(fault.getCause());
                }
                if (cause instanceof ArchiveException refusal) {
                    throw refusal;
                }
            }
            throw ArchiveCode.ARCHIVE_TRUNCATED.refusal(archive.path());
        }
    }

    private static void add(ArchiveIndex index, ZipArchiveEntry entry, String name) throws ArchiveException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            index.object(ArchiveCode.ARCHIVE_ENCRYPTED, name);
        } else if (!PLAIN_TYPES.contains(entry.getUnixMode() & FILE_TYPE)) {
            index.object(ArchiveCode.ARCHIVE_ENTRY_LINK, name);
        } else if (!MemberStream.METHODS.contains(entry.getMethod())) {
            index.object(
                    ArchiveCode.ARCHIVE_FORMAT,
                    "zip, " + Objects.toString(ZipMethod.getMethodByCode(entry.getMethod()), "?"));
        } else if (entry.getDiskNumberStart() != 0) {
            index.object(ArchiveCode.ARCHIVE_FORMAT, ArchiveFormat.ZIP_VOLUME.title());
        }
        index.add(
                name,
                entry.isDirectory()
                        ? null
                        : new ArchiveIndex.Member(
                                entry.getSize(),
                                entry.getTime(),
                                entry.getLocalHeaderOffset(),
                                entry.getCompressedSize(),
                                entry.getMethod(),
                                entry.getCrc()));
    }

    /** macOS writes UTF-8 without saying so, and Windows a code page without saying which. */
    private static String nameOf(ZipArchiveEntry entry, Charset legacy) {
        byte[] raw = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                && unicode.getUnicodeName() != null) {
            CRC32 crc = new CRC32();
            crc.update(raw);
            if (crc.getValue() == unicode.getNameCRC32()) {
                return new String(unicode.getUnicodeName(), UTF_8);
            }
        }
        return new String(raw, NameCharsets.isUtf8(raw) ? UTF_8 : legacy);
    }

    /** The count that a zip declares may be false, so its directory's records are counted as they pass. */
    private static final class Metered extends BlockChannel {
        private final Entry archive;
        private final Set<Integer> seen = new HashSet<>();
        private int blocks;
        private int records;

        Metered(ZoneFiles files, Entry archive) {
            super(files, archive, BLOCK);
            this.archive = archive;
        }

        @Override
        void fetched(byte[] bytes) throws IOException {
            if (seen.add((int) (position() / BLOCK))) {
                for (int i = 0; i + 3 < bytes.length; i++) {
                    records += bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2 ? 1 : 0;
                }
            }
            if (++blocks > MOST_BLOCKS || records > ArchiveIndex.MOST_ENTRIES) {
                throw ArchiveIndex.tooManyEntries(archive);
            }
        }
    }
}
