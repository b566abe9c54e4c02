package org.magpipe.store;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Findings about the place that a package is written to, and what {@code verify} finds there later. */
public enum StoreCode implements Code {
    PACKAGE_NAME_TAKEN(Effect.REJECT),
    STORE_MISSING(Effect.REJECT),
    STORE_CHANGED(Effect.REJECT),
    STORE_UNEXPECTED(Effect.REJECT),
    EXPORT_NAME_TAKEN(Effect.REJECT),
    EXPORT_SHARED_IDENTIFIER(Effect.REJECT),
    EXPORT_STRANGER(Effect.WARN);

    private final Effect effect;

    StoreCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
