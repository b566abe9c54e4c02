package org.magpipe.media;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with one file. */
public enum MediaCode implements Code {
    MEDIA_EMPTY(Effect.REJECT),
    MEDIA_TRUNCATED(Effect.REJECT),
    MEDIA_DAMAGED(Effect.REJECT),
    MEDIA_UNRECOGNISED(Effect.REJECT),
    MEDIA_MISLABELLED(Effect.REJECT),
    MEDIA_UNSUPPORTED(Effect.REJECT),
    MEDIA_LENGTH_UNSTATED(Effect.WARN),
    MEDIA_EXTRA_BYTES(Effect.WARN),
    MEDIA_SEVERAL_PAGES(Effect.REVIEW),
    MEDIA_CUE_UNUSABLE(Effect.WARN),
    MEDIA_CUE_ENCODING(Effect.WARN),
    MEDIA_SILENT(Effect.WARN),
    MEDIA_DATE_UNCLEAR(Effect.WARN);

    private final Effect effect;

    MediaCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
