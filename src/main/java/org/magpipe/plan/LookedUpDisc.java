package org.magpipe.plan;

import java.util.List;
import org.magpipe.internal.Internal;

/**
 * One disc of one release in MusicBrainz whose lengths are those of the masters, or near them.
 *
 * @param barcode "" where the release has none
 * @param exact whether the lengths are the masters' to the sector
 * @param tracks in play order
 */
@Internal
public record LookedUpDisc(
        String releaseId, String album, String artist, String barcode, boolean exact, List<Track> tracks) {
    public record Track(String title, String artist) {}
}
