package org.magpipe.console;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.magpipe.ledger.TypedCells;
import org.magpipe.sheet.Corrections.Cell;
import org.magpipe.sheet.Corrections.Field;
import org.magpipe.sheet.SheetCells;
import org.magpipe.sheet.SheetToFill;
import org.magpipe.text.CleanText;

/** Reads a sent form as the edits that its sender made. */
final class TypedForm {
    private static final Pattern KEYS = Pattern.compile("[0-9a-f]{32}( [0-9a-f]{32}){0,30}");
    private static final String KEYS_OF = "keys-";

    private final Map<String, List<String>> form;

    TypedForm(Context context) {
        if (!Asked.hasForm(context)) {
            throw new Refusal(415, "form");
        }
        form = context.formParamMap();
    }

    Optional<String> text(String name) {
        return form.getOrDefault(name, List.of()).stream().findFirst().map(CleanText::of);
    }

    /** False for a script's form, which does not say what it was shown. */
    boolean saysWhatItSaw() {
        return form.containsKey("expect");
    }

    /**
     * Every cell that was sent, changed or not. Each goes to the sound or image that its row stood for when the form was
     * shown, wherever that is now.
     */
    List<TypedCells.Edit> cells(List<SheetCells.Row> rows, TypedCells stored) {
        Map<String, List<String>> sent = new LinkedHashMap<>();
        rows.forEach(row -> sent.put(row.name(), row.keys()));
        for (String name : form.keySet()) {
            if (name.startsWith(KEYS_OF)) {
                text(name)
                        .filter(KEYS.asMatchPredicate())
                        .ifPresent(keys -> sent.put(name.substring(KEYS_OF.length()), List.of(keys.split(" "))));
            }
        }
        List<List<String>> owners = rows.stream().map(SheetCells.Row::keys).toList();
        List<TypedCells.Edit> cells = new ArrayList<>();
        sent.forEach((name, keys) -> {
            SheetCells.Row then = new SheetCells.Row(name, keys, Map.of());
            OptionalInt owner = new Cell(keys, Field.TITLE, "").ownerAmong(owners);
            SheetCells.Row now = owner.isPresent() ? rows.get(owner.getAsInt()) : then;
            for (Field field : Field.values()) {
                text(then.field(field))
                        .ifPresent(value -> cells.add(new TypedCells.Edit(
                                new Cell(now.keys(), field, value),
                                now.name(),
                                text("was-" + then.field(field))
                                        .orElseGet(() -> TypingSheet.shown(now, field, stored)))));
            }
        });
        return cells;
    }

    static boolean changed(TypedCells.Edit cell) {
        return !cell.seen().equals(cell.cell().value());
    }

    /** All that a source says of the tracks, as if it had been typed: to pick a source is to vouch for it. */
    static List<TypedCells.Edit> picked(SheetToFill.Reading reading, List<SheetCells.Row> rows, TypedCells stored) {
        Map<String, SheetToFill.Line> lines = new HashMap<>();
        reading.lines().forEach(line -> lines.put(SheetCells.name(line.disc(), line.track()), line));
        List<TypedCells.Edit> edits = new ArrayList<>();
        for (SheetCells.Row row : rows) {
            SheetToFill.Line line = lines.get(row.name());
            if (line != null && !(line.title() + line.movement()).isEmpty()) {
                SheetCells.values(line.title(), line.artist(), line.work(), line.movement())
                        .forEach((field, value) -> {
                            String shown = TypingSheet.shown(row, field, stored);
                            // What another source says of a track with another title cannot stay. An artist that this
                            // one omits can.
                            boolean stale = !shown.isEmpty() && (line.differs() || field != Field.ARTIST);
                            if (!value.isEmpty() || stale) {
                                edits.add(new TypedCells.Edit(new Cell(row.keys(), field, value), row.name(), shown));
                            }
                        });
            }
        }
        return edits;
    }
}
