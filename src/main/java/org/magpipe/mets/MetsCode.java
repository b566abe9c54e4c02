package org.magpipe.mets;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;
import org.magpipe.internal.Internal;

/** What keeps a MAG from having a METS, and what the METS cannot say. */
@Internal
public enum MetsCode implements Code {
    METS_NO_FILES(Effect.REJECT),
    METS_SOURCE_INCOMPLETE(Effect.REJECT),
    METS_MAP_TOO_LARGE(Effect.REJECT),
    METS_HOST_MISSING(Effect.REJECT),
    METS_NAME_TAKEN(Effect.REJECT),
    METS_NOT_WRITTEN(Effect.REJECT),
    METS_SETTING_MISSING(Effect.WAIT),
    METS_NO_INVENTORY(Effect.REVIEW),
    METS_LEFT_BEHIND(Effect.WARN),
    METS_VALUE_LEFT_OUT(Effect.WARN),
    METS_USAGE_UNKNOWN(Effect.WARN),
    METS_ACCESS_NOT_STATED(Effect.WARN),
    METS_NOT_CATALOGUED(Effect.WARN),
    METS_ANALYTIC_LEFT_OUT(Effect.WARN);

    private final Effect effect;

    MetsCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
