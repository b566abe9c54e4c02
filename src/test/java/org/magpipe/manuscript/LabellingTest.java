package org.magpipe.manuscript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.State;
import org.magpipe.mag.Contents;
import org.magpipe.sheet.SheetCode;
import org.magpipe.sheet.SheetToFill;

class LabellingTest {
    private static void assertWaits(Codex codex, ManuscriptCode why) {
        assertThat(codex.codes()).contains(why.id());
        assertThat(codex.classify().plan()).isNull();
        assertThat(State.of(codex.classify().findings())).isEqualTo(State.WAITING);
    }

    @Test
    void imageOneIsNeverTakenForLeafOne() {
        Codex codex = Codex.withTexts("1r-v", "2r-v", "passim").unlabelled(4).counting();
        assertWaits(codex, ManuscriptCode.LEAVES_UNLABELLED);
        assertThat(codex.codes())
                .containsExactly(ManuscriptCode.LEAVES_UNLABELLED.id(), ManuscriptCode.LOCUS_UNREADABLE.id());
        assertThat(codex.classify().sheet().images())
                .hasSize(4)
                .extracting(SheetToFill.Image::file, SheetToFill.Image::label)
                .startsWith(tuple("jpeg150/CNMD0000000001_0001.jpg", ""));
    }

    @Test
    void labelsThatNameNoLeafAreNoBetterThanNone() {
        assertWaits(
                Codex.withTexts("1r", "1v").labelled("scansione a", "scansione b"), ManuscriptCode.LEAVES_UNLABELLED);
    }

    @Test
    void aHalfFilledSheetWaitsForTheRest() {
        assertWaits(Codex.withTexts("1r-v", "2r-v").leaves(1, 1).unlabelled(2), ManuscriptCode.LEAVES_UNLABELLED);
        assertWaits(Codex.withTexts("1", "2").labelled("1r", "", "2r", "2v"), ManuscriptCode.LEAVES_UNLABELLED);
    }

    @Test
    void unlabelledCoversHoldNothingUp() {
        Codex codex =
                Codex.withTexts("1r-v", "90r-v").unlabelled(1).leaves(1, 2).unlabelled(1);
        assertThat(codex.stru()).containsExactly("A 2-3", "B");
        assertThat(codex.contents().imageNames()).startsWith("Immagine 1").endsWith("Immagine 6");
        assertThat(codex.codes()).contains(ManuscriptCode.LEAVES_SOME_UNLABELLED.id());
    }

    @Test
    void aSingleTextHasNoStru() {
        Codex codex = Codex.withTexts("passim").leaves(1, 1);
        assertThat(codex.contents()).isEqualTo(new Contents(List.of(), List.of(), List.of("Carta: 1r", "Carta: 1v")));
        assertThat(codex.codes()).isEmpty();
    }

    @Test
    void aSingleTextStillWaitsForLabels() {
        assertWaits(Codex.withTexts("1r-v").unlabelled(2), ManuscriptCode.LEAVES_UNLABELLED);
    }

    @Test
    void theSheetOutranksTheFilesName() {
        assertThat(Codex.withTexts("1r")
                        .named("CNMD0000000001_0001_Carta_9r.jpg")
                        .label("CNMD0000000001_0001_Carta_9r", "c. 1r")
                        .contents()
                        .imageNames())
                .containsExactly("c. 1r");
    }

    @Test
    void countingNeedsTheZonesLeaveAndGoesToReview() {
        Codex codex = Codex.withTexts("1r-2r", "2v-3v")
                .unlabelled(3)
                .labelled("c. 1v")
                .unlabelled(7);
        assertWaits(codex, ManuscriptCode.LEAVES_UNLABELLED);
        assertThat(codex.counting().stru()).containsExactly("A 3-5", "B 6-8");
        assertThat(codex.codes()).contains(ManuscriptCode.LEAVES_COUNTED.id());
        assertThat(State.of(codex.classify().findings())).isEqualTo(State.REVIEW);
        assertThat(codex.contents().imageNames())
                .containsSequence("Immagine 2", "Carta 1r", "c. 1v")
                .containsSequence("Carta 3v", "Immagine 9");
        assertThat(codex.classify().sheet().images())
                .filteredOn(image -> !image.label().isEmpty())
                .hasSize(1);
    }

    @Test
    void openingsAndPagesAreCountedToo() {
        assertThat(Codex.withTexts("1r-v", "3r-v")
                        .unlabelled(1)
                        .labelled("1v-2r")
                        .unlabelled(2)
                        .counting()
                        .stru())
                .containsExactly("A 1-2", "B 3-4");
        assertThat(Codex.withTexts("pp. 1-2", "pp. 3-4")
                        .labelled("p. 1")
                        .unlabelled(3)
                        .counting()
                        .stru())
                .containsExactly("A 1-2", "B 3-4");
    }

    @Test
    void aLabelledInsertPutsTheCountRight() {
        assertThat(Codex.withTexts("1r-v", "2r-v")
                        .labelled("1r", "", "1bis r")
                        .unlabelled(3)
                        .counting()
                        .stru())
                .containsExactly("A 1-2", "B 5-6");
    }

    @Test
    void countingDoesNotPassOverAnInsertThatTheDescriptionCites() {
        assertWaits(
                Codex.withTexts("1r-1bis v", "2r").labelled("1r").unlabelled(4).counting(),
                ManuscriptCode.LEAVES_INSERTED);
    }

    @Test
    void aCountThatMissesTheNextLabelIsNotUsed() {
        assertWaits(Codex.withTexts("1r", "3r").labelled("1r", "", "3r").counting(), ManuscriptCode.LEAVES_MISCOUNTED);
    }

    @Test
    void aManuscriptNeedsImagesAndHasNoSound() {
        assertThat(Codex.withTexts("1r").withAudio().codes())
                .containsExactly(ManuscriptCode.MANUSCRIPT_AUDIO.id(), ManuscriptCode.MANUSCRIPT_NO_IMAGES.id());
    }

    @Test
    void anErrorInTheFolderLeavesNoPlanButEveryFinding() {
        Codex codex = Codex.withTexts("1r", "").leaves(1, 1).withLayoutFinding(SheetCode.SHEET_DAMAGED.at("x"));
        assertThat(codex.classify().plan()).isNull();
        assertThat(codex.codes()).containsExactly(ManuscriptCode.LOCUS_MISSING.id());
    }
}
