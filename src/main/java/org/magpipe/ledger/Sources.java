package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.finding.Finding;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;

/** The files at a zone's root that have been read: dumps, sheets and strays. */
public final class Sources {
    private final Database database;

    Sources(Database database) {
        this.database = database;
    }

    /** {@code stamp} stands for the file's listing, so that an unchanged file is not opened again. */
    public record Source(String path, String stamp, String md5, RecordCounts counts, List<Finding> findings) {
        public Source stamped(String other) {
            return new Source(path, other, md5, counts, findings);
        }
    }

    public List<Source> of(String zone) {
        return database.read(sql -> sql.select("SELECT * FROM source WHERE zone = ? ORDER BY path", zone)
                .map((row, context) -> read(row))
                .list());
    }

    public Optional<Source> find(String zone, String path) {
        return database.read(sql -> sql.select("SELECT * FROM source WHERE zone = ? AND path = ?", zone, path)
                .map((row, context) -> read(row))
                .findOne());
    }

    private static Source read(ResultSet row) throws SQLException {
        return new Source(
                row.getString("path"),
                row.getString("stamp"),
                row.getString("md5"),
                Stored.value(row.getString("counts"), RecordCounts.class),
                Stored.findings(row.getString("findings")));
    }

    /** Forgets every record, so that these dumps are read again. */
    public void forgetDumps(Lease lease, List<Source> dumps) {
        database.transaction(sql -> {
            sql.execute("DELETE FROM record WHERE zone = ?", lease.name());
            sql.execute("DELETE FROM description_claim WHERE zone = ?", lease.name());
            dumps.forEach(
                    dump -> sql.execute("DELETE FROM source WHERE zone = ? AND path = ?", lease.name(), dump.path()));
        });
    }

    /** Notes a file that has the same bytes as before. */
    public void note(Lease lease, Source source) {
        database.transaction(sql -> {
            lease.check(sql);
            sql.execute(
                    "UPDATE source SET stamp = ? WHERE zone = ? AND path = ?",
                    source.stamp(),
                    lease.name(),
                    source.path());
        });
    }

    /** Replaces whatever rows the file had with these. */
    public void putSheet(Lease lease, Source source, Map<ResourceId, SheetRows> rows) {
        if (rows.keySet().stream().anyMatch(id -> Barcodes.parse(id.key()).isPresent())) {
            BarcodeIndex.complete(database, lease.name());
        }
        database.transaction(sql -> {
            lease.check(sql);
            put(sql, lease.name(), source);
            UnusedSheets.note(sql, lease.name(), source, rows.keySet());
            SheetTable.replace(sql, lease.name(), source.path(), rows);
        });
    }

    /** Ends a dump: the resources that looked for any record that it changed are built again. */
    public void finishDump(Lease lease, Source source) {
        String zone = lease.name();
        database.transaction(sql -> {
            lease.check(sql);
            put(sql, zone, source);
            SheetTable.replace(sql, zone, source.path(), Map.of());
            DescriptionClaims.finish(sql, zone, source.path());
            // A build that is under way has not yet said which records it needs, so it starts again too.
            sql.execute(WorkList.touch(Urgency.REBUILD) + " WHERE zone = ? AND built < inputs", zone);
            sql.createUpdate(WorkList.touch(Urgency.RECORD) + """
                     WHERE zone = :zone AND (id_key IN (SELECT n.id_key FROM need n WHERE n.zone = :zone AND EXISTS (
                        SELECT 1 FROM record r WHERE r.zone = :zone AND r.id_key = n.record_key AND r.load_number = :load))
                      OR id_key IN (SELECT host_key FROM record WHERE zone = :zone AND host_key IS NOT NULL AND load_number = :load))
                    """)
                    .bind("zone", zone)
                    .bind("load", Records.currentLoad(sql, zone))
                    .execute();
            NearRecords.lookAgain(sql, zone);
            sql.execute("UPDATE zone SET loads = loads + 1 WHERE name = ?", zone);
        });
    }

    /** A deleted sheet withdraws its rows. A deleted dump leaves its records: depositors tidy up. */
    public void remove(Lease lease, String path) {
        database.transaction(sql -> {
            lease.check(sql);
            UnusedSheets.forget(sql, lease.name(), path);
            sql.execute("DELETE FROM source WHERE zone = ? AND path = ?", lease.name(), path);
            SheetTable.replace(sql, lease.name(), path, Map.of());
        });
    }

    private static void put(Handle sql, String zone, Source source) {
        UnusedSheets.forget(sql, zone, source.path());
        sql.execute(
                """
                INSERT INTO source (zone, path, stamp, md5, counts, findings, reader) VALUES (?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (zone, path) DO UPDATE
                SET stamp = excluded.stamp, md5 = excluded.md5, counts = excluded.counts, findings = excluded.findings,
                reader = excluded.reader
                """,
                zone,
                source.path(),
                source.stamp(),
                source.md5(),
                Stored.json(source.counts()),
                Stored.json(source.findings()),
                OlderUploads.VERSION);
    }
}
