package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.finding.State.DELIVERED;
import static org.magpipe.finding.State.REVIEW;
import static org.magpipe.finding.State.WAITING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.intake.IntakeCode;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Packing;
import org.magpipe.validation.Validator;

/** Where {@code build} finds resources. */
class BatchesTest {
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
    void resourcesAreFoundByTheStartOfTheirNamesAtAnyStatedDepth() throws IOException {
        String deep = catalogued();
        String titled = catalogued();
        String barcoded = catalogued("073  0 $a8012345678901");
        String inside = Drop.bid(90);
        String underLookalike = catalogued();
        put("a/b/c/d/e/f/" + deep);
        put("Lotto è/" + titled + " - Perché no");
        put("Lotto è/8012345678901");
        put("Scan202612/" + underLookalike);
        put(inside);
        drop.dump(inside + "/docs/scheda.dat", Drop.record(inside, "Arie", 2));
        Map<String, byte[]> before = Packing.filesOf(drop.root());

        Built built = build();

        assertThat(built.status()).as(built.printed()).isZero();
        assertThat(built.ids()).containsExactlyInAnyOrder(deep, titled, barcoded, inside, underLookalike);
        assertThat(built.zoneFindings()).isEmpty();
        assertThat(Packing.filesOf(drop.root())).containsExactlyEntriesOf(before);
        assertThat(build().report().get("resources")).isEqualTo(built.report().get("resources"));
    }

    @Test
    void aSheetInABatchOrInAFolderNamesItsResources() throws IOException {
        put("Lotto/giorno 1/MI0185_A1");
        put("Lotto/giorno 1/MI0185_A2 - Voci");
        put("Lotto/giorno 1/MI0185_A1_2");
        put("MI0185_B1 - Canti");
        drop.text("Lotto/risorse.csv", "id,title,inventory", "MI0185_A1,Canti,1", "MI0185_A2,Voci,2")
                .text("MI0185_B1 - Canti/r.csv", "id,title,inventory", "MI0185_B1,Canti,3");

        assertThat(build().ids()).containsExactlyInAnyOrder("MI0185_A1", "MI0185_A2", "MI0185_A1_2", "MI0185_B1");
    }

    @Test
    void aFolderForEachDiscIsOneResourceAlsoInPlaceAndASecondDiscAloneWaits() throws IOException {
        String id = Drop.bid(50);
        String alone = catalogued();
        drop.dump("box.mrc", Drop.record(id, "Romanze", 0, "327 1  $aCD 1: Alba ; Sera. CD 2: Notte ; Luna"));
        put(id + "_CD1");
        put(id + "_CD2");
        put("Lotto/" + alone + " (CD 2)");

        build().has(alone, WAITING);
        assertThat(root.resolve("out/" + id + "/audio128/" + id + "_02_01.mp3"))
                .hasSameBinaryContentAs(drop.path(id + "_CD2/audio128/01.mp3"));
        Built.of(drop.root(), null);
        assertThat(new Validator(false, null).check(drop.path(id + ".xml")))
                .noneMatch(finding -> finding.effect().isError());
    }

    @Test
    void doubtAboutWhoseFolderItIsIsNamed() throws IOException {
        String one = catalogued("073  0 $a8012345678901");
        String other = catalogued("073  0 $a8012345678901");
        String twice = catalogued();
        put("8012345678901");
        put("Lotto 3/" + twice);
        put("Lotto 4/" + twice);
        put("a/b/c/d/e/f/g/" + one);

        Built built = build();

        assertThat(built.has("8012345678901", WAITING, IntakeCode.UPLOAD_SHARED_BARCODE))
                .contains(one, other);
        assertThat(built.has(twice, WAITING, PipelineCode.RESOURCE_TWO_FOLDERS)).contains("Lotto 3/", "Lotto 4/");
        assertThat(built.zoneFindings()).containsExactly(IntakeCode.UPLOAD_BATCH_TOO_LARGE.id() + " a/b/c/d/e/f/g");
    }

    @Test
    void aLaterUploadReplacesTheEarlierWholeAndIsReviewedIfItHasLess() throws IOException {
        String id = catalogued();
        put("Lotto 3/" + id);
        drop.file("Lotto 3/" + id + "/jpeg150/01.jpg", SampleMedia.jpeg(300, 300, 150, "cover"));
        build().has(id, DELIVERED);

        put("Lotto 4/" + id);
        for (int run = 0; run < 2; run++) {
            build().has(id, REVIEW, IntakeCode.UPLOAD_SMALLER_CORRECTION);
        }

        drop.file("Lotto 4/" + id + "/jpeg150/01.jpg", SampleMedia.jpeg(300, 300, 150, "cover"));
        build().has(id, DELIVERED, IntakeCode.UPLOAD_REPLACES);
        assertThat(root.resolve("out/" + Drop.trackPath(id, 1)))
                .hasSameBinaryContentAs(drop.path("Lotto 4/" + id + "/audio128/01.mp3"));

        Files.move(drop.path("Lotto 3"), drop.path("Fatti"));
        build().has(id, REVIEW, IntakeCode.UPLOAD_EARLIER_VERSION);
    }

    @Test
    void theFolderOfOneResourceIsAnsweredWithTheFolderToGive() throws IOException {
        String id = catalogued();
        put(id);

        Built built = Built.of(drop.path(id), null);

        assertThat(built.status()).isEqualTo(2);
        assertThat(built.printed()).contains("magpipe build " + drop.root().toRealPath());
        assertThat(drop.path(id + "/_reports")).doesNotExist();
    }

    @Test
    void anyProgramsNameForAnUnfinishedFileMakesItsResourceWait() throws IOException {
        for (String name : List.of(
                ".03.mp3.a8Xk2Q",
                "03.mp3.lftp",
                ".in.03.mp3.",
                ".pureftpd-upload.5f.1",
                "03.mp3-0b7e6c1a-93f1",
                "03.mp3.!qB")) {
            String id = catalogued();
            put(id);
            drop.file(id + "/audio128/" + name, Arrays.copyOf(SampleMedia.mp3(1.2, 128, name), 3000));
        }
        Built built = build();

        assertThat(built.ids()).hasSize(6).allSatisfy(id -> built.has(id, WAITING, IntakeCode.UPLOAD_UNFINISHED));
    }
}
