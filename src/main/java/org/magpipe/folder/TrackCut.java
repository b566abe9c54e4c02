package org.magpipe.folder;

import java.util.Locale;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * The part of a disc image that is to be a master.
 *
 * @param number the track's number on its disc or side; 0 for the sound before the first
 * @param from the first sample; {@code to} is the one after the last
 */
@Internal
public record TrackCut(MediaFile image, int number, long from, long to) {
    /** How findings name it. The package has its own name for it. */
    public String path() {
        return String.format(Locale.ROOT, "%s#%02d.wav", image.path(), number);
    }
}
