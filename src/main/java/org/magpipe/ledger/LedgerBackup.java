package org.magpipe.ledger;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** The ledger's part in a backup and in a restore. A backup holds it as an embedded ledger, whichever kind it is. */
@Internal
public final class LedgerBackup {
    /** Not a name that a zone can have. */
    private static final Lease UNDER_WAY = new Lease("*backup", "backup");

    private final Database database;

    LedgerBackup(Database database) {
        this.database = database;
    }

    /** For that long nothing is pruned, and no delivered folder is cleared from its zone. */
    public void holdDeletions(Duration term) {
        new Leases(database).take(UNDER_WAY, term);
    }

    public void allowDeletions() {
        new Leases(database).releaseAll(UNDER_WAY.owner());
    }

    public boolean holdsDeletions() {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM lease WHERE name = ? AND expires > " + database.now(), UNDER_WAY.name())
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** Writes the ledger as it is at one moment into an empty folder, and keeps no writer waiting. */
    public void copyInto(Path folder) {
        if (database.embedded()) {
            database.read(sql -> sql.execute(
                    "VACUUM INTO ?",
                    folder.resolve(Ledger.FILE_NAME).toAbsolutePath().toString()));
        } else {
            try (Ledger copy = Ledger.embedded(folder)) {
                LedgerCopy.copyAll(database, copy.backup().database);
            }
        }
    }

    /** Also those that have not been built yet, in the order of their keys. */
    public List<Ref> resourcesIn(String zone) {
        return database.read(sql -> sql.select("SELECT id FROM resource WHERE zone = ? ORDER BY id_key", zone)
                .mapTo(String.class)
                .map(id -> new Ref(zone, new ResourceId(id)))
                .list());
    }

    public boolean isEmpty() {
        return database.read(sql -> sql.select("SELECT name FROM zone UNION ALL SELECT name FROM named_user LIMIT 1")
                .mapTo(String.class)
                .findOne()
                .isEmpty());
    }

    /** Fills this empty ledger, in one transaction. */
    public void fillFrom(Ledger other) {
        LedgerCopy.copyAll(other.backup().database, database);
    }

    /**
     * Points the stored addresses at the store's new place, and writes again every letter that a lost broker may have held.
     *
     * @return how many letters wait for the shared queues
     */
    public int resumeAt(Path store, String actor) {
        return database.inTransaction(sql -> {
            sql.execute("DELETE FROM lease");
            sql.execute(
                    "UPDATE revision SET location = ? || folder || '/' WHERE location LIKE 'file:%'",
                    store.toUri().toString());
            sql.execute("UPDATE resource SET changes = changes + 1");
            // Written afresh, so that a resource's revisions arrive in their order.
            sql.execute("DELETE FROM outbox WHERE destination IN ('OUTBOUND', 'WITHDRAWN')");
            announceDeliveries(sql, actor);
            announceWithdrawals(sql);
            announce(sql, Outbox.Destination.REVIEW, "verdict = 'review'");
            announce(sql, Outbox.Destination.REJECTED, "verdict = 'rejected' AND set_aside IS NULL");
            announce(sql, Outbox.Destination.DEAD, "set_aside IS NOT NULL");
            return sql.select("SELECT count(*) FROM outbox WHERE consumer = ''")
                    .mapTo(int.class)
                    .one();
        });
    }

    private record Numbered(Ref ref, int number) {}

    private static List<Numbered> revisions(Handle sql, String query) {
        return sql.select(query)
                .map((row, context) ->
                        new Numbered(new Ref(row.getString(1), new ResourceId(row.getString(2))), row.getInt(3)))
                .list();
    }

    private static void announceDeliveries(Handle sql, String actor) {
        for (Numbered revision : revisions(
                sql,
                "SELECT zone, id_key, number FROM revision WHERE to_outbound = 1 AND pruned = 0 ORDER BY zone, id_key, number")) {
            Outbox.addForConsumers(sql, revision.ref(), Outbox.Destination.OUTBOUND, revision.number(), true, "", null);
            History.add(sql, revision.ref(), History.Kind.RESENT, actor, Integer.toString(revision.number()));
        }
    }

    private static void announceWithdrawals(Handle sql) {
        for (Numbered last : revisions(
                sql,
                "SELECT zone, id_key, max(number) FROM revision WHERE delivered IS NOT NULL GROUP BY zone, id_key HAVING max(to_outbound) = 0")) {
            String reason = sql.select(
                            "SELECT detail FROM event WHERE zone = ? AND id_key = ? AND kind = 'WITHDRAWN' ORDER BY position DESC LIMIT 1",
                            last.ref().zone(),
                            last.ref().key())
                    .mapTo(String.class)
                    .findOne()
                    .orElse("");
            Outbox.addForConsumers(sql, last.ref(), Outbox.Destination.WITHDRAWN, last.number(), true, reason, null);
        }
    }

    private static void announce(Handle sql, Outbox.Destination destination, String condition) {
        for (Numbered resource : revisions(
                sql,
                "SELECT zone, id_key, revision FROM resource r WHERE " + condition
                        + " AND NOT EXISTS (SELECT 1 FROM outbox o WHERE o.zone = r.zone AND o.id_key = r.id_key AND o.destination = '"
                        + destination + "')")) {
            Outbox.add(
                    sql,
                    resource.ref(),
                    destination,
                    StatusTable.read(sql, resource.ref()).orElseThrow());
        }
    }
}
