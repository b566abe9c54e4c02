package org.magpipe.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Copies into a backup the files that the last one lacks, and writes the new list. Files come in {@link SavedFile#ORDER}. */
final class FileSaver implements Closeable {
    private final Contents contents;
    private final Path draft;
    private final @Nullable FileList last;
    private final boolean readAll;
    private final Writer list;
    private long files;
    private long read;
    private long bytesRead;

    FileSaver(Contents contents, Path newList, FileList.Heading heading, @Nullable FileList last, boolean readAll)
            throws IOException {
        this.contents = contents;
        this.draft = newList.resolveSibling("copying");
        this.last = last;
        this.readAll = readAll;
        list = new BufferedWriter(
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(newList), 1 << 16), UTF_8));
        list.write(FileList.JSON.writeValueAsString(heading) + "\n");
    }

    /** {@code intact} is false when the file no longer has the checksum that the ledger gives it. */
    record Saved(SavedFile file, boolean intact) {}

    /** {@code md5} is known for a file of the store. If that has been damaged, the last backup's good copy is kept. */
    Saved save(String path, Path original, @Nullable String md5) throws IOException {
        String stamp = stampOf(original, md5 != null);
        SavedFile before = last == null ? null : last.find(path);
        if (!readAll && before != null && before.stamp().equals(stamp) && contents.holds(before)) {
            return new Saved(before, true);
        }
        String modified = Files.getLastModifiedTime(original).toString();
        String mode = modeOf(original);
        Files.deleteIfExists(draft);
        Contents.Copy copy = contents.keep(original, draft);
        read++;
        bytesRead += copy.size();
        SavedFile file = new SavedFile(path, copy.sha256(), copy.size(), modified, mode, stamp, false);
        return md5 == null || md5.equals(copy.md5())
                ? new Saved(file, true)
                : new Saved(lastCopyOf(path).orElse(file).unstamped(false), false);
    }

    Optional<SavedFile> lastCopyOf(String path) throws IOException {
        SavedFile before = last == null ? null : last.find(path);
        return before != null && !before.folder() && contents.holds(before) ? Optional.of(before) : Optional.empty();
    }

    void list(SavedFile file) throws IOException {
        files += file.folder() ? 0 : 1;
        list.write(FileList.JSON.writeValueAsString(file) + "\n");
    }

    void listFolder(String path, Path folder) throws IOException {
        list(new SavedFile(path, "", 0, "", modeOf(folder), "", false));
    }

    /** A new link moves a stored file's change time, so that is left out for the store, whose files are never rewritten. */
    static String stampOf(Path file, boolean stored) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
        String stamp = facts.size() + " " + facts.lastModifiedTime();
        return has(file, "unix") ? stamp + " " + Files.getAttribute(file, stored ? "unix:ino" : "unix:ctime") : stamp;
    }

    private static String modeOf(Path file) throws IOException {
        return has(file, "posix") ? PosixFilePermissions.toString(Files.getPosixFilePermissions(file)) : "";
    }

    static boolean has(Path file, String attributes) {
        return file.getFileSystem().supportedFileAttributeViews().contains(attributes);
    }

    Backup.Result result(List<String> damaged, List<String> notes) {
        return new Backup.Result(files, read, bytesRead, damaged, notes);
    }

    @Override
    public void close() throws IOException {
        list.close();
    }
}
