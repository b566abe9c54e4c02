package org.magpipe.derive;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Why a copy could not be made. */
public enum DeriveCode implements Code {
    DERIVE_UNDECODABLE(Effect.REJECT),
    DERIVE_UNSUPPORTED(Effect.WAIT),
    DERIVE_COLOURS_UNCERTAIN(Effect.WARN);

    private final Effect effect;

    DeriveCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
