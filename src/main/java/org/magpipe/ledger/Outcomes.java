package org.magpipe.ledger;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.BuildCause;
import org.magpipe.lifecycle.Lifecycle;
import org.magpipe.lifecycle.ResourceEvent;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.lifecycle.RevisionStatus;
import org.magpipe.lifecycle.Transition;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.SheetToFill;

/** Commits a build: the revision, the state and the message to be sent, all in one transaction. */
public final class Outcomes {
    private final Database database;

    Outcomes(Database database) {
        this.database = database;
    }

    /** Empty for a resource that the ledger does not know. */
    @Internal
    public Optional<ResourceStatus> status(Ref ref) {
        return database.read(sql -> StatusTable.read(sql, ref));
    }

    /** What a build that ends so does to a resource. {@code fingerprint} is null when it made no package. */
    @Internal
    public static Transition effectOf(
            ResourceStatus now, Ref ref, List<Finding> findings, @Nullable String fingerprint, boolean announce) {
        return Lifecycle.next(
                        now,
                        new ResourceEvent.Built(
                                findings, fingerprint, announce, comment -> Decisions.returnNotice(ref, comment)))
                .orElseThrow();
    }

    /**
     * Empty when the resource changed during the build, or another worker finished first.
     *
     * @param announce false where there is no broker
     */
    public Optional<State> commit(Outcome outcome, boolean announce) {
        Ref ref = outcome.claim().ref();
        Outcome.Fresh fresh = outcome.fresh();
        byte[] packedXml = fresh == null ? new byte[0] : Stored.gzip(fresh.xml());
        return database.inTransaction(sql -> {
            ResourceStatus before = StatusTable.lock(sql, ref).orElse(null);
            if (before == null) {
                return Optional.empty();
            }
            Transition transition = effectOf(before, ref, outcome.findings(), fingerprintOf(outcome, before), announce);
            ResourceStatus next = transition.next();
            boolean adds = next.revision() > before.revision();
            if ((adds && fresh == null) || !stillCurrent(sql, outcome.claim(), next.revision())) {
                sql.execute(
                        "UPDATE resource SET due = 0, starts = 0 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
                return Optional.empty();
            }
            if (adds) {
                Revisions.add(sql, ref, requireNonNull(fresh).revision(), packedXml);
            }
            boolean overruled = next.verdict() == State.WITHDRAWN
                    || next.verdict() == State.DELIVERED
                            && !adds
                            && !requireNonNull(next.latest()).fingerprint().equals(fingerprintOf(outcome, before));
            // A package that outlasts its build keeps its own title and case.
            Text reason = overruled ? Resources.find(sql, ref).orElseThrow().reason() : outcome.reason();
            if (!overruled) {
                describe(sql, outcome);
            }
            StatusTable.write(sql, ref, before, transition, assess(sql, ref, next.findings(), reason, outcome.sheet()));
            if (adds && announce) {
                Outbox.markIfRebuilt(sql, ref, next.revision());
            }
            if (next.doubt() != null && before.doubt() == null) {
                History.add(sql, ref, History.Kind.DOUBTED, null, Integer.toString(next.revision()));
            }
            if (next.verdict() == State.DELIVERED && !overruled) {
                SheetTable.dropSuperseded(sql, ref);
            }
            if (outcome.sheet() != null) {
                Typing.follow(sql, ref, outcome.sheet());
            }
            link(sql, outcome);
            touchAnalytics(sql, ref, Objects.requireNonNullElse(before.due(), BuildCause.INPUT));
            return Optional.ofNullable(next.verdict());
        });
    }

    private static @Nullable String fingerprintOf(Outcome outcome, ResourceStatus before) {
        RevisionStatus latest = before.latest();
        if (latest != null && outcome.fresh() != null && latest.fingerprint().equals(outcome.fingerprint())) {
            // The caller has stored it as a revision of its own, so it must not pass for the latest.
            return outcome.fingerprint() + " again";
        }
        boolean sameAsLatest =
                outcome.fingerprint() == null && State.of(outcome.findings()).hasPackage();
        return sameAsLatest && latest != null ? latest.fingerprint() : outcome.fingerprint();
    }

    private static boolean stillCurrent(Handle sql, Claim claim, int nextRevision) {
        return sql.execute(
                        """
                UPDATE resource SET built = inputs, built_by = ?, revision = ?, starts = 0, crashes = 0, faults = 0, set_aside = NULL
                WHERE zone = ? AND id_key = ? AND inputs = ? AND built < inputs AND revision = ? AND settling = 0
                AND zone IN (SELECT name FROM zone WHERE held = 0)
                """,
                        OlderUploads.VERSION,
                        nextRevision,
                        claim.ref().zone(),
                        claim.ref().key(),
                        claim.inputs(),
                        claim.revision())
                > 0;
    }

    private static void describe(Handle sql, Outcome outcome) {
        Ref ref = outcome.claim().ref();
        sql.execute(
                "UPDATE resource SET id = ?, title = ?, search = ?, case_name = ? WHERE zone = ? AND id_key = ?",
                outcome.id().value(),
                outcome.title(),
                Resources.searchForm(outcome.id() + " " + outcome.title()),
                outcome.kind() == null ? null : outcome.kind().label(),
                ref.zone(),
                ref.key());
    }

    /** True when this differs from what the ledger had. */
    static boolean assess(
            Handle sql, Ref ref, List<Finding> findings, @Nullable Text reason, @Nullable SheetToFill sheet) {
        return sql.createUpdate("""
                INSERT INTO assessment (zone, id_key, findings, reason, sheet) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (zone, id_key) DO UPDATE SET findings = excluded.findings, reason = excluded.reason, sheet = excluded.sheet
                WHERE assessment.findings <> excluded.findings OR assessment.reason IS DISTINCT FROM excluded.reason
                OR assessment.sheet IS DISTINCT FROM excluded.sheet
                """)
                        .bind(0, ref.zone())
                        .bind(1, ref.key())
                        .bind(2, Stored.json(findings))
                        .bind(3, reason == null ? null : Stored.json(reason))
                        .bind(4, sheet == null ? null : Stored.json(sheet))
                        .execute()
                > 0;
    }

    private static void link(Handle sql, Outcome outcome) {
        Ref ref = outcome.claim().ref();
        sql.execute("DELETE FROM need WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
        outcome.needs()
                .forEach(need -> sql.execute(
                        "INSERT INTO need (zone, id_key, record_key) VALUES (?, ?, ?)",
                        ref.zone(),
                        ref.key(),
                        need.key()));
        outcome.analytics().forEach(id -> Resources.create(sql, new Ref(ref.zone(), id), ref.id()));
    }

    /** They are built for their host's reason, unless they were due for one of their own. */
    static void touchAnalytics(Handle sql, Ref host, BuildCause cause) {
        sql.execute(
                WorkList.makeDue(
                                "(SELECT h.urgency FROM resource h WHERE h.zone = resource.zone AND h.id_key = resource.host_key)")
                        + ", cause = CASE WHEN built < inputs AND ? <> 'INPUT' THEN cause ELSE ? END WHERE zone = ? AND host_key = ?",
                cause.name(),
                cause.name(),
                host.zone(),
                host.key());
    }
}
