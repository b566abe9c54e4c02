package org.magpipe.ledger;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Messages that are committed and not yet known to be with the broker. */
public final class Outbox {
    private final Database database;

    Outbox(Database database) {
        this.database = database;
    }

    public enum Destination {
        OUTBOUND,
        REVIEW,
        REJECTED,
        DEAD
    }

    /**
     * @param token the same at every attempt to send it, so that the broker drops a repeat
     * @param revision null for a rejection or a dead letter, which have {@code findings} instead
     */
    public record Letter(
            long position,
            String token,
            Destination destination,
            Ref ref,
            @Nullable Revision revision,
            List<Finding> findings) {}

    /** The oldest letters for one queue. Each queue is sent by itself, so that a full one holds up no other. */
    public List<Letter> pending(Destination destination, int most) {
        record Row(long position, String token, Ref ref, int revision, String findings) {}
        boolean packages = carriesPackage(destination);
        return database.read(sql -> sql
                .select("""
                SELECT o.*, r.id FROM outbox o JOIN resource r ON r.zone = o.zone AND r.id_key = o.id_key
                WHERE o.destination = ? ORDER BY o.position LIMIT ?
                """, destination.name(), most)
                .map((row, context) -> new Row(
                        row.getLong("position"),
                        row.getString("token"),
                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))),
                        row.getInt("revision"),
                        row.getString("findings")))
                .list()
                .stream()
                .map(row -> new Letter(
                        row.position(),
                        row.token(),
                        destination,
                        row.ref(),
                        packages ? Revisions.numbered(sql, row.ref(), row.revision()) : null,
                        Stored.findings(row.findings())))
                .toList());
    }

    public int size() {
        return database.read(sql ->
                sql.select("SELECT count(*) FROM outbox").mapTo(int.class).one());
    }

    public void sent(List<Letter> letters) {
        database.transaction(sql -> letters.forEach(letter -> {
            Ref ref = letter.ref();
            // Locks the resource first, as a build's commit does, so that neither misses what the other wrote.
            sql.execute("UPDATE resource SET since = since WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
            sql.execute("DELETE FROM outbox WHERE position = ?", letter.position());
            boolean behind = sql.select(
                            "SELECT 1 FROM resource WHERE zone = ? AND id_key = ? AND state <> verdict",
                            ref.zone(),
                            ref.key())
                    .mapTo(int.class)
                    .findOne()
                    .isPresent();
            if (behind && !holdsAny(sql, ref)) {
                StatusTable.show(sql, ref);
            }
        }));
    }

    /** Gives the letter that has this token another, because the broker may remember the token without having the message. */
    @Internal
    public void replaceToken(String token) {
        database.transaction(sql -> sql.execute(
                "UPDATE outbox SET token = ? WHERE token = ?", UUID.randomUUID().toString(), token));
    }

    static void add(Handle sql, Ref ref, Destination destination, ResourceStatus status) {
        sql.execute(
                "INSERT INTO outbox (token, destination, zone, id_key, revision, findings) VALUES (?, ?, ?, ?, ?, ?)",
                UUID.randomUUID().toString(),
                destination.name(),
                ref.zone(),
                ref.key(),
                destination == Destination.DEAD ? 0 : status.revision(),
                Stored.json(carriesPackage(destination) ? List.of() : status.findings()));
    }

    private static boolean carriesPackage(Destination destination) {
        return destination == Destination.OUTBOUND || destination == Destination.REVIEW;
    }

    /** Whether a package of this resource is yet to be announced. */
    static boolean holdsAny(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT 1 FROM outbox WHERE zone = ? AND id_key = ? AND destination IN ('OUTBOUND', 'REVIEW') LIMIT 1",
                        ref.zone(),
                        ref.key())
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }
}
