package org.magpipe.console;

import io.javalin.http.Context;
import java.util.Map;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Search;
import org.magpipe.ledger.Totals;

/** The pages that list things. */
record Lists(Desk desk) {

    void resources(Context context) {
        Search.Order order =
                Asked.choice(context, "order", Search.Order.values()).orElse(Search.Order.NEWEST);
        Page.of(context)
                .show(
                        context,
                        "resources",
                        Map.of(
                                "listing",
                                listing(context, Asked.filter(context), order),
                                "zones",
                                desk.ask(ledger -> ledger.zones().all())));
    }

    void review(Context context) {
        Page.of(context)
                .show(
                        context,
                        "review",
                        Map.of("listing", listing(context, Filter.FOR_REVIEWERS, Search.Order.OLDEST)));
    }

    void deadLetters(Context context) {
        Page.of(context)
                .show(
                        context,
                        "deadLetters",
                        Map.of("listing", listing(context, Filter.DEAD_LETTERS, Search.Order.OLDEST)));
    }

    void zone(Context context) {
        String name = Asked.zone(context);
        Totals.Zone zone = desk.ask(ledger -> ledger.statistics().totals()).zones().stream()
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
                                "sources",
                                desk.ask(ledger -> ledger.sources().of(name))));
    }

    private Listing listing(Context context, Filter filter, Search.Order order) {
        int number = Asked.number(context, "page", Integer.MAX_VALUE).orElse(1);
        return desk.ask(ledger -> Listing.of(ledger.search(), filter, order, number));
    }
}
