package org.magpipe.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.manuscript.TeiReader;
import org.magpipe.marc.Dumps;
import org.magpipe.media.FileType;
import org.magpipe.sheet.Sheets;
import org.magpipe.sheet.WorkbookText;
import org.magpipe.zone.ArchiveFormat;
import org.magpipe.zone.Entry;

/**
 * What a file is, by its first bytes.
 *
 * @param checksums whether it is a checksum list. A sheet may be one as well.
 */
record FileContent(Kind kind, boolean checksums, @Nullable ArchiveFormat format) {
    static final FileContent OTHER = new FileContent(Kind.OTHER, false, null);
    private static final Set<String> NEVER_INPUT = Set.of("pdf", "cue", "m3u", "m3u8", "ready");

    enum Kind {
        /** UNIMARC records, or descriptions of manuscripts. */
        EXPORT,
        SHEET,
        ARCHIVE,
        OTHER
    }

    /** Whether its name leaves any doubt. */
    static boolean worthReading(Entry entry) {
        return entry.kind() == Entry.Kind.FILE
                && FileType.claimedBy(entry.name()).isEmpty()
                && !NEVER_INPUT.contains(FileType.extensionOf(entry.name()))
                && !UnfinishedNames.known(entry.name());
    }

    /** {@code start} gives so many bytes from the start of the file. */
    static FileContent of(String path, IOFunction<Integer, byte[]> start) throws IOException {
        byte[] head = start.apply(FolderIntake.HEAD_BYTES);
        if (!WorkbookText.isWorkbook(head)) {
            return of(path, head);
        }
        FileContent table = of(
                "",
                WorkbookText.of(start.apply(ZoneReader.LARGEST_SMALL_FILE), FolderIntake.HEAD_BYTES)
                        .getBytes(UTF_8));
        return table.checksums() ? table : new FileContent(Kind.SHEET, false, null);
    }

    static ChecksumList list(String path, byte[] content) throws IOException {
        boolean workbook =
                WorkbookText.isWorkbook(Arrays.copyOf(content, Math.min(content.length, FolderIntake.HEAD_BYTES)));
        return ChecksumList.read(
                workbook
                        ? WorkbookText.of(content, ZoneReader.LARGEST_SMALL_FILE / 2 + 1)
                                .getBytes(UTF_8)
                        : content,
                path);
    }

    private static FileContent of(String path, byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
        boolean sheet = !ChecksumList.isList(path) && Sheets.recognises(head);
        ArchiveFormat format = sheet && text.startsWith("PK")
                ? null
                : ArchiveFormat.of(path, head).orElse(null);
        if (format != null) {
            return new FileContent(Kind.ARCHIVE, false, format);
        }
        if (ChecksumList.recognises(path, head)) {
            return new FileContent(sheet && ChecksumList.saysMore(head) ? Kind.SHEET : Kind.OTHER, true, null);
        }
        if (sheet) {
            return new FileContent(Kind.SHEET, false, null);
        }
        // TEI without a description is a transcription, and what starts as a zip here is an office document.
        boolean export = (text.contains("msDesc") && TeiReader.recognises(head))
                || (!text.startsWith("PK") && Dumps.recognises(head));
        return export ? new FileContent(Kind.EXPORT, false, null) : OTHER;
    }
}
