package org.magpipe.rig;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.magpipe.text.Digests;

/** Makes archives, checksum lists and bags of a test's folders. */
public final class Packing {
    private Packing() {}

    /** The files below a folder, by their paths from it. */
    public static Map<String, byte[]> filesOf(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        return zip(files, zip -> {}, entry -> {});
    }

    public static byte[] zip(
            Map<String, byte[]> files, Consumer<ZipArchiveOutputStream> options, Consumer<ZipArchiveEntry> each)
            throws IOException {
        org.apache.commons.compress.utils.SeekableInMemoryByteChannel bytes =
                new org.apache.commons.compress.utils.SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            options.accept(zip);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                each.accept(entry);
                zip.putArchiveEntry(entry);
                zip.write(file.getValue());
                zip.closeArchiveEntry();
            }
            zip.finish();
            return Arrays.copyOf(bytes.array(), (int) bytes.size());
        }
    }

    public static byte[] tar(Map<String, byte[]> files, boolean gzip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(gzip ? new GZIPOutputStream(bytes) : bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public static String digest(String algorithm, byte[] content) {
        return HexFormat.of().formatHex(Digests.named(algorithm).digest(content));
    }

    /** As md5sum writes it, with {@code prefix} before each path. */
    public static String list(String algorithm, String prefix, Map<String, byte[]> files) {
        return files.entrySet().stream()
                .map(file -> digest(algorithm, file.getValue()) + "  " + prefix + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    /** Makes a bag of a folder whose payload is in data/ already. */
    public static void bag(Path folder, String version) throws IOException {
        Map<String, byte[]> payload = filesOf(folder.resolve("data"));
        Files.writeString(
                folder.resolve("bagit.txt"), "BagIt-Version: " + version + "\nTag-File-Character-Encoding: UTF-8\n");
        Files.writeString(folder.resolve("bag-info.txt"), "Source-Organization: Istituto di prova\n");
        Files.writeString(folder.resolve("manifest-sha512.txt"), list("SHA-512", "data/", payload));
        Files.writeString(folder.resolve("manifest-md5.txt"), list("MD5", "data/", payload));
        Map<String, byte[]> tags = filesOf(folder);
        tags.keySet().removeIf(path -> path.startsWith("data/"));
        Files.writeString(folder.resolve("tagmanifest-sha1.txt"), list("SHA-1", "", tags));
    }
}
