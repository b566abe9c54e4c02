package org.magpipe.tracklist;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads notes for tests: "|" parts fields, and "$a" subfields. */
final class Notes {
    private Notes() {}

    static Optional<Listing> listing(String note) {
        return ContentsNote.read(
                Stream.of(note.split("\\|"))
                        .map(field -> List.of(field.split("\\$a")))
                        .toList(),
                List.of("Rossi, Mario"),
                List.of());
    }

    /** Each track as "title {artist}", for files with so many tracks on each disc; empty where the note is refused. */
    static List<String> read(String note, int... tracksPerDisc) {
        SortedMap<Integer, Integer> lengths = new TreeMap<>();
        for (int tracks : tracksPerDisc) {
            lengths.put(lengths.size() + 1, tracks);
        }
        return listing(note)
                .map(listing -> listing.fitting(lengths).stream()
                        .filter(reading -> !Listing.isGuess(reading.values()))
                        .toList())
                .filter(readings -> readings.size() == 1)
                .map(readings -> readings.get(0))
                .stream()
                .flatMap(tracks -> tracks.values().stream())
                .map(entry -> show(entry.title(), entry.artist()))
                .toList();
    }

    static String show(String title, String artist) {
        return artist.isEmpty() ? title : title + " {" + artist + "}";
    }
}
