package org.magpipe.tracklist;

import java.util.List;
import java.util.SortedMap;
import org.magpipe.finding.Text;

/**
 * What one source says of the tracks.
 *
 * @param id as {@link SheetToFill.Reading#id}
 * @param tracks only those of which it says something
 */
record SourceReading(String id, Text name, SortedMap<Place, Cells> tracks, Standing standing) {
    /** How far a reading may be believed where nothing else names the tracks. */
    enum Standing {
        /** It is of the record's album. */
        SAME_ALBUM,
        /** It does not say which album it is of, or names another. */
        OTHER_ALBUM,
        /** It is one of several releases that differ, or its lengths are only near the masters'. */
        UNSURE
    }

    /** None where no track is left. */
    static List<SourceReading> of(String id, SortedMap<Place, Cells> tracks, Standing standing) {
        tracks.values().removeIf(Cells.EMPTY::equals);
        return tracks.isEmpty()
                ? List.of()
                : List.of(new SourceReading(id, Wording.of("reading." + id), tracks, standing));
    }

    /** The second reading of a source is "record-2". */
    static String id(String source, int index) {
        return index == 0 ? source : source + "-" + (index + 1);
    }

    Cells at(Place place) {
        return tracks.getOrDefault(place, Cells.EMPTY);
    }

    boolean lookedUp() {
        return id.startsWith(LookUpSource.ID);
    }
}
