package org.magpipe.pipeline;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Findings that arise when the ledger's parts of a resource are put together. */
public enum PipelineCode implements Code {
    RESOURCE_TWO_FOLDERS(Effect.WAIT),
    RESOURCE_HOST_NOT_READY(Effect.WAIT),
    SETTINGS_PROVISIONAL(Effect.REVIEW),
    LOOKUP_PENDING(Effect.WAIT),
    LOOKUP_UNREADABLE(Effect.WARN);

    private final Effect effect;

    PipelineCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
