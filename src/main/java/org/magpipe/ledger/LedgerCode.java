package org.magpipe.ledger;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Findings that come from a resource's standing, not from its content. */
public enum LedgerCode implements Code {
    PIPELINE_ANNOUNCING(Effect.INFO),
    PIPELINE_SET_ASIDE(Effect.WAIT),
    SHEET_NOT_USED(Effect.WARN),
    REVIEW_RETURNED(Effect.REJECT),
    DELIVERED_WITHDRAWN(Effect.INFO),
    DELIVERED_REFUSED(Effect.WARN),
    DELIVERED_IN_DOUBT(Effect.REVIEW);

    private final Effect effect;

    LedgerCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
