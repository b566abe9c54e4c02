package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Every revision of every package, with a copy of its XML. */
public final class Revisions {
    private static final String COLUMNS =
            "SELECT number, id, case_name, created, fingerprint, folder, location, files, documents FROM revision WHERE zone = ? AND id_key = ?";

    private final Database database;

    Revisions(Database database) {
        this.database = database;
    }

    /** Those that have not been pruned, oldest first. */
    public List<Revision> of(Ref ref) {
        return database.read(sql -> sql.select(COLUMNS + " AND pruned = 0 ORDER BY number", ref.zone(), ref.key())
                .map((row, context) -> read(row))
                .list());
    }

    /** Every one that there has been, newest first. */
    @Internal
    public List<Revision> includingPruned(Ref ref) {
        return database.read(sql -> sql.select(COLUMNS + " ORDER BY number DESC", ref.zone(), ref.key())
                .map((row, context) -> read(row))
                .list());
    }

    public List<String> prunedFolders(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT folder FROM revision WHERE zone = ? AND id_key = ? AND pruned = 1",
                        ref.zone(),
                        ref.key())
                .mapTo(String.class)
                .list());
    }

    /** The zone's resources that have ever had a package. */
    public List<Ref> resourcesIn(String zone) {
        return database.read(
                sql -> sql.select("SELECT id FROM resource WHERE zone = ? AND revision > 0 ORDER BY id_key", zone)
                        .mapTo(String.class)
                        .map(id -> new Ref(zone, new ResourceId(id)))
                        .list());
    }

    public Optional<Revision> latest(Ref ref) {
        return database.read(sql -> latest(sql, ref));
    }

    public Optional<String> xml(Ref ref, int number) {
        return database.read(sql -> sql.select(
                                "SELECT xml FROM revision WHERE zone = ? AND id_key = ? AND number = ?",
                                ref.zone(),
                                ref.key(),
                                number)
                        .mapTo(byte[].class)
                        .findOne())
                .map(Stored::gunzip);
    }

    /** Notes that a revision's files are to be deleted. Refused for the latest, the latest delivered, and one that is yet to be announced. */
    public boolean prune(Ref ref, int number, String actor) {
        return database.inTransaction(sql -> {
            boolean allowed = sql.createUpdate("""
                    UPDATE revision SET pruned = 1 WHERE zone = :zone AND id_key = :key AND number = :number
                    AND number < (SELECT revision FROM resource WHERE zone = :zone AND id_key = :key)
                    AND number <> (SELECT coalesce(max(number), 0) FROM revision WHERE zone = :zone AND id_key = :key AND to_outbound = 1)
                      AND NOT EXISTS (SELECT 1 FROM outbox WHERE zone = :zone AND id_key = :key AND revision = :number)
                    """)
                            .bind("zone", ref.zone())
                            .bind("key", ref.key())
                            .bind("number", number)
                            .execute()
                    > 0;
            if (allowed) {
                History.add(sql, ref, History.Kind.PRUNED, actor, Integer.toString(number));
            }
            return allowed;
        });
    }

    static Optional<Revision> latest(Handle sql, Ref ref) {
        return sql.select(COLUMNS + " ORDER BY number DESC LIMIT 1", ref.zone(), ref.key())
                .map((row, context) -> read(row))
                .findOne();
    }

    static Revision numbered(Handle sql, Ref ref, int number) {
        return sql.select(COLUMNS + " AND number = ?", ref.zone(), ref.key(), number)
                .map((row, context) -> read(row))
                .one();
    }

    static void add(Handle sql, Ref ref, Revision revision, byte[] packedXml) {
        sql.execute(
                "INSERT INTO revision (zone, id_key, number, id, case_name, created, fingerprint, folder, location, files, documents, xml) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                ref.zone(),
                ref.key(),
                revision.number(),
                revision.id().value(),
                revision.kind().label(),
                revision.created().toEpochMilli(),
                revision.fingerprint(),
                revision.folder(),
                revision.location(),
                Stored.json(revision.files()),
                Stored.json(revision.documents()),
                packedXml);
    }

    private static Revision read(ResultSet row) throws SQLException {
        return new Revision(
                row.getInt("number"),
                new ResourceId(row.getString("id")),
                Case.named(row.getString("case_name")),
                Instant.ofEpochMilli(row.getLong("created")),
                row.getString("fingerprint"),
                row.getString("folder"),
                row.getString("location"),
                Stored.textMap(row.getString("files")),
                Stored.textMap(row.getString("documents")));
    }
}
