package org.magpipe.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.ResourceView;
import org.magpipe.resource.ResourceId;

/**
 * What a zone's index shows: how many resources are in each state, and the latest of each. Its size is bounded.
 *
 * @param toMend how many resources only the depositor can move on
 */
public record Digest(Map<State, Long> counts, Map<State, List<Line>> lines, long toMend) {
    /** A longer list is of no use to a reader; each resource still has its own page. */
    static final int MOST_LINES = 1000;

    /** {@code gravest} is null for a resource that has nothing worse than a note. */
    public record Line(
            ResourceId id,
            String title,
            Instant since,
            @Nullable Finding gravest,
            int others) {
        static Line of(ResourceView view) {
            // What sent a delivered package to review has been settled.
            List<Finding> findings = Advice.gravestFirst(view.findings()).stream()
                    .filter(finding ->
                            view.settled() ? finding.effect() == Effect.WARN : finding.effect() != Effect.INFO)
                    .toList();
            return new Line(
                    view.ref().id(),
                    view.title(),
                    view.since(),
                    findings.isEmpty() ? null : findings.get(0),
                    Math.max(0, findings.size() - 1));
        }
    }

    static Digest of(ZoneReport report) {
        Map<State, Long> counts = new EnumMap<>(State.class);
        Map<State, PriorityQueue<Line>> latest = new EnumMap<>(State.class);
        long toMend = 0;
        try (Stream<ResourceView> resources = report.resources().get()) {
            for (Iterator<ResourceView> views = resources.iterator(); views.hasNext(); ) {
                ResourceView view = views.next();
                counts.merge(view.state(), 1L, Long::sum);
                // By its findings, not its state: a finished package also waits, until the broker has its message.
                toMend += State.of(view.findings()).hasPackage() ? 0 : 1;
                PriorityQueue<Line> kept = latest.computeIfAbsent(
                        view.state(), state -> new PriorityQueue<>(Comparator.comparing(Line::since)));
                kept.add(Line.of(view));
                if (kept.size() > MOST_LINES) {
                    kept.remove();
                }
            }
        }
        Map<State, List<Line>> lines = new EnumMap<>(State.class);
        latest.forEach((state, kept) -> lines.put(
                state, kept.stream().sorted(Comparator.comparing(Line::id)).toList()));
        return new Digest(counts, lines, toMend);
    }

    public long count(State state) {
        return counts.getOrDefault(state, 0L);
    }

    public List<Line> in(State state) {
        return lines.getOrDefault(state, List.of());
    }
}
