package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;
import static org.magpipe.tracklist.TracklistCode.TRACKS_DAMAGED_TEXT;
import static org.magpipe.tracklist.TracklistCode.TRACKS_DOUBTFUL;
import static org.magpipe.tracklist.TracklistCode.TRACKS_DURATION_DIFFERS;
import static org.magpipe.tracklist.TracklistCode.TRACKS_FROM_LOOKUP;
import static org.magpipe.tracklist.TracklistCode.TRACKS_FROM_TAGS;
import static org.magpipe.tracklist.TracklistCode.TRACKS_ORDER_DIFFERS;
import static org.magpipe.tracklist.TracklistCode.TRACKS_RIP_OVERRULED;
import static org.magpipe.tracklist.TracklistCode.TRACKS_SOURCES_DIFFER;
import static org.magpipe.tracklist.TracklistCode.TRACKS_UNTITLED;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.State;
import org.magpipe.folder.FolderCode;
import org.magpipe.mag.Stru;
import org.magpipe.media.AudioTags;
import org.magpipe.plan.LookedUpDisc;
import org.magpipe.sheet.SheetToFill;

/** How the sources of titles are weighed against each other. */
class SourcesTest {
    private static final String[] THREE = {"Alba", "Perché no", "Sera"};

    private static Delivery noted(String note) {
        return album(VERDI, "327 1  $a" + note).discs(3);
    }

    private static LookedUpDisc release(String barcode, boolean exact, String... titles) {
        return new LookedUpDisc(
                "r",
                "Album",
                "Verdi",
                barcode,
                exact,
                Stream.of(titles)
                        .map(title -> new LookedUpDisc.Track(title, "Verdi"))
                        .toList());
    }

    @Test
    void aRipThatAgreesLooselyLeavesTheRecordsSpelling() {
        Outcome outcome = noted("Alba ; Perché no ; Sera")
                .rip("Album", "01. ALBA", "Perche' No (2008 Remaster)", "Serra")
                .classify()
                .finds();
        assertThat(outcome.prefilled()).containsExactly(THREE);
        assertThat(outcome.sheet().tracks())
                .extracting(SheetToFill.Track::source)
                .containsOnly("record");
        assertThat(outcome.sheet().sources())
                .flatExtracting(SheetToFill.Reading::lines)
                .noneMatch(SheetToFill.Line::differs);
    }

    @Test
    void anotherOrderIsShownWithBothLists() {
        Outcome outcome = noted("Alba ; Perché no ; Sera")
                .cue("Alba", "Sera", "Perché no")
                .classify()
                .finds(TRACKS_SOURCES_DIFFER);
        assertThat(outcome.finding(TRACKS_SOURCES_DIFFER).message().en())
                .endsWith("Record: 2. «Perché no», 3. «Sera». Cue sheet: 2. «Sera», 3. «Perché no».");
        assertThat(outcome.sheet().sources())
                .extracting(SheetToFill.Reading::id)
                .containsExactly("record", "cue");
        assertThat(outcome.sheet().sources().get(1).lines())
                .extracting(SheetToFill.Line::differs)
                .containsExactly(false, true, true);
    }

    @Test
    void oneTitleThatDiffersIsNoContradictionButMostAre() {
        noted("Alba ; Perché no ; Sera")
                .rip("Album", "Alba", "Why not", "Sera")
                .classify()
                .finds();
        noted("Alba ; Perché no ; Sera")
                .names("Blue train", "Night ride", "Sera")
                .classify()
                .finds(TRACKS_SOURCES_DIFFER, FolderCode.FILES_NAME);
        noted("Canto 1 ; Canto 2 ; Canto 3")
                .rip("Album", "Canto 2", "Canto 1", "Canto 3")
                .classify()
                .finds(TRACKS_SOURCES_DIFFER);
    }

    @Test
    void aRipThatDiffersFromAPersonIsOnlyAWarning() {
        Outcome outcome = album(VERDI)
                .discs(2)
                .rip("Album", "Due", "Uno")
                .sheet("t.csv", ",1,Uno", ",2,Due")
                .classify();
        assertThat(outcome.finds(TRACKS_RIP_OVERRULED).state()).isEqualTo(State.DELIVERED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Alba, Perché no, Sera",
                "Alba. Perché no. Sera",
                "Gli inizi: Alba ; Perché no ; Sera",
                "Alba ; Perché no ; Sera. Registrato a Parma"
            })
    void aDoubtfulNoteIsReviewedUnlessAnotherKindMatchesIt(String note) {
        noted(note).classify().finds(TRACKS_DOUBTFUL);
        assertThat(noted(note)
                        .rip("Album", "ALBA", "PERCHE NO", "SERA")
                        .classify()
                        .finds()
                        .prefilled())
                .containsExactly(THREE);
        assertThat(noted(note)
                        .lookedUp(release("", false, THREE))
                        .classify()
                        .finds()
                        .prefilled())
                .containsExactly(THREE);
    }

    @Test
    void aRipCannotCutAMissingTrackOffTheLastTitle() {
        assertThat(noted("Alba ; Perché no ; Sera. Notte")
                        .rip("Album", THREE)
                        .classify()
                        .state())
                .isEqualTo(State.REVIEW);
    }

    @Test
    void aRipAloneIsDeliveredOnlyIfTrustedAndOfTheRecordsAlbum() {
        album(VERDI).discs(3).cue(THREE).classify().finds(TRACKS_FROM_TAGS);
        album(VERDI)
                .discs(3)
                .rip("Album (Deluxe) CD1", THREE)
                .trusting()
                .classify()
                .finds();
        album(VERDI).discs(3).rip("Altrove", THREE).trusting().classify().finds(TRACKS_FROM_TAGS);
    }

    @Test
    void aLookUpAloneIsDeliveredOnlyIfTrustedExactAndWithoutARival() {
        Supplier<Delivery> disc = () -> album(VERDI, "073  0 $a8012345678901").discs(3);
        LookedUpDisc rival = release("", true, "Uno", "Due", "Tre");
        disc.get().lookedUp(release("", true, THREE)).classify().finds(TRACKS_FROM_LOOKUP);
        disc.get().trusting().lookedUp(release("", false, THREE)).classify().finds(TRACKS_FROM_LOOKUP);
        disc.get()
                .trusting()
                .lookedUp(rival, release("", true, THREE))
                .classify()
                .finds(TRACKS_FROM_LOOKUP);
        assertThat(disc.get()
                        .trusting()
                        .lookedUp(rival, release("8012345678901", true, THREE))
                        .classify()
                        .finds()
                        .prefilled())
                .containsExactly(THREE);
    }

    @Test
    void tagNumbersInAnotherOrderAreReviewedWhoeverGaveTheTitles() {
        album(VERDI)
                .discs(2)
                .tags(i -> numbered(2 - i))
                .sheet("t.csv", ",1,Uno", ",2,Due")
                .classify()
                .finds(TRACKS_ORDER_DIFFERS);
        String discs = "327 1  $aCD 1: Uno ; Due. CD 2: Tre ; Alba";
        album(VERDI, discs).discs(2, 2).tags(i -> numbered(i + 1)).classify().finds();
        album(VERDI, discs)
                .discs(2, 2)
                .tags(i -> numbered(i % 2 + 1))
                .classify()
                .finds();
        album(VERDI, discs)
                .discs(2, 2)
                .tags(i -> numbered((i + 2) % 4 + 1))
                .classify()
                .finds(TRACKS_ORDER_DIFFERS);
    }

    private static AudioTags numbered(int track) {
        return new AudioTags(null, null, null, null, null, track, 0, null, null, 0);
    }

    @Test
    void durationsSpeakOfWholeTracksAndNotOfClips() {
        String note = "Alba (3:10) ; Perché no (1:12) ; Sera (2'40\")";
        noted(note).classify().finds();
        noted(note).lasting(193, 70, 160).classify().finds();
        noted(note).lasting(72, 190, 160).classify().finds(TRACKS_DURATION_DIFFERS);
    }

    @Test
    void damagedTextIsHeldFromAnySource() {
        album(VERDI)
                .discs(3)
                .rip("Album", "Alba", "Perch? no", "Sera")
                .trusting()
                .classify()
                .finds(TRACKS_DAMAGED_TEXT);
        album(VERDI)
                .discs(2)
                .sheet("t.csv", ",1,PerchÃ© no", ",2,Sera")
                .classify()
                .finds(TRACKS_DAMAGED_TEXT);
        assertThat(album(VERDI)
                        .discs(2)
                        .sheet("t.csv", ",1,Tu &amp; io", ",2,#N/A")
                        .classify()
                        .finds(TRACKS_UNTITLED)
                        .prefilled())
                .containsExactly("Tu & io", "");
    }

    @Test
    void aGapInTheCreditsIsNeverFilledWithTheCreators() {
        Delivery delivery = noted("Alba / Coro ; Perché no ; Sera / Trio");
        delivery.classify().finds(TRACKS_DOUBTFUL);
        assertThat(delivery.rip("Album", THREE).classify().finds().names())
                .containsExactly("1. Alba (Coro)", "2. Perché no", "3. Sera (Trio)");
    }

    @Test
    void linksWithoutPlacesTakeTheOrderOfARip() {
        Delivery delivery = album(VERDI, "464  1 $1001TST0000012$12001 $aSera", "464  1 $1001TST0000011$12001 $aAlba")
                .discs(2);
        delivery.classify().finds(TRACKS_DOUBTFUL);
        assertThat(delivery.rip("Album", "alba", "sera").classify().finds().prefilled())
                .containsExactly("Alba", "Sera");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sonata op. 13: 1. Grave ; 2. Rondò. Sonata op. 57: 3. Allegro ; 4. Presto",
                "Sonata op. 13 (Grave ; Rondò) ; Sonata op. 57 (Allegro ; Presto)",
                "Sonata op. 13: I. Grave ; II. Rondò. Sonata op. 57: I. Allegro ; II. Presto",
                "Sonata op. 13: Grave, Rondò ; Sonata op. 57: Allegro, Presto"
            })
    void aNoteGivesWorksAndMovements(String note) {
        Outcome outcome = sonatas("327 1  $a" + note).classify().finds();
        assertThat(outcome.contents().stru())
                .extracting(Stru::nomenclature)
                .containsExactly("Sonate. Op. 13", "Sonate. Op. 57");
        assertThat(outcome.names()).containsExactly("Grave", "Rondò", "Allegro", "Presto");
    }

    private static Delivery sonatas(String note) {
        return album(VERDI, "500 10 $aSonate. Op. 57", "500 10 $aSonate. Op. 13", note)
                .discs(4);
    }

    @Test
    void aRipGivesTheWorksOfTheMovementsThatTheNoteLists() {
        String[] tags = {
            "Klaviersonate Nr. 8, Op. 13: I. Grave",
            "Klaviersonate Nr. 8, Op. 13: II. Rondo",
            "Piano Sonata, op. 57 - 1. Allegro",
            "Piano Sonata, op. 57 - 2. Presto"
        };
        for (String note : List.of("Grave ; Rondò ; Allegro ; Presto", "Sonata op. 13 ; Sonata op. 57")) {
            Outcome outcome = sonatas("327 1  $a" + note)
                    .rip("Album", tags)
                    .trusting()
                    .classify()
                    .finds();
            assertThat(outcome.contents().stru())
                    .extracting(Stru::nomenclature)
                    .containsExactly("Sonate. Op. 13", "Sonate. Op. 57");
        }
        assertThat(sonatas("").classify().sheet().aids())
                .flatExtracting(SheetToFill.Reading::lines)
                .hasSize(2);
    }

    @Test
    void aPieceAfterTheLastMovementIsNotGivenToTheWork() {
        assertThat(noted("Sonata op. 13: 1. Grave ; 2. Rondò ; 3. Per Elisa")
                        .classify()
                        .finding(TRACKS_DOUBTFUL)
                        .message()
                        .en())
                .contains("«Per Elisa»");
    }

    @Test
    void aSheetsWorkRunsOn() {
        assertThat(sonatas("")
                        .sheet("t.csv", ",1,,,op. 13,Grave", ",2,,,,Rondò", ",3,,,op. 57,Allegro", ",4,,,,Presto")
                        .classify()
                        .finds()
                        .contents()
                        .stru())
                .allMatch(work -> work.children().size() == 2)
                .hasSize(2);
    }
}
