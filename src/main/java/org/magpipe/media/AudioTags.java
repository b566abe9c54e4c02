package org.magpipe.media;

import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/** What a sound file's tags say, as they say it. A number is 0 where they state none. */
@Internal
public record AudioTags(
        @Nullable String title,
        @Nullable String artist,
        @Nullable String album,
        @Nullable String albumArtist,
        @Nullable String composer,
        int track,
        int disc,
        @Nullable String work,
        @Nullable String movement,
        int movementNumber) {
    public static AudioTags of(@Nullable String title, @Nullable String artist) {
        return new AudioTags(title, artist, null, null, null, 0, 0, null, null, 0);
    }
}
