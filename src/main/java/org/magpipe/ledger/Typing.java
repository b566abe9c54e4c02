package org.magpipe.ledger;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetCells;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.SheetToFill;

/** Stores what people type in the console. Whenever a typed text stops counting, the history keeps it. */
@Internal
public final class Typing {
    private final Database database;

    Typing(Database database) {
        this.database = database;
    }

    /** {@code conflicts} are the edits that were not kept, since someone else had changed the same cell. */
    public record Kept(TypedCells cells, List<TypedCells.Edit> conflicts) {}

    public TypedCells of(Ref ref) {
        return database.read(sql -> of(sql, ref));
    }

    /** Merges edits into the draft. Nothing is built. {@code rows} are the resource's as they now are. */
    public Kept keep(Ref ref, List<SheetCells.Row> rows, List<TypedCells.Edit> edits, String actor) {
        return database.inTransaction(sql -> {
            StatusTable.lock(sql, ref);
            TypedCells before = of(sql, ref);
            TypedCells placed = before.among(rows);
            List<TypedCells.Edit> conflicts = edits.stream()
                    .filter(edit -> placed.conflictWith(edit).isPresent())
                    .toList();
            TypedCells merged = placed;
            for (TypedCells.Edit edit : edits) {
                merged = conflicts.contains(edit) ? merged : merged.with(edit);
            }
            TypedCells after = merged.among(rows);
            note(
                    sql,
                    ref,
                    History.Kind.TYPING_DISPUTED,
                    actor,
                    conflicts.stream().map(TypedCells.Edit::entry));
            noteDormant(sql, ref, before, after);
            write(sql, ref, after);
            return new Kept(after, conflicts);
        });
    }

    /** Has the resource built with the draft. False when there is none, or it is no longer the one that was {@code seen}. */
    public boolean publish(Ref ref, TypedCells seen, String actor) {
        return database.inTransaction(sql -> {
            StatusTable.lock(sql, ref);
            TypedCells cells = of(sql, ref);
            if (cells.draft().isEmpty() || !Set.copyOf(cells.draft()).equals(Set.copyOf(seen.draft()))) {
                return false;
            }
            note(
                    sql,
                    ref,
                    History.Kind.TYPING_REPLACED,
                    actor,
                    cells.saved().stream().filter(cells::isRedrafted));
            write(sql, ref, cells.published());
            sql.execute(WorkList.MAKE_DUE + ", cause = 'INPUT' WHERE zone = ? AND id_key = ?", ref.zone(), ref.key());
            History.add(sql, ref, History.Kind.MENDED, actor, "");
            return true;
        });
    }

    public void discardDraft(Ref ref, String actor) {
        database.transaction(sql -> {
            StatusTable.lock(sql, ref);
            TypedCells cells = of(sql, ref);
            note(sql, ref, History.Kind.TYPING_DISCARDED, actor, cells.draft().stream());
            write(sql, ref, new TypedCells(cells.saved(), List.of()));
        });
    }

    static TypedCells of(Handle sql, Ref ref) {
        return sql.select("SELECT cells FROM typed WHERE zone = ? AND id_key = ?", ref.zone(), ref.key())
                .mapTo(String.class)
                .findOne()
                .map(json -> Stored.value(json, TypedCells.class))
                .orElse(TypedCells.NONE);
    }

    /** After a build, the cells follow their sounds and images to the places that those now have. */
    static void follow(Handle sql, Ref ref, SheetToFill sheet) {
        TypedCells before = of(sql, ref);
        TypedCells after = before.equals(TypedCells.NONE) ? before : before.among(SheetCells.of(sheet));
        if (!after.equals(before)) {
            noteDormant(sql, ref, before, after);
            write(sql, ref, after);
        }
    }

    /** The later word stands: a cell that the depositor changes in a sheet outranks what was typed there before. */
    static void sheetChanged(Handle sql, Ref ref, SheetRows before, SheetRows now) {
        TypedCells cells = of(sql, ref);
        Predicate<TypedCells.Entry> outranked = entry -> !entry.dormant()
                && stated(now, entry)
                        .filter(value -> !value.equals(entry.cell().value())
                                && stated(before, entry).noneMatch(value::equals))
                        .findAny()
                        .isPresent();
        if (cells.entries().anyMatch(outranked)) {
            note(sql, ref, History.Kind.TYPING_OUTRANKED, null, cells.entries().filter(outranked));
            write(sql, ref, cells.without(outranked));
        }
    }

    private static Stream<String> stated(SheetRows rows, TypedCells.Entry entry) {
        Corrections.Field field = entry.cell().field();
        Stream<String> values = field == Corrections.Field.LABEL
                ? rows.images().stream()
                        .filter(row -> FilenameUtils.getBaseName(entry.row())
                                .equalsIgnoreCase(FilenameUtils.getBaseName(row.file())))
                        .map(SheetRows.ImageRow::label)
                : rows.tracks().stream()
                        .filter(row -> SheetCells.name(row.disc(), row.track()).equals(entry.row()))
                        .map(row -> SheetCells.values(row.title(), row.artist(), row.work(), row.movement())
                                .getOrDefault(field, ""));
        return values.filter(value -> !value.isEmpty());
    }

    private static void noteDormant(Handle sql, Ref ref, TypedCells before, TypedCells after) {
        Set<TypedCells.Entry> known = before.entries().collect(Collectors.toSet());
        note(
                sql,
                ref,
                History.Kind.TYPING_DROPPED,
                null,
                after.entries().filter(entry -> entry.dormant() && !known.contains(entry)));
    }

    private static void note(
            Handle sql, Ref ref, History.Kind kind, @Nullable String actor, Stream<TypedCells.Entry> entries) {
        String texts = entries.map(TypedCells.Entry::quoted).collect(Collectors.joining("; "));
        if (!texts.isEmpty()) {
            History.add(sql, ref, kind, actor, texts);
        }
    }

    private static void write(Handle sql, Ref ref, TypedCells cells) {
        sql.execute(
                "INSERT INTO typed (zone, id_key, cells) VALUES (?, ?, ?) ON CONFLICT (zone, id_key) DO UPDATE SET cells = excluded.cells",
                ref.zone(),
                ref.key(),
                Stored.json(cells));
    }
}
