package org.magpipe.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.Lifecycle;
import org.magpipe.lifecycle.ResourceEvent;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.lifecycle.Transition;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/** What happens to a package after its announcement: it is sent again, withdrawn, accepted or refused. */
@Internal
public final class Deliveries {
    private static final int BATCH = 200;
    /** The number of the latest revision of {@code resource r} that stands delivered. */
    static final String LATEST =
            "(SELECT max(number) FROM revision d WHERE d.zone = r.zone AND d.id_key = r.id_key AND d.to_outbound = 1)";

    private final Database database;

    Deliveries(Database database) {
        this.database = database;
    }

    public enum Standing {
        NEVER_DELIVERED,
        DELIVERED,
        /** Delivered once, and since withdrawn or pruned. */
        GONE
    }

    public Standing standing(Ref ref, int revision) {
        return database.read(sql -> sql.select(
                        "SELECT to_outbound = 1 AND pruned = 0 FROM revision WHERE zone = ? AND id_key = ? AND number = ? AND delivered IS NOT NULL",
                        ref.zone(),
                        ref.key(),
                        revision)
                .mapTo(boolean.class)
                .findOne()
                .map(stands -> stands ? Standing.DELIVERED : Standing.GONE)
                .orElse(Standing.NEVER_DELIVERED));
    }

    public Optional<Revision> delivered(Ref ref, int revision) {
        return standing(ref, revision) == Standing.DELIVERED
                ? Optional.of(database.read(sql -> Revisions.numbered(sql, ref, revision)))
                : Optional.empty();
    }

    /** Empty before the first delivery, and after a withdrawal. A later revision may be in review. */
    public Optional<Revision> latest(Ref ref) {
        return database.read(sql -> Optional.of(latest(sql, ref))
                .filter(number -> number > 0)
                .map(number -> Revisions.numbered(sql, ref, number)));
    }

    private static int latest(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT coalesce(max(number), 0) FROM revision WHERE zone = ? AND id_key = ? AND to_outbound = 1",
                        ref.zone(),
                        ref.key())
                .mapTo(int.class)
                .one();
    }

    /** The zone's resources whose latest delivered revision went out at that time or later, in that order. */
    public List<Ref> since(String zone, Instant from) {
        return database.read(sql -> sql.select(
                        "SELECT r.id FROM resource r JOIN revision v ON v.zone = r.zone AND v.id_key = r.id_key AND v.number = "
                                + LATEST + " WHERE r.zone = ? AND v.delivered >= ? ORDER BY v.delivered, r.id_key",
                        zone,
                        from.toEpochMilli())
                .mapTo(String.class)
                .map(id -> new Ref(zone, new ResourceId(id)))
                .list());
    }

    /**
     * Announces the latest delivered revision of each again, and gives those that have one.
     *
     * @param consumer the only one to tell, or {@link Outbox#SHARED}; null for all
     */
    public List<Ref> resend(List<Ref> refs, @Nullable String consumer, String actor) {
        return BulkWrites.run(database, refs, (sql, ref) -> {
            int revision = StatusTable.lock(sql, ref).isEmpty() ? 0 : latest(sql, ref);
            if (revision > 0) {
                Outbox.addForConsumers(
                        sql,
                        ref,
                        Outbox.Destination.OUTBOUND,
                        revision,
                        true,
                        "",
                        consumer,
                        refs.size() > BulkWrites.FEW);
                History.add(
                        sql,
                        ref,
                        History.Kind.RESENT,
                        actor,
                        revision + (consumer == null || consumer.isEmpty() ? "" : " (" + consumer + ")"));
            }
            return revision > 0;
        });
    }

    /** Those for which the action succeeded. A transaction for each would wait for the disk each time, and one for all would stop the builds. */
    static <T> List<T> inBatches(Database database, List<T> items, BiPredicate<Handle, T> action) {
        List<T> done = new ArrayList<>();
        for (int from = 0; from < items.size(); from += BATCH) {
            List<T> batch = items.subList(from, Math.min(items.size(), from + BATCH));
            done.addAll(database.inTransaction(
                    sql -> batch.stream().filter(item -> action.test(sql, item)).toList()));
        }
        return done;
    }

    /** False when no revision stands delivered. */
    public boolean withdraw(Ref ref, String reason, String actor) {
        String clean = CleanText.of(reason);
        return database.inTransaction(sql -> {
            ResourceStatus before = StatusTable.lock(sql, ref).orElse(null);
            int revision = latest(sql, ref);
            Transition transition = before == null
                    ? null
                    : Lifecycle.next(
                                    before,
                                    new ResourceEvent.Withdrawn(
                                            revision,
                                            LedgerCode.DELIVERED_WITHDRAWN.at(
                                                    ref.id().value(), clean)))
                            .orElse(null);
            if (before == null || transition == null) {
                return false;
            }
            sql.execute("UPDATE revision SET to_outbound = 0 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
            sql.execute(
                    "UPDATE resource SET refusal = NULL, set_aside = NULL WHERE zone = ? AND id_key = ?",
                    ref.zone(),
                    ref.key());
            sql.execute(
                    "DELETE FROM outbox WHERE zone = ? AND id_key = ? AND destination IN ('OUTBOUND', 'REVIEW')",
                    ref.zone(),
                    ref.key());
            HarvestList.changed(sql, ref, revision, true);
            Outbox.addForConsumers(sql, ref, Outbox.Destination.WITHDRAWN, revision, false, clean, null);
            History.add(sql, ref, History.Kind.WITHDRAWN, actor, clean);
            StatusTable.write(sql, ref, before, transition, false);
            return true;
        });
    }

    /** A revision that had gone out before, and was withdrawn, is marked as sent again. */
    static void deliver(Handle sql, Ref ref, int revision) {
        boolean again = sql.select(
                        "SELECT delivered IS NOT NULL FROM revision WHERE zone = ? AND id_key = ? AND number = ?",
                        ref.zone(),
                        ref.key(),
                        revision)
                .mapTo(boolean.class)
                .one();
        sql.execute(
                "UPDATE revision SET delivered = ? WHERE zone = ? AND id_key = ? AND number = ?",
                System.currentTimeMillis(),
                ref.zone(),
                ref.key(),
                revision);
        sql.execute(
                "UPDATE resource SET receipted = 0, refusal = NULL WHERE zone = ? AND id_key = ? AND receipted > 0",
                ref.zone(),
                ref.key());
        sql.execute(
                "DELETE FROM outbox WHERE zone = ? AND id_key = ? AND destination = 'WITHDRAWN'",
                ref.zone(),
                ref.key());
        HarvestList.changed(sql, ref, revision, false);
        Outbox.addForConsumers(sql, ref, Outbox.Destination.OUTBOUND, revision, again, "", null);
    }

    /** A consumer's later word replaces its earlier one, and the same word twice counts once. False for a revision that was never delivered. */
    public boolean receive(Ref ref, int revision, boolean accepted, String comment, String consumer) {
        if (standing(ref, revision) == Standing.NEVER_DELIVERED) {
            return false;
        }
        String clean = CleanText.of(comment);
        database.transaction(sql -> {
            StatusTable.lock(sql, ref);
            int changed = sql.createUpdate("""
        INSERT INTO receipt (zone, id_key, revision, consumer, refusal) VALUES (?, ?, ?, ?, ?)
        ON CONFLICT (zone, id_key, revision, consumer) DO UPDATE SET refusal = excluded.refusal
        WHERE receipt.refusal IS DISTINCT FROM excluded.refusal
        """)
                    .bind(0, ref.zone())
                    .bind(1, ref.key())
                    .bind(2, revision)
                    .bind(3, consumer)
                    .bind(4, accepted ? null : clean)
                    .execute();
            if (changed > 0) {
                History.add(
                        sql,
                        ref,
                        accepted ? History.Kind.ACCEPTED : History.Kind.REFUSED,
                        consumer,
                        revision + (clean.isEmpty() ? "" : ": " + clean));
            }
            if (revision == latest(sql, ref)) {
                summarise(sql, ref, revision);
            }
        });
        return true;
    }

    private static void summarise(Handle sql, Ref ref, int revision) {
        String refusals = String.join(
                "; ",
                sql.select(
                                "SELECT consumer, refusal FROM receipt WHERE zone = ? AND id_key = ? AND revision = ? AND refusal IS NOT NULL ORDER BY consumer",
                                ref.zone(),
                                ref.key(),
                                revision)
                        .map((row, context) ->
                                (row.getString("consumer") + ": " + row.getString("refusal")).replaceFirst(": $", ""))
                        .list());
        sql.createUpdate(
                        "UPDATE resource SET receipted = :revision, changes = changes + CASE WHEN refusal IS DISTINCT FROM :refusal THEN 1 ELSE 0 END, refusal = :refusal WHERE zone = :zone AND id_key = :key")
                .bind("revision", revision)
                .bind("refusal", refusals.isEmpty() ? null : refusals)
                .bind("zone", ref.zone())
                .bind("key", ref.key())
                .execute();
    }
}
