package org.magpipe.ledger;

import java.time.Duration;
import org.magpipe.internal.Internal;

/** Takes, renews and gives up leases, on the database's clock. */
public final class Leases {
    private final Database database;

    Leases(Database database) {
        this.database = database;
    }

    /** True when the lease was free, had run out, or was this owner's already. */
    public boolean take(Lease lease, Duration term) {
        String now = database.now();
        return database.inTransaction(sql -> sql.execute(
                        "INSERT INTO lease (name, owner, expires) VALUES (?, ?, " + now + " + ?)"
                                + " ON CONFLICT (name) DO UPDATE SET owner = excluded.owner, expires = excluded.expires"
                                + " WHERE lease.owner = excluded.owner OR lease.expires < " + now,
                        lease.name(),
                        lease.owner(),
                        term.toMillis())
                > 0);
    }

    public void releaseAll(String owner) {
        database.transaction(sql -> sql.execute("DELETE FROM lease WHERE owner = ?", owner));
    }

    @Internal
    public boolean isHeld(String name) {
        return database.read(
                sql -> sql.select("SELECT 1 FROM lease WHERE name = ? AND expires > " + database.now(), name)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }
}
