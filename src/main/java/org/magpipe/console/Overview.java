package org.magpipe.console;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Permission;
import org.magpipe.finding.Text;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Statistics;

/** The first page. {@code recent} is null while the ledger does not answer. */
public record Overview(Vitals vitals, @Nullable Recent recent) {
    private static final int LISTED = 6;

    /** {@code damaged} has the zone and the path of some exports and sheets that could not be read whole. */
    public record Recent(
            Throughput throughput,
            List<ResourceView> longestWaiting,
            List<Statistics.Action> actions,
            long refused,
            List<Map.Entry<String, String>> damaged) {
        public Recent(Throughput throughput, List<ResourceView> longestWaiting, List<Statistics.Action> actions) {
            this(throughput, longestWaiting, actions, 0, List.of());
        }
    }

    static void show(Context context, Desk desk, Readings readings) {
        Throughput.Period period =
                Asked.choice(context, "period", Throughput.Period.values()).orElse(Throughput.Period.DAY);
        List<String> zones = Page.of(context).zones();
        Vitals vitals = readings.take(zones);
        Recent recent = vitals.totals() == null ? null : desk.ask(ledger -> recent(ledger, zones, period));
        List<Text> warnings =
                recent != null && zones.isEmpty() && Page.of(context).may(Permission.WATCH)
                        ? desk.ask(ledger -> desk.running().warnings())
                        : List.of();
        Page.of(context)
                .show(context, "overview", Map.of("overview", new Overview(vitals, recent), "warnings", warnings));
    }

    private static Recent recent(Ledger ledger, List<String> zones, Throughput.Period period) {
        Statistics statistics = ledger.statistics().within(zones);
        return new Recent(
                Throughput.of(statistics, period, Instant.now()),
                statistics.longestWaiting(LISTED),
                statistics.actions(LISTED),
                ledger.search().count(Filter.ALL.within(zones).with(null, Filter.Receipt.REFUSED)),
                statistics.damagedSources(LISTED));
    }
}
