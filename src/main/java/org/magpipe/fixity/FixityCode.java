package org.magpipe.fixity;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** Where a folder and its checksum list disagree. */
public enum FixityCode implements Code {
    CHECKSUM_MISMATCH(Effect.REJECT),
    CHECKSUM_FILE_MISSING(Effect.WAIT),
    CHECKSUM_FILE_UNLISTED(Effect.WAIT),
    CHECKSUM_LIST_UNREADABLE(Effect.REJECT),
    CHECKSUM_OTHER_KIND(Effect.WARN),
    CHECKSUM_LINES_UNUSED(Effect.WARN);

    private final Effect effect;

    FixityCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
