package org.magpipe.tracklist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What is known of each track so far, and from which source. A person's cells come first, and the others fill the gaps. */
final class ChosenTitles {
    private final SheetTracks sheet;
    private final TypedSource typed;
    private final UniformTitles works;
    private final SortedMap<Place, Cells> person = new TreeMap<>();
    private final SortedMap<Place, Cells> cells = new TreeMap<>();
    private final Map<Place, String> sources = new HashMap<>();

    ChosenTitles(Discs discs, SheetTracks sheet, TypedSource typed, UniformTitles works) {
        this.sheet = sheet;
        this.typed = typed;
        this.works = works;
        for (Place place : discs.places()) {
            Cells said = typed.over(place, sheet.at(place));
            person.put(place, said);
            if (said.named()) {
                sources.put(place, said.name().equals(typed.at(place).name()) ? TypedSource.ID : SheetTracks.ID);
            }
        }
        cells.putAll(person);
    }

    /** The sheets, with the typed cells over them. */
    SortedMap<Place, Cells> person() {
        return person;
    }

    SortedMap<Place, Cells> cells() {
        return cells;
    }

    Cells at(Place place) {
        return cells.getOrDefault(place, Cells.EMPTY);
    }

    boolean byPerson(Place place) {
        return person.getOrDefault(place, Cells.EMPTY).named();
    }

    /** The {@link SourceReading#id} of what named the track; "" where nothing has. */
    String source(Place place) {
        return sources.getOrDefault(place, "");
    }

    /** Whether anything of it was used. */
    boolean fill(Place place, Cells weaker, String source) {
        Cells before = at(place);
        Cells after = sheet.inDoubt(place) ? before : typed.over(place, before.over(weaker));
        cells.put(place, after);
        if (after.named()) {
            sources.putIfAbsent(place, source);
        }
        return !after.equals(before);
    }

    /** The tracks that have no name, and for which no finding about a sheet says why. */
    List<Place> unnamed() {
        return unnamed(cells);
    }

    boolean sheetNamesAll() {
        SortedMap<Place, Cells> rows = new TreeMap<>(cells);
        rows.replaceAll((place, chosen) -> sheet.at(place));
        return unnamed(rows).isEmpty();
    }

    private List<Place> unnamed(SortedMap<Place, Cells> tracks) {
        Map<String, Object> meanings = new HashMap<>();
        Function<Cells, Object> work = track -> meanings.computeIfAbsent(track.work(), works::meaning);
        Map<Object, Long> tracksOfWork = tracks.values().stream()
                .filter(Cells::inWork)
                .collect(Collectors.groupingBy(work, Collectors.counting()));
        return tracks.entrySet().stream()
                .filter(track -> !track.getValue().named() && !sheet.inDoubt(track.getKey()))
                // A work in one piece, such as an overture, needs no name but its own.
                .filter(track -> track.getValue().work().isEmpty()
                        || tracksOfWork.getOrDefault(work.apply(track.getValue()), 0L) > 1)
                .map(Map.Entry::getKey)
                .toList();
    }
}
