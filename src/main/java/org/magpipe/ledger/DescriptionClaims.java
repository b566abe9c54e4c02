package org.magpipe.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.manuscript.DescribedManuscript;
import org.magpipe.manuscript.TeiItem;
import org.magpipe.resource.Ref;

/** Which files describe a manuscript under each identifier. A later description with the same shelfmark is a correction. */
@Internal
public final class DescriptionClaims {
    private final Database database;

    DescriptionClaims(Database database) {
        this.database = database;
    }

    public record Claimed(String source, String shelfmark, String xml) {}

    public void add(Lease lease, String source, List<TeiItem.Described> descriptions) {
        database.transaction(sql -> {
            lease.check(sql);
            long load = Records.currentLoad(sql, lease.name());
            descriptions.forEach(description -> add(
                    sql,
                    new Ref(lease.name(), description.id()),
                    new Claimed(source, DescribedManuscript.shelfmarkOf(description.xml()), description.xml()),
                    load));
        });
    }

    private static void add(Handle sql, Ref ref, Claimed claim, long load) {
        List<Claimed> before = of(sql, ref);
        if (before.isEmpty()) {
            // Stored format 1 kept the description and not its file.
            sql.select("SELECT data FROM record WHERE zone = ? AND id_key = ? AND kind = 'tei'", ref.zone(), ref.key())
                    .map((row, context) -> new String(row.getBytes("data"), UTF_8))
                    .findOne()
                    .map(xml -> new Claimed("", DescribedManuscript.shelfmarkOf(xml), xml))
                    .filter(old -> !same(old, claim))
                    .ifPresent(old -> insert(sql, ref, old, load));
        }
        before.stream()
                .filter(old -> same(old, claim))
                .forEach(old -> sql.execute(
                        "DELETE FROM description_claim WHERE zone = ? AND id_key = ? AND source = ? AND shelfmark = ?",
                        ref.zone(),
                        ref.key(),
                        old.source(),
                        old.shelfmark()));
        insert(sql, ref, claim, load);
    }

    /** A description that had no shelfmark yet is corrected by any other. */
    private static boolean same(Claimed old, Claimed later) {
        return old.shelfmark().isEmpty() && !later.shelfmark().isEmpty() || key(old).equals(key(later));
    }

    private static String key(Claimed claim) {
        return claim.shelfmark().isEmpty()
                ? claim.xml()
                : claim.shelfmark()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("(?<!\\d)[^\\p{L}\\d]+|[^\\p{L}\\d]+(?!\\d)", "")
                        .replaceAll("[^\\p{L}\\d]+", ".");
    }

    private static void insert(Handle sql, Ref ref, Claimed claim, long load) {
        sql.execute(
                "INSERT INTO description_claim (zone, id_key, source, shelfmark, load_number, data) VALUES (?, ?, ?, ?, ?, ?)",
                ref.zone(),
                ref.key(),
                claim.source(),
                claim.shelfmark(),
                load,
                claim.xml().getBytes(UTF_8));
    }

    /** At the end of a file: it gives up the claims that it has not repeated. */
    static void finish(Handle sql, String zone, String source) {
        long load = Records.currentLoad(sql, zone);
        sql.execute(WorkList.touch(Urgency.RECORD) + """
 WHERE zone = ? AND id_key IN (SELECT c.id_key FROM description_claim c WHERE c.zone = ? AND c.source = ?
   AND EXISTS (SELECT 1 FROM description_claim o WHERE o.zone = c.zone AND o.id_key = c.id_key AND o.position <> c.position))
""", zone, zone, source);
        sql.execute(
                "DELETE FROM description_claim WHERE zone = ? AND source = ? AND load_number < ?", zone, source, load);
    }

    /** The latest last. */
    public List<Claimed> of(Ref ref) {
        return database.read(sql -> of(sql, ref));
    }

    private static List<Claimed> of(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT * FROM description_claim WHERE zone = ? AND id_key = ? ORDER BY position",
                        ref.zone(),
                        ref.key())
                .map((row, context) -> new Claimed(
                        row.getString("source"), row.getString("shelfmark"), new String(row.getBytes("data"), UTF_8)))
                .list();
    }
}
