package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.CleanText;

/** What an archive holds and where. It is filled by {@link ZipDirectory} or {@link TarDirectory}, within the limits. */
final class ArchiveIndex {
    static final int MOST_ENTRIES = 100_000;
    static final int MOST_NAME_MEGABYTES = 12;
    static final int DEEPEST = 16;
    static final int GREATEST_RATIO = 200;
    private static final long ALWAYS_ALLOWED_BYTES = 100_000_000;
    private static final Pattern OUTSIDE = Pattern.compile("(?s)/.*|[A-Za-z]:/.*|(?:.*/)?\\.\\.(?:/.*)?|.*\\x00.*");

    /** {@code offset} is that of a zip entry's header, or of a tar entry's bytes. */
    record Member(long size, long modified, long offset, long packedSize, int method, long crc) {
        static final int IN_TAR = -1;
    }

    private final Entry archive;
    private final Map<String, Member> files = new HashMap<>();
    private final Map<String, List<String>> folders = new HashMap<>(Map.of("", new ArrayList<>()));
    private int entries;
    private long nameBytes;
    private long unpacked;
    private @Nullable ArchiveException objection;

    ArchiveIndex(Entry archive) {
        this.archive = archive;
    }

    static long allowance(Entry archive) {
        return Math.max(ALWAYS_ALLOWED_BYTES, archive.size() * GREATEST_RATIO);
    }

    static ArchiveException tooManyEntries(Entry archive) {
        return ArchiveCode.ARCHIVE_TOO_MANY_ENTRIES.refusal(archive.path(), MOST_ENTRIES, MOST_NAME_MEGABYTES, DEEPEST);
    }

    /** {@code member} is null for a folder. */
    void add(String written, @Nullable Member member) throws ArchiveException {
        String name = written.replace('\\', '/');
        List<String> parts = Stream.of(name.split("/"))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        nameBytes += name.length();
        if (++entries > MOST_ENTRIES || parts.size() > DEEPEST || nameBytes > MOST_NAME_MEGABYTES << 20) {
            throw tooManyEntries(archive);
        }
        if (parts.isEmpty()) {
            return;
        }
        if (OUTSIDE.matcher(name).matches()) {
            object(ArchiveCode.ARCHIVE_ENTRY_OUTSIDE, written);
        }
        boolean folder = member == null || name.endsWith("/");
        String parent = "";
        for (int depth = 1; depth <= parts.size(); depth++) {
            String path = String.join("/", parts.subList(0, depth));
            boolean last = depth == parts.size() && !folder;
            if (files.containsKey(path) || (last && folders.containsKey(path))) {
                object(ArchiveCode.ARCHIVE_ENTRY_TWICE, written);
                return;
            }
            if (last || !folders.containsKey(path)) {
                requireNonNull(folders.get(parent)).add(path);
                if (last) {
                    addFile(path, requireNonNull(member));
                } else {
                    addFolder(path);
                }
            }
            parent = path;
        }
    }

    private void addFile(String path, Member member) {
        files.put(path, member);
        unpacked += Math.min(member.size(), allowance(archive) + 1);
        if (unpacked > allowance(archive)) {
            object(ArchiveCode.ARCHIVE_EXPANDS_TOO_FAR, GREATEST_RATIO);
        }
    }

    /** Folders that only the paths of files imply cost memory too. */
    private void addFolder(String path) throws ArchiveException {
        folders.put(path, new ArrayList<>());
        nameBytes += path.length();
        if (size() > MOST_ENTRIES) {
            throw tooManyEntries(archive);
        }
    }

    /** The rest is still listed, since an archive of dumps is judged by other rules. */
    void object(ArchiveCode code, Object detail) {
        if (objection == null) {
            objection = code.refusal(archive.path(), CleanText.of(detail.toString()));
        }
    }

    @Nullable
    ArchiveException objection() {
        return objection;
    }

    Entry archive() {
        return archive;
    }

    int size() {
        return files.size() + folders.size() - 1;
    }

    Set<String> fileNames() {
        return files.keySet();
    }

    @Nullable
    Member member(String path) {
        return files.get(path);
    }

    Optional<List<Entry>> list(String folder) {
        return Optional.ofNullable(folders.get(folder))
                .map(names ->
                        names.stream().flatMap(name -> stat(name).stream()).toList());
    }

    /** Each has changed when the archive has. */
    Optional<Entry> stat(String path) {
        String inZone = archive.path() + "/" + path;
        Member member = files.get(path);
        if (member != null) {
            return Optional.of(new Entry(
                    inZone,
                    Entry.Kind.FILE,
                    member.size(),
                    Instant.ofEpochMilli(member.modified()),
                    archive.changed()));
        }
        return folders.containsKey(path)
                ? Optional.of(new Entry(inZone, Entry.Kind.FOLDER, 0, archive.modified(), archive.changed()))
                : Optional.empty();
    }
}
