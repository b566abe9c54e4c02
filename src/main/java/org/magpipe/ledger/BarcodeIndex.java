package org.magpipe.ledger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.marc.RecordCodec;
import org.magpipe.resource.ResourceId;

/** Finds records by barcode. Rows are only ever added, so each hit is checked against its record. */
final class BarcodeIndex {
    private static final String INSERT =
            "INSERT INTO barcode (zone, code, id_key) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
    private static final int PAGE = 2_000;

    private BarcodeIndex() {}

    static void add(Handle sql, String zone, List<Map.Entry<String, String>> keysByCode) {
        if (!keysByCode.isEmpty()) {
            try (PreparedBatch batch = sql.prepareBatch(INSERT)) {
                keysByCode.forEach(pair -> batch.add(zone, pair.getKey(), pair.getValue()));
                batch.execute();
            }
        }
    }

    static List<ResourceId> find(Handle sql, String zone, String code) {
        return sql.select("""
                SELECT r.id, r.data FROM barcode b JOIN record r ON r.zone = b.zone AND r.id_key = b.id_key AND r.kind = 'marc'
                WHERE b.zone = ? AND b.code = ? ORDER BY b.id_key
                """, zone, code)
                .map((row, context) -> Map.entry(row.getString("id"), RecordCodec.decode(row.getBytes("data"))))
                .filter(hit -> hit.getValue().leaderAt(5) != 'd'
                        && Barcodes.of(hit.getValue()).contains(code))
                .map(hit -> new ResourceId(hit.getKey()))
                .list();
    }

    /** Adds the records of an older release, a page at a time so that other writers are not kept waiting. */
    static void complete(Database database, String zone) {
        if (database.read(sql -> sql.select("SELECT 1 FROM zone WHERE name = ? AND barcodes_missing = 1", zone)
                .mapTo(int.class)
                .findOne()
                .isEmpty())) {
            return;
        }
        Optional<String> last = Optional.of("");
        while (last.isPresent()) {
            String after = last.get();
            last = database.inTransaction(sql -> addPage(sql, zone, after));
        }
        database.transaction(sql -> sql.execute("UPDATE zone SET barcodes_missing = 0 WHERE name = ?", zone));
    }

    private static Optional<String> addPage(Handle sql, String zone, String after) {
        List<Map.Entry<String, List<String>>> page = sql.select(
                        "SELECT id_key, data FROM record WHERE zone = ? AND kind = 'marc' AND id_key > ? ORDER BY id_key LIMIT ?",
                        zone,
                        after,
                        PAGE)
                .map((row, context) ->
                        Map.entry(row.getString("id_key"), Barcodes.of(RecordCodec.decode(row.getBytes("data")))))
                .list();
        add(
                sql,
                zone,
                page.stream()
                        .flatMap(row -> row.getValue().stream().map(code -> Map.entry(code, row.getKey())))
                        .toList());
        return page.isEmpty()
                ? Optional.empty()
                : Optional.of(page.get(page.size() - 1).getKey());
    }
}
