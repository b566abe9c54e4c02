package org.magpipe.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.Sheets;
import org.magpipe.zone.ArchiveException;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;
import org.magpipe.zone.ZoneFiles;

/** Looks into the files of a zone that are not media, and remembers the latest answers. */
final class FileSniffer {
    private static final int REMEMBERED = 10_000;
    private final ZoneFiles files;
    private final Path spool;
    private final Map<Entry, FileContent> contents = new HashMap<>();
    private final Map<Entry, Set<ResourceId>> sheets = new HashMap<>();

    FileSniffer(ZoneFiles files, Path spool) {
        this.files = files;
        this.spool = spool;
    }

    FileContent contentOf(Entry entry) throws IOException {
        if (!FileContent.worthReading(entry)) {
            return FileContent.OTHER;
        }
        FileContent content = contents.get(entry);
        if (content == null) {
            content = FileContent.of(entry.path(), bytes -> start(entry, bytes));
            remember(contents, entry, content);
        }
        return content;
    }

    Sighted list(Entry entry, @Nullable ResourceId owner) throws IOException {
        ChecksumList list = FileContent.list(entry.path(), start(entry, ZoneReader.LARGEST_SMALL_FILE));
        return new Sighted(
                Sighted.Kind.LIST,
                entry,
                owner,
                ItemContext.Handling.NOTE,
                list.flaw().stream().toList(),
                list.summary());
    }

    /** The identifiers that a sheet has rows for. */
    Set<ResourceId> idsIn(Entry sheet) throws IOException {
        Set<ResourceId> ids = sheets.get(sheet);
        if (ids == null) {
            Path copy = spool.resolve("sheet-" + UUID.randomUUID());
            try {
                Files.write(copy, start(sheet, ZoneReader.LARGEST_SMALL_FILE));
                ids = Set.copyOf(
                        Sheets.read(copy, sheet.path(), null).byResource().keySet());
            } finally {
                Files.deleteIfExists(copy);
            }
            remember(sheets, sheet, ids);
        }
        return ids;
    }

    /** Nothing for a damaged file of an archive: that is reported when the file is taken. */
    byte[] start(Entry entry, int bytes) throws IOException {
        try (InputStream in = files.open(entry.path())) {
            return in.readNBytes(bytes);
        } catch (ArchiveException damaged) {
            return new byte[0];
        }
    }

    private static <T> void remember(Map<Entry, T> memory, Entry entry, T value) {
        if (memory.size() == REMEMBERED) {
            memory.clear();
        }
        memory.put(entry, value);
    }
}
