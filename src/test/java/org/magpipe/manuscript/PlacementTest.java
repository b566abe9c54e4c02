package org.magpipe.manuscript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.manuscript.Codex.part;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.State;

class PlacementTest {
    private static void assertFindings(Codex codex, ManuscriptCode... codes) {
        assertThat(codex.codes())
                .isEqualTo(Arrays.stream(codes).map(ManuscriptCode::id).toList());
    }

    @Test
    void textsMayShareAPageAndHaveSeveralRanges() {
        Codex codex = Codex.withTexts("cc. 1r-2r", "cc. 2r-v, 4", "3")
                .labelled("Piatto anteriore")
                .leaves(1, 4);
        assertThat(codex.stru()).containsExactly("A 2-4", "B 4-5 8-9", "C 6-7");
        assertThat(codex.contents().imageNames()).startsWith("Piatto anteriore", "Carta: 1r");
        assertFindings(codex);
    }

    @Test
    void anOpeningBelongsToTheTextsOnBothOfItsPages() {
        assertThat(Codex.withTexts("1r-1v", "2r-3r")
                        .labelled("1r", "Carta: 1v - 2r", "Carta: 2v - 3r")
                        .stru())
                .containsExactly("A 1-2", "B 2-3");
    }

    @Test
    void flyleavesAtEitherEndAreNotLeaves() {
        Codex codex = Codex.withTexts("cc. Ir-v", "c. 1", "c. I'v")
                .labelled("guardia 1r", "guardia 1v", "1r", "1v", "guardia 1r", "guardia 1v");
        assertThat(codex.stru()).containsExactly("A 1-2", "B 3-4", "C 6-6");
    }

    @Test
    void rearFlyleavesMayBeNumberedOnFromTheFrontOnes() {
        assertThat(Codex.withTexts("c. Ir", "c. IIr")
                        .labelled("Ir", "1r", "IIr")
                        .stru())
                .containsExactly("A 1-1", "B 3-3");
    }

    @Test
    void aFrontFlyleafWithoutAnImageIsNotTheRearOne() {
        assertFindings(
                Codex.withTexts("c. Ir", "c. 1r").labelled("1r", "Guardia posteriore Ir"),
                ManuscriptCode.LOCUS_NO_IMAGE);
    }

    @Test
    void insertedLeavesLieWhereTheImagesPutThem() {
        assertThat(Codex.withTexts("cc. 1-2", "c. 1bis")
                        .labelled("1r", "1v", "1bis r", "1bis v", "2r")
                        .stru())
                .containsExactly("A 1-5", "B 3-4");
    }

    @Test
    void pagesAreNotLeaves() {
        Codex codex = Codex.withTexts("pp. 1-2", "cc. 1-2", "1-2")
                .labelled("p. 1", "p. 2")
                .leaves(1, 2);
        assertThat(codex.stru()).containsExactly("A 1-2", "B 3-6", "C");
        assertFindings(codex, ManuscriptCode.LOCUS_AMBIGUOUS);
    }

    @Test
    void eachPartFindsItsOwnRunOfTheFoliation() {
        Codex codex = Codex.of(part("1r-1v") + part("2r-2v") + part("1r-3v"))
                .leaves(1, 2)
                .leaves(1, 3);
        assertThat(codex.stru())
                .filteredOn(line -> line.startsWith(">"))
                .containsExactly("> A 1-2", "> A 3-4", "> A 5-10");
        assertFindings(codex);
    }

    @Test
    void partsOfOneLeafEachRestartToo() {
        assertThat(Codex.of(part("1rv") + part("1rv")).leaves(1, 1).leaves(1, 1).stru())
                .contains("> A 1-2", "> A 3-4");
    }

    @Test
    void aPartNeverBorrowsLeavesFromAnother() {
        Codex codex = Codex.of(part("1r-3v") + part("1r-3v")).leaves(1, 2).leaves(1, 3);
        assertThat(codex.stru())
                .containsExactly("unità codicologica 1", "> A", "unità codicologica 2 5-10", "> A 5-10");
        assertThat(codex.codes()).containsExactly(ManuscriptCode.LOCUS_NO_IMAGE.id());
    }

    @Test
    void partsThatRestartAreNotAllPutOnTheOnlyRun() {
        Codex codex = Codex.of(part("1r-2v") + part("1r-3v")).leaves(1, 5);
        assertThat(codex.stru()).containsExactly("unità codicologica 1", "> A", "unità codicologica 2", "> A");
        assertFindings(codex, ManuscriptCode.LOCUS_AMBIGUOUS, ManuscriptCode.LOCUS_AMBIGUOUS);
    }

    @Test
    void runsThatTheDescriptionDoesNotAccountForAreAmbiguous() {
        Codex codex = Codex.withTexts("1r-v", "3r-v").leaves(1, 2).leaves(1, 3);
        assertThat(codex.stru()).containsExactly("A", "B 9-10");
        assertFindings(codex, ManuscriptCode.LOCUS_AMBIGUOUS);
    }

    @Test
    void aRestartWithoutPartsIsReviewed() {
        Codex codex = Codex.withTexts("1r-2v", "1r-2v").leaves(1, 2).leaves(1, 2);
        assertThat(codex.stru()).containsExactly("A 1-4", "B 5-8");
        assertFindings(codex, ManuscriptCode.LEAVES_RESTART);
    }

    @Test
    void aSecondShotIsIncludedButALabelRepeatedElsewhereIsAmbiguous() {
        assertThat(Codex.withTexts("1r", "2r")
                        .labelled("1r", "1r", "1v", "2r", "2v", "2r")
                        .stru())
                .containsExactly("A 1-2", "B");
    }

    @Test
    void aUselessLocusLeavesItsEntryWithoutARangeAndIsQuoted() {
        Codex codex = Codex.withTexts("", "passim", "cc. 1r, 9r-v", "cc. 2r-3r").labelled("1r", "3r", "2r");
        assertThat(codex.stru()).containsExactly("A", "B", "C", "D");
        assertFindings(
                codex,
                ManuscriptCode.LOCUS_MISSING,
                ManuscriptCode.LOCUS_UNREADABLE,
                ManuscriptCode.LOCUS_NO_IMAGE,
                ManuscriptCode.LOCUS_BACKWARDS);
        assertThat(codex.classify().findings().get(2).message().it()).contains("«cc. 1r, 9r-v»");
        assertThat(State.of(codex.classify().findings())).isEqualTo(State.DELIVERED);
    }

    @Test
    void aPartWhoseTextsLieOutsideItsLocusGetsNoRange() {
        Codex codex = Codex.of("<msPart><locus>c. 1</locus>" + Codex.texts("1v-2v") + "</msPart>")
                .leaves(1, 2);
        assertThat(codex.stru()).containsExactly("unità codicologica 1", "> A 2-4");
        assertFindings(codex, ManuscriptCode.LOCUS_OUTSIDE_PART);
    }

    @Test
    void partsThatOverlapArePointedOut() {
        assertFindings(Codex.of(part("1r-3v") + part("3r-4v")).leaves(1, 4), ManuscriptCode.LOCUS_PARTS_OVERLAP);
    }

    @Test
    void textsOutsideThePartsKeepTheirPlaceInTheVolume() {
        assertThat(Codex.of(Codex.texts("2rv") + part("1rv") + part("3rv"))
                        .leaves(1, 3)
                        .stru())
                .containsExactly("unità codicologica 1 1-2", "> A 1-2", "A 3-4", "unità codicologica 2 5-6", "> A 5-6");
    }

    @Test
    void aLongListOfOneKindOfFindingIsCutShort() {
        Codex codex = Codex.of("<msContents>" + "<msItem/>".repeat(60) + "</msContents>")
                .leaves(1, 1);
        assertThat(codex.codes()).hasSize(51).endsWith(ManuscriptCode.MANUSCRIPT_MORE.id());
    }
}
