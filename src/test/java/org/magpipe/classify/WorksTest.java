package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;

import org.junit.jupiter.api.Test;
import org.magpipe.mag.Stru;
import org.magpipe.tracklist.TracklistCode;

class WorksTest {
    private static final String FIRST = "500 10 $aQuartetti. Op. 1 n. 1$3TST0000021$9TSTV000001";
    private static final String SECOND = "500 10 $aQuartetti. Op. 1 n. 2$3TST0000022$9TSTV000001";

    private static Delivery twoWorks(String... rows) {
        return album(VERDI, FIRST, SECOND).discs(rows.length).sheet("t.csv", rows);
    }

    @Test
    void worksFollowTheFilesAndNotTheRecord() {
        Outcome outcome = twoWorks(",1,,,Op.1/2,Allegro", ",2,,,op. 1 n. 2,Adagio", ",3,,,TST0000021,Presto")
                .classify();
        assertThat(outcome.finds().contents().stru())
                .extracting(Stru::nomenclature)
                .containsExactly("Quartetti. Op. 1 n. 2 (Verdi, Giuseppe)", "Quartetti. Op. 1 n. 1 (Verdi, Giuseppe)");
    }

    @Test
    void aWorkThatFitsSeveralTitlesWaits() {
        twoWorks(",1,,,Op. 1,Allegro", ",2,,,Op. 1,Adagio").classify().finds(TracklistCode.WORK_AMBIGUOUS);
    }

    @Test
    void anEmptyWorkWithNoneAboveItWaits() {
        twoWorks(",1,,,,Allegro", ",2,,,n. 1,Adagio").classify().finds(TracklistCode.WORK_UNNAMED);
    }

    @Test
    void anUnknownWorkIsUsedAsGiven() {
        Outcome outcome = twoWorks(",1,,,n. 1,Allegro", ",2,,,Requiem,Kyrie").classify();
        outcome.finds(TracklistCode.WORK_NOT_IN_RECORD, TracklistCode.WORK_UNUSED);
        assertThat(outcome.contents().stru().get(1).nomenclature()).isEqualTo("Requiem");
    }

    @Test
    void withoutAnyUniformTitleTheRecordIsTheWork() {
        Outcome outcome = album(VERDI)
                .discs(2)
                .sheet("t.csv", ",1,,,,Kyrie", ",2,,,,Gloria")
                .classify();
        assertThat(outcome.finds(TracklistCode.WORK_FROM_TITLE).contents().stru())
                .extracting(Stru::nomenclature)
                .containsExactly("Album (Verdi, Giuseppe)");
    }

    @Test
    void twoSpellingsOfOneWorkAreNoContradiction() {
        twoWorks(",1,,,n. 1,Allegro", ",2,,,n. 2,Adagio")
                .sheet("u.csv", ",1,,,TST0000021")
                .classify()
                .finds();
    }

    @Test
    void aWorkInOnePieceNeedsNoMovementButALongerOneDoes() {
        assertThat(twoWorks(",1,,,n. 1", ",2,,,n. 2,Adagio").classify().finds().names())
                .containsExactly("Quartetti. Op. 1 n. 1 (Verdi, Giuseppe)", "Adagio");
        twoWorks(",1,,,n. 1,Allegro", ",2,,,TST0000021", ",3,,,n. 2,Adagio")
                .classify()
                .finds(TracklistCode.TRACKS_UNTITLED);
    }

    @Test
    void aWorkThatSpansDiscsAppearsUnderEach() {
        Outcome outcome = album(VERDI, FIRST, SECOND)
                .discs(2, 1)
                .sheet("t.csv", "1,1,,,n. 1,Allegro", "1,2,,,n. 2,Adagio", "2,1,,,n. 2,Presto")
                .omittingSoleCreator()
                .classify()
                .finds(ClassifyCode.CASE_COMBINED);
        assertThat(outcome.contents().stru())
                .flatExtracting(Stru::children)
                .extracting(Stru::nomenclature)
                .containsExactly("Quartetti. Op. 1 n. 1", "Quartetti. Op. 1 n. 2", "Quartetti. Op. 1 n. 2");
    }

    @Test
    void aClassicalDiscWithoutItsSheetIsReviewed() {
        album(VERDI, FIRST, SECOND, "327 1  $aAllegro ; Adagio ; Presto")
                .discs(3)
                .classify()
                .finds(ClassifyCode.CASE_MOVEMENTS_EXPECTED);
    }

    @Test
    void uniformTitlesOfSongsAreNoSignOfMovements() {
        album(VERDI, "500 10 $aBrindisi <1845>", "500 10 $aStornello", "327 1  $aStornello ; Brindisi ; L'esule")
                .discs(3)
                .classify()
                .finds();
    }
}
