package org.magpipe.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.text.Digests;

/** The bytes of a backup's files, each under its SHA-256. A name never gets other bytes, so a new backup cannot spoil the last. */
record Contents(Path root) {
    record Copy(String sha256, String md5, long size) {}

    Path of(String sha256) throws IOException {
        if (!sha256.matches("[0-9a-f]{64}")) {
            throw new IOException("the backup's list has a wrong checksum");
        }
        return root.resolve(sha256.substring(0, 2)).resolve(sha256);
    }

    boolean holds(SavedFile file) throws IOException {
        Path kept = of(file.sha256());
        return Files.isRegularFile(kept) && Files.size(kept) == file.size();
    }

    /** {@code draft} is a free name on the same disk. */
    Copy keep(Path original, Path draft) throws IOException {
        Copy copy = copy(original, draft);
        Path kept = of(copy.sha256());
        if (Files.exists(kept) && Files.mismatch(draft, kept) < 0) {
            Files.delete(draft);
        } else {
            SyncedFiles.sync(draft);
            Files.createDirectories(kept.getParent());
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        }
        return copy;
    }

    static Copy copy(Path from, Path to) throws IOException {
        MessageDigest sha256 = Digests.named("SHA-256");
        MessageDigest md5 = Digests.named("MD5");
        try (InputStream in = new DigestInputStream(new DigestInputStream(Files.newInputStream(from), sha256), md5);
                OutputStream out = Files.newOutputStream(to, StandardOpenOption.CREATE_NEW)) {
            long size = org.apache.commons.io.IOUtils.copyLarge(in, out, new byte[1 << 16]);
            return new Copy(
                    HexFormat.of().formatHex(sha256.digest()), HexFormat.of().formatHex(md5.digest()), size);
        }
    }

    /** Makes the new names outlast a power cut. */
    void sync() throws IOException {
        for (Path folder : children(root)) {
            SyncedFiles.sync(folder);
        }
        SyncedFiles.sync(root);
    }

    /** Deletes what that list does not name. Eight bytes of each name are enough, since a chance match only keeps a file. */
    void keepOnly(Path list) throws IOException {
        LongStream.Builder named = LongStream.builder();
        FileList.forEach(list, file -> {
            if (!file.folder()) {
                named.add(HexFormat.fromHexDigitsToLong(file.sha256(), 0, 16));
            }
        });
        long[] wanted = named.build().sorted().toArray();
        for (Path folder : children(root)) {
            for (Path file : Files.isDirectory(folder) ? children(folder) : List.<Path>of()) {
                String name = file.getFileName().toString();
                if (name.matches("[0-9a-f]{64}")
                        && Arrays.binarySearch(wanted, HexFormat.fromHexDigitsToLong(name, 0, 16)) < 0) {
                    Files.delete(file);
                }
            }
        }
    }

    /** By name; none in a folder that does not exist. */
    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted(
                            Comparator.comparing(child -> child.getFileName().toString()))
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    /** The root of a disk of its own is empty too. */
    static boolean holdsOnly(Path folder, String... names) throws IOException {
        return children(folder).stream()
                .map(child -> child.getFileName().toString())
                .allMatch(name -> name.equals("lost+found") || List.of(names).contains(name));
    }
}
