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
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;

/** Figures and recent doings, for those who watch the service. */
public final class Statistics {
    private final Database database;

    private final List<String> visible;

    Statistics(Database database) {
        this(database, List.of());
    }

    private Statistics(Database database, List<String> visible) {
        this.database = database;
        this.visible = visible;
    }

    /** Of these zones alone, unless the list is empty. */
    @Internal
    public Statistics within(List<String> zones) {
        return new Statistics(database, zones);
    }

    /** A query whose {@code %s} stands for the condition on its column {@code zone}. Its own values are named. */
    private Query select(Handle sql, String query) {
        Query select = sql.createQuery(query.replace(
                "%s",
                visible.isEmpty()
                        ? "1 = 1"
                        : IntStream.range(0, visible.size())
                                .mapToObj(i -> ":zone" + i)
                                .collect(Collectors.joining(", ", "zone IN (", ")"))));
        IntStream.range(0, visible.size()).forEach(i -> select.bind("zone" + i, visible.get(i)));
        return select;
    }

    private long count(Handle sql, String from) {
        return select(sql, "SELECT count(*) FROM " + from).mapTo(long.class).one();
    }

    /** Exports and sheets that could not be read whole, as their zone and file. */
    @Internal
    public List<Map.Entry<String, String>> damagedSources(int most) {
        return database.read(sql -> select(
                        sql,
                        "SELECT zone, path FROM source WHERE %s AND (findings LIKE '%\"effect\":\"REJECT\"%' OR findings LIKE '%\"effect\":\"WAIT\"%') ORDER BY zone, path LIMIT :most")
                .bind("most", most)
                .map((row, context) -> Map.entry(row.getString("zone"), row.getString("path")))
                .list());
    }

    /** What a person did. {@code id} is null when it was done to the whole zone. */
    public record Action(String zone, @Nullable String id, History.Event event) {}

    public Totals totals() {
        List<Zones.Status> zones = new Zones(database)
                .all().stream()
                        .filter(zone -> visible.isEmpty() || visible.contains(zone.name()))
                        .toList();
        List<Rebuild> rebuilds = new Zones(database)
                .rebuilds().stream()
                        .filter(rebuild -> visible.isEmpty() || visible.contains(rebuild.zone()))
                        .toList();
        long deadLetters = new Search(database).count(Filter.DEAD_LETTERS.within(visible));
        return database.read(sql -> {
            Map<String, Totals.Zone> byName = new LinkedHashMap<>();
            zones.forEach(zone -> byName.put(
                    zone.name(),
                    new Totals.Zone(
                            zone.name(), zone.paused(), new EnumMap<>(State.class), new EnumMap<>(State.class))));
            // All zones are counted, which one index does, and those that are not visible are left out afterwards.
            sql.select(
                            "SELECT state, zone, count(*) AS resources, min(since) AS oldest FROM resource WHERE state IS NOT NULL GROUP BY state, zone")
                    .reduceResultSet(byName, (sofar, row, context) -> add(sofar, row));
            return new Totals(
                    List.copyOf(byName.values()),
                    deadLetters,
                    count(sql, "resource WHERE built < inputs AND set_aside IS NULL AND %s"),
                    count(sql, "outbox WHERE %s"),
                    count(sql, "announcement WHERE %s"),
                    rebuilds);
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

    /** How many announcements fell in each of so many steps of time. */
    public List<Long> deliveries(Instant from, Duration step, int steps) {
        if (database.embedded()) {
            return countedStepByStep(from, step, steps);
        }
        Map<Long, Long> byStep = database.read(sql -> select(
                        sql,
                        "SELECT (happened - :from) / :step AS step, count(*) AS deliveries FROM announcement WHERE happened >= :from AND %s GROUP BY 1")
                .bind("from", from.toEpochMilli())
                .bind("step", step.toMillis())
                .map((row, context) -> Map.entry(row.getLong("step"), row.getLong("deliveries")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return IntStream.range(0, steps)
                .mapToObj(i -> byStep.getOrDefault((long) i, 0L))
                .toList();
    }

    /** To group the announcements, SQLite would sort them all. */
    private List<Long> countedStepByStep(Instant from, Duration step, int steps) {
        return database.read(sql -> IntStream.range(0, steps)
                .mapToObj(i -> select(
                                sql,
                                "SELECT count(*) FROM announcement WHERE happened >= :from AND happened < :until AND %s")
                        .bind("from", from.plus(step.multipliedBy(i)).toEpochMilli())
                        .bind("until", from.plus(step.multipliedBy(i + 1L)).toEpochMilli())
                        .mapTo(long.class)
                        .one())
                .toList());
    }

    /** Of the resources that are not delivered, those that have been in their state for longest. */
    public List<ResourceView> longestWaiting(int most) {
        return Stream.of(State.WAITING, State.REJECTED, State.REVIEW)
                .flatMap(state -> new Search(database)
                        .page(Filter.of(state).within(visible), Search.Order.OLDEST, 0, most).stream())
                .sorted(Comparator.comparing(ResourceView::since))
                .limit(most)
                .toList();
    }

    /** Latest first. */
    public List<Action> actions(int most) {
        return database.read(sql -> select(sql, """
                        SELECT e.*, (SELECT id FROM resource r WHERE r.zone = e.zone AND r.id_key = e.id_key) AS id FROM event e
                        WHERE actor IS NOT NULL AND %s AND kind || '' IN
                        ('APPROVED', 'CONFIRMED', 'RETURNED', 'MENDED', 'REPLAYED', 'PAUSED', 'RESUMED', 'WITHDRAWN', 'RESENT', 'REFUSED')
                        ORDER BY happened DESC, position DESC LIMIT :most
                        """)
                .bind("most", most)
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
