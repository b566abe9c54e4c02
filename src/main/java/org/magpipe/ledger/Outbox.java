package org.magpipe.ledger;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Messages that are committed and not yet known to be with the broker. */
public final class Outbox {
    /** In place of a named consumer. */
    @Internal
    public static final String SHARED = "";

    /** At least one letter in this many is a bulk one, while there are any. */
    private static final int BULK_SHARE = 5;

    private final Database database;

    Outbox(Database database) {
        this.database = database;
    }

    public enum Destination {
        OUTBOUND,
        REVIEW,
        REJECTED,
        DEAD,
        WITHDRAWN
    }

    /**
     * @param token the same at every attempt to send it, so that the broker drops a repeat
     * @param revision null for a rejection or a dead letter, which have {@code findings} instead
     * @param reason of a withdrawal
     */
    public record Letter(
            long position,
            String token,
            Destination destination,
            Ref ref,
            @Nullable Revision revision,
            List<Finding> findings,
            boolean resent,
            String reason) {
        public Letter(
                long position,
                String token,
                Destination destination,
                Ref ref,
                @Nullable Revision revision,
                List<Finding> findings) {
            this(position, token, destination, ref, revision, findings, false, "");
        }
    }

    /** The oldest letters for one queue. Each queue is sent by itself, so that a full one holds up no other. */
    public List<Letter> pending(Destination destination, int most) {
        return pending(destination, SHARED, most);
    }

    /** Bulk letters come last, and always have a share. Those about one resource keep their order. */
    @Internal
    public List<Letter> pending(Destination destination, String consumer, int most) {
        List<Letter> urgent = pending(destination, consumer, false, most);
        List<Letter> bulk = pending(destination, consumer, true, Math.max(most - urgent.size(), most / BULK_SHARE));
        return Stream.concat(urgent.stream().limit(most - bulk.size()), bulk.stream())
                .toList();
    }

    /** The oldest letters that are bulk, or the oldest that are not. */
    @Internal
    public List<Letter> pending(Destination destination, String consumer, boolean bulk, int most) {
        record Row(
                long position, String token, Ref ref, int revision, String findings, boolean resent, String reason) {}
        boolean packages = carriesPackage(destination);
        return database.read(sql -> sql
                .select("""
                SELECT o.*, r.id FROM outbox o JOIN resource r ON r.zone = o.zone AND r.id_key = o.id_key
                WHERE o.destination = ? AND o.consumer = ? AND o.bulk = ? AND (o.bulk = 0 OR NOT EXISTS (
  SELECT 1 FROM outbox e WHERE e.zone = o.zone AND e.id_key = o.id_key AND e.destination || ' ' || e.consumer = o.destination || ' ' || o.consumer AND e.bulk = 0))
ORDER BY o.position LIMIT ?
""", destination.name(), consumer, bulk ? 1 : 0, most)
                .map((row, context) -> new Row(
                        row.getLong("position"),
                        row.getString("token"),
                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))),
                        row.getInt("revision"),
                        row.getString("findings"),
                        row.getInt("resent") == 1,
                        row.getString("reason")))
                .list()
                .stream()
                .map(row -> new Letter(
                        row.position(),
                        row.token(),
                        destination,
                        row.ref(),
                        packages ? Revisions.numbered(sql, row.ref(), row.revision()) : null,
                        Stored.findings(row.findings()),
                        row.resent(),
                        row.reason()))
                .toList());
    }

    public int size() {
        return database.read(sql ->
                sql.select("SELECT count(*) FROM outbox").mapTo(int.class).one());
    }

    /** Whether named consumers were given copies of this letter for a shared queue, and whether the broker has them all. */
    @Internal
    public enum Copies {
        NONE,
        UNSENT,
        SENT
    }

    @Internal
    public Copies copiesOf(Letter letter) {
        return database.read(sql -> sql.select("""
        SELECT CASE WHEN copied = 0 THEN 'NONE' WHEN EXISTS (SELECT 1 FROM outbox c WHERE c.zone = o.zone AND c.id_key = o.id_key
          AND c.destination = o.destination AND c.consumer <> '') THEN 'UNSENT' ELSE 'SENT' END FROM outbox o WHERE position = ?
        """, letter.position())
                .mapTo(String.class)
                .findOne()
                .map(Copies::valueOf)
                .orElse(Copies.SENT));
    }

    public void sent(List<Letter> letters) {
        database.transaction(sql -> letters.forEach(letter -> {
            Ref ref = letter.ref();
            // Locks the resource first, as a build's commit does, so that neither misses what the other wrote.
            sql.execute("UPDATE resource SET since = since WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
            sql.execute(
                    "INSERT INTO announcement (zone, happened) SELECT zone, ? FROM outbox WHERE position = ? AND destination = 'OUTBOUND' AND consumer = ''",
                    System.currentTimeMillis(),
                    letter.position());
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
        hasten(sql, ref);
        sql.execute(
                "INSERT INTO outbox (token, destination, zone, id_key, revision, findings) VALUES (?, ?, ?, ?, ?, ?)",
                UUID.randomUUID().toString(),
                destination.name(),
                ref.zone(),
                ref.key(),
                destination == Destination.DEAD ? 0 : status.revision(),
                Stored.json(carriesPackage(destination) ? List.of() : status.findings()));
    }

    /** A letter for the shared queue and one for each named consumer that sees the zone, or else for {@code only}. */
    static void addForConsumers(
            Handle sql,
            Ref ref,
            Destination destination,
            int revision,
            boolean resent,
            String reason,
            @Nullable String only) {
        addForConsumers(sql, ref, destination, revision, resent, reason, only, false);
    }

    /** With {@code bulk}, other letters go first. */
    static void addForConsumers(
            Handle sql,
            Ref ref,
            Destination destination,
            int revision,
            boolean resent,
            String reason,
            @Nullable String only,
            boolean bulk) {
        if (!bulk) {
            hasten(sql, ref);
        }
        List<String> named = Users.all(sql).stream()
                .filter(user -> user.may(Permission.READ_OWN_QUEUES) && user.sees(ref.zone()))
                .map(User::name)
                .toList();
        Stream.concat(Stream.of(SHARED), named.stream())
                .filter(consumer -> only == null || only.equals(consumer))
                .forEach(consumer -> sql.execute(
                        "INSERT INTO outbox (token, destination, zone, id_key, revision, findings, consumer, copied, resent, reason, bulk) VALUES (?, ?, ?, ?, ?, '[]', ?, ?, ?, ?, ?)",
                        UUID.randomUUID().toString(),
                        destination.name(),
                        ref.zone(),
                        ref.key(),
                        revision,
                        consumer,
                        only == null && !named.isEmpty() ? 1 : 0,
                        resent ? 1 : 0,
                        reason,
                        bulk ? 1 : 0));
    }

    /** Before a letter that is not bulk is added, lest it overtake an earlier one about the same resource. */
    private static void hasten(Handle sql, Ref ref) {
        sql.execute("UPDATE outbox SET bulk = 0 WHERE zone = ? AND id_key = ? AND bulk = 1", ref.zone(), ref.key());
    }

    /** Makes the letters about a new revision bulk, if nobody waits for it. */
    static void markIfRebuilt(Handle sql, Ref ref, int revision) {
        sql.execute(
                "UPDATE outbox SET bulk = 1 WHERE zone = ? AND id_key = ? AND revision = ? AND EXISTS (SELECT 1 FROM resource r WHERE r.zone = outbox.zone AND r.id_key = outbox.id_key AND r.urgency = ?)",
                ref.zone(),
                ref.key(),
                revision,
                Urgency.REBUILD.rank());
    }

    private static boolean carriesPackage(Destination destination) {
        return destination != Destination.REJECTED && destination != Destination.DEAD;
    }

    /** Whether a package of this resource is yet to be announced. */
    static boolean holdsAny(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT 1 FROM outbox WHERE zone = ? AND id_key = ? AND destination IN ('OUTBOUND', 'REVIEW') AND consumer = '' LIMIT 1",
                        ref.zone(),
                        ref.key())
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }
}
