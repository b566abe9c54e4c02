package org.magpipe.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.Corrections.Cell;
import org.magpipe.sheet.SheetCells;

/**
 * All that people have typed for one resource, with the rules by which it is merged. The ledger stores it as JSON.
 *
 * @param saved what builds use
 * @param draft what has been kept as progress, and lies over the saved cells in the form alone
 */
@Internal
public record TypedCells(List<Entry> saved, List<Entry> draft) {
    public static final TypedCells NONE = new TypedCells(List.of(), List.of());

    /**
     * @param row the name of its row when it was last seen there
     * @param dormant whether its sound or image has gone. It counts again if that comes back.
     */
    public record Entry(Cell cell, String row, boolean dormant) {
        boolean isFor(Cell other) {
            return cell.field() == other.field()
                    && Corrections.ownKey(cell.keys()).equals(Corrections.ownKey(other.keys()));
        }

        /** For the history. */
        String quoted() {
            return row + " “" + cell.value() + "”";
        }
    }

    /** {@code seen} is what the form showed in that cell before it was changed. */
    public record Edit(Cell cell, String row, String seen) {
        Entry entry() {
            return new Entry(cell, row, false);
        }
    }

    public Corrections savedCells() {
        return new Corrections(saved.stream().map(Entry::cell).toList());
    }

    /** The draft over the saved cells. */
    public Corrections allCells() {
        return published().savedCells();
    }

    public boolean hasDraft() {
        return draft.stream().anyMatch(entry -> !entry.dormant());
    }

    public Optional<Entry> find(Cell like) {
        return Stream.concat(draft.stream(), saved.stream())
                .filter(entry -> entry.isFor(like))
                .findFirst();
    }

    /** What someone else has typed in that cell since the form was shown, where it differs from the edit. */
    public Optional<String> conflictWith(Edit edit) {
        return find(edit.cell())
                .map(entry -> entry.cell().value())
                .filter(theirs -> !theirs.equals(edit.seen())
                        && !theirs.equals(edit.cell().value()));
    }

    /** An edit that only repeats a saved cell makes no draft, so a form that is sent twice acts once. */
    public TypedCells with(Edit edit) {
        List<Entry> next = new ArrayList<>(draft);
        next.removeIf(entry -> entry.isFor(edit.cell()));
        if (saved.stream()
                .noneMatch(entry -> entry.isFor(edit.cell())
                        && entry.cell().value().equals(edit.cell().value()))) {
            next.add(edit.entry());
        }
        return new TypedCells(saved, List.copyOf(next));
    }

    TypedCells published() {
        return new TypedCells(
                Stream.concat(draft.stream(), saved.stream().filter(entry -> !isRedrafted(entry)))
                        .toList(),
                List.of());
    }

    boolean isRedrafted(Entry entry) {
        return draft.stream().anyMatch(newer -> newer.isFor(entry.cell()));
    }

    /** Each cell with the keys and the name that its sound or image has in these rows, or dormant where it has none. */
    public TypedCells among(List<SheetCells.Row> rows) {
        List<List<String>> owners = rows.stream().map(SheetCells.Row::keys).toList();
        UnaryOperator<Entry> placed = entry -> {
            Cell cell = entry.cell();
            OptionalInt owner = cell.ownerAmong(owners);
            if (owner.isEmpty()) {
                return new Entry(cell, entry.row(), true);
            }
            SheetCells.Row row = rows.get(owner.getAsInt());
            return new Entry(new Cell(row.keys(), cell.field(), cell.value()), row.name(), false);
        };
        return new TypedCells(
                saved.stream().map(placed).toList(), draft.stream().map(placed).toList());
    }

    Stream<Entry> entries() {
        return Stream.concat(saved.stream(), draft.stream());
    }

    TypedCells without(Predicate<Entry> gone) {
        return new TypedCells(
                saved.stream().filter(gone.negate()).toList(),
                draft.stream().filter(gone.negate()).toList());
    }
}
