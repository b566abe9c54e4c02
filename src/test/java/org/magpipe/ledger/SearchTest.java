package org.magpipe.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.catalogue.Heading;
import org.magpipe.finding.Effect;
import org.magpipe.finding.State;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SearchTest {
    private Ledger ledger;

    Ledger open(Path home) throws IOException {
        return Ledger.embedded(home);
    }

    @BeforeAll
    void fill(@TempDir Path home) throws IOException {
        ledger = open(home);
        Stock.put(ledger, "milano", "MIL0000002", "Città d'Italia", Effect.WAIT);
        Stock.put(ledger, "milano", "MIL0000001", "100% musica", Effect.INFO);
        Stock.put(ledger, "roma", "MIL0000001", "Musica di città!", Effect.REVIEW);
        ledger.work().setAside(Stock.put(ledger, "roma", "RM_1", "", Effect.REJECT), "crash", false);
        ledger.zones().register("vuota", "");
        ledger.zones().pause("vuota", true, "someone");
    }

    @AfterAll
    void close() throws IOException {
        ledger.close();
    }

    private static List<String> names(Iterable<ResourceView> views) {
        List<String> names = new ArrayList<>();
        views.forEach(view -> names.add(view.ref().toString()));
        return names;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "CITTA | milano/MIL0000002 roma/MIL0000001",
                "città  musica | roma/MIL0000001",
                "d’italia | milano/MIL0000002",
                "IT\\ICCU\\MIL\\0000002 | milano/MIL0000002",
                "% | milano/MIL0000001",
                "_ | roma/RM_1",
                "! | roma/MIL0000001"
            })
    void wordsMatchWhateverTheirCaseAndAccentsAndAreNeverWildcards(String words, String expected) {
        Filter filter = new Filter(null, null, null, words, false);
        assertThat(names(ledger.search().all(filter))).containsExactly(expected.split(" "));
        assertThat(ledger.search().count(filter)).isEqualTo(expected.split(" ").length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lutoslawski      | true
        op.23            | true
        OP23 strasse     | true
        ceur             | false
        cœur             | true
        tobruk           | true
        10457            | true
        cd-10.457        | true
        886974080121     | true
        0001 cerchio     | true
        cerchio assente  | false
        """)
    void widerSearchFindsWhatThePackageAndTheRecordSay(String words, boolean found, @TempDir Path home)
            throws IOException {
        try (Ledger own = Ledger.embedded(home)) {
            Ref ref = Stock.put(own, "z", "TST0000001", "Ricerchiola", Effect.WAIT);
            MarcRecord record = Drop.record(
                    "TST0000001",
                    "Ricerchiola",
                    0,
                    "073    $a0886974080121",
                    "327    $aGroße Straße op. 23 ; Coeur ; Tøbruk",
                    "701  1 $aLutosławski",
                    "995    $fCD-10.457");
            own.records()
                    .put(
                            new Lease("z", "test"),
                            List.of(Records.Row.marc(Heading.of(record).orElseThrow(), record)));
            assertThat(own.wordIndex().catchUp()).containsExactly(ref);
            assertThat(own.search().count(new Filter(null, null, null, words, false)))
                    .isEqualTo(found ? 1 : 0);
        }
    }

    @Test
    void indexFindsWhatTheTitleAloneDid() {
        ledger.wordIndex().catchUp();
        ledger.wordIndex().catchUp();
        assertThat(ledger.wordIndex().complete()).isTrue();
        assertThat(names(ledger.search().all(new Filter(null, null, null, "USIC 0000001 di-citta", false))))
                .containsExactly("roma/MIL0000001");
        assertThat(ledger.search().countByCode(Filter.FOR_REVIEWERS))
                .containsValue(1L)
                .hasSize(1);
    }

    @Test
    void filtersCombine() {
        assertThat(names(ledger.search().all(new Filter("roma", State.REVIEW, Case.COMBINED, "musica", false))))
                .containsExactly("roma/MIL0000001");
        assertThat(names(ledger.search().all(Filter.DEAD_LETTERS))).containsExactly("roma/RM_1");
        assertThat(ledger.search().all(Filter.DEAD_LETTERS.in("milano"))).isEmpty();
    }

    @Test
    void pagesFollowTheirOrder() {
        assertThat(names(ledger.search().page(Filter.ALL, Search.Order.ID, 1, 2)))
                .containsExactly("milano/MIL0000002", "roma/MIL0000001");
        assertThat(names(ledger.search().page(Filter.ALL, Search.Order.NEWEST, 0, 1)))
                .containsExactly("roma/RM_1");
        assertThat(names(ledger.statistics().longestWaiting(2)))
                .containsExactly("milano/MIL0000002", "roma/MIL0000001");
    }

    @Test
    void identifierIsFoundInEveryZone() {
        assertThat(names(ledger.search().named(new ResourceId("mil0000001"))))
                .containsExactly("milano/MIL0000001", "roma/MIL0000001");
    }

    @Test
    void totalsCountByZoneAndState() {
        Totals totals = ledger.statistics().totals();
        assertThat(totals.zones())
                .extracting(Totals.Zone::counts)
                .containsExactly(
                        Map.of(State.WAITING, 1L, State.DELIVERED, 1L),
                        Map.of(State.REVIEW, 1L, State.WAITING, 1L),
                        Map.of());
        assertThat(List.of(totals.deadLetters(), totals.deliveries(), totals.backlog(), totals.unsent()))
                .containsExactly(1L, 1L, 0L, 0L);
    }

    @Test
    void deliveriesFallInTheirStep() {
        assertThat(ledger.statistics().deliveries(Instant.now().minus(Duration.ofHours(36)), Duration.ofDays(1), 3))
                .containsExactly(0L, 1L, 0L);
    }

    @Test
    void actionsAreThoseOfPeople() {
        assertThat(ledger.statistics().actions(5))
                .extracting(action ->
                        action.zone() + " " + action.id() + " " + action.event().actor())
                .containsExactly("vuota null someone");
    }

    @Test
    void aCountCanStopEarly() {
        Filter music = new Filter(null, null, null, "musica", false);

        assertThat(List.of(ledger.search().count(music, 1), ledger.search().count(music, 5)))
                .containsExactly(1L, 2L);
    }
}
