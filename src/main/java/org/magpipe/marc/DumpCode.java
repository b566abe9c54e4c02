package org.magpipe.marc;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with a dump as a file. */
public enum DumpCode implements Code {
    DUMP_DAMAGED_RECORD(Effect.REJECT),
    DUMP_RECORD_TOO_LARGE(Effect.REJECT),
    DUMP_BREAKS_OFF(Effect.REJECT),
    DUMP_MARC21(Effect.REJECT),
    DUMP_AUTHORITY_RECORD(Effect.WARN),
    DUMP_NO_RECORDS(Effect.REJECT),
    DUMP_LENGTHS_MENDED(Effect.WARN),
    DUMP_ENCODING_MENDED(Effect.INFO),
    DUMP_ENCODING_MIXED(Effect.WARN),
    DUMP_ENCODING_UNKNOWN(Effect.WAIT),
    DUMP_STRAY_TEXT(Effect.REVIEW),
    DUMP_DELETION_WITHOUT_RECORD(Effect.WARN),
    DUMP_ARCHIVE_DAMAGED(Effect.REJECT),
    DUMP_ARCHIVE_LOCKED(Effect.REJECT),
    DUMP_ARCHIVE_TOO_LARGE(Effect.REJECT),
    DUMP_FOREIGN_MEMBER(Effect.WARN);

    private final Effect effect;

    DumpCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
