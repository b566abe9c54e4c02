package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** What harvesters are offered, in the order of its last change. */
@Internal
public final class HarvestList {
    private static final int BATCH = 200;
    private static final String LOCK = "(hashtext('magpipe harvest'))";
    private static final Pattern PUBLIC = Pattern.compile("<access_rights>1</access_rights>");
    private static final String ENTRIES =
            "SELECT h.*, (SELECT harvested FROM zone WHERE name = h.zone) AS harvested FROM harvest h WHERE h.offered = 1";
    private final Database database;

    HarvestList(Database database) {
        this.database = database;
    }

    /** {@code deleted} is for what was once offered, and is now withdrawn or closed. */
    public record Entry(Ref ref, int revision, Instant stamp, boolean deleted) {}

    /** The entries after that one's place. An empty zone and key stand before all that have that stamp. */
    public record Place(long stamp, String zone, String key) {}

    /** Called in the transaction that delivers a revision, or that withdraws it. */
    static void changed(Handle sql, Ref ref, int revision, boolean withdrawn) {
        boolean embedded = Database.isEmbedded(sql);
        if (!embedded) {
            sql.execute("SELECT pg_advisory_xact_lock_shared" + LOCK);
        }
        sql.execute(
                "INSERT INTO harvest (zone, id_key, id, revision, stamp, is_open) SELECT zone, id_key, id, number, "
                        + Database.now(embedded) + ", " + (withdrawn ? "0" : "NULL")
                        + " FROM revision WHERE zone = ? AND id_key = ? AND number = ? ON CONFLICT (zone, id_key) DO UPDATE SET revision = excluded.revision, stamp = excluded.stamp, is_open = excluded.is_open",
                ref.zone(),
                ref.key(),
                revision);
    }

    /** Waits for the changes that are being committed, and gives a time before which there will be no other. */
    public Instant settledUntil() {
        return database.inTransaction(this::lockAndTell);
    }

    private Instant lockAndTell(Handle sql) {
        if (!database.embedded()) {
            sql.execute("SELECT pg_advisory_xact_lock" + LOCK);
        }
        return Instant.ofEpochMilli(
                sql.select("SELECT " + database.now()).mapTo(long.class).one());
    }

    /** Follows the settings, and reads the access rights of what has been delivered since. */
    public void follow(Predicate<String> harvested) {
        Map<String, Boolean> zones = database.read(sql -> sql.select("SELECT name, harvested FROM zone")
                .map((row, context) -> Map.entry(row.getString("name"), row.getInt("harvested") == 1))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        zones.forEach((zone, before) -> {
            if (harvested.test(zone) != before) {
                setHarvested(zone, !before);
            }
        });

        for (List<Entry> batch = unread(); !batch.isEmpty(); batch = unread()) {
            readRights(batch);
        }
    }

    /** Once anyone has harvested, a zone's opening or closing must reach them as a change. */
    private void setHarvested(String zone, boolean harvested) {
        database.transaction(sql -> {
            long now = lockAndTell(sql).toEpochMilli();
            if (sql.execute(
                            "UPDATE zone SET harvested = ? WHERE name = ? AND harvested <> ?",
                            harvested ? 1 : 0,
                            zone,
                            harvested ? 1 : 0)
                    > 0) {
                sql.execute(
                        "UPDATE harvest SET stamp = ? WHERE zone = ? AND coalesce(is_open, 1) = 1 AND EXISTS (SELECT 1 FROM repository)",
                        now,
                        zone);
            }
        });
    }

    private List<Entry> unread() {
        return database.read(sql -> sql.select(
                        "SELECT h.*, 1 AS harvested FROM harvest h WHERE is_open IS NULL AND zone IN (SELECT name FROM zone WHERE harvested = 1) LIMIT ?",
                        BATCH)
                .map((row, context) -> entry(row))
                .list());
    }

    private void readRights(List<Entry> batch) {
        Map<Entry, Integer> open = new LinkedHashMap<>();
        batch.forEach(entry -> open.put(
                entry,
                new Revisions(database)
                                .xml(entry.ref(), entry.revision())
                                .filter(PUBLIC.asPredicate())
                                .isPresent()
                        ? 1
                        : 0));
        Deliveries.inBatches(
                database,
                batch,
                (sql, entry) -> sql.execute(
                                "UPDATE harvest SET is_open = ?, offered = CASE WHEN ? = 1 THEN 1 ELSE offered END WHERE zone = ? AND id_key = ? AND revision = ? AND is_open IS NULL",
                                open.get(entry),
                                open.get(entry),
                                entry.ref().zone(),
                                entry.ref().key(),
                                entry.revision())
                        > 0);
    }

    /** The host that identifiers were first given with. */
    public String host(String today) {
        Function<Handle, Optional<String>> kept = sql ->
                sql.select("SELECT host FROM repository").mapTo(String.class).findOne();
        return database.read(kept)
                .orElseGet(() -> database.inTransaction(sql -> {
                    sql.execute("INSERT INTO repository (only_row, host) VALUES (1, ?) ON CONFLICT DO NOTHING", today);
                    return kept.apply(sql).orElseThrow();
                }));
    }

    public Optional<Instant> earliest() {
        return database.read(sql -> sql.select("SELECT stamp FROM harvest WHERE offered = 1 ORDER BY stamp LIMIT 1")
                        .mapTo(long.class)
                        .findOne())
                .map(Instant::ofEpochMilli);
    }

    /** The zones that are harvested, or that have deletions to tell of. */
    public List<String> sets() {
        return database.read(sql -> sql.select(
                        "SELECT name FROM zone z WHERE harvested = 1 OR EXISTS (SELECT 1 FROM harvest WHERE zone = z.name AND offered = 1) ORDER BY name")
                .mapTo(String.class)
                .list());
    }

    public Optional<Entry> find(Ref ref) {
        List<Entry> unread = database.read(sql -> sql.select(
                        "SELECT h.*, 1 AS harvested FROM harvest h WHERE zone = ? AND id_key = ? AND is_open IS NULL AND zone IN (SELECT name FROM zone WHERE harvested = 1)",
                        ref.zone(),
                        ref.key())
                .map((row, context) -> entry(row))
                .list());
        readRights(unread);
        return database.read(sql -> sql.select(ENTRIES + " AND h.zone = ? AND h.id_key = ?", ref.zone(), ref.key())
                .map((row, context) -> entry(row))
                .findOne());
    }

    /** The zones are hidden from the indexes, so that a page is always a short walk along the stamps. */
    public List<Entry> after(Place place, Instant before, List<String> zones, int most) {
        List<Object> values = new ArrayList<>(List.of(place.stamp(), place.zone(), place.key(), before.toEpochMilli()));
        values.addAll(zones);
        values.add(most);
        return zones.isEmpty()
                ? List.of()
                : database.read(sql -> sql.select(
                                ENTRIES
                                        + " AND (h.stamp, h.zone, h.id_key) > (?, ?, ?) AND h.stamp < ? AND h.zone || '' IN (?"
                                        + ", ?".repeat(zones.size() - 1)
                                        + ") ORDER BY h.stamp, h.zone, h.id_key LIMIT ?",
                                values.toArray())
                        .map((row, context) -> entry(row))
                        .list());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                new Ref(row.getString("zone"), new ResourceId(row.getString("id"))),
                row.getInt("revision"),
                Instant.ofEpochMilli(row.getLong("stamp")),
                row.getInt("is_open") != 1 || row.getInt("harvested") != 1);
    }
}
