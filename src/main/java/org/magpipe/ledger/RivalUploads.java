package org.magpipe.ledger;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** The rules for several uploads that claim one identifier. */
@Internal
public final class RivalUploads {
    private final Database database;

    RivalUploads(Database database) {
        this.database = database;
    }

    /**
     * Where an upload that is about to be taken stands among the others.
     *
     * @param own as it was last taken, if it is still counted or was replaced
     * @param corrected the upload that it would replace
     */
    public record Standing(
            @Nullable Snapshot own,
            boolean replaced,
            @Nullable Snapshot corrected) {}

    private record Row(Snapshot snapshot, boolean gone, int replaced) {}

    public Standing standing(Ref ref, String name) {
        return database.read(sql -> standing(sql, ref, name));
    }

    static Standing standing(Handle sql, Ref ref, String name) {
        List<Row> rows = rows(sql, ref);
        Row own = rows.stream()
                .filter(row -> !row.gone() && row.snapshot().folder().equals(name))
                .findFirst()
                .orElse(null);
        List<Row> others = rows.stream()
                .filter(row -> !row.gone()
                        && row.replaced() == 0
                        && !row.snapshot().folder().equals(name))
                .toList();
        boolean corrects = (own == null || own.replaced() > 0)
                && others.size() == 1
                && sql.select(
                                "SELECT 1 FROM resource WHERE zone = ? AND id_key = ? AND state IS NOT NULL",
                                ref.zone(),
                                ref.key())
                        .mapTo(int.class)
                        .findOne()
                        .isPresent();
        return new Standing(
                own == null ? null : own.snapshot(),
                own != null && own.replaced() > 0,
                corrects ? others.get(0).snapshot() : null);
    }

    private static List<Row> rows(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT snapshot, gone, replaced FROM folder WHERE zone = ? AND id_key = ?",
                        ref.zone(),
                        ref.key())
                .map((row, context) -> new Row(
                        Stored.value(row.getString("snapshot"), Snapshot.class),
                        row.getInt("gone") == 1,
                        row.getInt("replaced")))
                .list();
    }

    /** The names of the uploads that corrections have replaced. */
    public Set<String> replaced(String zone) {
        return database.read(sql -> sql.select("SELECT name FROM folder WHERE zone = ? AND replaced > 0", zone)
                .mapTo(String.class)
                .set());
    }

    /** Before an upload is recorded: sets aside the one that it corrects, and expects those that came with it. */
    static void makeRoom(Handle sql, Ref ref, String name, Standing standing, List<String> rivals) {
        Snapshot corrected = standing.corrected();
        if (corrected != null) {
            int last = rows(sql, ref).stream().mapToInt(Row::replaced).max().orElse(0);
            sql.execute(
                    "UPDATE folder SET replaced = ? WHERE zone = ? AND name = ?",
                    last + 1,
                    ref.zone(),
                    corrected.folder());
        }
        if (standing.own() == null) {
            rivals.forEach(rival -> expect(sql, ref, rival));
        }
        // The name may have stood for another resource, which keeps what it had under a name that no folder can have.
        sql.execute(
                "UPDATE folder SET name = name || '//' || id_key, gone = 1 WHERE zone = ? AND name = ? AND id_key <> ?",
                ref.zone(),
                name,
                ref.key());
    }

    /** A folder whose name has only now been understood is no correction of one that was here before: both count. */
    public void expectBeside(Lease lease, ResourceId id, String name) {
        Ref ref = new Ref(lease.name(), id);
        database.transaction(sql -> {
            lease.check(sql);
            if (rows(sql, ref).stream().anyMatch(row -> !row.gone())) {
                expect(sql, ref, name);
            }
        });
    }

    /** Holds the place of an upload that is still to be taken, so that its rival is not built as if it were alone. */
    private static void expect(Handle sql, Ref ref, String name) {
        sql.execute(
                "INSERT INTO folder (zone, name, id_key, stamp, snapshot, reader) VALUES (?, ?, ?, '', ?, ?) ON CONFLICT DO NOTHING",
                ref.zone(),
                name,
                ref.key(),
                Stored.json(new Snapshot(name, List.of(), Map.of(), "", Map.of(), List.of(), false, List.of())),
                OlderUploads.VERSION);
    }

    /** When a correction is deleted before it has made a package, the upload that it replaced counts again. */
    static boolean restore(Handle sql, Ref ref, Snapshot deleted) {
        Snapshot last = rows(sql, ref).stream()
                .filter(row -> row.replaced() > 0)
                .max(Comparator.comparingInt(Row::replaced))
                .map(Row::snapshot)
                .orElse(null);
        if (last == null) {
            return false;
        }
        Set<String> onlyItsOwn = new HashSet<>(last.checksums().values());
        deleted.checksums().values().forEach(onlyItsOwn::remove);
        if (Revisions.latest(sql, ref)
                .filter(revision -> Collections.disjoint(revision.files().values(), onlyItsOwn))
                .isPresent()) {
            return false;
        }
        // It is taken again, since the store may have let its files go.
        sql.execute(
                "UPDATE folder SET replaced = 0, stamp = '' WHERE zone = ? AND name = ?", ref.zone(), last.folder());
        sql.execute("UPDATE resource SET settling = 1 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
        return true;
    }
}
