package org.magpipe.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.lifecycle.BuildCause;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;

/** The media folders that have been taken, and the web copies made from them. */
public final class Folders {
    private final Database database;

    Folders(Database database) {
        this.database = database;
    }

    /** {@code gone} says that the folder has left the zone since. */
    public record Taken(Snapshot snapshot, boolean gone) {}

    /** The stamp of each folder that was in the zone when it was last looked at, by name. */
    public Map<String, String> stamps(String zone) {
        return database.read(sql -> sql.select(
                        "SELECT f.name, f.stamp, r.settling FROM folder f JOIN resource r ON r.zone = f.zone AND r.id_key = f.id_key WHERE f.zone = ? AND f.gone = 0",
                        zone)
                .reduceResultSet(new HashMap<>(), (stamps, row, context) -> {
                    // One that was changing when the process ended is looked at afresh.
                    stamps.put(row.getString("name"), row.getInt("settling") == 1 ? "" : row.getString("stamp"));
                    return stamps;
                }));
    }

    /** The identifier of each of those folders, by name. */
    @Internal
    public Map<String, ResourceId> ids(String zone) {
        return database.read(sql -> sql.select("SELECT name, id_key FROM folder WHERE zone = ? AND gone = 0", zone)
                .map((row, context) -> Map.entry(row.getString(1), new ResourceId(row.getString(2))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Several only when uploads that came together claim the same identifier. One that was replaced is left out. */
    public List<Taken> of(Ref ref) {
        return database.read(sql -> of(sql, ref));
    }

    /** Sorted here: with ORDER BY, SQLite would walk the whole zone by name. */
    private static List<Taken> of(Handle sql, Ref ref) {
        return sql
                .select(
                        "SELECT snapshot, gone FROM folder WHERE zone = ? AND id_key = ? AND replaced = 0",
                        ref.zone(),
                        ref.key())
                .map((row, context) ->
                        new Taken(Stored.value(row.getString("snapshot"), Snapshot.class), row.getInt("gone") == 1))
                .list()
                .stream()
                .sorted(Comparator.comparing(taken -> taken.snapshot().folder()))
                .toList();
    }

    /** While a folder is changing, its resource is not built from the files that it had before. */
    public void settling(Lease lease, ResourceId id, boolean settling) {
        database.transaction(sql -> {
            lease.check(sql);
            sql.execute(
                    "UPDATE resource SET settling = ? WHERE zone = ? AND id_key = ?",
                    settling ? 1 : 0,
                    lease.name(),
                    id.key());
        });
    }

    /** Records a folder, with the rows of each sheet inside it, and has its resource built. */
    public void put(
            Lease lease,
            ResourceId id,
            String stamp,
            Snapshot snapshot,
            Map<String, Map<ResourceId, SheetRows>> sheets) {
        put(lease, id, stamp, snapshot, sheets, List.of());
    }

    /** {@code rivals} are the other uploads in the zone that claim the identifier, taken or not. */
    @Internal
    public void put(
            Lease lease,
            ResourceId id,
            String stamp,
            Snapshot snapshot,
            Map<String, Map<ResourceId, SheetRows>> sheets,
            List<String> rivals) {
        Ref ref = new Ref(lease.name(), id);
        String json = Stored.json(snapshot);
        database.transaction(sql -> {
            lease.check(sql);
            RivalUploads.Standing standing = RivalUploads.standing(sql, ref, snapshot.folder());
            if (standing.replaced() && !snapshot.bringsMoreThan(requireNonNull(standing.own()))) {
                sql.execute(
                        "UPDATE folder SET stamp = ?, reader = ? WHERE zone = ? AND name = ?",
                        stamp,
                        OlderUploads.VERSION,
                        ref.zone(),
                        snapshot.folder());
                sql.execute("UPDATE resource SET settling = 0 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
                return;
            }
            boolean olderReader = sql.select(
                            "SELECT 1 FROM folder WHERE zone = ? AND name = ? AND reader < ?",
                            ref.zone(),
                            snapshot.folder(),
                            OlderUploads.VERSION)
                    .mapTo(int.class)
                    .findOne()
                    .isPresent();
            List<Snapshot> before = of(sql, ref).stream()
                    .filter(taken -> taken.gone()
                            || taken.snapshot().equals(standing.corrected())
                            || taken.snapshot().folder().equals(snapshot.folder()))
                    .map(Taken::snapshot)
                    .toList();
            RivalUploads.makeRoom(sql, ref, snapshot.folder(), standing, rivals);
            sql.execute(
                    "DELETE FROM folder WHERE zone = ? AND id_key = ? AND (gone = 1 OR name = ?)",
                    ref.zone(),
                    ref.key(),
                    snapshot.folder());
            sql.execute(
                    "INSERT INTO folder (zone, name, id_key, stamp, snapshot, reader) VALUES (?, ?, ?, ?, ?, ?)",
                    ref.zone(),
                    snapshot.folder(),
                    ref.key(),
                    stamp,
                    json,
                    OlderUploads.VERSION);
            Resources.create(sql, ref, null);
            if (before.stream().noneMatch(earlier -> earlier.checksums().equals(snapshot.checksums()))) {
                SheetTable.filesChanged(sql, ref, before, snapshot.files());
                History.add(
                        sql,
                        ref,
                        History.Kind.RECEIVED,
                        null,
                        Integer.toString(snapshot.files().size()));
            }
            before.stream()
                    .flatMap(earlier -> earlier.sheets().stream())
                    .filter(path -> !sheets.containsKey(path))
                    .forEach(path -> SheetTable.replace(sql, ref.zone(), path, Map.of()));
            sheets.forEach((path, rows) -> SheetTable.replace(sql, ref.zone(), path, rows));
            sql.execute(
                    "UPDATE resource SET settling = 0, host_key = NULL WHERE zone = ? AND id_key = ?",
                    ref.zone(),
                    ref.key());
            makeDue(sql, ref, before.size() == 1 ? before.get(0) : null, snapshot, olderReader);
        });
    }

    /** A home that was moved or restored has every folder read again. That is no reason to judge them by newer rules. */
    private static void makeDue(Handle sql, Ref ref, @Nullable Snapshot before, Snapshot now, boolean olderReader) {
        boolean sameFiles = before != null && before.hasSameFiles(now);
        boolean sameFindings = before != null && before.allFindings().equals(now.allFindings());
        if (!sameFiles || !(sameFindings || olderReader)) {
            WorkList.touch(sql, ref);
            return;
        }
        sql.execute(
                WorkList.makeDue(Urgency.REBUILD)
                        + ", cause = CASE WHEN built < inputs THEN cause ELSE ? END WHERE zone = ? AND id_key = ?"
                        + (sameFindings ? " AND (built < inputs OR built_by = " + OlderUploads.VERSION + ")" : ""),
                (olderReader ? BuildCause.RECHECK : BuildCause.REPLAY).name(),
                ref.zone(),
                ref.key());
    }

    /**
     * The folder has left the zone. A resource that has ever had a package stays, and can still be corrected from the
     * store's copy; any other is forgotten. True when it is forgotten.
     */
    public boolean remove(Lease lease, ResourceId id, String name) {
        Ref ref = new Ref(lease.name(), id);
        return database.inTransaction(sql -> {
            lease.check(sql);
            sql.execute("UPDATE resource SET settling = 0 WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
            List<Snapshot> all = of(sql, ref).stream().map(Taken::snapshot).toList();
            Snapshot own = all.stream()
                    .filter(snapshot -> snapshot.folder().equals(name))
                    .findFirst()
                    .orElse(null);
            if (own == null) {
                sql.execute("DELETE FROM folder WHERE zone = ? AND name = ? AND replaced > 0", ref.zone(), name);
                return false;
            }
            History.add(sql, ref, History.Kind.REMOVED, null, name);
            boolean othersCount = all.size() > 1 || RivalUploads.restore(sql, ref, own);
            if (!othersCount && Revisions.latest(sql, ref).isPresent()) {
                sql.execute("UPDATE folder SET gone = 1 WHERE zone = ? AND name = ?", ref.zone(), name);
                return false;
            }
            sql.execute("DELETE FROM folder WHERE zone = ? AND name = ?", ref.zone(), name);
            all.stream()
                    .filter(snapshot -> snapshot.folder().equals(name))
                    .flatMap(snapshot -> snapshot.sheets().stream())
                    .forEach(path -> SheetTable.replace(sql, ref.zone(), path, Map.of()));
            if (othersCount) {
                WorkList.touch(sql, ref);
                return false;
            }
            SheetTable.filesChanged(sql, ref, all, List.of());
            Stream.of("resource", "assessment", "need", "derived", "outbox")
                    .forEach(table -> sql.execute(
                            "DELETE FROM " + table + " WHERE zone = ? AND id_key = ?", ref.zone(), ref.key()));
            return true;
        });
    }

    /** The stamps of the folders whose present files are all in a delivered package, by name. */
    public Map<String, String> delivered(String zone) {
        // A folder that was cleared now might be in neither a backup's ledger nor its copy of the zone.
        if (new LedgerBackup(database).holdsDeletions()) {
            return Map.of();
        }
        return database.read(sql -> sql.select("""
                SELECT f.name, f.stamp FROM folder f JOIN resource r ON r.zone = f.zone AND r.id_key = f.id_key
                WHERE f.zone = ? AND f.gone = 0 AND f.replaced = 0 AND r.state = 'delivered' AND r.built = r.inputs AND r.settling = 0
                """, zone)
                .map((row, context) -> Map.entry(row.getString("name"), row.getString("stamp")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** The MD5 of every file that the next build could use. */
    public Set<String> checksums(Ref ref) {
        return Stream.concat(
                        of(ref).stream().flatMap(taken -> taken.snapshot().files().stream()),
                        derived(ref).values().stream())
                .map(MediaFile::md5)
                .collect(Collectors.toSet());
    }

    public Map<String, MediaFile> derived(Ref ref) {
        return database.read(sql -> sql.select(
                        "SELECT recipe, file FROM derived WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                .map((row, context) ->
                        Map.entry(row.getString("recipe"), Stored.value(row.getString("file"), MediaFile.class)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public void putDerived(Ref ref, String recipe, MediaFile file) {
        database.transaction(sql -> sql.execute("""
                INSERT INTO derived (zone, id_key, recipe, file) VALUES (?, ?, ?, ?)
                ON CONFLICT (zone, id_key, recipe) DO UPDATE SET file = excluded.file
                """, ref.zone(), ref.key(), recipe, Stored.json(file)));
    }
}
