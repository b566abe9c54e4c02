package org.magpipe.tracklist;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.folder.Item;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.AudioTags;
import org.magpipe.media.MediaFile;

/** The tags inside the audio files, from the best version that has a title. */
record TagSource(Discs discs, Description record) implements TitleSource {
    @Override
    public List<SourceReading> readings() {
        SortedMap<Place, RipText.Stated> stated = new TreeMap<>();
        for (Place place : discs.places()) {
            Item track = discs.at(place);
            stated.put(
                    place,
                    new RipText.Stated(
                            new Cells(
                                    first(track, AudioTags::title),
                                    first(track, AudioTags::artist),
                                    first(track, AudioTags::work),
                                    first(track, AudioTags::movement)),
                            first(track, AudioTags::composer)));
        }
        return SourceReading.of("tags", RipText.tracks(stated, record), standing());
    }

    /** Every file must be of the album: one stray file makes it another rip. */
    SourceReading.Standing standing() {
        boolean same = discs.places().stream()
                .map(place -> first(discs.at(place), AudioTags::album))
                .distinct()
                .allMatch(album -> RipText.isAlbumOf(record, album, null));
        return same ? SourceReading.Standing.SAME_ALBUM : SourceReading.Standing.OTHER_ALBUM;
    }

    private static String first(Item track, Function<AudioTags, @Nullable String> tag) {
        for (Item.Version version : track.versions()) {
            MediaFile file = version.file();
            AudioFacts audio = file.audio();
            String text = audio == null ? "" : RipText.of(tag.apply(audio.tags()));
            boolean fileName = file.name().equalsIgnoreCase(text)
                    || (file.stem().equalsIgnoreCase(text) && version.nameText().isEmpty());
            if (!text.isEmpty() && !fileName) {
                return text;
            }
        }
        return "";
    }
}
