package org.magpipe.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.catalogue.Heading;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordCodec;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** A zone's UNIMARC records and TEI descriptions. Of two with one identifier the later 005 wins, else the later upload. */
public final class Records {
    private static final String MARC = "marc";
    private static final String TEI = "tei";

    private final Database database;

    Records(Database database) {
        this.database = database;
    }

    /** A record in its stored form. */
    public static final class Row {
        private final ResourceId id;
        private final String kind;
        private final String version;
        private final @Nullable ResourceId host;
        private final byte[] data;
        private final List<String> barcodes;

        private Row(
                ResourceId id,
                String kind,
                String version,
                @Nullable ResourceId host,
                byte[] data,
                List<String> barcodes) {
            this.barcodes = barcodes;
            this.id = id;
            this.kind = kind;
            this.version = version;
            this.host = host;
            this.data = data;
        }

        public static Row marc(Heading heading, MarcRecord record) {
            return new Row(
                    heading.id(),
                    MARC,
                    heading.version(),
                    heading.host(),
                    RecordCodec.encode(record),
                    Barcodes.of(record));
        }

        public static Row tei(ResourceId id, String xml) {
            return new Row(id, TEI, "", null, xml.getBytes(UTF_8), List.of());
        }

        public int bytes() {
            return data.length;
        }
    }

    /** What the catalogue has under one identifier, and how it spells it. */
    public record Described(
            ResourceId id,
            @Nullable MarcRecord record,
            @Nullable String tei) {}

    public void put(Lease lease, List<Row> rows) {
        String zone = lease.name();
        database.transaction(sql -> {
            lease.check(sql);
            long load = currentLoad(sql, zone);
            try (PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO record (zone, id_key, kind, id, version, host_key, load_number, data) VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                    ON CONFLICT (zone, id_key, kind) DO UPDATE SET id = excluded.id, version = excluded.version,
                      host_key = excluded.host_key, load_number = excluded.load_number, data = excluded.data
                    WHERE (excluded.version = '' OR excluded.version >= record.version) AND excluded.data <> record.data
                    """)) {
                for (Row row : rows) {
                    batch.bind(0, zone)
                            .bind(1, row.id.key())
                            .bind(2, row.kind)
                            .bind(3, row.id.value())
                            .bind(4, row.version)
                            .bind(5, row.host == null ? null : row.host.key())
                            .bind(6, load)
                            .bind(7, row.data)
                            .add();
                }
                batch.execute();
            }
            BarcodeIndex.add(
                    sql,
                    zone,
                    rows.stream()
                            .flatMap(row -> row.barcodes.stream().map(code -> Map.entry(code, row.id.key())))
                            .toList());
        });
    }

    public Described find(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT id, kind, data FROM record WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                .reduceResultSet(new Described(ref.id(), null, null), (sofar, row, context) -> {
                    ResourceId id = new ResourceId(row.getString("id"));
                    byte[] data = row.getBytes("data");
                    return row.getString("kind").equals(MARC)
                            ? new Described(id, RecordCodec.decode(data), sofar.tei())
                            : new Described(id, sofar.record(), new String(data, UTF_8));
                }));
    }

    /** The analytic records that name this resource as their whole document. */
    public List<ResourceId> analyticsOf(Ref host) {
        return database.read(sql -> sql.select(
                        "SELECT id FROM record WHERE zone = ? AND host_key = ? AND id_key <> host_key",
                        host.zone(),
                        host.key())
                .mapTo(String.class)
                .map(ResourceId::new)
                .list());
    }

    /** A load that was cut short keeps its number, so that its changes count when the next one ends. */
    static long currentLoad(Handle sql, String zone) {
        return sql.select("SELECT loads FROM zone WHERE name = ?", zone)
                .mapTo(long.class)
                .one();
    }

    /** The records that have this barcode, however it is spelt, in their 072 or 073. */
    @Internal
    public List<ResourceId> withBarcode(String zone, String spelling) {
        return Barcodes.parse(spelling)
                .map(code -> {
                    BarcodeIndex.complete(database, zone);
                    return database.read(sql -> BarcodeIndex.find(sql, zone, code));
                })
                .orElse(List.of());
    }

    /** The barcodes of the resource's record, as {@link Barcodes} spells them. Other records may have them too. */
    @Internal
    public List<String> barcodesOf(Ref ref) {
        MarcRecord record = find(ref).record();
        return record == null ? List.of() : Barcodes.of(record);
    }

    /** Whether a record, a description or a sheet has this identifier. */
    @Internal
    public boolean describes(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM record WHERE zone = ? AND id_key = ? UNION SELECT 1 FROM sheet_rows WHERE zone = ? AND id_key = ?",
                        ref.zone(),
                        ref.key(),
                        ref.zone(),
                        ref.key())
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** The records that someone who wrote this identifier may have meant. */
    @Internal
    public List<ResourceId> oneSlipFrom(Ref ref) {
        return database.read(sql -> NearRecords.of(sql, ref));
    }
}
