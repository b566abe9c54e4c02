package org.magpipe.ledger;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.settings.ZoneRules;

/** What the ledger knows about each zone as a whole. */
public final class Zones {
    private final Database database;

    Zones(Database database) {
        this.database = database;
    }

    public record Status(String name, boolean paused) {}

    public List<Status> all() {
        return database.read(sql -> sql.select("SELECT name, paused FROM zone ORDER BY name")
                .map((row, context) -> new Status(row.getString("name"), row.getInt("paused") == 1))
                .list());
    }

    /** Adds the zone if it is new. When its rules have changed, every resource is looked at again. */
    public void register(String zone, String rules) {
        database.transaction(sql -> {
            sql.execute("INSERT INTO zone (name) VALUES (?) ON CONFLICT DO NOTHING", zone);
            String stored = rules(sql, zone);
            if (stored.equals(rules)) {
                return;
            }
            sql.execute("UPDATE zone SET rules = ? WHERE name = ?", rules, zone);
            ZoneRules before = ZoneRules.parse(stored);
            ZoneRules now = ZoneRules.parse(rules);
            if (!before.makesSamePackages(now) && before.withoutSchema().makesSamePackages(now)) {
                // One check fewer can change nothing but a rejection.
                sql.execute(WorkList.touch(Urgency.REBUILD) + " WHERE zone = ? AND verdict = 'rejected'", zone);
            } else if (!before.makesSamePackages(now)) {
                beginRebuild(sql, zone, before, now);
            }
            if (!before.equals(now)) {
                sql.execute("UPDATE resource SET changes = changes + 1 WHERE zone = ?", zone);
            }
        });
    }

    /** One that has not ended is begun anew, and is then for its own settings as well. */
    private static void beginRebuild(Handle sql, String zone, ZoneRules before, ZoneRules now) {
        String keys = Stream.concat(
                        rebuilds(sql).stream()
                                .filter(earlier -> earlier.zone().equals(zone))
                                .flatMap(earlier -> earlier.settings().stream()),
                        Stream.concat(before.values().keySet().stream(), now.values().keySet().stream())
                                .filter(key -> !key.isEmpty()
                                        && !Objects.equals(
                                                before.values().get(key),
                                                now.values().get(key))))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
        int size = sql.execute(WorkList.touch(Urgency.REBUILD) + ", rebuild = inputs + 1 WHERE zone = ?", zone);
        sql.execute("UPDATE zone SET changed_settings = ?, rebuild_size = ? WHERE name = ?", keys, size, zone);
    }

    /** Those that are under way, by zone. */
    @Internal
    public List<Rebuild> rebuilds() {
        return database.read(Zones::rebuilds);
    }

    private static List<Rebuild> rebuilds(Handle sql) {
        return sql
                .select(
                        "SELECT name, changed_settings, rebuild_size, (SELECT count(*) FROM resource WHERE zone = z.name AND built < rebuild AND set_aside IS NULL) AS remaining FROM zone z WHERE rebuild_size > 0 ORDER BY name")
                .map((row, context) -> new Rebuild(
                        row.getString("name"),
                        List.of(row.getString("changed_settings").split(" ")),
                        row.getLong("remaining"),
                        row.getLong("rebuild_size")))
                .list()
                .stream()
                .filter(rebuild -> rebuild.left() > 0)
                .toList();
    }

    /** What the reports of every zone depend on, in one question. */
    @Internal
    public List<ReportNews> reportNews() {
        return database.read(sql -> sql.select(
                        "SELECT name, paused, EXISTS (SELECT 1 FROM resource WHERE zone = z.name AND reported < changes AND state = verdict) AS unreported FROM zone z")
                .map((row, context) ->
                        new ReportNews(row.getString("name"), row.getInt("paused") == 1, row.getBoolean("unreported")))
                .list());
    }

    @Internal
    public record ReportNews(String zone, boolean paused, boolean unreported) {}

    /** The settings that the zone's packages were last built with. */
    @Internal
    public ZoneRules rules(String zone) {
        return ZoneRules.parse(database.read(sql -> rules(sql, zone)));
    }

    /** The same for every zone. */
    @Internal
    public Map<String, ZoneRules> rules() {
        return database.read(sql -> sql.select("SELECT name, rules FROM zone")
                .map((row, context) -> Map.entry(row.getString("name"), ZoneRules.parse(row.getString("rules"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static String rules(Handle sql, String zone) {
        return sql.select("SELECT rules FROM zone WHERE name = ?", zone)
                .mapTo(String.class)
                .one();
    }

    public boolean paused(String zone) {
        return database.read(sql -> sql.select("SELECT 1 FROM zone WHERE name = ? AND paused = 1", zone)
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** A paused zone is not polled and none of its resources is built. False when there is no such zone. */
    public boolean pause(String zone, boolean paused, String actor) {
        return database.inTransaction(sql -> {
            boolean changes =
                    sql.execute("UPDATE zone SET paused = paused WHERE name = ? AND paused <> ?", zone, paused ? 1 : 0)
                            > 0;
            boolean known =
                    sql.execute("UPDATE zone SET paused = ?, rereading = 0 WHERE name = ?", paused ? 1 : 0, zone) > 0;
            if (changes) {
                History.add(sql, zone, "", paused ? History.Kind.PAUSED : History.Kind.RESUMED, actor, "");
            }
            return known;
        });
    }

    /** Holds back the zone's builds while a dump or a sheet arrives, so that none is made from half of it. */
    public void hold(Lease lease, boolean held) {
        database.transaction(sql -> {
            lease.check(sql);
            sql.execute("UPDATE zone SET held = ? WHERE name = ?", held ? 1 : 0, lease.name());
        });
    }
}
