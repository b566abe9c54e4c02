package org.magpipe.tracklist;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.Corrections.Field;
import org.magpipe.text.CleanText;

/** The cells that people have typed in the console. They lie over every other source, and an empty one clears it. */
final class TypedSource implements TitleSource {
    static final String ID = "typed";
    private final Map<Place, Map<Field, String>> cells = new HashMap<>();

    TypedSource(Corrections typed, Discs discs) {
        if (typed.cells().isEmpty()) {
            return;
        }
        for (Place place : discs.places()) {
            List<String> keys = Corrections.keysOf(discs.at(place));
            for (Field field : List.of(Field.TITLE, Field.ARTIST, Field.WORK, Field.MOVEMENT)) {
                typed.typed(keys, field)
                        .ifPresent(value -> cells.computeIfAbsent(place, first -> new EnumMap<>(Field.class))
                                .put(field, CleanText.of(value)));
            }
        }
    }

    @Override
    public List<SourceReading> readings() {
        SortedMap<Place, Cells> tracks = new TreeMap<>();
        cells.keySet().forEach(place -> tracks.put(place, at(place)));
        return SourceReading.of(ID, tracks, SourceReading.Standing.SAME_ALBUM);
    }

    Cells at(Place place) {
        return over(place, Cells.EMPTY);
    }

    boolean has(Place place, Field field) {
        return cells.getOrDefault(place, Map.of()).containsKey(field);
    }

    boolean cleared(Place place, Field field) {
        return "".equals(cells.getOrDefault(place, Map.of()).get(field));
    }

    /** A movement whose work was cleared is a track of its own. */
    Cells over(Place place, Cells others) {
        Map<Field, String> own = cells.getOrDefault(place, Map.of());
        Cells all = new Cells(
                own.getOrDefault(Field.TITLE, others.title()),
                own.getOrDefault(Field.ARTIST, others.artist()),
                own.getOrDefault(Field.WORK, others.work()),
                own.getOrDefault(Field.MOVEMENT, others.movement()));
        return cleared(place, Field.WORK) && !has(place, Field.MOVEMENT)
                ? new Cells(all.title().isEmpty() ? all.movement() : all.title(), all.artist(), "", "")
                : all;
    }
}
