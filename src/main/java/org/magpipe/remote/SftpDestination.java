package org.magpipe.remote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.commons.io.IOUtils;
import org.magpipe.zone.Entry;

/** A package store on an SFTP server, for consumers that share no disk with us. Paths are from the store's folder. */
public final class SftpDestination implements Closeable {
    private final SftpAddress address;
    private final ConnectionLender pool;

    public SftpDestination(CamelContext camel, SftpAddress address) {
        this.address = address;
        this.pool = new ConnectionLender(camel, address);
    }

    /**
     * Puts a revision's folder in place at once, and gives its URI with a slash at the end. The same revision again
     * changes nothing; anything else under that name is replaced.
     *
     * @param sameAs for a file below the revision, the path of an identical one in the store, to link to where the
     *     server can
     */
    public URI publish(Path revision, String remoteFolder, Map<String, String> sameAs) throws IOException {
        String target = belowRoot(remoteFolder);
        Map<String, Long> sizes = localSizes(revision);
        pool.with(connection -> {
            connection.makeFolder("");
            connection.makeFoldersAbove(target);
            if (holds(connection, target, revision, sizes)) {
                return target;
            }
            removeDrafts(connection, target);
            String draft = draftPrefix(target) + UUID.randomUUID();
            upload(connection, revision, draft, sizes, sameAs);
            if (!remoteSizes(connection, draft).equals(sizes)) {
                throw new IOException(
                        connection.place(draft) + " does not hold what was sent. Check the server's disk.");
            }
            removeTree(connection, target);
            connection.rename(draft, target);
            return target;
        });
        return address.publicUri(target + "/");
    }

    /** Removes a folder with all that is in it, if it is there. */
    public void remove(String remoteFolder) throws IOException {
        String target = belowRoot(remoteFolder);
        pool.with(connection -> {
            removeTree(connection, target);
            removeDrafts(connection, target);
            return target;
        });
    }

    private static void upload(
            Connection connection, Path revision, String draft, Map<String, Long> sizes, Map<String, String> sameAs)
            throws IOException {
        Set<String> made = new HashSet<>();
        connection.makeFolder(draft);
        for (Map.Entry<String, Long> file : sizes.entrySet()) {
            for (String folder : Names.above(file.getKey())) {
                if (made.add(folder)) {
                    connection.makeFolder(draft + "/" + folder);
                }
            }
            String path = draft + "/" + file.getKey();
            String twin = sameAs.get(file.getKey());
            boolean linked = twin != null
                    && connection
                            .reach(twin)
                            .filter(entry -> entry.kind() == Entry.Kind.FILE && entry.size() == file.getValue())
                            .isPresent()
                    && connection.link(twin, path);
            if (!linked) {
                try (InputStream content = Files.newInputStream(revision.resolve(file.getKey()))) {
                    connection.put(path, content);
                }
            }
        }
    }

    /** The XML at the top states every other file's checksum, so only its bytes need comparing. */
    private static boolean holds(Connection connection, String target, Path revision, Map<String, Long> sizes)
            throws IOException {
        if (connection
                        .stat(target)
                        .filter(entry -> entry.kind() == Entry.Kind.FOLDER)
                        .isEmpty()
                || !remoteSizes(connection, target).equals(sizes)) {
            return false;
        }
        for (String name : sizes.keySet()) {
            if (!name.contains("/")) {
                try (InputStream ours = Files.newInputStream(revision.resolve(name));
                        InputStream theirs = new Download(connection, target + "/" + name, 0, kept -> {})) {
                    if (!IOUtils.contentEquals(ours, theirs)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static Map<String, Long> localSizes(Path revision) throws IOException {
        Map<String, Long> sizes = new TreeMap<>();
        try (Stream<Path> all = Files.walk(revision)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                sizes.put(
                        revision.relativize(file)
                                .toString()
                                .replace(file.getFileSystem().getSeparator(), "/"),
                        Files.size(file));
            }
        }
        return sizes;
    }

    private static Map<String, Long> remoteSizes(Connection connection, String top) throws IOException {
        return below(connection, top).stream()
                .filter(entry -> entry.kind() != Entry.Kind.FOLDER)
                .collect(Collectors.toMap(entry -> entry.path().substring(top.length() + 1), Entry::size));
    }

    /** Everything below a folder, each folder before what is in it. */
    private static List<Entry> below(Connection connection, String top) throws IOException {
        List<Entry> entries = new ArrayList<>(connection.list(top));
        for (int next = 0; next < entries.size(); next++) {
            if (entries.get(next).kind() == Entry.Kind.FOLDER) {
                entries.addAll(connection.list(entries.get(next).path()));
            }
        }
        return entries;
    }

    private static void removeTree(Connection connection, String top) throws IOException {
        Optional<Entry> there = connection.reach(top);
        if (there.isPresent()) {
            List<Entry> inside = there.get().kind() == Entry.Kind.FOLDER ? below(connection, top) : List.of();
            for (int last = inside.size() - 1; last >= 0; last--) {
                connection.delete(inside.get(last));
            }
            connection.delete(there.get());
        }
    }

    /** What earlier attempts left. Each has a name of its own, so two workers never write into the same one. */
    private static void removeDrafts(Connection connection, String target) throws IOException {
        if (connection
                .reach(Names.parent(target))
                .filter(entry -> entry.kind() == Entry.Kind.FOLDER)
                .isPresent()) {
            for (Entry sibling : connection.list(Names.parent(target))) {
                if (sibling.path().startsWith(draftPrefix(target))) {
                    removeTree(connection, sibling.path());
                }
            }
        }
    }

    private static String draftPrefix(String target) {
        return Names.join(Names.parent(target), "." + Names.last(target) + ".part-");
    }

    private static String belowRoot(String folder) throws IOException {
        String path = Names.checked(folder.replaceAll("/$", ""));
        if (path.isEmpty()) {
            throw new IllegalArgumentException("The store itself is not a revision's folder");
        }
        return path;
    }

    @Override
    public void close() {
        pool.close();
    }
}
