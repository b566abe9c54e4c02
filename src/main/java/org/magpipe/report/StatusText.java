package org.magpipe.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.History;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.ledger.Totals;
import org.magpipe.text.CleanText;

/** What {@code magpipe status} prints for a person. States and cases keep the names that scripts know. */
public record StatusText(Words words, PrintWriter out) {
    /** Of each state. */
    public static final int LISTED = 20;

    private static final List<State> COLUMNS =
            List.of(State.DELIVERED, State.REVIEW, State.WAITING, State.REJECTED, State.WITHDRAWN);

    public void overview(Totals totals, Function<State, List<ResourceView>> oldest) {
        int width = Math.max(
                4,
                totals.zones().stream()
                        .mapToInt(zone -> zone.name().length())
                        .max()
                        .orElse(0));
        out.println(row(width, words.get("status.zone"), State::label));
        for (Totals.Zone zone : totals.zones()) {
            out.println(row(width, zone.name(), state -> Long.toString(zone.count(state)))
                    + (zone.paused() ? "  " + words.get("status.paused") : ""));
        }
        out.println();
        out.println(words.get("status.work", totals.backlog(), totals.unsent(), totals.deadLetters()));
        totals.rebuilds().forEach(rebuild -> out.println(words.of(rebuild)));
        totals.zones().stream()
                .filter(Totals.Zone::paused)
                .forEach(zone -> out.println(words.get("status.paused-zone", zone.name())));
        for (State state : List.of(State.REJECTED, State.WAITING, State.REVIEW)) {
            List<ResourceView> views = oldest.apply(state);
            if (!views.isEmpty()) {
                out.println();
            }
            for (ResourceView view : views) {
                out.println(headline(view));
                Advice.gravest(view.findings()).ifPresent(finding -> out.println("    " + words.of(finding.message())));
            }
            if (totals.count(state) > views.size()) {
                out.println(words.get("status.more", totals.count(state) - views.size()));
            }
        }
    }

    /** The delivered packages that wait for a reviewer. */
    @Internal
    public void inDoubt(long count, List<ResourceView> oldest) {
        if (count > 0) {
            out.println();
            out.println(words.get("status.in-doubt", count));
            oldest.forEach(view -> out.println(headline(view)));
        }
    }

    public void resource(ResourceView view, Optional<Revision> latest, List<History.Event> history) {
        out.println(headline(view));
        if (view.kind() != null) {
            out.println(words.get("case") + ": " + view.kind().label() + "."
                    + (view.reason() == null ? "" : " " + words.of(view.reason())));
        }
        latest.ifPresent(
                revision -> out.println(words.get("revision", revision.number()) + ": " + revision.location()));
        if (view.rebuilding()) {
            out.println(words.get("status.rebuilding"));
        }
        for (Finding finding : Advice.gravestFirst(view.findings())) {
            out.println();
            out.println(
                    finding.effect().severity() + " " + finding.code() + " (" + CleanText.of(finding.where()) + ")");
            out.println("    " + words.of(finding.message()));
            if (!view.settled() || finding.effect() != Effect.REVIEW) {
                out.println("    " + words.of(finding.remedy()));
            }
        }
        out.println();
        history.forEach(event -> out.println(words.time(event.at()) + "  " + words.of(event)
                + (event.actor() == null ? "" : " (" + event.actor() + ")")));
    }

    private static String headline(ResourceView view) {
        return (view.ref() + "  " + view.state().label() + "  " + view.title()).strip();
    }

    private static String row(int width, String name, Function<State, String> cell) {
        return ("%-" + width + "s").formatted(name)
                + COLUMNS.stream()
                        .map(state -> "%11s".formatted(cell.apply(state)))
                        .collect(Collectors.joining());
    }
}
