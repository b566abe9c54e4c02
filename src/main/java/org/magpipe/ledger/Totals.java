package org.magpipe.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;

/**
 * The ledger in figures.
 *
 * @param backlog resources that wait for a build
 * @param unsent messages that wait for the broker
 * @param deliveries how many packages have been announced, revisions and repeats included
 */
public record Totals(
        List<Zone> zones, long deadLetters, long backlog, long unsent, long deliveries, List<Rebuild> rebuilds) {
    public Totals(List<Zone> zones, long deadLetters, long backlog, long unsent, long deliveries) {
        this(zones, deadLetters, backlog, unsent, deliveries, List.of());
    }

    /** Neither map has an entry for a state that no resource is in. */
    public record Zone(String name, boolean paused, Map<State, Long> counts, Map<State, Instant> oldest) {
        public long count(State state) {
            return counts.getOrDefault(state, 0L);
        }
    }

    /** With that zone alone, if one is named. The other figures stay those of the whole service. */
    public Totals only(@Nullable String name) {
        return new Totals(
                zones.stream()
                        .filter(zone -> name == null || zone.name().equals(name))
                        .toList(),
                deadLetters,
                backlog,
                unsent,
                deliveries,
                rebuilds.stream()
                        .filter(rebuild -> name == null || rebuild.zone().equals(name))
                        .toList());
    }

    public long count(State state) {
        return zones.stream().mapToLong(zone -> zone.count(state)).sum();
    }
}
