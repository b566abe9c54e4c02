package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** A record's list of tracks, laid beside the files: which of its titles are certain to belong to which track. */
final class RecordTitles {
    private final SortedMap<Place, Listed> listed;
    private final boolean fits;
    private final boolean aligned;
    private final SortedMap<Place, Cells> person;
    private final Map<List<String>, List<Place>> byTitle = new HashMap<>();
    private final Set<Place> moved = new HashSet<>();

    /** @param person what sheets and typed cells say of each file */
    RecordTitles(RecordReading reading, Discs discs, SortedMap<Place, Cells> person) {
        this.person = person;
        this.fits = reading.fits();
        this.listed = reading.entries();
        listed.forEach((place, entry) -> byTitle.computeIfAbsent(Words.of(entry.title()), title -> new ArrayList<>())
                .add(place));
        findMoved();
        this.aligned = fits
                || (moved.isEmpty()
                        && reading.list().listing().hasOneReading()
                        && !mayBeWorks(discs)
                        && keepsItsPlaces(discs));
    }

    /** Whether a person gives that track no title but the one that the record gives it. */
    boolean isRepeatedAt(Place place) {
        String title = said(place).title();
        return title.isEmpty() || placesOf(title).contains(place);
    }

    /** The entry that is about a track, where that is safe to say. */
    Optional<Listed> entryFor(Place place) {
        String name = said(place).name();
        List<Place> inRecord = placesOf(name);
        boolean sameTrack = name.isEmpty()
                ? aligned && !moved.contains(place)
                : inRecord.contains(place) || (fits && moved.isEmpty());
        return Optional.ofNullable(
                inRecord.size() == 1 ? listed.get(inRecord.get(0)) : sameTrack ? listed.get(place) : null);
    }

    private Cells said(Place place) {
        return person.getOrDefault(place, Cells.EMPTY);
    }

    /** Fewer entries than files, and some of them a sonata or a symphony: the files are movements, and the list names none. */
    private boolean mayBeWorks(Discs discs) {
        return listed.size() < discs.places().size()
                && listed.values().stream()
                        .anyMatch(entry -> entry.work().isEmpty() && WorkNames.isWork(entry.title()));
    }

    /** A title that a person puts on another track shows that the record's order is not the disc's. */
    private void findMoved() {
        for (Place place : person.keySet()) {
            List<Place> inRecord = placesOf(said(place).title());
            if (!inRecord.contains(place)) {
                moved.addAll(inRecord);
            }
        }
    }

    private List<Place> placesOf(String title) {
        List<String> words = Words.of(title);
        return words.isEmpty() ? List.of() : byTitle.getOrDefault(words, List.of());
    }

    /** Where the counts differ, a title keeps its track if it bears its number, or if a person names the tracks after it. */
    private boolean keepsItsPlaces(Discs discs) {
        boolean numbered = listed.entrySet().stream()
                .allMatch(entry -> entry.getValue().number() == entry.getKey().track());
        long listedDiscs = listed.keySet().stream().map(Place::disc).distinct().count();
        if (numbered && (listedDiscs > 1 || discs.count() == 1)) {
            return true;
        }
        return listed.keySet().stream().allMatch(discs::has)
                && discs.places().stream()
                        .allMatch(place ->
                                listed.containsKey(place) || said(place).named());
    }
}
