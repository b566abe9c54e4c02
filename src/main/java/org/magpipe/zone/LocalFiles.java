package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.function.IOSupplier;

/** A zone on this machine's disk, which is also what the embedded SFTP server serves. */
public final class LocalFiles implements ZoneFiles {
    private static final String UNIX_ATTRIBUTES = "unix:size,lastModifiedTime,ctime,isDirectory,isRegularFile";

    private static final boolean NAMES_ARE_UNICODE = java.io.File.separatorChar == '\\'
            || System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8");

    private final Path root;
    private final boolean unix;

    public LocalFiles(Path root) {
        this.root = root.toAbsolutePath().normalize();
        this.unix = root.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        return list(folder, Integer.MAX_VALUE);
    }

    @Override
    public List<Entry> list(String folder, int enough) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(root.resolve(folder))) {
            for (Path child : children) {
                String name = child.getFileName().toString();
                requireReadableName(name, folder);
                describe(child, folder.isEmpty() ? name : folder + "/" + name).ifPresent(entries::add);
                if (entries.size() > enough) {
                    break;
                }
            }
        } catch (java.nio.file.DirectoryIteratorException e) {
            throw e.getCause();
        }
        return entries;
    }

    /** A Java that was started without the launcher may misread every accent. That is no fault of the depositor's. */
    private void requireReadableName(String name, String folder) throws IOException {
        if (!NAMES_ARE_UNICODE && name.chars().anyMatch(letter -> letter > 127)) {
            throw new IOException(
                    "a name in " + root.resolve(folder) + " has accents, and Java was started without a UTF-8 locale."
                            + " Start it with the magpipe script, or with LC_ALL=C.UTF-8");
        }
    }

    @Override
    public Optional<Entry> stat(String path) throws IOException {
        // The root itself may be a link that the operator has chosen.
        return describe(root.resolve(path.isEmpty() ? "." : path), path);
    }

    @Override
    public InputStream open(String path) throws IOException {
        return Files.newInputStream(confined(path), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        return Channels.newInputStream(
                Files.newByteChannel(confined(path), StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)
                        .position(offset));
    }

    @Override
    public void write(String path, IOSupplier<InputStream> content) throws IOException {
        Path folder = requireNonNull(root.resolve(path).getParent());
        makeFolder(folder);
        Path target = confined(path);
        Path draft = target.resolveSibling(".draft-" + UUID.randomUUID());
        try (InputStream in = content.get()) {
            Files.copy(in, draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
    }

    /** Never the root: a zone that is not mounted must not be made anew. */
    private synchronized void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
    }

    @Override
    public void delete(String path) throws IOException {
        if (Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(confined(path));
        }
    }

    @Override
    public boolean hasChangeTimes() {
        return unix;
    }

    @Override
    public void close() {}

    /** A folder on the way may have been swapped for a link since it was listed. */
    private Path confined(String path) throws IOException {
        Path file = root.resolve(path).normalize();
        if (!file.startsWith(root) || file.equals(root)) {
            throw new AccessDeniedException(path);
        }
        for (Path folder = requireNonNull(file.getParent());
                !folder.equals(root);
                folder = requireNonNull(folder.getParent())) {
            if (Files.isSymbolicLink(folder)) {
                throw new FileSystemException(folder.toString(), null, "it is a link, and links are never followed");
            }
        }
        return file;
    }

    private Optional<Entry> describe(Path file, String path) throws IOException {
        try {
            Map<String, Object> facts =
                    Files.readAttributes(file, unix ? UNIX_ATTRIBUTES : "*", LinkOption.NOFOLLOW_LINKS);
            FileTime modified = (FileTime) requireNonNull(facts.get("lastModifiedTime"));
            FileTime changed = (FileTime) facts.getOrDefault("ctime", modified);
            return Optional.of(new Entry(
                    path,
                    kind(facts, path),
                    (Long) requireNonNull(facts.get("size")),
                    modified.toInstant(),
                    changed.toInstant()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** A name whose bytes are not valid in this machine's encoding can be listed, but never opened by that name. */
    private static Entry.Kind kind(Map<String, Object> facts, String path) {
        if (path.indexOf('\uFFFD') >= 0) {
            return Entry.Kind.OTHER;
        }
        if (Boolean.TRUE.equals(facts.get("isDirectory"))) {
            return Entry.Kind.FOLDER;
        }
        return Boolean.TRUE.equals(facts.get("isRegularFile")) ? Entry.Kind.FILE : Entry.Kind.OTHER;
    }
}
