package org.magpipe.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.Effect;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Settings;
import org.magpipe.settings.ZoneRules;

/** What goes first when there is much to do. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UrgencyTest {
    private Ledger ledger;

    Ledger open(Path home) throws IOException {
        return Ledger.embedded(home);
    }

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        ledger = open(home);
    }

    @AfterAll
    void close() throws IOException {
        ledger.close();
    }

    private List<Ref> stocked(String zone, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> Stock.put(ledger, zone, "R" + number, "Romanze", Effect.INFO))
                .toList();
    }

    private void change(String zone, Map<String, String> settings) {
        ledger.zones().register(zone, ZoneRules.of(Settings.of(settings)).stored());
    }

    private List<WorkList.Due> send(String zone) {
        List<WorkList.Due> due = ledger.work().next(2).stream()
                .filter(one -> one.ref().zone().equals(zone))
                .toList();
        ledger.work().queued(due.stream().map(WorkList.Due::ref).toList());
        return due;
    }

    private List<Rebuild> rebuilds(String zone) {
        return ledger.zones().rebuilds().stream()
                .filter(rebuild -> rebuild.zone().equals(zone))
                .toList();
    }

    @Test
    void aDecisionPassesARebuildThatFillsItsWindowAndTheRebuildIsNotPassedOverForEver() {
        List<Ref> refs = new ArrayList<>(stocked("busy", 5));
        change("busy", Map.of("mag.agency", "Uno"));
        change("busy", Map.of("mag.agency", "Due"));
        List<WorkList.Due> first = send("busy");
        assertThat(first).extracting(WorkList.Due::urgency).containsExactly(Urgency.REBUILD, Urgency.REBUILD);
        assertThat(send("busy")).isEmpty();

        first.forEach(one -> refs.remove(one.ref()));
        ledger.decisions().replay(refs.get(0), "anna");
        change("busy", Map.of("mag.agency", "Tre"));
        assertThat(send("busy"))
                .contains(new WorkList.Due(refs.get(0), Urgency.DECISION, 1))
                .hasSize(3);

        ledger.work().promoteOverdue(Duration.ofMinutes(1));
        assertThat(send("busy")).isEmpty();
        ledger.work().promoteOverdue(Duration.ZERO);
        assertThat(send("busy"))
                .filteredOn(one -> one.urgency() == Urgency.OVERDUE)
                .hasSize(1);
    }

    @Test
    void aRebuildNamesEverySettingThatItIsForAndCountsWhatIsLeft() {
        change("told", Map.of("mag.agency", "Uno"));
        List<Ref> refs = IntStream.range(0, 3)
                .mapToObj(number -> Stock.build(ledger, Stock.upload(ledger, "told", "R" + number), "Romanze", null))
                .toList();
        assertThat(rebuilds("told")).isEmpty();

        change("told", Map.of("mag.agency", "Due"));
        change("told", Map.of("mag.agency", "Due", "mag.stprog", "https://example.org/"));
        Stock.build(ledger, refs.get(0), "Romanze", null);
        Stock.upload(ledger, "told", "NEW");
        assertThat(rebuilds("told")).containsExactly(new Rebuild("told", List.of("mag.agency", "mag.stprog"), 2, 3));
        assertThat(ledger.zones().reportNews()).contains(new Zones.ReportNews("told", false, true));

        refs.subList(1, 3).forEach(ref -> Stock.build(ledger, ref, "Romanze", null));
        assertThat(rebuilds("told")).isEmpty();
    }

    @Test
    void aLargeResendLetsOtherMessagesGoFirstAndStillHasItsShare() {
        List<Ref> refs = stocked("letters", 24);
        ledger.deliveries().resend(refs.subList(0, 12), null, "anna");
        refs.subList(12, 24).forEach(ref -> ledger.deliveries().resend(List.of(ref), null, "anna"));

        assertThat(ledger.outbox().pending(Outbox.Destination.OUTBOUND, 5))
                .extracting(Outbox.Letter::ref)
                .containsExactly(refs.get(12), refs.get(13), refs.get(14), refs.get(15), refs.get(0));

        ledger.deliveries().resend(List.of(refs.get(11)), null, "anna");
        assertThat(ledger.outbox().pending(Outbox.Destination.OUTBOUND, 1))
                .as("a later letter about it hastens the earlier")
                .extracting(Outbox.Letter::ref)
                .containsExactly(refs.get(11));
        assertThat(Stock.announce(ledger)).hasSize(25);
    }
}
