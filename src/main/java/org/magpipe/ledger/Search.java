package org.magpipe.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Finds resources across zones. */
public final class Search {
    private static final int BATCH = 200;

    private final Database database;
    private final WordIndex index;

    Search(Database database) {
        this.database = database;
        this.index = new WordIndex(database);
    }

    public enum Order {
        NEWEST("r.since DESC, r.zone DESC, r.id_key DESC"),
        OLDEST("r.since, r.zone, r.id_key"),
        ID("r.zone, r.id_key");

        private final String sql;

        Order(String sql) {
            this.sql = sql;
        }
    }

    public long count(Filter filter) {
        List<Object> values = new ArrayList<>();
        String query = "SELECT count(*) FROM resource r WHERE r.state IS NOT NULL" + filter.conditions(index, values);
        return database.read(
                sql -> sql.select(query, values.toArray()).mapTo(long.class).one());
    }

    /** Stops counting at {@code most}. */
    @Internal
    public long count(Filter filter, long most) {
        List<Object> values = new ArrayList<>();
        String query = "SELECT count(*) FROM (SELECT 1 FROM resource r WHERE r.state IS NOT NULL"
                + filter.conditions(index, values) + " LIMIT " + most + ") counted";
        return database.read(
                sql -> sql.select(query, values.toArray()).mapTo(long.class).one());
    }

    /** The keys are chosen first, so that findings are read only for the rows of the page. */
    public List<ResourceView> page(Filter filter, Order order, long skipped, int most) {
        List<Object> values = new ArrayList<>();
        String keys = "SELECT r.zone, r.id_key FROM resource r WHERE r.state IS NOT NULL"
                + filter.pageConditions(index, values) + " ORDER BY " + order.sql + " LIMIT ? OFFSET ?";
        values.add(most);
        values.add(skipped);
        return views(
                Resources.COLUMNS + " FROM (" + keys
                        + ") k JOIN resource r ON r.zone = k.zone AND r.id_key = k.id_key"
                        + " LEFT JOIN assessment a ON a.zone = r.zone AND a.id_key = r.id_key ORDER BY " + order.sql,
                values);
    }

    /** By zone and identifier, from after the given one. Changes between two calls neither repeat nor skip the others. */
    public List<ResourceView> after(Filter filter, @Nullable Ref last, int most) {
        List<Object> values = new ArrayList<>();
        String query = Resources.VIEW + filter.unindexedConditions(index, values)
                + " AND (r.zone, r.id_key) > (?, ?) ORDER BY r.zone, r.id_key LIMIT ?";
        values.addAll(last == null ? List.of("", "", most) : List.of(last.zone(), last.key(), most));
        return views(query, values);
    }

    /** The next in that order, from after the resource that had that place. */
    @Internal
    public List<ResourceView> after(Filter filter, Order order, Ref last, Instant since, int most) {
        if (order == Order.ID) {
            return after(filter, last, most);
        }
        List<Object> values = new ArrayList<>();
        String query = Resources.VIEW + filter.unindexedConditions(index, values) + " AND (r.since, r.zone, r.id_key) "
                + (order == Order.OLDEST ? ">" : "<") + " (?, ?, ?) ORDER BY " + order.sql + " LIMIT ?";
        values.addAll(List.of(since.toEpochMilli(), last.zone(), last.key(), most));
        return views(query, values);
    }

    /** How many of the matches each finding holds back. */
    @Internal
    public SortedMap<String, Long> countByCode(Filter filter) {
        List<Object> values = new ArrayList<>();
        String query = "SELECT r.codes, count(*) AS resources FROM resource r WHERE r.codes IS NOT NULL"
                + filter.conditions(index, values) + " GROUP BY r.codes";
        SortedMap<String, Long> counts = new TreeMap<>();
        database.read(sql -> sql.select(query, values.toArray())
                        .map((row, context) -> Map.entry(row.getString("codes"), row.getLong("resources")))
                        .list())
                .forEach(group -> Stream.of(StringUtils.split(group.getKey()))
                        .forEach(code -> counts.merge(code, group.getValue(), Long::sum)));
        return counts;
    }

    /** Every match, a batch at a time: no connection is held while the caller works. */
    public Iterable<ResourceView> all(Filter filter) {
        return () -> Stream.iterate(
                        after(filter, null, BATCH),
                        batch -> !batch.isEmpty(),
                        batch -> after(filter, batch.get(batch.size() - 1).ref(), BATCH))
                .flatMap(List::stream)
                .iterator();
    }

    /** The resource of that identifier in each zone that has one. */
    public List<ResourceView> named(ResourceId id) {
        return views(
                Resources.VIEW + " AND r.zone IN (SELECT name FROM zone) AND r.id_key = ? ORDER BY r.zone",
                List.of(id.key()));
    }

    private List<ResourceView> views(String query, List<Object> values) {
        return database.read(sql -> sql.select(query, values.toArray())
                .map((row, context) -> Resources.view(row))
                .list());
    }
}
