package org.magpipe.ledger;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.resource.Ref;

/** What happened to each resource, and who did it. */
public final class History {
    private final Database database;

    History(Database database) {
        this.database = database;
    }

    public enum Kind {
        RECEIVED,
        REMOVED,
        WAITING,
        REJECTED,
        REVIEW,
        DELIVERED,
        APPROVED,
        RETURNED,
        MENDED,
        REPLAYED,
        SET_ASIDE,
        PRUNED,
        PAUSED,
        RESUMED,
        RECHECKED,
        DOUBTED,
        CONFIRMED,
        TYPING_DISPUTED,
        TYPING_REPLACED,
        TYPING_DISCARDED,
        TYPING_DROPPED,
        TYPING_OUTRANKED,
        WITHDRAWN,
        RESENT,
        ACCEPTED,
        REFUSED
    }

    /** {@code actor} is null for the pipeline's own steps. */
    public record Event(Instant at, Kind kind, @Nullable String actor, String detail) {}

    /** Oldest first. */
    public List<Event> of(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM event WHERE zone = ? AND id_key = ? ORDER BY position", ref.zone(), ref.key())
                .map((row, context) -> new Event(
                        Instant.ofEpochMilli(row.getLong("happened")),
                        Kind.valueOf(row.getString("kind")),
                        row.getString("actor"),
                        row.getString("detail")))
                .list());
    }

    static void add(Handle sql, Ref ref, Kind kind, @Nullable String actor, String detail) {
        add(sql, ref.zone(), ref.key(), kind, actor, detail);
    }

    static void add(Handle sql, String zone, String key, Kind kind, @Nullable String actor, String detail) {
        sql.createUpdate("INSERT INTO event (zone, id_key, happened, kind, actor, detail) VALUES (?, ?, ?, ?, ?, ?)")
                .bind(0, zone)
                .bind(1, key)
                .bind(2, System.currentTimeMillis())
                .bind(3, kind.name())
                .bind(4, actor)
                .bind(5, detail)
                .execute();
    }
}
