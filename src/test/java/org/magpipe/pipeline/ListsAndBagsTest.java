package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.finding.State.DELIVERED;
import static org.magpipe.finding.State.REJECTED;
import static org.magpipe.finding.State.WAITING;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.fixity.FixityCode;
import org.magpipe.intake.IntakeCode;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Packing;
import org.magpipe.store.Disk;

/** No checksum list is ignored, wherever it lies. */
class ListsAndBagsTest {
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

    private void spoil(String folder) throws IOException {
        drop.file(folder + "/audio128/02.mp3", SampleMedia.mp3(1.2, 128, "spoilt"));
    }

    @Test
    void aListInAnyPlacePassesTrueFilesAndCatchesAChangedOne() throws IOException {
        // The folder, the list, and what goes before each path.
        List<List<String>> places = List.of(
                List.of("@", "@.sha512", ""),
                List.of("@", "@_checksum.txt", ""),
                List.of("@", "@/impronte.dat", ""),
                List.of("@ - Titolo", "@.md5", ""),
                List.of("@ - Titolo", "tutto#.txt", "@ - Titolo/"),
                List.of("L#/x/@", "L#.md5", "L#/x/@/"),
                List.of("L#/x/@", "L#/SHA1SUMS", "./x/@/"),
                List.of("L#/@", "elenco#.txt", "C:/Lavoro/@/"));
        List<String> algorithms = List.of("MD5", "SHA-1", "SHA-256", "SHA-512");
        Map<String, String> folders = new TreeMap<>();
        for (List<String> place : places) {
            String id = catalogued();
            List<String> own = place.stream()
                    .map(text -> text.replace("@", id).replace("#", "" + made))
                    .toList();
            drop.text(own.get(1), Packing.list(algorithms.get(made % 4), own.get(2), put(own.get(0))));
            folders.put(id, own.get(0));
        }
        Built sound = build();
        assertThat(sound.status()).as(sound.printed()).isZero();
        assertThat(sound.zoneFindings()).isEmpty();

        for (String folder : folders.values()) {
            spoil(folder);
        }
        Built spoilt = build();
        assertThat(spoilt.ids())
                .hasSize(places.size())
                .allSatisfy(id -> spoilt.has(id, REJECTED, FixityCode.CHECKSUM_MISMATCH));
    }

    @Test
    void exportsSheetsAndArchivesAreCheckedToo() throws IOException {
        String wrong = "0".repeat(64);
        String zipped = catalogued();
        String badZip = catalogued();
        String badContent = catalogued();
        for (String id : List.of(zipped, badZip, badContent)) {
            drop.file(id + ".zip", Packing.zip(tracks(id + "/", id)));
        }
        drop.text(zipped + ".zip.sha256", Packing.digest("SHA-256", Files.readAllBytes(drop.path(zipped + ".zip"))))
                .text(badZip + ".sha256", wrong + " *" + badZip + ".zip")
                .text(badContent + ".md5", Packing.list("MD5", "", tracks(badContent + "/", "other")))
                .text("tracce.csv", "id,track,title", zipped + ",1,Sbagliato")
                .text("tutto.txt", wrong + "  tracce.csv", wrong + "  TST0000099/audio128/01.mp3")
                .dump("altro.mrc", Drop.record(Drop.bid(9), "Arie", 2))
                .text("altro.mrc.sha1", wrong.substring(24))
                .text("crc.sfv", "01.mp3 1A2B3C4D");

        Built built = build();

        built.has(zipped, DELIVERED);
        built.has(badZip, REJECTED, IntakeCode.UPLOAD_WRONG_CHECKSUM);
        built.has(badContent, REJECTED, FixityCode.CHECKSUM_MISMATCH);
        assertThat(built.zoneFindings())
                .containsExactlyInAnyOrder(
                        "upload.wrong-checksum tracce.csv",
                        "upload.wrong-checksum altro.mrc",
                        FixityCode.CHECKSUM_LINES_UNUSED.id() + " tutto.txt",
                        FixityCode.CHECKSUM_OTHER_KIND.id() + " crc.sfv");
    }

    @Test
    void eachBatchsListIsHeldAgainstItsOwnFolder() throws IOException {
        String id = catalogued();
        drop.text("Lotto 3.md5", Packing.list("MD5", "Lotto 3/" + id + "/", put("Lotto 3/" + id)));
        build().has(id, DELIVERED);

        put("Lotto 4/" + id);
        build().has(id, DELIVERED, IntakeCode.UPLOAD_REPLACES);
    }

    @Test
    void aBagsPayloadIsItsContentAndEveryManifestCounts() throws IOException {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            String id = catalogued();
            ids.add(id);
            put(id + "/data");
            Packing.bag(drop.path(id), i % 2 == 0 ? "1.0" : "0.97");
        }
        drop.text(ids.get(1) + "/manifest-sha256.txt", Packing.list("SHA-256", "data/", tracks("", "other")))
                .text(ids.get(2) + "/bag-info.txt", "Changed: yes")
                .text(ids.get(3) + "/fetch.txt", "http://127.0.0.1:1/02.mp3 - data/audio128/02.mp3");
        Files.delete(drop.path(ids.get(3) + "/data/audio128/02.mp3"));
        for (String manifest : List.of("manifest-md5.txt", "manifest-sha512.txt", "tagmanifest-sha1.txt")) {
            Files.delete(drop.path(ids.get(4) + "/" + manifest));
        }

        Built built = build();

        built.has(ids.get(0), DELIVERED);
        built.has(ids.get(1), REJECTED, FixityCode.CHECKSUM_MISMATCH);
        built.has(ids.get(2), REJECTED, FixityCode.CHECKSUM_MISMATCH);
        built.has(ids.get(3), WAITING, FixityCode.CHECKSUM_FILE_MISSING, IntakeCode.BAG_NOT_FETCHED);
        built.has(ids.get(4), WAITING, IntakeCode.BAG_NO_MANIFEST);
        Built.of(drop.root(), null).has(ids.get(0), DELIVERED);
        assertThat(drop.path(ids.get(0) + ".xml")).content().contains("./" + ids.get(0) + "/data/audio128/01.mp3");
    }

    @Test
    void aZippedBagOfABatchAnswersForEachResourceInIt() throws IOException {
        String sound = catalogued();
        String damaged = catalogued();
        String unlisted = catalogued();
        put("consegna/data/" + sound);
        put("consegna/data/" + damaged);
        Packing.bag(drop.path("consegna"), "1.0");
        spoil("consegna/data/" + damaged);
        put("consegna/data/" + unlisted);
        drop.file("consegna.zip", Packing.zip(Packing.filesOf(drop.path("consegna"))));
        Disk.deleteTree(drop.path("consegna"));

        Built built = build();

        built.has(sound, DELIVERED);
        built.has(damaged, REJECTED, FixityCode.CHECKSUM_MISMATCH);
        built.has(unlisted, WAITING, FixityCode.CHECKSUM_FILE_UNLISTED);
        assertThat(built.zoneFindings()).isEmpty();
    }

    @Test
    void aWorkbookOfChecksumsIsAListAndASheetMayHaveAColumnOfThem() throws IOException {
        String listed = catalogued();
        String titled = catalogued();
        Map<String, byte[]> files = put(listed);
        try (OutputStream out = Files.newOutputStream(drop.path("impronte.xlsx"));
                org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Foglio1");
            sheet.value(0, 0, "File");
            sheet.value(0, 1, "SHA-256");
            int row = 0;
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                sheet.value(++row, 0, listed + "\\" + file.getKey());
                sheet.value(row, 1, Packing.digest("SHA-256", file.getValue()));
            }
        }
        List<String> md5s = put(titled).values().stream()
                .map(bytes -> Packing.digest("MD5", bytes))
                .toList();
        drop.text(
                titled + "/tracce.csv",
                "track;title;file;md5",
                "1;Alba;01.mp3;" + md5s.get(0),
                "2;Sera;02.mp3;" + md5s.get(1));
        Built sound = build();
        assertThat(sound.status()).as(sound.printed()).isZero();
        assertThat(sound.zoneFindings()).isEmpty();
        assertThat(root.resolve("out/" + titled + ".xml")).content().contains("2. Sera");

        spoil(listed);
        spoil(titled);
        Built spoilt = build();
        assertThat(List.of(listed, titled)).allSatisfy(id -> spoilt.has(id, REJECTED, FixityCode.CHECKSUM_MISMATCH));
    }
}
