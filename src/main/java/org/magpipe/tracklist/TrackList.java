package org.magpipe.tracklist;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.internal.Internal;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;

/**
 * What is certain about each audio file, in play order.
 *
 * @param listed whether a sheet or the record vouches for the number of tracks
 */
public record TrackList(List<Track> tracks, boolean listed, List<Finding> findings) {
    /** {@code work} is null for a track that is no part of a work. */
    public record Track(
            Place place, Item item, Cells cells, @Nullable Work work) {}

    /** Whether one more source of titles could settle something. */
    @Internal
    public boolean inDoubt() {
        return Stream.of(TracklistCode.TRACKS_UNTITLED, TracklistCode.TRACKS_UNCERTAIN, TracklistCode.TRACKS_FROM_TAGS)
                .anyMatch(code ->
                        findings.stream().anyMatch(finding -> finding.code().equals(code.id())));
    }

    /** Titles come from the sheet, else from the record, else from the files' tags. */
    public static TrackList of(
            ResourceId id, String folder, Discs discs, Description record, List<SheetRows.TrackRow> rows) {
        return new TitleSources(id, folder, discs, record, rows).read();
    }

    /** The record's own list in its likeliest reading, before any file has come, and the field that holds it. */
    public static Optional<Preview> preview(Description record) {
        return RecordTracks.of(record).map(found -> {
            SortedMap<Place, Cells> tracks = new TreeMap<>();
            found.listing()
                    .nearest(new TreeMap<>(), record.discs())
                    .forEach((place, entry) -> tracks.put(place, Cells.EMPTY.orElse(entry.title(), entry.artist())));
            return new Preview(found.field(), tracks, found.listing().hasOneReading());
        });
    }

    /**
     * @param tracks empty where the field cannot be read
     * @param certain false where the number of files will choose between several readings
     */
    public record Preview(String field, SortedMap<Place, Cells> tracks, boolean certain) {}
}
