package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two lists of titles, track by track.
 *
 * @param compared how many tracks both name
 * @param differing where they name different things
 * @param moved where one has the title that the other gives to another track
 */
record TitleComparison(int compared, SortedSet<Place> differing, SortedSet<Place> moved) {
    /** Titles that have moved and are spelt otherwise too are looked for pair by pair. */
    private static final int MOST_SEARCHED = 30;

    static TitleComparison of(SortedMap<Place, Cells> one, SortedMap<Place, Cells> other) {
        List<Place> both = one.keySet().stream()
                .filter(place ->
                        !name(one, place).isEmpty() && !name(other, place).isEmpty())
                .toList();
        List<Place> unequal = both.stream()
                .filter(place -> !name(one, place).equals(name(other, place))
                        || !requireNonNull(one.get(place))
                                .work()
                                .equals(requireNonNull(other.get(place)).work()))
                .toList();
        SortedSet<Place> differing = new TreeSet<>();
        SortedSet<Place> unsure = new TreeSet<>();
        for (Place place : unequal) {
            Agreement agreement = Agreement.of(requireNonNull(one.get(place)), requireNonNull(other.get(place)));
            if (agreement == Agreement.DIFFERENT) {
                differing.add(place);
            }
            if (agreement != Agreement.SAME) {
                unsure.add(place);
            }
        }
        // Titles that differ only by a letter or a bracket agree, and may still have changed places.
        SortedSet<Place> moved = moved(one, other, unequal, Agreement::key);
        moved.addAll(moved(one, other, unsure, title -> Agreement.key(Agreement.bare(title))));
        if (differing.size() <= MOST_SEARCHED) {
            differing.stream()
                    .filter(place -> differing.stream()
                            .anyMatch(elsewhere ->
                                    Agreement.of(name(one, elsewhere), name(other, place)) != Agreement.DIFFERENT
                                            && !elsewhere.equals(place)))
                    .forEach(moved::add);
        }
        return new TitleComparison(both.size(), differing, moved);
    }

    boolean mostDiffer() {
        return differing.size() * 2 > compared;
    }

    boolean contradicts() {
        return !moved.isEmpty() || mostDiffer();
    }

    /** Where the contradiction lies; empty where there is none. */
    SortedSet<Place> disputed() {
        SortedSet<Place> disputed = new TreeSet<>(moved);
        if (mostDiffer()) {
            disputed.addAll(differing);
        }
        return disputed;
    }

    private static SortedSet<Place> moved(
            SortedMap<Place, Cells> one,
            SortedMap<Place, Cells> other,
            Collection<Place> places,
            UnaryOperator<String> key) {
        List<Place> unmatched = places.stream()
                .filter(place -> !key.apply(name(one, place)).equals(key.apply(name(other, place))))
                .toList();
        Set<String> displaced = Stream.concat(
                        unmatched.stream(),
                        one.keySet().stream().filter(place -> name(other, place).isEmpty()))
                .map(place -> key.apply(name(one, place)))
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toSet());
        return unmatched.stream()
                .filter(place -> displaced.contains(key.apply(name(other, place))))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String name(SortedMap<Place, Cells> tracks, Place place) {
        return tracks.getOrDefault(place, Cells.EMPTY).name();
    }
}
