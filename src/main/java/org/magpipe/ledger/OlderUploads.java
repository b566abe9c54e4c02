package org.magpipe.ledger;

import java.util.Map;
import java.util.stream.Collectors;
import org.magpipe.internal.Internal;

/** The uploads that the readers of an earlier release took. What was judged at intake is only as good as those readers. */
@Internal
public final class OlderUploads {
    /** Of the readers and the rules. Raise it in a release that could judge the same bytes otherwise than the one before. */
    static final int VERSION = 2;

    private final Database database;

    OlderUploads(Database database) {
        this.database = database;
    }

    /** The stamp of each such folder, by name; "" for one that has left the zone. */
    public Map<String, String> folders(String zone) {
        return stamps(
                "SELECT name, CASE WHEN gone = 0 THEN stamp ELSE '' END FROM folder WHERE zone = ? AND reader < ?",
                zone);
    }

    /** The stamp of each such dump, sheet or stray file, by path. */
    public Map<String, String> documents(String zone) {
        return stamps("SELECT path, stamp FROM source WHERE zone = ? AND reader < ?", zone);
    }

    public boolean hasFolder(String zone, String name) {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM folder WHERE zone = ? AND name = ? AND reader < ?", zone, name, VERSION)
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** The next time that this file is taken it is read in full, although its bytes are the same. */
    public void forgetChecksum(String zone, String path) {
        database.transaction(sql -> sql.execute("UPDATE source SET md5 = '' WHERE zone = ? AND path = ?", zone, path));
    }

    /**
     * Pauses the zone, so that nothing else is taken or built, and gives a lease under which its uploads can be read
     * again. It is the service's own lease, if a service holds one.
     */
    public Lease beginRereading(String zone) {
        return database.inTransaction(sql -> {
            sql.execute("UPDATE zone SET paused = 1, rereading = 1 WHERE name = ? AND paused = 0", zone);
            sql.execute(
                    "INSERT INTO lease (name, owner, expires) VALUES (?, 'recheck', 0) ON CONFLICT DO NOTHING", zone);
            return new Lease(
                    zone,
                    sql.select("SELECT owner FROM lease WHERE name = ?", zone)
                            .mapTo(String.class)
                            .one());
        });
    }

    /** Whether a person has paused the zone, as opposed to a rereading that was cut short. */
    public boolean pausedByOperator(String zone) {
        return database.read(
                sql -> sql.select("SELECT 1 FROM zone WHERE name = ? AND paused = 1 AND rereading = 0", zone)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }

    public void endRereading(String zone) {
        database.transaction(
                sql -> sql.execute("UPDATE zone SET paused = 0, rereading = 0 WHERE name = ? AND rereading = 1", zone));
    }

    private Map<String, String> stamps(String query, String zone) {
        return database.read(sql -> sql.select(query, zone, VERSION)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** How many such uploads there are. */
    public int count(String zone) {
        return database.read(sql -> sql.select(
                        "SELECT (SELECT count(*) FROM folder WHERE zone = ? AND reader < ?) + (SELECT count(*) FROM source WHERE zone = ? AND reader < ?)",
                        zone,
                        VERSION,
                        zone,
                        VERSION)
                .mapTo(int.class)
                .one());
    }

    /** It counts as an older upload no longer, so the service looks at it as at any other. */
    public void release(String zone, String name) {
        database.transaction(sql -> {
            sql.execute("UPDATE folder SET reader = ? WHERE zone = ? AND name = ?", VERSION, zone, name);
            sql.execute("UPDATE source SET reader = ? WHERE zone = ? AND path = ?", VERSION, zone, name);
        });
    }
}
