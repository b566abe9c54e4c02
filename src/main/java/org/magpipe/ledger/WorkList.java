package org.magpipe.ledger;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.Lifecycle;
import org.magpipe.lifecycle.ResourceEvent;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.lifecycle.Transition;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Which resources need building. The work queue only carries their names: what is lost there is sent again. */
public final class WorkList {
    /** For what a person has done. */
    static final String MAKE_DUE = makeDue(Urgency.DECISION);

    /** For an upload. */
    static final String TOUCH = touch(Urgency.UPLOAD);

    private static final String BUILDABLE = "built < inputs AND settling = 0 AND set_aside IS NULL"
            + " AND zone IN (SELECT name FROM zone WHERE paused = 0 AND held = 0)";
    private static final Duration RESEND_AFTER = Duration.ofMinutes(10);

    /** A resource that is due sooner than this is not on the queue, but was put off. */
    private static final Duration SHORT_PAUSE = Duration.ofMinutes(1);

    private final Database database;

    WorkList(Database database) {
        this.database = database;
    }

    /** What to put on the work queue. No zone has more than {@code window} there, so none waits behind another's backlog. */
    public List<Ref> due(int window) {
        return next(window).stream().map(Due::ref).toList();
    }

    /** {@code among} counts those of its zone and urgency that are on the queue or going there. */
    @Internal
    public record Due(Ref ref, Urgency urgency, int among) {}

    /** As {@link #due}. Each urgency has a window of its own. */
    @Internal
    public List<Due> next(int window) {
        long now = System.currentTimeMillis();
        return database.read(sql -> sql
                .select(
                        "SELECT name FROM zone z WHERE paused = 0 AND held = 0 AND EXISTS (SELECT 1 FROM resource WHERE zone = z.name AND built < inputs AND due <= ?)",
                        now)
                .mapTo(String.class)
                .list()
                .stream()
                .flatMap(zone -> Stream.of(Urgency.values()).flatMap(urgency -> next(sql, zone, urgency, window, now)))
                .toList());
    }

    private static Stream<Due> next(Handle sql, String zone, Urgency urgency, int window, long now) {
        int queued = sql.select(
                        "SELECT count(*) FROM resource WHERE zone = ? AND urgency = ? AND due > ? AND faults = 0 AND "
                                + BUILDABLE,
                        zone,
                        urgency.rank(),
                        now)
                .mapTo(int.class)
                .one();
        List<String> ids = sql.select(
                        "SELECT id FROM resource WHERE zone = ? AND urgency = ? AND due <= ? AND " + BUILDABLE
                                + " ORDER BY due LIMIT ?",
                        zone,
                        urgency.rank(),
                        now,
                        Math.max(0, window - queued))
                .mapTo(String.class)
                .list();
        return ids.stream().map(id -> new Due(new Ref(zone, new ResourceId(id)), urgency, queued + ids.size()));
    }

    /**
     * Makes the resource that has been on the queue for longest {@link Urgency#OVERDUE}, if it has waited that long. Only one
     * at a time is, so that every backlog ends, and none gets ahead of new uploads as a whole.
     */
    @Internal
    public void promoteOverdue(Duration waited) {
        long now = System.currentTimeMillis();
        String queued = " AND due > ? AND faults = 0 AND starts = 0 AND " + BUILDABLE;
        database.read(sql -> sql.select(
                                        "SELECT 1 FROM resource WHERE urgency = ?" + queued + " LIMIT 1",
                                        Urgency.OVERDUE.rank(),
                                        now + SHORT_PAUSE.toMillis())
                                .mapTo(int.class)
                                .findOne()
                                .isPresent()
                        ? Optional.<Ref>empty()
                        : sql.select(
                                        "SELECT zone, id FROM resource WHERE due <= ?" + queued
                                                + " ORDER BY due LIMIT 1",
                                        now + RESEND_AFTER.minus(waited).toMillis(),
                                        now + SHORT_PAUSE.toMillis())
                                .map((row, context) ->
                                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))))
                                .findOne())
                .ifPresent(ref -> database.transaction(sql -> sql.execute(
                        "UPDATE resource SET urgency = ?, due = 0 WHERE zone = ? AND id_key = ? AND built < inputs",
                        Urgency.OVERDUE.rank(),
                        ref.zone(),
                        ref.key())));
    }

    /** Marks them before they are sent, so that a change that comes later makes them due again. */
    public void queued(List<Ref> refs) {
        setDue(refs, System.currentTimeMillis() + RESEND_AFTER.toMillis());
    }

    public void dueIn(List<Ref> refs, Duration pause) {
        setDue(refs, System.currentTimeMillis() + pause.toMillis());
    }

    private void setDue(List<Ref> refs, long due) {
        database.transaction(sql -> refs.forEach(ref ->
                sql.execute("UPDATE resource SET due = ? WHERE zone = ? AND id_key = ?", due, ref.zone(), ref.key())));
    }

    /** For a worker that takes over the sending: its predecessor may have marked some that it never sent. */
    public void resendAll() {
        database.transaction(sql -> sql.execute("UPDATE resource SET due = 0 WHERE built < inputs"));
    }

    public void rebuildAll(String zone) {
        database.transaction(sql -> sql.execute(touch(Urgency.REBUILD) + ", starts = 0 WHERE zone = ?", zone));
    }

    /** Whether anything can be built now. */
    @Internal
    public boolean anyDue() {
        return database.read(sql -> sql.select("SELECT 1 FROM resource WHERE faults = 0 AND " + BUILDABLE + " LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** False once it is built, set aside or gone. */
    @Internal
    public boolean awaitsBuild(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM resource WHERE zone = ? AND id_key = ? AND built < inputs AND set_aside IS NULL",
                        ref.zone(),
                        ref.key())
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** How many resources wait for a build. */
    public int backlog() {
        return database.read(
                sql -> sql.select("SELECT count(*) FROM resource WHERE built < inputs AND set_aside IS NULL")
                        .mapTo(int.class)
                        .one());
    }

    /** Empty when there is nothing to do: the resource is up to date, or must not be built just now. */
    public Optional<Claim> claim(Ref ref) {
        return database.inTransaction(sql -> {
            if (sql.execute(
                            "UPDATE resource SET starts = starts + 1 WHERE zone = ? AND id_key = ? AND " + BUILDABLE,
                            ref.zone(),
                            ref.key())
                    == 0) {
                sql.execute(
                        "UPDATE resource SET due = 0 WHERE zone = ? AND id_key = ? AND built < inputs",
                        ref.zone(),
                        ref.key());
                return Optional.empty();
            }
            return current(sql, ref);
        });
    }

    /** The resource as a build would find it, without starting one. */
    public Optional<Claim> peek(Ref ref) {
        return database.read(sql -> current(sql, ref));
    }

    private static Optional<Claim> current(Handle sql, Ref ref) {
        return sql.select("SELECT * FROM resource WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                .map((row, context) -> new Claim(
                        new Ref(ref.zone(), new ResourceId(row.getString("id"))),
                        row.getLong("inputs"),
                        row.getInt("revision"),
                        Instant.ofEpochMilli(row.getLong("created")),
                        Optional.ofNullable(row.getString("host_key"))
                                .map(ResourceId::new)
                                .orElse(null),
                        row.getInt("starts")))
                .findOne();
    }

    /** For a build that was claimed and then not begun. */
    public void putBack(Ref ref, Duration pause) {
        database.transaction(sql -> sql.execute(
                "UPDATE resource SET starts = starts - 1, due = ? WHERE zone = ? AND id_key = ? AND starts > 0",
                System.currentTimeMillis() + pause.toMillis(),
                ref.zone(),
                ref.key()));
    }

    /** After a fault, which is not the resource's doing. {@code pause} is given the number of faults in a row. */
    public void postpone(Ref ref, Function<Integer, Duration> pause) {
        database.transaction(sql -> sql.select(
                        "SELECT faults FROM resource WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                .mapTo(int.class)
                .findOne()
                .ifPresent(faults -> sql.execute(
                        "UPDATE resource SET faults = faults + 1, starts = 0, due = ? WHERE zone = ? AND id_key = ?",
                        System.currentTimeMillis() + pause.apply(faults + 1).toMillis(),
                        ref.zone(),
                        ref.key())));
    }

    /** Counts a crash, has the resource tried again, and gives the number of its crashes in a row. */
    public int crashed(Ref ref) {
        return database.inTransaction(sql -> {
            sql.execute(
                    "UPDATE resource SET crashes = crashes + 1, starts = 0, due = 0 WHERE zone = ? AND id_key = ?",
                    ref.zone(),
                    ref.key());
            return sql.select("SELECT crashes FROM resource WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                    .mapTo(int.class)
                    .findOne()
                    .orElse(0);
        });
    }

    /** Makes it a dead letter. It waits, as far as its depositor is concerned, until it is replayed or its input changes. */
    public void setAside(Ref ref, String cause, boolean announce) {
        ResourceEvent event = new ResourceEvent.SetAside(
                LedgerCode.PIPELINE_SET_ASIDE.at(ref.id().value()), announce);
        database.transaction(sql -> {
            if (sql.execute(
                            "UPDATE resource SET set_aside = ?, starts = 0 WHERE zone = ? AND id_key = ? AND set_aside IS NULL",
                            cause,
                            ref.zone(),
                            ref.key())
                    > 0) {
                History.add(sql, ref, History.Kind.SET_ASIDE, null, cause);
                ResourceStatus before = StatusTable.read(sql, ref).orElseThrow();
                Transition transition = Lifecycle.next(before, event).orElseThrow();
                Outcomes.assess(sql, ref, transition.next().findings(), null, null);
                StatusTable.write(sql, ref, before, transition, true);
            }
        });
    }

    static void touch(Handle sql, Ref ref) {
        sql.execute(TOUCH + " WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
    }

    /** Whatever the cause, it gives a dead letter a new chance. A build that is wanted sooner already stays so. */
    static String makeDue(Urgency urgency) {
        return makeDue(Integer.toString(urgency.rank()));
    }

    /** {@code rank} is SQL. */
    static String makeDue(String rank) {
        return "UPDATE resource SET inputs = inputs + 1, due = 0, set_aside = NULL, crashes = 0, urgency = CASE WHEN built < inputs AND urgency > "
                + rank + " THEN urgency ELSE " + rank + " END";
    }

    /** For new input. What only newer readers find in an old upload is a change of the rules instead. */
    static String touch(Urgency urgency) {
        String fromDepositor = "CASE WHEN zone NOT IN (SELECT name FROM zone WHERE rereading = 1)";
        return makeDue(fromDepositor + " THEN " + urgency.rank() + " ELSE " + Urgency.REBUILD.rank() + " END")
                + ", cause = " + fromDepositor + " THEN 'INPUT' WHEN built < inputs THEN cause ELSE 'RECHECK' END";
    }
}
