package org.magpipe.classify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;
import static org.magpipe.tracklist.TracklistCode.TRACKS_CONTRADICTION;
import static org.magpipe.tracklist.TracklistCode.TRACKS_COUNT;
import static org.magpipe.tracklist.TracklistCode.TRACKS_DISC_UNKNOWN;
import static org.magpipe.tracklist.TracklistCode.TRACKS_FROM_TAGS;
import static org.magpipe.tracklist.TracklistCode.TRACKS_RECORD_OVERRULED;
import static org.magpipe.tracklist.TracklistCode.TRACKS_UNCERTAIN;
import static org.magpipe.tracklist.TracklistCode.TRACKS_UNTITLED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.finding.State;
import org.magpipe.folder.FolderCode;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetWriter;
import org.magpipe.sheet.Sheets;
import org.magpipe.tracklist.TracklistCode;

class TitlesTest {
    private static final String THREE = "327 1  $a1. Uno ; 2. Due ; 3. Tre";
    private static final String UNNUMBERED = "327 1  $aUno ; Due ; Tre";

    @Test
    void aMissingFileIsNamedAndShiftsNoTitle() {
        Outcome gap = album(UNNUMBERED).file("01").file("03").classify().finds(TRACKS_COUNT, FolderCode.FILES_GAP);
        Finding count = gap.finding(TRACKS_COUNT);
        assertThat(count.where()).isEqualTo("TST0000001/audio128");
        assertThat(count.message().en())
                .isEqualTo("The record lists 3 tracks and the folder has 2: track 2 is missing.");
        assertThat(count.remedy().en()).startsWith("Upload TST0000001_02.mp3.");
        assertThat(gap.prefilled()).containsExactly("Uno", "Tre");
    }

    @Test
    void whereCountsDifferOnlyNumberedTitlesArePrefilled() {
        assertThat(album(THREE).discs(4).classify().finds(TRACKS_COUNT).prefilled())
                .containsExactly("Uno", "Due", "Tre", "");
        assertThat(album(UNNUMBERED).discs(2).classify().finds(TRACKS_COUNT).prefilled())
                .containsExactly("", "");
    }

    @Test
    void aMissingDiscIsAskedForByName() {
        Outcome outcome = album("327 1  $aCD 1: Uno ; Due", "327 1  $aCD 2: Tre")
                .file("01_01")
                .file("01_02")
                .classify();
        assertThat(outcome.finding(TRACKS_COUNT).remedy().en()).contains("TST0000001_02_01.mp3");
    }

    @Test
    void filesThatIgnoreTheRecordsDiscsWait() {
        Outcome outcome =
                album("327 1  $aCD 1: Uno ; Due", "327 1  $aCD 2: Tre").discs(3).classify();
        assertThat(outcome.finds(TRACKS_COUNT).finding(TRACKS_COUNT).remedy().en())
                .startsWith("Name each file by disc");
    }

    @Test
    void oneFileOfAListedAlbumIsNoSingle() {
        album(VERDI, THREE).discs(1).classify().finds(TRACKS_COUNT);
    }

    @Test
    void theSheetCorrectsAndCompletesTheRecord() {
        assertThat(album(THREE)
                        .discs(4)
                        .sheet("t.csv", ",2,Secondo", ",3,,Coro", ",4,Quattro")
                        .classify()
                        .finds()
                        .names())
                .containsExactly("1. Uno", "2. Secondo", "3. Tre (Coro)", "4. Quattro");
    }

    @Test
    void aTracksOwnNumberIsNotPrintedTwice() {
        assertThat(album().discs(3)
                        .sheet("t.csv", ",1,1. Uno", ",2,02 - Due", ",3,9. Sinfonia")
                        .classify()
                        .names())
                .containsExactly("1. Uno", "2. Due", "3. 9. Sinfonia");
    }

    @Test
    void aTitleThatTheSheetMovesIsNotUsedTwice() {
        album(THREE).discs(3).sheet("t.csv", ",1,Due").classify().finds(TRACKS_UNTITLED);
        album(THREE).discs(4).sheet("t.csv", ",4,Tre").classify().finds(TRACKS_COUNT);
    }

    @Test
    void anArtistStaysWithItsTitle() {
        Delivery swapped =
                album("327 1  $a1. Uno / Coro ; 2. Due / Trio").discs(2).sheet("t.csv", ",1,Due", ",2,Uno");
        assertThat(swapped.classify().finds().names()).containsExactly("1. Due (Trio)", "2. Uno (Coro)");
    }

    @Test
    void aSheetThatOnlyRepeatsALongerRecordIsReviewed() {
        Outcome outcome =
                album(THREE).discs(2).sheet("t.csv", ",1,Uno", ",2,Due").classify();
        assertThat(State.of(
                        outcome.finds(TRACKS_RECORD_OVERRULED).classification().findings()))
                .isEqualTo(State.REVIEW);
    }

    @Test
    void aWholeSheetOverrulesARecordThatListsTooMany() {
        Outcome outcome =
                album(THREE).discs(2).sheet("t.csv", ",1,Uno", ",2,Tre").classify();
        assertThat(outcome.finds(TRACKS_RECORD_OVERRULED).names()).containsExactly("1. Uno", "2. Tre");
    }

    @Test
    void aRowWithoutAFileAsksForTheFile() {
        Outcome outcome =
                album().discs(2).sheet("t.csv", ",1,Uno", ",2,Due", ",3,Tre").classify();
        assertThat(outcome.finds(TRACKS_COUNT).finding(TRACKS_COUNT).remedy().en())
                .contains("TST0000001_03.mp3");
    }

    @Test
    void withoutAListIn327TitlesComeFrom300AndThen464() {
        String links = "464  1 $1001TST0000012$12001 $aB$fTrio$v2\n464  1 $1001TST0000011$12001 $aA$fCoro$v1";
        String selection = "327 0  $aContiene anche: X ; Y";
        assertThat(album(selection, "300    $aContiene: Uno ; Due.")
                        .discs(2)
                        .classify()
                        .finds()
                        .names())
                .containsExactly("1. Uno", "2. Due");
        album("300    $aContiene: Uno ; Due.", links).discs(2).classify().finds(TracklistCode.TRACKS_DOUBTFUL);
        assertThat(album(selection, links).discs(2).classify().finds().names())
                .containsExactly("1. A (Coro)", "2. B (Trio)");
    }

    @Test
    void tagsStandInForTitlesUnderReview() {
        Outcome outcome = album(VERDI)
                .tagged("01", "Uno", "G. Verdi")
                .tagged("02", "Due", "G. Verdi")
                .classify();
        assertThat(outcome.finds(TRACKS_FROM_TAGS).names())
                .containsExactly("1. Uno (Verdi, Giuseppe)", "2. Due (Verdi, Giuseppe)");
        assertThat(outcome.prefilled()).containsExactly("Uno", "Due");
    }

    @Test
    void aRippersPlaceholderIsNoTitle() {
        album().tagged("01", "Uno", null)
                .tagged("02", "Track 02", null)
                .classify()
                .finds(TRACKS_UNTITLED);
    }

    @Test
    void tagsNeverHideAMissingFile() {
        album(THREE)
                .tagged("01", "Uno", null)
                .tagged("02", "Due", null)
                .classify()
                .finds(TRACKS_COUNT);
    }

    @Test
    void anIrregularNoteWaitsForASheet() {
        Delivery delivery = album("327 1  $a1. Uno ; 2. Due ; 4. Quattro").discs(3);
        assertThat(delivery.classify().finds(TRACKS_UNCERTAIN).prefilled()).containsOnly("");
        delivery.sheet("t.csv", ",1,Uno", ",2,Due", ",3,Quattro").classify().finds();
    }

    @Test
    void sheetsThatDisagreeAreBothNamed() {
        Outcome outcome = album(THREE)
                .discs(3)
                .sheet("a.csv", ",1,Uno")
                .sheet("b.csv", "1,1,Primo")
                .classify();
        assertThat(outcome.finds(TRACKS_CONTRADICTION)
                        .finding(TRACKS_CONTRADICTION)
                        .remedy()
                        .en())
                .contains("a.csv:2", "b.csv:2");
        assertThat(outcome.prefilled()).containsExactly("", "Due", "Tre");
    }

    @Test
    void discsMayBeLeftOutOfAWholeSheetAndNumbersMayRunOn() {
        for (String rows : List.of(",1,A ,2,B ,3,C", ",3,C ,1,A ,2,B", ",1,A ,2,B ,1,C", "1,1,A 1,2,B 2,3,C")) {
            assertThat(album().discs(2, 1)
                            .sheet("t.csv", rows.split(" "))
                            .classify()
                            .finds()
                            .names())
                    .containsExactly("1. A", "2. B", "1. C");
        }
    }

    @Test
    void aRowThatCouldBeOnEitherDiscWaits() {
        album(THREE).discs(2, 1).sheet("t.csv", ",1,Primo").classify().finds(TRACKS_DISC_UNKNOWN);
    }

    @Test
    void theFilledSheetWorksBesideTheEarlierOne(@TempDir Path folder) throws IOException {
        Delivery delivery = album().discs(2, 1).sheet("t.csv", ",1,Uno", ",2,,Coro", ",3,4/3/1943");
        ResourceId id = new ResourceId(Delivery.ID);
        String offered = new String(
                SheetWriter.csv(id, delivery.classify().finds(TRACKS_UNTITLED).sheet(), Language.IT), UTF_8);
        Path filled = Files.writeString(folder.resolve("filled.csv"), offered.replace("\"\";\"Coro\"", "Due;Coro"));

        delivery.uploading(requireNonNull(
                        Sheets.read(filled, "filled.csv", null).byResource().get(id))
                .tracks());

        assertThat(delivery.classify().finds().names()).containsExactly("1. Uno", "2. Due (Coro)", "1. 4/3/1943");
    }
}
