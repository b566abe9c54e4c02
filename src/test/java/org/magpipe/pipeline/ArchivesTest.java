package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.finding.State.DELIVERED;
import static org.magpipe.finding.State.REJECTED;
import static org.magpipe.finding.State.WAITING;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.function.IOFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.marc.Iso2709Writer;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Packing;
import org.magpipe.zone.ArchiveCode;

/** Zips and tars through {@code build}. */
class ArchivesTest {
    @TempDir
    Path root;

    private Drop drop;
    private int made;

    @BeforeEach
    void emptyDrop() throws IOException {
        drop = Drop.at(root.resolve("drop"));
    }

    private Built build() throws IOException {
        return Built.of(drop.root(), root.resolve("out"));
    }

    /** A new identifier, whose record of two tracks is in the drop. */
    private String catalogued(String... fields) throws IOException {
        String id = Drop.bid(++made);
        drop.dump("export" + made + ".mrc", Drop.record(id, "Romanze", 2, fields));
        return id;
    }

    /** Two tracks, by their paths with this before them. */
    private static Map<String, byte[]> tracks(String prefix, String salt) {
        return new TreeMap<>(Map.of(
                prefix + "audio128/01.mp3",
                SampleMedia.mp3(1.2, 128, salt + 1),
                prefix + "audio128/02.mp3",
                SampleMedia.mp3(1.2, 128, salt + 2)));
    }

    private Map<String, byte[]> put(String folder) throws IOException {
        Map<String, byte[]> files = tracks("", folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            drop.file(folder + "/" + file.getKey(), file.getValue());
        }
        return files;
    }

    @Test
    void everyOrdinaryFormGivesThePackageOfItsFolder() throws IOException {
        Map<String, IOFunction<String, byte[]>> forms = new LinkedHashMap<>();
        forms.put("@.zip", id -> Packing.zip(tracks(id + "/", id)));
        forms.put(
                "@ - Titolo.ZIP",
                id -> Packing.zip(
                        tracks("", id), zip -> zip.setUseZip64(Zip64Mode.Always), entry -> entry.setMethod(0)));
        forms.put(
                "@_a.zip",
                id -> new String(Packing.zip(tracks("Giornata/", id)), StandardCharsets.ISO_8859_1)
                        .replace("a/audio128/", "a\\audio128\\")
                        .getBytes(StandardCharsets.ISO_8859_1));
        forms.put("@/@.zip", id -> Packing.zip(tracks(id + "/", id)));
        forms.put("Lotto/uno.tar", id -> Packing.tar(tracks("./" + "lungo ".repeat(30) + "è/" + id + "/", id), false));
        forms.put("due.tgz", id -> Packing.tar(tracks(id + "/", id), true));
        for (Map.Entry<String, IOFunction<String, byte[]>> form : forms.entrySet()) {
            String id = catalogued();
            drop.file(form.getKey().replace("@", id), form.getValue().apply(id));
        }
        Set<String> before = Packing.filesOf(drop.root()).keySet();

        Built built = build();

        assertThat(built.status()).as(built.printed()).isZero();
        assertThat(built.ids())
                .hasSize(forms.size())
                .allSatisfy(id -> assertThat(root.resolve("out/" + Drop.trackPath(id, 2)))
                        .hasBinaryContent(SampleMedia.mp3(1.2, 128, id + 2)));
        assertThat(Packing.filesOf(drop.root()).keySet()).isEqualTo(before);
        assertThat(root.resolve("out/.magpipe/spool")).isEmptyDirectory();
        Built inPlace = Built.of(drop.root(), null);
        assertThat(inPlace.ids())
                .hasSize(forms.size())
                .allSatisfy(id -> inPlace.has(id, WAITING, ArchiveCode.ARCHIVE_NEEDS_OUT));
    }

    @Test
    void namesInACodePageMatchTheirListAndABatchBringsItsExport() throws IOException {
        for (String encoding : List.of("IBM850", "windows-1252", "UTF-8")) {
            String id = Drop.bid(++made);
            Map<String, byte[]> files = tracks(id + "/Perché è così/", id);
            files.put("elenco.txt", Packing.list("SHA-1", "", files).getBytes(UTF_8));
            files.put("export.mrc", Iso2709Writer.write(Drop.record(id, "Romanze", 2)));
            drop.file(
                    "lotto " + made + ".zip",
                    Packing.zip(
                            files,
                            zip -> {
                                zip.setEncoding(encoding);
                                zip.setUseLanguageEncodingFlag(false);
                            },
                            entry -> {}));
        }
        Built built = build();

        assertThat(built.ids()).hasSize(3).allSatisfy(id -> built.has(id, DELIVERED));
        assertThat(built.zoneFindings()).isEmpty();
    }

    @Test
    void aZipOfDumpsStaysADump() throws IOException {
        String id = Drop.bid(1);
        put(id);
        drop.file(
                "export.zip",
                Packing.zip(Map.of(
                        "a.mrc",
                        Iso2709Writer.write(Drop.record(id, "Romanze", 2)),
                        "logo.jpg",
                        SampleMedia.jpeg(8, 8, 72, ""))));

        Built built = build();

        assertThat(built.ids()).containsExactly(id);
        built.has(id, DELIVERED);
    }

    private static byte[] with(String id, String name, byte[] content, Consumer<ZipArchiveEntry> change)
            throws IOException {
        Map<String, byte[]> files = tracks(id + "/", id);
        files.put(name, content);
        return Packing.zip(files, zip -> {}, entry -> {
            if (entry.getName().equals(name)) {
                change.accept(entry);
            }
        });
    }

    private static byte[] changed(byte[] bytes, int at, int bits) {
        bytes[at] ^= (byte) bits;
        return bytes;
    }

    private record Bad(ArchiveCode code, String named, IOFunction<String, byte[]> bytes) {}

    private static byte[] stored(String id) throws IOException {
        return Packing.zip(tracks(id + "/", id), zip -> {}, entry -> entry.setMethod(0));
    }

    private static List<Bad> badArchives() {
        byte[] few = {1, 2, 3};
        return List.of(
                new Bad(
                        ArchiveCode.ARCHIVE_ENTRY_OUTSIDE,
                        "../fuori.mp3",
                        id -> with(id, "../fuori.mp3", few, entry -> {})),
                new Bad(
                        ArchiveCode.ARCHIVE_ENTRY_OUTSIDE,
                        "/fuori/01.mp3",
                        id -> Packing.tar(Map.of("/fuori/01.mp3", few), false)),
                new Bad(
                        ArchiveCode.ARCHIVE_ENTRY_LINK,
                        "legame",
                        id -> with(id, "legame", few, entry -> entry.setUnixMode(0120777))),
                new Bad(
                        ArchiveCode.ARCHIVE_ENTRY_TWICE,
                        "01.mp3",
                        id -> with(id, "./" + id + "/audio128/01.mp3", few, entry -> {})),
                new Bad(
                        ArchiveCode.ARCHIVE_EXPANDS_TOO_FAR,
                        "bomb",
                        id -> with(id, "zeri.wav", new byte[101_000_000], entry -> {})),
                new Bad(
                        ArchiveCode.ARCHIVE_TOO_MANY_ENTRIES,
                        "deep",
                        id -> with(id, "a/".repeat(16) + "b", few, entry -> {})),
                new Bad(ArchiveCode.ARCHIVE_TRUNCATED, ".zip", id -> Arrays.copyOf(stored(id), 25_000)),
                new Bad(
                        ArchiveCode.ARCHIVE_TRUNCATED,
                        ".zip",
                        id -> Arrays.copyOf(Packing.tar(tracks(id + "/", id), false), 25_000)),
                new Bad(ArchiveCode.ARCHIVE_DAMAGED, "01.mp3", id -> changed(stored(id), 10_000, 1)),
                new Bad(
                        ArchiveCode.ARCHIVE_ENCRYPTED,
                        "01.mp3",
                        id -> changed(
                                stored(id),
                                new String(stored(id), StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 8,
                                1)),
                new Bad(
                        ArchiveCode.ARCHIVE_FORMAT,
                        "7z",
                        id -> "7z\u00bc\u00af'\u001c\0\4".getBytes(StandardCharsets.ISO_8859_1)),
                new Bad(
                        ArchiveCode.ARCHIVE_FORMAT,
                        "RAR",
                        id -> "Rar!\u001a\7\1\0".getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void eachArchiveThatCannotBeUsedIsRefusedByNameAndStopsOnlyItself() throws IOException {
        List<Bad> all = badArchives();
        for (Bad bad : all) {
            String id = catalogued();
            drop.file(id + ".zip", bad.bytes().apply(id));
        }
        String nested = catalogued();
        String sound = catalogued();
        drop.file("lotto.zip", with(sound, nested + ".zip", stored(nested), entry -> {}));

        Built built = build();

        for (int i = 0; i < all.size(); i++) {
            assertThat(built.has(
                            Drop.bid(i + 1),
                            all.get(i).code().effect().state(),
                            all.get(i).code()))
                    .contains(all.get(i).named());
        }
        built.has(nested, REJECTED, ArchiveCode.ARCHIVE_NESTED);
        assertThat(built.entry(nested).get("findings")).hasSize(1);
        built.has(sound, DELIVERED);
        assertThat(Packing.filesOf(root).keySet()).noneMatch(path -> path.contains("fuori"));
    }
}
