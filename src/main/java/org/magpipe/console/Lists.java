package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.magpipe.access.User;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Search;
import org.magpipe.ledger.Totals;
import org.magpipe.ledger.Zones;

/** The pages that list things. */
record Lists(Desk desk) {

    void resources(Context context) {
        Search.Order order =
                Asked.choice(context, "order", Search.Order.values()).orElse(Search.Order.NEWEST);
        Page.of(context)
                .show(
                        context,
                        "resources",
                        Map.of("listing", listing(context, Asked.filter(context), order), "zones", zones(context)));
    }

    void review(Context context) {
        Filter filter = Asked.reviewFilter(context);
        Page.of(context)
                .show(
                        context,
                        "review",
                        Map.of(
                                "listing",
                                listing(context, filter, Search.Order.OLDEST),
                                "zones",
                                zones(context),
                                "codes",
                                desk.ask(ledger -> ledger.search().countByCode(filter.with(null, null)))));
    }

    private List<Zones.Status> zones(Context context) {
        User user = Objects.requireNonNull(Page.of(context).account());
        return desk.ask(ledger -> ledger.zones().all()).stream()
                .filter(zone -> user.sees(zone.name()))
                .toList();
    }

    void deadLetters(Context context) {
        Page.of(context)
                .show(
                        context,
                        "deadLetters",
                        Map.of(
                                "listing",
                                listing(
                                        context,
                                        Filter.DEAD_LETTERS.within(
                                                Page.of(context).zones()),
                                        Search.Order.OLDEST)));
    }

    void zone(Context context) {
        String name = Asked.zone(context);
        Totals.Zone zone = desk
                .ask(ledger -> ledger.statistics().within(List.of(name)).totals())
                .zones()
                .stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        Page.of(context)
                .show(
                        context,
                        "zone",
                        Map.of(
                                "zone",
                                zone,
                                "faults",
                                Readings.faultsOf(desk.running(), List.of(name)),
                                "sources",
                                desk.ask(ledger -> ledger.sources().of(name))));
    }

    private Listing listing(Context context, Filter filter, Search.Order order) {
        int number = Asked.number(context, "page", Integer.MAX_VALUE).orElse(1);
        int size = Asked.number(context, "size", BulkDecisions.MOST).orElse(Listing.SIZE);
        return desk.ask(ledger -> Listing.of(ledger.search(), filter, order, number, size));
    }
}
