package org.magpipe.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiPredicate;
import org.jdbi.v3.core.Handle;

/**
 * Many changes that nobody waits for one by one. SQLite's lock has no queue, so a command that wrote without a pause would
 * keep the service from writing until it had finished.
 */
final class BulkWrites {
    /** More than this many at once are bulk. */
    static final int FEW = 10;

    private static final int BATCH = 50;

    private BulkWrites() {}

    /** Gives those for which the action succeeded. After each transaction it rests for as long as that took. */
    static <T> List<T> run(Database database, List<T> items, BiPredicate<Handle, T> action) {
        List<T> done = new ArrayList<>();
        for (int from = 0; from < items.size(); from += BATCH) {
            long began = System.nanoTime();
            done.addAll(
                    Deliveries.inBatches(database, items.subList(from, Math.min(items.size(), from + BATCH)), action));
            if (database.embedded() && from + BATCH < items.size()) {
                LockSupport.parkNanos(System.nanoTime() - began);
            }
        }
        return done;
    }
}
