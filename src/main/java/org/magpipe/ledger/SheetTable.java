package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.finding.Finding;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetCells;
import org.magpipe.sheet.SheetCode;
import org.magpipe.sheet.SheetRows;

/** The rows that sheets, and operators, have given for each resource. */
public final class SheetTable {
    private static final String CONSOLE = "";

    private final Database database;

    SheetTable(Database database) {
        this.database = database;
    }

    private record Part(String source, boolean withdrawn, SheetRows rows) {}

    /** For each kind of row, an operator's outrank the sheets', and withdrawn ones count only when no sheet has any. */
    public SheetRows of(Ref ref) {
        List<Part> parts = new ArrayList<>(partsUnder(ref.zone(), ref.key()));
        Records records = new Records(database);
        for (String code : records.barcodesOf(ref)) {
            // A UPC is an EAN without its first zero.
            List<Part> byBarcode = Stream.of(code, code.replaceFirst("^0", ""))
                    .distinct()
                    .filter(key -> !key.equals(ref.key()))
                    .flatMap(key -> partsUnder(ref.zone(), key).stream())
                    .filter(part -> !part.source().equals(CONSOLE))
                    .toList();
            if (byBarcode.isEmpty()) {
                continue;
            }
            var owners = records.withBarcode(ref.zone(), code);
            if (owners.size() == 1) {
                parts.addAll(byBarcode);
            } else {
                String sheet = byBarcode.get(0).source();
                Finding shared = SheetCode.SHEET_BARCODE_SHARED.at(
                        sheet, code, owners.stream().map(Object::toString).collect(Collectors.joining(", ")));
                parts.add(new Part(sheet, false, new SheetRows(List.of(), List.of(), List.of(), List.of(shared))));
            }
        }

        SheetRows typed = joined(parts, part -> part.source().equals(CONSOLE));
        SheetRows live = joined(parts, part -> !part.source().equals(CONSOLE) && !part.withdrawn());
        return outranking(typed, outranking(live, joined(parts, Part::withdrawn)));
    }

    private static List<Part> parts(Handle sql, Ref ref) {
        return sql.select(
                        "SELECT * FROM sheet_rows WHERE zone = ? AND id_key = ? ORDER BY source", ref.zone(), ref.key())
                .map((row, context) -> read(row))
                .list();
    }

    /** The rows of {@code upper}, and those of {@code lower} of each kind that it has none of. */
    public static SheetRows outranking(SheetRows upper, SheetRows lower) {
        return new SheetRows(
                upper.tracks().isEmpty() ? lower.tracks() : upper.tracks(),
                upper.resources().isEmpty() ? lower.resources() : upper.resources(),
                upper.images().isEmpty() ? lower.images() : upper.images(),
                Stream.concat(upper.findings().stream(), lower.findings().stream())
                        .toList());
    }

    private List<Part> partsUnder(String zone, String key) {
        return database.read(sql -> parts(sql, new Ref(zone, new ResourceId(key))));
    }

    /** The resources that rows under this key can reach: the one of that name, and those that have it as a barcode. */
    private static List<Ref> reached(Handle sql, Ref ref) {
        return Stream.concat(
                        Stream.of(ref),
                        Barcodes.parse(ref.key()).stream()
                                .flatMap(code -> BarcodeIndex.find(sql, ref.zone(), code).stream())
                                .map(id -> new Ref(ref.zone(), id)))
                .toList();
    }

    private static Part read(ResultSet row) throws SQLException {
        return new Part(
                row.getString("source"),
                row.getInt("withdrawn") == 1,
                Stored.value(row.getString("content"), SheetRows.class));
    }

    private static SheetRows joined(List<Part> parts, Predicate<Part> wanted) {
        return parts.stream().filter(wanted).map(Part::rows).reduce(SheetRows.NONE, SheetRows::and);
    }

    /**
     * Makes these the sheet's rows. A resource that the sheet no longer mentions loses them, unless it has been
     * delivered: depositors use one file name for batch after batch.
     */
    static void replace(Handle sql, String zone, String source, Map<ResourceId, SheetRows> rows) {
        Set<String> dropped = new HashSet<>(sql.select(
                        "SELECT id_key FROM sheet_rows WHERE zone = ? AND source = ? AND withdrawn = 0", zone, source)
                .mapTo(String.class)
                .list());
        new TreeMap<>(rows).forEach((id, content) -> {
            dropped.remove(id.key());
            put(sql, new Ref(zone, id), source, content);
        });
        dropped.forEach(key -> withdraw(sql, new Ref(zone, new ResourceId(key)), source));
    }

    static void putTyped(Handle sql, Ref ref, SheetRows rows) {
        write(sql, ref, CONSOLE, rows);
    }

    /** Rows typed whole, as stored format 1 has them, go by number and by name. So they last while those files do. */
    static void filesChanged(Handle sql, Ref ref, List<Snapshot> before, List<MediaFile> now) {
        Set<String> present = now.stream().map(file -> file.md5() + file.path()).collect(Collectors.toSet());
        List<MediaFile> gone = before.stream()
                .flatMap(snapshot -> snapshot.files().stream())
                .filter(file -> !present.contains(file.md5() + file.path()))
                .toList();
        Set<String> gonePaths = gone.stream().map(MediaFile::path).collect(Collectors.toSet());
        boolean soundsGone = gone.stream().anyMatch(file -> file.audio() != null);
        dropTyped(sql, ref, History.Kind.TYPING_DROPPED, soundsGone, image -> gonePaths.contains(image.file()));
    }

    private static void dropTyped(
            Handle sql, Ref ref, History.Kind why, boolean tracks, Predicate<SheetRows.ImageRow> images) {
        SheetRows typed = joined(parts(sql, ref), part -> part.source().equals(CONSOLE));
        String texts = Stream.concat(
                        typed.tracks().stream()
                                .filter(row -> tracks)
                                .map(row -> SheetCells.name(row.disc(), row.track()) + " “"
                                        + Stream.of(row.title(), row.artist(), row.work(), row.movement())
                                                .filter(cell -> !cell.isEmpty())
                                                .collect(Collectors.joining(" · "))
                                        + "”"),
                        typed.images().stream().filter(images).map(row -> row.file() + " “" + row.label() + "”"))
                .collect(Collectors.joining("; "));
        if (!texts.isEmpty()) {
            History.add(sql, ref, why, null, texts);
            write(
                    sql,
                    ref,
                    CONSOLE,
                    new SheetRows(
                            tracks ? List.of() : typed.tracks(),
                            typed.resources(),
                            typed.images().stream().filter(images.negate()).toList(),
                            List.of()));
        }
    }

    private static void put(Handle sql, Ref ref, String source, SheetRows rows) {
        List<Part> parts = parts(sql, ref);
        Optional<Part> before =
                parts.stream().filter(part -> part.source().equals(source)).findFirst();
        if (before.equals(Optional.of(new Part(source, false, rows)))) {
            return;
        }
        if (!cells(rows).equals(cells(before.map(Part::rows).orElse(SheetRows.NONE)))) {
            SheetRows earlier = joined(parts, part -> !part.source().equals(CONSOLE));
            for (Ref one : reached(sql, ref)) {
                dropTyped(
                        sql,
                        one,
                        History.Kind.TYPING_OUTRANKED,
                        !rows.tracks().isEmpty(),
                        image -> !rows.images().isEmpty());
                Typing.sheetChanged(sql, one, earlier, rows);
            }
        }
        write(sql, ref, source, rows);
        reached(sql, ref).forEach(one -> WorkList.touch(sql, one));
    }

    /** The tracks and labels, without the row numbers that shift when another resource is added above. */
    private static List<List<?>> cells(SheetRows rows) {
        return Stream.<List<?>>concat(
                        rows.tracks().stream()
                                .map(row -> List.of(
                                        row.disc(),
                                        row.track(),
                                        row.title(),
                                        row.artist(),
                                        row.work(),
                                        row.movement())),
                        rows.images().stream().map(row -> List.of(row.file(), row.label())))
                .toList();
    }

    private static void write(Handle sql, Ref ref, String source, SheetRows rows) {
        sql.execute("""
                INSERT INTO sheet_rows (zone, id_key, source, content) VALUES (?, ?, ?, ?)
                ON CONFLICT (zone, id_key, source) DO UPDATE SET content = excluded.content, withdrawn = 0
                """, ref.zone(), ref.key(), source, Stored.json(rows));
    }

    private static void withdraw(Handle sql, Ref ref, String source) {
        List<Ref> reached = reached(sql, ref);
        boolean delivered = reached.stream()
                .anyMatch(one -> sql.select(
                                "SELECT 1 FROM resource WHERE zone = ? AND id_key = ? AND verdict = 'delivered'",
                                one.zone(),
                                one.key())
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
        String change = delivered ? "UPDATE sheet_rows SET withdrawn = 1" : "DELETE FROM sheet_rows";
        sql.execute(change + " WHERE zone = ? AND id_key = ? AND source = ?", ref.zone(), ref.key(), source);
        reached.forEach(one -> WorkList.touch(sql, one));
    }

    /** After a delivery, forgets withdrawn rows that newer ones have replaced, lest both return when those go too. */
    static void dropSuperseded(Handle sql, Ref ref) {
        List<Part> parts = sql.select(
                        "SELECT * FROM sheet_rows WHERE zone = ? AND id_key = ? AND EXISTS ("
                                + "SELECT 1 FROM sheet_rows WHERE zone = ? AND id_key = ? AND withdrawn = 1)",
                        ref.zone(),
                        ref.key(),
                        ref.zone(),
                        ref.key())
                .map((row, context) -> read(row))
                .list();
        SheetRows live = joined(parts, part -> !part.withdrawn());
        parts.stream().filter(Part::withdrawn).forEach(part -> {
            SheetRows left = new SheetRows(
                    live.tracks().isEmpty() ? part.rows().tracks() : List.of(),
                    live.resources().isEmpty() ? part.rows().resources() : List.of(),
                    live.images().isEmpty() ? part.rows().images() : List.of(),
                    List.of());
            sql.execute(
                    "UPDATE sheet_rows SET content = ? WHERE zone = ? AND id_key = ? AND source = ?",
                    Stored.json(left),
                    ref.zone(),
                    ref.key(),
                    part.source());
        });
    }
}
