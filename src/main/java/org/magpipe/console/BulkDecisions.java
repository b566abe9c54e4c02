package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.access.User;
import org.magpipe.ledger.Decisions;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Approves or sends back many packages, each at the revision that was shown. One that has changed since is left as it is. */
record BulkDecisions(Desk desk) {
    static final int MOST = 1_000;
    private static final Pattern ITEM = Pattern.compile("([^/]+)/([^/]+)/([1-9]\\d{0,8})");

    void approve(Context context) {
        String user = Page.of(context).user();
        decide(context, "approved-many", (ledger, chosen) -> ledger.decisions().approveAll(chosen, user));
    }

    void sendBack(Context context) {
        String comment = Asked.comment(context, "comment");
        String user = Page.of(context).user();
        decide(context, "sent-back-many", (ledger, chosen) -> ledger.decisions().sendBackAll(chosen, comment, user));
    }

    private void decide(
            Context context, String outcome, BiFunction<Ledger, List<Decisions.Seen>, List<Decisions.Seen>> action) {
        List<Decisions.Seen> chosen = Stream.concat(
                        context.queryParams("item").stream(),
                        Asked.hasForm(context) ? context.formParams("item").stream() : Stream.empty())
                .map(BulkDecisions::seen)
                .distinct()
                .toList();
        if (chosen.isEmpty() || chosen.size() > MOST) {
            throw new Refusal(400, "items", MOST);
        }
        User user = Objects.requireNonNull(Page.of(context).account());
        Set<Decisions.Seen> done = Set.copyOf(desk.ask(ledger -> action.apply(
                ledger,
                chosen.stream().filter(seen -> user.sees(seen.ref().zone())).toList())));
        List<String> left = chosen.stream()
                .filter(seen -> !done.contains(seen))
                .map(seen -> seen.ref() + "/" + seen.revision())
                .toList();
        if (Gate.forScripts(context)) {
            Api.reply(context, json -> {
                json.writeNumberField("decided", done.size());
                json.writeFieldName("unchanged");
                json.writeArray(left.toArray(String[]::new), 0, left.size());
            });
        } else {
            Actions.done(
                    context,
                    Links.with("/review", ReviewPlace.filterOf(context)),
                    left.isEmpty() ? outcome : outcome + "-but",
                    done.size(),
                    left.size());
        }
    }

    private static Decisions.Seen seen(String item) {
        Matcher parts = ITEM.matcher(item);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .flatMap(found -> ResourceId.parse(found.group(2)))
                .map(id -> new Decisions.Seen(new Ref(parts.group(1), id), Integer.parseInt(parts.group(3))))
                .orElseThrow(() -> new Refusal(400, "items", MOST));
    }
}
