package org.magpipe.intake;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Findings about uploads as such, before anything is known of their meaning. */
public enum IntakeCode implements Code {
    UPLOAD_UNFINISHED(Effect.WAIT),
    UPLOAD_NOT_A_FILE(Effect.REJECT),
    UPLOAD_TOO_MANY_FILES(Effect.REJECT),
    UPLOAD_OVER_QUOTA(Effect.REJECT),
    UPLOAD_FEWER_FILES(Effect.REVIEW),
    UPLOAD_FOLDER_NAME(Effect.REJECT),
    UPLOAD_STRAY_FILE(Effect.WARN),
    UPLOAD_STRAY_MARKER(Effect.WARN),
    UPLOAD_WRONG_CHECKSUM(Effect.REJECT),
    UPLOAD_BATCH_TOO_LARGE(Effect.REJECT),
    UPLOAD_SHARED_BARCODE(Effect.WAIT),
    UPLOAD_SMALLER_CORRECTION(Effect.REVIEW),
    UPLOAD_EARLIER_VERSION(Effect.REVIEW),
    UPLOAD_REPLACES(Effect.INFO),
    UPLOAD_MARKER_EARLY(Effect.INFO),
    UPLOAD_ZONE_PAUSED(Effect.INFO),
    BAG_NO_MANIFEST(Effect.WAIT),
    BAG_NOT_FETCHED(Effect.INFO);

    private final Effect effect;

    IntakeCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
