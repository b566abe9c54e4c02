package org.magpipe.console;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.magpipe.access.Permission;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;

/**
 * Where a resource stands in the list of reviews, or stood before it was decided.
 *
 * @param previous the address of its neighbour, or ""
 * @param query what its forms pass on, so that the place outlasts the decision
 */
@Internal
public record ReviewPlace(String previous, String next, String list, String query) {
    static ReviewPlace of(Context context, Desk desk, ResourceView view) {
        Map<String, String> filter = filterOf(context);
        Optional<Instant> place = place(context, view);
        if (place.isEmpty() || !Page.of(context).may(Permission.DECIDE)) {
            return new ReviewPlace("", "", "", "");
        }
        Filter listed = Asked.reviewFilter(context);
        Function<Search.Order, String> neighbour =
                order -> desk.ask(ledger -> ledger.search().after(listed, order, view.ref(), place.get(), 2)).stream()
                        .filter(other -> !other.ref().equals(view.ref()))
                        .findFirst()
                        .map(other -> Links.with(Links.to(other.ref()), filter))
                        .orElse("");
        return new ReviewPlace(
                neighbour.apply(Search.Order.NEWEST),
                neighbour.apply(Search.Order.OLDEST),
                Links.with("/review", filter),
                Links.with("", filter).replace('?', '&'));
    }

    /** The resource's address after a decision. */
    static String after(Context context, ResourceView before) {
        Map<String, String> kept = new HashMap<>(filterOf(context));
        kept.put("at", Long.toString(before.since().toEpochMilli()));
        return Links.with(Links.to(before.ref()), kept);
    }

    static Map<String, String> filterOf(Context context) {
        return Map.of(
                "code",
                Asked.text(context, "code").orElse(""),
                "zone",
                Asked.text(context, "zone").orElse(""));
    }

    private static Optional<Instant> place(Context context, ResourceView view) {
        return Asked.text(context, "at")
                .filter(time -> time.matches("\\d{1,15}"))
                .map(time -> Instant.ofEpochMilli(Long.parseLong(time)))
                .or(() -> Optional.of(view.since()).filter(any -> view.state() == State.REVIEW || view.inDoubt()));
    }
}
