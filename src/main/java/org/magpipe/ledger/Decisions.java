package org.magpipe.ledger;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.BuildCause;
import org.magpipe.lifecycle.Lifecycle;
import org.magpipe.lifecycle.ResourceEvent;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.lifecycle.Transition;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.SheetRows;
import org.magpipe.text.CleanText;

/** What an operator can do to a resource. Each is recorded with who did it, and the service acts on it within a moment. */
public final class Decisions {
    private final Database database;

    Decisions(Database database) {
        this.database = database;
    }

    /**
     * False unless that very revision is in review, or is delivered and in doubt: nobody approves what they have not seen.
     * False too while a correction is pending, typed or uploaded.
     */
    public boolean approve(Ref ref, int revision, String actor) {
        return !approveAll(List.of(new Seen(ref, revision)), actor).isEmpty();
    }

    /** A resource at the revision that a reviewer was shown. */
    @Internal
    public record Seen(Ref ref, int revision) {}

    /** Gives those that were approved. */
    @Internal
    public List<Seen> approveAll(List<Seen> chosen, String actor) {
        return Deliveries.inBatches(
                database,
                chosen,
                (sql, seen) -> decide(
                        sql,
                        seen.ref(),
                        new ResourceEvent.Approved(seen.revision()),
                        before -> !correctionPending(sql, seen.ref(), before),
                        before -> {
                            boolean confirms = before.doubt() != null;
                            History.add(
                                    sql,
                                    seen.ref(),
                                    confirms ? History.Kind.CONFIRMED : History.Kind.APPROVED,
                                    actor,
                                    Integer.toString(seen.revision()));
                            if (!confirms) {
                                Outcomes.touchAnalytics(sql, seen.ref(), BuildCause.INPUT);
                            }
                        }));
    }

    /** Rejects the revision in review. The comment reaches the depositor as a finding. */
    public boolean sendBack(Ref ref, int revision, String comment, String actor) {
        return !sendBackAll(List.of(new Seen(ref, revision)), comment, actor).isEmpty();
    }

    /** Gives those that were sent back. */
    @Internal
    public List<Seen> sendBackAll(List<Seen> chosen, String comment, String actor) {
        String clean = CleanText.of(comment);
        return Deliveries.inBatches(
                database,
                chosen,
                (sql, seen) -> decide(
                        sql,
                        seen.ref(),
                        new ResourceEvent.SentBack(seen.revision(), clean, returnNotice(seen.ref(), clean)),
                        before -> true,
                        before -> History.add(sql, seen.ref(), History.Kind.RETURNED, actor, clean)));
    }

    /** Builds it again, whatever its state, and takes back a sending back or a withdrawal. An unchanged package is not announced again. */
    public boolean replay(Ref ref, String actor) {
        return database.inTransaction(sql ->
                buildAgain(sql, ref, new ResourceEvent.Replayed(), History.Kind.REPLAYED, Urgency.DECISION, actor));
    }

    /** Has today's rules applied to them. A delivered package that they would hold stays delivered, in doubt. */
    @Internal
    public void recheck(List<Ref> refs, String actor) {
        BulkWrites.run(
                database,
                refs,
                (sql, ref) -> buildAgain(
                        sql, ref, new ResourceEvent.Rechecked(), History.Kind.RECHECKED, Urgency.REBUILD, actor));
    }

    private static boolean buildAgain(
            Handle sql, Ref ref, ResourceEvent event, History.Kind kind, Urgency urgency, String actor) {
        return decide(sql, ref, event, before -> true, before -> {
            sql.execute(
                    WorkList.makeDue(urgency) + ", starts = 0, faults = 0 WHERE zone = ? AND id_key = ?",
                    ref.zone(),
                    ref.key());
            LookUps.forgetUnreadable(sql, ref);
            History.add(sql, ref, kind, actor, "");
        });
    }

    @Internal
    public boolean correctionPending(Ref ref) {
        return database.read(sql -> StatusTable.read(sql, ref)
                .filter(status -> correctionPending(sql, ref, status))
                .isPresent());
    }

    private static boolean correctionPending(Handle sql, Ref ref, ResourceStatus status) {
        return status.due() == BuildCause.INPUT || Typing.of(sql, ref).hasDraft();
    }

    /** {@code besides} runs in the same transaction, and only when the event is allowed. */
    private static boolean decide(
            Handle sql,
            Ref ref,
            ResourceEvent event,
            Predicate<ResourceStatus> allowed,
            Consumer<ResourceStatus> besides) {
        ResourceStatus before = StatusTable.lock(sql, ref).orElse(null);
        Transition transition =
                before == null ? null : Lifecycle.next(before, event).orElse(null);
        if (before == null || transition == null || !allowed.test(before)) {
            return false;
        }
        besides.accept(before);
        StatusTable.write(sql, ref, before, transition, false);
        return true;
    }

    static Finding returnNotice(Ref ref, String comment) {
        return LedgerCode.REVIEW_RETURNED.at(ref.id().value(), comment);
    }

    /**
     * Whole rows, which outrank the sheets until the depositor changes those files or rows. The console uses {@link Typing}.
     * False when the resource has changed since the operator saw it: {@code inputs} is {@link ResourceView#inputs()}.
     */
    public boolean mend(Ref ref, long inputs, SheetRows rows, String actor) {
        return database.inTransaction(sql -> {
            if (sql.execute(
                            WorkList.MAKE_DUE + ", cause = 'INPUT' WHERE zone = ? AND id_key = ? AND inputs = ?",
                            ref.zone(),
                            ref.key(),
                            inputs)
                    == 0) {
                return false;
            }
            SheetTable.putTyped(sql, ref, rows);
            History.add(sql, ref, History.Kind.MENDED, actor, "");
            return true;
        });
    }
}
