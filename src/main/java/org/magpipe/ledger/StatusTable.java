package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.lifecycle.BuildCause;
import org.magpipe.lifecycle.Doubt;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.lifecycle.RevisionStatus;
import org.magpipe.lifecycle.Transition;
import org.magpipe.resource.Ref;

/** Reads a resource's status, and stores what {@link Lifecycle} makes of it. No rule about states belongs here. */
final class StatusTable {
    private StatusTable() {}

    /** Keeps other transactions from the resource until this one ends. */
    static Optional<ResourceStatus> lock(Handle sql, Ref ref) {
        sql.execute("UPDATE resource SET since = since WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
        return read(sql, ref);
    }

    static Optional<ResourceStatus> read(Handle sql, Ref ref) {
        return sql.select("""
                SELECT r.verdict, r.built, r.inputs, r.cause, r.doubt, a.findings,
                       v.number, v.fingerprint, v.to_review, v.to_outbound, v.returned, v.accepted
                FROM resource r LEFT JOIN assessment a ON a.zone = r.zone AND a.id_key = r.id_key
                LEFT JOIN revision v ON v.zone = r.zone AND v.id_key = r.id_key AND v.number = r.revision
                WHERE r.zone = ? AND r.id_key = ?
                """, ref.zone(), ref.key())
                .map((row, context) -> new ResourceStatus(
                        Optional.ofNullable(row.getString("verdict"))
                                .map(State::named)
                                .orElse(null),
                        Stored.findings(row.getString("findings")),
                        row.getLong("built") < row.getLong("inputs")
                                ? BuildCause.valueOf(row.getString("cause"))
                                : null,
                        Stored.valueOrNull(row.getString("doubt"), Doubt.class),
                        row.getString("fingerprint") == null ? null : revision(row)))
                .findOne();
    }

    private static RevisionStatus revision(ResultSet row) throws SQLException {
        return new RevisionStatus(
                row.getInt("number"),
                row.getString("fingerprint"),
                row.getInt("to_review") == 1,
                row.getInt("to_outbound") == 1,
                row.getString("returned"),
                Objects.requireNonNullElse(Stored.valueOrNull(row.getString("accepted"), Doubt.class), Doubt.NONE));
    }

    /** A new revision's row must be there already. {@code news} says that the report is out of date for other reasons. */
    static void write(Handle sql, Ref ref, ResourceStatus before, Transition transition, boolean news) {
        ResourceStatus next = transition.next();
        RevisionStatus latest = next.latest();
        if (latest != null && !latest.equals(before.latest())) {
            sql.execute(
                    "UPDATE revision SET to_review = ?, to_outbound = ?, returned = ?, accepted = ? WHERE zone = ? AND id_key = ? AND number = ?",
                    latest.sentToReview() ? 1 : 0,
                    latest.sentOutbound() ? 1 : 0,
                    latest.returned(),
                    Stored.json(latest.accepted()),
                    ref.zone(),
                    ref.key(),
                    latest.number());
        }
        boolean otherFindings = !next.findings().equals(before.findings());
        if (otherFindings) {
            sql.execute(
                    "UPDATE assessment SET findings = ? WHERE zone = ? AND id_key = ?",
                    Stored.json(next.findings()),
                    ref.zone(),
                    ref.key());
        }
        State verdict = next.verdict();
        sql.execute(
                "UPDATE resource SET codes = ?, verdict = ?, doubt = ?, cause = ? WHERE zone = ? AND id_key = ?",
                codes(next.findings()),
                verdict == null ? null : verdict.label(),
                next.doubt() == null ? null : Stored.json(next.doubt()),
                Objects.requireNonNullElse(next.due(), BuildCause.INPUT).name(),
                ref.zone(),
                ref.key());
        switch (transition.message()) {
            case OUTBOUND -> Deliveries.deliver(sql, ref, next.revision());
            case REVIEW, REJECTED, DEAD ->
                Outbox.add(
                        sql,
                        ref,
                        Outbox.Destination.valueOf(transition.message().name()),
                        next);
            // A withdrawal's letter is about an earlier status, so Deliveries has written it already.
            case WITHDRAWN, NONE -> {}
        }
        boolean changed = news || otherFindings || !Objects.equals(next.doubt(), before.doubt());
        if (verdict != null && (verdict != before.verdict() || next.revision() != before.revision())) {
            conclude(sql, ref, verdict);
        } else if (verdict != null && changed) {
            refresh(sql, ref, verdict);
        }
    }

    static String codes(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.effect().state() != State.DELIVERED)
                .map(Finding::code)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" ", " ", " "));
    }

    /** A package that has not moved gets a new report, and no second entry in the history. */
    private static void refresh(Handle sql, Ref ref, State verdict) {
        if (verdict.hasPackage()) {
            sql.execute(
                    "UPDATE resource SET changes = changes + 1 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
        } else {
            show(sql, ref);
        }
    }

    private static void conclude(Handle sql, Ref ref, State verdict) {
        State shown = ResourceStatus.shown(verdict, Outbox.holdsAny(sql, ref));
        if (shown == verdict) {
            show(sql, ref);
        } else {
            sql.execute(
                    "UPDATE resource SET state = ? WHERE zone = ? AND id_key = ?",
                    shown.label(),
                    ref.zone(),
                    ref.key());
        }
    }

    /** Makes the verdict the state that users see. */
    static void show(Handle sql, Ref ref) {
        sql.execute(
                "UPDATE resource SET since = CASE WHEN state = verdict THEN since ELSE ? END, state = verdict, changes = changes + 1 WHERE zone = ? AND id_key = ?",
                System.currentTimeMillis(),
                ref.zone(),
                ref.key());
        sql.execute("""
                INSERT INTO event (zone, id_key, happened, kind, detail)
                SELECT zone, id_key, ?, upper(state), CASE WHEN state IN ('review', 'delivered') THEN CAST(revision AS TEXT) ELSE '' END
                FROM resource WHERE zone = ? AND id_key = ? AND state <> 'withdrawn'
""", System.currentTimeMillis(), ref.zone(), ref.key());
    }
}
