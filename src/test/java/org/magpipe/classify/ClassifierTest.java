package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;
import static org.magpipe.classify.Delivery.described;
import static org.magpipe.classify.Delivery.undescribed;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.magpipe.folder.FolderCode;
import org.magpipe.mag.Bib;
import org.magpipe.mag.Stru;
import org.magpipe.plan.Plan;
import org.magpipe.resource.Case;
import org.magpipe.stru.ImagesOnly;
import org.magpipe.stru.ImagesPlan;
import org.magpipe.tracklist.TracklistCode;

class ClassifierTest {
    private static final String TWO = "327 1  $a1. Uno ; 2. Due";
    private static final String IN_BOX = "461  1 $1001TST0000009$12001 $aCofanetto$v1";

    @Test
    void aGuestOnOneTrackLeavesASingleArtist() {
        Outcome outcome = album(VERDI, "701  1 $aBoito$b, Arrigo", "327 1  $a1. Uno ; 2. Due")
                .discs(2)
                .sheet("t.csv", ",1,,Coro")
                .classify();
        assertThat(outcome.finds().plan().branch()).isEqualTo(Case.SINGLE_ARTIST_TRACKS);
        assertThat(outcome.names()).containsExactly("1. Uno (Coro)", "2. Due (Verdi, Giuseppe ; Boito, Arrigo)");
    }

    @Test
    void tracksThatEachNameAnotherArtistAreVarious() {
        Outcome outcome = album(VERDI, "327 1  $aUno / Coro ; Due / Trio")
                .discs(2)
                .omittingSoleCreator()
                .classify();
        assertThat(outcome.plan().branch()).isEqualTo(Case.VARIOUS_ARTISTS_TRACKS);
        assertThat(outcome.names()).containsExactly("1. Uno (Coro)", "2. Due (Trio)");
    }

    @Test
    void aNameOnEveryEntryMayBeLeftOut() {
        assertThat(album(VERDI, TWO).discs(2).omittingSoleCreator().classify().names())
                .containsExactly("1. Uno", "2. Due");
    }

    @Test
    void shapesOutsideTheGuidelineAreCombinedAndReviewed() {
        for (Delivery delivery : List.of(
                album().discs(1),
                album(VERDI, IN_BOX).discs(1),
                album(VERDI, IN_BOX, TWO).discs(1, 1))) {
            assertThat(delivery.classify()
                            .finds(ClassifyCode.CASE_COMBINED)
                            .plan()
                            .branch())
                    .isEqualTo(Case.COMBINED);
        }
    }

    @Test
    void aBoxVolumeOfOneWorkHasTheLevelsOfItsArtists() {
        String[] rows = {"1,1,,,,Atto 1.", "2,1,,,,Atto 2."};
        Outcome single = album(VERDI, IN_BOX, "500 10 $aAida")
                .discs(1, 1)
                .sheet("t.csv", rows)
                .classify();
        Outcome various =
                album(IN_BOX, "500 10 $aAida").discs(1, 1).sheet("t.csv", rows).classify();
        assertThat(single.contents().stru().get(0).children())
                .extracting(Stru::nomenclature)
                .containsExactly("Atto 1.");
        assertThat(various.contents().stru().get(0).children())
                .extracting(Stru::nomenclature)
                .containsExactly("Aida");
    }

    @Test
    void aSoleFileNeedsAMarkerASheetOrANote() {
        album(VERDI).discs(1).unconfirmed().classify().finds(ClassifyCode.CASE_SOLE_FILE);
        album(VERDI).discs(1).classify().finds();
        album(VERDI).discs(1).unconfirmed().sheet("t.csv", ",1").classify().finds();
        assertThat(album(VERDI, "327 1  $a1. Uno")
                        .discs(1)
                        .unconfirmed()
                        .classify()
                        .finds()
                        .names())
                .containsExactly("Album (Verdi, Giuseppe)");
    }

    @Test
    void discsThatOnlyTheHundredsShowNeedASecondSource() {
        album(TWO).file("101").file("201").classify().finds(FolderCode.FILES_DISCS_UNCONFIRMED);
        album(TWO, "215    $a2 compact disc").file("101").file("201").classify().finds();
        album(VERDI)
                .file("101")
                .file("201")
                .sheet("a.csv", "1,1,Uno", "2,1,Due")
                .classify()
                .finds();
    }

    @Test
    void theDiscsOf215AreWaitedFor() {
        album(TWO, "215    $a2 compact disc").discs(2).classify().finds(ClassifyCode.DISCS_MISSING);
        album(TWO, "215    $a1 compact disc").discs(1, 1).classify().finds(ClassifyCode.DISCS_EXTRA);
    }

    @Test
    void everyFindingComesAtOnce() {
        described("njm", "200 1  $aAlbum", "215    $a2 compact disc")
                .file("01")
                .file("03")
                .classify()
                .finds(
                        ClassifyCode.INVENTORY_MISSING,
                        ClassifyCode.DISCS_MISSING,
                        TracklistCode.TRACKS_UNTITLED,
                        FolderCode.FILES_GAP);
    }

    @Test
    void whatIsAwaitedDependsOnTheIdentifier() {
        undescribed("TST0000001")
                .discs(2)
                .resource("r.csv", "Album|||||7")
                .classify()
                .finds(ClassifyCode.RECORD_MISSING);
        undescribed("CNMD0000000001").images("01").classify().finds(ClassifyCode.RESOURCE_TEI_MISSING);
        undescribed("XX0001_MUS1").discs(2).classify().finds(ClassifyCode.RESOURCE_UNDESCRIBED);
        described("djm", "200 1  $aAlbum").discs(2).classify().finds(ClassifyCode.RECORD_WITHDRAWN);
    }

    @Test
    void anUncataloguedItemIsDescribedByItsSheets() {
        Outcome outcome = undescribed("XX0001_MUS1")
                .discs(1)
                .resource("a.csv", "Prova|Verdi, Giuseppe <1813-1901>; Coro||1950")
                .resource("b.csv", "Prova||||Civica|7|Nastri 3")
                .classify()
                .finds();
        assertThat(outcome.names()).containsExactly("Prova (Verdi, Giuseppe ; Coro)");
        assertThat(outcome.plan().bib().get(Bib.Dc.DATE)).containsExactly("1950");
        assertThat(outcome.plan().bib().holdings()).containsExactly(new Bib.Holding("Civica", "7", "Nastri 3"));
    }

    @Test
    void theResourcesSheetCanGiveTheTitleThatARecordLacks() {
        Delivery untitled = Delivery.described("njm0", VERDI, TWO).discs(2).resource("r.csv", "Arie|||||101|");
        assertThat(untitled.classify().finds().plan().bib().get(Bib.Dc.TITLE)).containsExactly("Arie");
    }

    @Test
    void theResourcesSheetFillsGapsAndOverrulesNothing() {
        Bib bib = album(VERDI, TWO)
                .discs(2)
                .resource("r.csv", "Altro|Coro|Ricordi|||101|CD 4")
                .classify()
                .finds()
                .plan()
                .bib();
        assertThat(bib.get(Bib.Dc.TITLE)).containsExactly("Album");
        assertThat(bib.get(Bib.Dc.PUBLISHER)).containsExactly("Ricordi");
        assertThat(bib.holdings()).containsExactly(new Bib.Holding("Civica", "101", "CD 4"));
        assertThat(album(TWO)
                        .discs(2)
                        .resource("r.csv", "|||||5|CD 4")
                        .classify()
                        .finds(ClassifyCode.INVENTORY_DIFFERS)
                        .plan()
                        .bib()
                        .holdings())
                .containsExactly(new Bib.Holding("Civica", "101", null));
    }

    @Test
    void resourcesSheetsThatDisagreeWait() {
        album(TWO)
                .discs(2)
                .resource("a.csv", "|||1950")
                .resource("b.csv", "|||1951")
                .classify()
                .finds(ClassifyCode.RESOURCE_CONTRADICTION);
    }

    @Test
    void aSheetOrTheZoneMakesUpForAMissingInventory() {
        described("njm", "200 1  $aAlbum", TWO)
                .discs(2)
                .resource("r.csv", "|||||7")
                .classify()
                .finds();
        described("njm", "200 1  $aAlbum", TWO)
                .discs(2)
                .withoutInventoryRule()
                .classify()
                .finds();
    }

    @Test
    void aBoxGetsNoPackage() {
        described(
                        "njm",
                        "200 1  $aCofanetto",
                        "463  1 $1001TST0000005$12001 $aArie$v1",
                        "463  1 $1001TST0000006$12001 $aCori$v2")
                .discs(2)
                .classify()
                .finds(ClassifyCode.RECORD_BOX);
    }

    @Test
    void audioAndRecordMustBelongTogether() {
        album().images("01").classify().finds(ClassifyCode.RESOURCE_NO_AUDIO);
        described("nam", "200 1  $aLibro", "995    $f1", TWO)
                .discs(2)
                .classify()
                .finds(ClassifyCode.RECORD_NOT_SOUND);
        described("nam", "200 1  $aLibro", "995    $f1").classify().finds(FolderCode.FOLDER_EMPTY);
    }

    @Test
    void imagesOfABookAreNumberedUnlessLabelled() {
        Plan plan = described("nam", "200 1  $aLibro", "995    $f1")
                .images("01", "02")
                .label("TST0000001_01", "frontespizio")
                .classify()
                .finds()
                .plan();
        assertThat(new ImagesOnly().build((ImagesPlan) plan).imageNames())
                .containsExactly("frontespizio", "Immagine 2");
    }

    @Test
    void imagesNameTheirDiscOnlyWhereTheirFilesDo() {
        assertThat(album(TWO)
                        .discs(1, 1)
                        .images("01_01", "01_02", "01_03", "01_04")
                        .classify()
                        .contents()
                        .imageNames())
                .containsExactly(
                        "copertina fronte del cd 1", "copertina retro del cd 1", "cd 1", "libretto del cd 1, pag. 1");
        assertThat(album(TWO)
                        .discs(1, 1)
                        .images("01", "02")
                        .label("TST0000001_02.tif", "fascetta")
                        .classify()
                        .contents()
                        .imageNames())
                .containsExactly("copertina fronte", "fascetta");
    }
}
