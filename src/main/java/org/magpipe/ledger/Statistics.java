package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;

/** Figures and recent doings, for those who watch the service. */
public final class Statistics {
    private final Database database;

    Statistics(Database database) {
        this.database = database;
    }

    /** What a person did. {@code id} is null when it was done to the whole zone. */
    public record Action(String zone, @Nullable String id, History.Event event) {}

    public Totals totals() {
        List<Zones.Status> zones = new Zones(database).all();
        long backlog = new WorkList(database).backlog();
        long deadLetters = new Search(database).count(Filter.DEAD_LETTERS);
        return database.read(sql -> {
            Map<String, Totals.Zone> byName = new LinkedHashMap<>();
            zones.forEach(zone -> byName.put(
                    zone.name(),
                    new Totals.Zone(
                            zone.name(), zone.paused(), new EnumMap<>(State.class), new EnumMap<>(State.class))));
            sql.select(
                            "SELECT state, zone, count(*) AS resources, min(since) AS oldest FROM resource WHERE state IS NOT NULL GROUP BY state, zone")
                    .reduceResultSet(byName, (sofar, row, context) -> add(sofar, row));
            return new Totals(
                    List.copyOf(byName.values()),
                    deadLetters,
                    backlog,
                    sql.select("SELECT count(*) FROM outbox").mapTo(long.class).one(),
                    sql.select("SELECT count(*) FROM event WHERE kind = ?", History.Kind.DELIVERED.name())
                            .mapTo(long.class)
                            .one());
        });
    }

    private static Map<String, Totals.Zone> add(Map<String, Totals.Zone> zones, ResultSet row) throws SQLException {
        Totals.Zone zone = zones.get(row.getString("zone"));
        if (zone != null) {
            State state = State.named(row.getString("state"));
            zone.counts().put(state, row.getLong("resources"));
            zone.oldest().put(state, Instant.ofEpochMilli(row.getLong("oldest")));
        }
        return zones;
    }

    /** How many deliveries fell in each of so many steps of time. */
    public List<Long> deliveries(Instant from, Duration step, int steps) {
        Map<Long, Long> byStep = database.read(sql -> sql.select(
                        "SELECT (happened - ?) / ? AS step, count(*) AS deliveries FROM event WHERE kind = ? AND happened >= ? GROUP BY 1",
                        from.toEpochMilli(),
                        step.toMillis(),
                        History.Kind.DELIVERED.name(),
                        from.toEpochMilli())
                .map((row, context) -> Map.entry(row.getLong("step"), row.getLong("deliveries")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return IntStream.range(0, steps)
                .mapToObj(i -> byStep.getOrDefault((long) i, 0L))
                .toList();
    }

    /** Of the resources that are not delivered, those that have been in their state for longest. */
    public List<ResourceView> longestWaiting(int most) {
        return Stream.of(State.WAITING, State.REJECTED, State.REVIEW)
                .flatMap(state -> new Search(database).page(Filter.of(state), Search.Order.OLDEST, 0, most).stream())
                .sorted(Comparator.comparing(ResourceView::since))
                .limit(most)
                .toList();
    }

    /** Latest first. */
    public List<Action> actions(int most) {
        return database.read(sql -> sql.select("""
                SELECT e.*, (SELECT id FROM resource r WHERE r.zone = e.zone AND r.id_key = e.id_key) AS id FROM event e
                WHERE kind IN ('APPROVED', 'CONFIRMED', 'RETURNED', 'MENDED', 'REPLAYED', 'PAUSED', 'RESUMED') ORDER BY happened DESC, position DESC LIMIT ?
                """, most)
                .map((row, context) -> new Action(
                        row.getString("zone"),
                        row.getString("id"),
                        new History.Event(
                                Instant.ofEpochMilli(row.getLong("happened")),
                                History.Kind.valueOf(row.getString("kind")),
                                row.getString("actor"),
                                row.getString("detail"))))
                .list());
    }
}
