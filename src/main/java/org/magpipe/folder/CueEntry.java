package org.magpipe.folder;

import org.magpipe.internal.Internal;
import org.magpipe.media.CueSheet;

/**
 * What a cue sheet says of one track.
 *
 * @param path of the file that holds the sheet, as it was uploaded
 */
@Internal
public record CueEntry(String path, CueSheet sheet, CueSheet.Track track) {}
