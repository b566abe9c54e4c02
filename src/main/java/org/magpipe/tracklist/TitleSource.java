package org.magpipe.tracklist;

import java.util.List;

/** One witness of what the tracks are called. */
interface TitleSource {
    /** Likeliest first. Empty where it says nothing. */
    List<SourceReading> readings();
}
