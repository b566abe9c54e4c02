package org.magpipe.tracklist;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Findings about titles, movements and works. */
public enum TracklistCode implements Code {
    TRACKS_COUNT(Effect.WAIT),
    TRACKS_UNTITLED(Effect.WAIT),
    TRACKS_UNCERTAIN(Effect.WAIT),
    TRACKS_CONTRADICTION(Effect.WAIT),
    TRACKS_DISC_UNKNOWN(Effect.WAIT),
    TRACKS_FROM_TAGS(Effect.REVIEW),
    TRACKS_RECORD_OVERRULED(Effect.WARN),
    WORK_AMBIGUOUS(Effect.WAIT),
    WORK_UNNAMED(Effect.WAIT),
    WORK_NOT_IN_RECORD(Effect.WARN),
    WORK_FROM_TITLE(Effect.WARN),
    WORK_UNUSED(Effect.WARN),
    TRACKS_DOUBTFUL(Effect.REVIEW),
    TRACKS_SOURCES_DIFFER(Effect.REVIEW),
    TRACKS_ORDER_DIFFERS(Effect.REVIEW),
    TRACKS_DURATION_DIFFERS(Effect.REVIEW),
    TRACKS_FROM_LOOKUP(Effect.REVIEW),
    TRACKS_DAMAGED_TEXT(Effect.REVIEW),
    TRACKS_RIP_OVERRULED(Effect.WARN),
    TRACKS_CELL_UNUSED(Effect.WARN);

    private final Effect effect;

    TracklistCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
