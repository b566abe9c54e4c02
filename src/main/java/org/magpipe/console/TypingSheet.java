package org.magpipe.console;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.TypedCells;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.Corrections.Cell;
import org.magpipe.sheet.Corrections.Field;
import org.magpipe.sheet.SheetCells;

/**
 * The cells of the form as they are to be shown.
 *
 * @param unkept edits that are in the form alone: they were only previewed, or someone else changed the same cell
 * @param disputes whether the conflicts among them are to be shown
 * @param outcome the state that saving would lead to
 * @param notice the key of what to tell the sender; "" for nothing
 */
@Internal
public record TypingSheet(
        List<SheetCells.Row> rows,
        TypedCells stored,
        List<TypedCells.Edit> unkept,
        boolean disputes,
        State outcome,
        String notice) {
    /**
     * @param was what the value is a change of
     * @param theirs what someone else has typed there meanwhile
     */
    public record Input(
            String name,
            String key,
            String value,
            String was,
            @Nullable String theirs,
            boolean drafted) {}

    static String shown(SheetCells.Row row, Field field, TypedCells stored) {
        return stored.find(new Cell(row.keys(), field, ""))
                .map(entry -> entry.cell().value())
                .orElse(row.values().getOrDefault(field, ""));
    }

    public Input input(SheetCells.Row row, Field field) {
        String key = Corrections.ownKey(row.keys()) + field.ordinal();
        String shown = shown(row, field, stored);
        boolean drafted = stored.find(new Cell(row.keys(), field, ""))
                .filter(stored.draft()::contains)
                .isPresent();
        for (TypedCells.Edit edit : unkept) {
            if (edit.cell().field() == field && edit.cell().keys().equals(row.keys())) {
                String theirs = disputes ? stored.conflictWith(edit).orElse(null) : null;
                return new Input(
                        row.field(field),
                        key,
                        edit.cell().value(),
                        theirs == null ? edit.seen() : theirs,
                        theirs,
                        false);
            }
        }
        return new Input(row.field(field), key, shown, shown, null, drafted);
    }

    public boolean hasDraft() {
        return stored.hasDraft();
    }
}
