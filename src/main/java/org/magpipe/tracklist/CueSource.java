package org.magpipe.tracklist;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.magpipe.catalogue.Description;
import org.magpipe.folder.CueEntries;
import org.magpipe.folder.CueEntry;
import org.magpipe.media.MediaFile;

/** The cue sheets of the folder. */
record CueSource(List<MediaFile> files, Discs discs, Description record) implements TitleSource {
    @Override
    public List<SourceReading> readings() {
        List<Place> places = discs.places();
        Map<Integer, CueEntry> entries =
                CueEntries.of(files, places.stream().map(discs::at).toList());
        SortedMap<Place, RipText.Stated> stated = new TreeMap<>();
        entries.forEach((index, entry) -> stated.put(
                places.get(index),
                new RipText.Stated(
                        RipText.of(entry.track().title()),
                        RipText.of(
                                entry.track().performer() == null
                                        ? entry.sheet().performer()
                                        : entry.track().performer()),
                        RipText.of(entry.track().composer()))));
        boolean same = entries.values().stream()
                .map(CueEntry::sheet)
                .allMatch(sheet -> RipText.isAlbumOf(record, RipText.of(sheet.album()), sheet.catalogue()));
        return SourceReading.of(
                "cue",
                RipText.tracks(stated, record),
                same ? SourceReading.Standing.SAME_ALBUM : SourceReading.Standing.OTHER_ALBUM);
    }
}
