package org.magpipe.ledger;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
                sql.execute(WorkList.TOUCH + " WHERE zone = ? AND verdict = 'rejected'", zone);
            } else if (!before.makesSamePackages(now)) {
                sql.execute(WorkList.TOUCH + " WHERE zone = ?", zone);
            }
            if (!before.equals(now)) {
                sql.execute("UPDATE resource SET changes = changes + 1 WHERE zone = ?", zone);
            }
        });
    }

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
