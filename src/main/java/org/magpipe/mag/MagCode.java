package org.magpipe.mag;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong when true values meet MAG's elements. */
public enum MagCode implements Code {
    MAG_VALUE_NOT_STATED(Effect.WARN),
    MAG_PIECE_CHANGED(Effect.WARN),
    MAG_DURATION_TOO_LONG(Effect.REJECT);

    private final Effect effect;

    MagCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
