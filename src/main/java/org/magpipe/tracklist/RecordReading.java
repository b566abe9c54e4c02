package org.magpipe.tracklist;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * One reading of a record's list, laid beside the files.
 *
 * @param entries empty where the list cannot be read
 * @param fits whether it has the shape of the files
 */
record RecordReading(RecordList list, SortedMap<Place, Listed> entries, boolean fits) {
    boolean plain() {
        return entries.values().stream().allMatch(entry -> entry.doubt() == null);
    }

    SortedMap<Place, Cells> tracks() {
        SortedMap<Place, Cells> tracks = new TreeMap<>();
        entries.forEach((place, entry) -> tracks.put(place, entry.cells()));
        return tracks;
    }

    RecordReading with(BiFunction<Place, Listed, Listed> change) {
        SortedMap<Place, Listed> changed = new TreeMap<>(entries);
        changed.replaceAll(change);
        return new RecordReading(list, changed, fits);
    }
}
