package org.magpipe.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Bib;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordText;

class StandardFormsTest {
    private static MarcRecord record(String... fields) {
        return RecordText.parse("00000njm0 2200000   450 \n001 TST0000001\n" + String.join("\n", fields));
    }

    private static Description album(String... fields) {
        return Description.of(record("200 1  $aAlbum", String.join("\n", fields)), id -> Optional.empty());
    }

    @Test
    void aLinkKeepsItsAuthorAndItsSubtitle() {
        assertThat(album("464  1 $tAlba$aNeri, Anna$v1", "464  1 $12001 $aSonata$eop. 13$1700 1$aBo$b, Eva")
                        .containedTitles())
                .extracting(link -> link.title() + "|" + link.responsibility())
                .containsExactly("Alba|Neri, Anna", "Sonata : op. 13|Bo, Eva");
    }

    @Test
    void aUniformTitleKeepsItsElementsOnceAndLosesItsClosingSigns() {
        assertThat(album("500 10 $aNotturni,$rPianoforte,$sOp. 9$uMi min.", "500 10 $aStudi. Op. 10. -$sop. 10")
                        .works())
                .extracting(Work::title)
                .containsExactly("Notturni. Pianoforte. Op. 9. Mi min.", "Studi. Op. 10");
    }

    @Test
    void aBodyFiledUnderASurnameKeepsItsWholeName() {
        Description album = album("710 00 $aRicordi$gG.$h& C.");
        assertThat(album.creators()).containsExactly("Ricordi, G. & C.");
        assertThat(album.bib().get(Bib.Dc.CREATOR)).containsExactly("Ricordi, G. & C.");
    }

    @Test
    void aStructuredNoteGivesItsTitlesUnderTheirHeadings() {
        assertThat(album("327 11 $bCD 1$cAlba$zAnna Neri$cSera$z3:20$bCD 2$cNotte")
                        .contentsNotes())
                .containsExactly(List.of("CD 1: Alba / Anna Neri", "Sera (3:20)", "CD 2: Notte"));
    }

    @Test
    void aDistributorIsNoPublisher() {
        Bib bib = album("214  2 $aRoma$cDistributore", "214  0 $aMilano$cEditore", "214  4 $dP 1999")
                .bib();
        assertThat(bib.get(Bib.Dc.PUBLISHER)).containsExactly("Milano : Editore");
        assertThat(bib.get(Bib.Dc.DATE)).containsExactly("1999");
    }

    @Test
    void entitiesAreReadAndPlaceholdersSayNothing() {
        Description album =
                album("300    $aSole &amp;amp; citt&agrave; &#232; R&B; jazz", "300    $aNULL", "700  1 $an/a");
        assertThat(album.bib().get(Bib.Dc.DESCRIPTION)).containsExactly("Sole & città è R&B; jazz");
        assertThat(album.creators()).isEmpty();
        assertThat(album.findings()).isEmpty();
    }

    @Test
    void aLostLetterOrAnEmptyValueForATitleNeedsAPerson() {
        for (String text : List.of("Lutos?awski", "Perch? no", "Dvo&rcaron;ák")) {
            assertThat(album("300    $a" + text).findings())
                    .extracting(Finding::code)
                    .containsExactly(CatalogueCode.CATALOGUE_LOST_LETTER.id());
        }
        assertThat(album("300    $aChi? Io? [1970?] http://example.org/a?b=c").findings())
                .isEmpty();
        assertThat(Description.of(record("200 1  $aNULL"), id -> Optional.empty())
                        .findings())
                .extracting(Finding::code)
                .containsExactly(CatalogueCode.CATALOGUE_PLACEHOLDER_TITLE.id());
    }

    @Test
    void aUpcIsAnEanWithoutItsFirstZero() {
        assertThat(Barcodes.of(record("072    $a8 86974 08012 1", "073    $a0886974080121$z1234567890123")))
                .containsExactly("0886974080121");
        assertThat(Barcodes.parse("8,86974E+11")).isEmpty();
    }
}
