package org.magpipe.media;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/**
 * A cue sheet: where each track of a disc starts, and what it is called.
 *
 * @param album the sheet's own {@code TITLE}
 * @param catalogue the disc's barcode
 * @param disc 0 where the sheet states none
 * @param files their names without any folder, so that a sheet can point at nothing outside its own resource
 */
@Internal
public record CueSheet(
        @Nullable String album,
        @Nullable String performer,
        @Nullable String catalogue,
        int disc,
        List<String> files,
        List<Track> tracks) {
    public static final int FRAMES_A_SECOND = 75;

    /** {@code file} is a place in the sheet's list of files, and {@code frame} counts from the start of that file. */
    public record Index(int number, int file, long frame) {}

    /** {@code data} marks a track that holds no sound. */
    public record Track(
            int number,
            boolean data,
            @Nullable String title,
            @Nullable String performer,
            @Nullable String composer,
            List<Index> indexes) {
        /** The track's {@code INDEX 01}. Its file is the track's, whichever file the other lines stand under. */
        public Index start() {
            return indexes.stream()
                    .filter(index -> index.number() == 1)
                    .findFirst()
                    .orElseThrow();
        }
    }

    public List<Track> soundTracks() {
        return tracks.stream().filter(track -> !track.data()).toList();
    }

    /** Whether there are tracks, each with one start, and each after the last in number and in time. */
    boolean isInOrder() {
        Track last = null;
        for (Track track : tracks) {
            if (track.indexes().stream().filter(index -> index.number() == 1).count() != 1) {
                return false;
            }
            if (last != null
                    && (track.number() <= last.number()
                            || (track.start().file() == last.start().file()
                                    && track.start().frame() <= last.start().frame()
                                    && !track.data()
                                    && !last.data()))) {
                return false;
            }
            last = track;
        }
        return last != null;
    }
}
