package org.magpipe.tracklist;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record's list of tracks, in every way that it can be read. The files choose between the readings. */
record Listing(List<Disc> discs) {
    static final Listing UNREADABLE = new Listing(List.of());

    /** {@code number} is 0 for a list without disc headings. Readings are likeliest first. */
    record Disc(int number, List<List<Listed>> readings) {}

    /** The readings that give each disc as many tracks as {@code lengths} says, likeliest first. */
    List<SortedMap<Place, Listed>> fitting(SortedMap<Integer, Integer> lengths) {
        if (discs.size() == 1 && (discs.get(0).number() == 0 || lengths.size() == 1)) {
            return fitting(discs.get(0), lengths);
        }
        if (!discs.stream().map(Disc::number).toList().equals(List.copyOf(lengths.keySet()))) {
            return List.of();
        }
        List<List<SortedMap<Place, Listed>>> byDisc = discs.stream()
                .map(disc -> fitting(disc, lengths.subMap(disc.number(), disc.number() + 1)))
                .toList();
        return byDisc.stream().anyMatch(List::isEmpty) ? List.of() : Alternatives.joined(byDisc);
    }

    /** For each disc the reading nearest to the files, of which there may be none; it says what is missing. */
    SortedMap<Place, Listed> nearest(SortedMap<Integer, Integer> lengths, int discsExpected) {
        SortedMap<Place, Listed> all = new TreeMap<>();
        for (Disc disc : discs) {
            boolean whole = discs.size() == 1 && (disc.number() == 0 || lengths.size() <= 1);
            long files = whole ? total(lengths) : lengths.getOrDefault(disc.number(), 0);
            List<Listed> reading = files == 0
                    ? disc.readings().get(0)
                    : Collections.min(
                            disc.readings(),
                            Comparator.comparingLong(list -> Math.abs(list.size() - files)
                                    + (isGuess(list) && !isGuess(disc.readings().get(0)) ? Integer.MAX_VALUE : 0)));
            int number = whole ? lengths.keySet().stream().findFirst().orElse(1) : disc.number();
            Listed.Break newDisc = whole ? discBreak(reading, discsExpected) : null;
            int track = 0;
            for (Listed entry : reading) {
                if (track > 0 && newDisc != null && entry.before().compareTo(newDisc) >= 0) {
                    number++;
                    track = 0;
                }
                all.put(new Place(number, ++track), entry);
            }
        }
        return all;
    }

    boolean hasOneReading() {
        return discs.stream()
                .allMatch(disc -> disc.readings().stream()
                                .filter(reading -> !isGuess(reading))
                                .count()
                        == 1);
    }

    private static List<SortedMap<Place, Listed>> fitting(Disc disc, SortedMap<Integer, Integer> lengths) {
        return disc.readings().stream()
                .flatMap(reading -> lay(reading, lengths).stream())
                .toList();
    }

    /** Whether it is cut at signs that only may be separators. */
    static boolean isGuess(Collection<Listed> reading) {
        return reading.stream().anyMatch(entry -> entry.doubt() == NoteDoubt.SEPARATOR);
    }

    private static Optional<SortedMap<Place, Listed>> lay(List<Listed> reading, SortedMap<Integer, Integer> lengths) {
        if (reading.size() != total(lengths)) {
            return Optional.empty();
        }
        Listed.Break needed = Stream.of(Listed.Break.RESTART, Listed.Break.FIELD, Listed.Break.SUBFIELD)
                .filter(kind -> breaks(reading, kind) >= lengths.size() - 1)
                .findFirst()
                .orElse(Listed.Break.SEPARATOR);
        SortedMap<Place, Listed> laid = new TreeMap<>();
        for (Map.Entry<Integer, Integer> disc : lengths.entrySet()) {
            for (int track = 1; track <= disc.getValue(); track++) {
                Listed entry = reading.get(laid.size());
                if (track == 1 && !laid.isEmpty() && entry.before().compareTo(needed) < 0) {
                    return Optional.empty();
                }
                laid.put(new Place(disc.getKey(), track), entry);
            }
        }
        return Optional.of(laid);
    }

    /** The kind of break that cuts a list without headings into exactly so many discs. */
    private static Listed.@Nullable Break discBreak(List<Listed> reading, int discs) {
        return Stream.of(Listed.Break.RESTART, Listed.Break.FIELD, Listed.Break.SUBFIELD)
                .filter(kind -> discs > 1 && breaks(reading, kind) == discs - 1)
                .findFirst()
                .orElse(null);
    }

    private static long breaks(List<Listed> reading, Listed.Break atLeast) {
        return reading.stream()
                .skip(1)
                .filter(entry -> entry.before().compareTo(atLeast) >= 0)
                .count();
    }

    private static long total(SortedMap<Integer, Integer> lengths) {
        return lengths.values().stream().mapToLong(Integer::longValue).sum();
    }

    Listing doubting(NoteDoubt doubt) {
        return new Listing(discs.stream()
                .map(disc -> new Disc(
                        disc.number(),
                        disc.readings().stream()
                                .map(reading -> Listed.doubting(reading, doubt))
                                .toList()))
                .toList());
    }
}
