package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;
import static org.magpipe.sheet.Corrections.Field.ARTIST;
import static org.magpipe.sheet.Corrections.Field.MOVEMENT;
import static org.magpipe.sheet.Corrections.Field.TITLE;
import static org.magpipe.sheet.Corrections.Field.WORK;
import static org.magpipe.tracklist.TracklistCode.TRACKS_CELL_UNUSED;
import static org.magpipe.tracklist.TracklistCode.TRACKS_COUNT;
import static org.magpipe.tracklist.TracklistCode.TRACKS_DOUBTFUL;
import static org.magpipe.tracklist.TracklistCode.TRACKS_FROM_TAGS;
import static org.magpipe.tracklist.TracklistCode.TRACKS_RECORD_OVERRULED;
import static org.magpipe.tracklist.TracklistCode.TRACKS_UNTITLED;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.State;
import org.magpipe.mag.Stru;
import org.magpipe.sheet.SheetToFill;

/** What a person types lies over the other sources, and settles nothing else. */
class TypedCellsTest {
    @Test
    void aTypedCellReplacesOneCell() {
        Outcome outcome = album(VERDI, "327 1  $aUno / Coro ; Due / Trio")
                .discs(2)
                .typed(1, TITLE, "Primo")
                .typed(2, ARTIST, "")
                .classify();
        assertThat(outcome.finds().names()).containsExactly("1. Primo (Coro)", "2. Due");
        assertThat(outcome.sheet().tracks())
                .extracting(SheetToFill.Track::source)
                .containsExactly("typed", "record");
    }

    @Test
    void typingEveryTitleDoesNotMakeUpForMissingFiles() {
        album(VERDI)
                .discs(2)
                .sheet("t.csv", ",1,Uno", ",2,Due", ",3,Tre")
                .typed(1, TITLE, "Alba")
                .typed(2, TITLE, "Sera")
                .classify()
                .finds(TRACKS_COUNT);
        Outcome outcome = album(VERDI, "327 1  $aUno ; Due ; Tre")
                .discs(2)
                .typed(1, TITLE, "Alba")
                .typed(2, TITLE, "Sera")
                .classify();
        assertThat(outcome.finds(TRACKS_RECORD_OVERRULED).state()).isEqualTo(State.REVIEW);
    }

    @Test
    void typingSettlesOnlyTheDoubtAboutThatTrack() {
        Supplier<Delivery> doubtful =
                () -> album(VERDI, "327 1  $aGli inizi: Uno ; Due ; Tre").discs(3);
        doubtful.get().typed(2, TITLE, "Secondo").classify().finds(TRACKS_DOUBTFUL);
        doubtful.get().typed(1, TITLE, "Primo").classify().finds();
        album(VERDI)
                .discs(2)
                .rip("Album", "Uno", "Due")
                .typed(1, TITLE, "Primo")
                .classify()
                .finds(TRACKS_FROM_TAGS);
    }

    @Test
    void aMendedTitleKeepsItsArtist() {
        Delivery delivery = album(VERDI, "327 1  $aGli inizi: Uno / Coro ; Due / Trio ; Tre / Duo")
                .discs(3)
                .typed(1, TITLE, "Uno");
        assertThat(delivery.classify().finds().names())
                .containsExactly("1. Uno (Coro)", "2. Due (Trio)", "3. Tre (Duo)");
    }

    @Test
    void aTypedCellEndsADisputeBetweenSheets() {
        album(VERDI)
                .discs(2)
                .sheet("a.csv", ",1,Uno", ",2,Due")
                .sheet("b.csv", ",1,Primo")
                .typed(1, TITLE, "Alba")
                .classify()
                .finds();
    }

    @Test
    void aClearedTitleIsNotFilledInAgain() {
        album(VERDI, "327 1  $aUno ; Due")
                .discs(2)
                .rip("Album", "Uno", "Due")
                .typed(1, TITLE, "")
                .classify()
                .finds(TRACKS_UNTITLED);
    }

    @Test
    void twoWorksOfOneNameStayTwo() {
        Outcome outcome = album().discs(2)
                .typed(1, WORK, "Requiem")
                .typed(1, MOVEMENT, "Kyrie")
                .typed(1, ARTIST, "Mozart")
                .typed(2, WORK, "Requiem")
                .typed(2, MOVEMENT, "Sanctus")
                .typed(2, ARTIST, "Fauré")
                .classify();
        assertThat(outcome.contents().stru())
                .extracting(Stru::nomenclature)
                .containsExactly("Requiem (Mozart)", "Requiem (Fauré)");
    }

    @Test
    void aSoleTrackTakesItsTypedTitleAndArtist() {
        assertThat(album(VERDI)
                        .discs(1)
                        .typed(1, TITLE, "Alba")
                        .typed(1, ARTIST, "Coro")
                        .classify()
                        .finds()
                        .isRight(List.of("Alba {Coro}")))
                .isTrue();
    }

    @Test
    void aCellThatHasNoPlaceInThePackageIsNamed() {
        Supplier<Delivery> work = () ->
                album(VERDI, "500 10 $aRequiem$9TSTV000001").discs(2).sheet("t.csv", ",1,,,,Kyrie", ",2,,,,Sanctus");
        for (Delivery delivery : List.of(
                work.get().typed(1, TITLE, "Coro"),
                work.get().typed(2, ARTIST, "Coro"),
                album(VERDI).discs(1).typed(1, MOVEMENT, "Coro"))) {
            assertThat(delivery.classify()
                            .finds(TRACKS_CELL_UNUSED)
                            .finding(TRACKS_CELL_UNUSED)
                            .message()
                            .en())
                    .contains("«Coro»");
        }
    }
}
