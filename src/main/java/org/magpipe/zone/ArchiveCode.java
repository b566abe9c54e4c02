package org.magpipe.zone;

import java.util.stream.Stream;
import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;
import org.magpipe.internal.Internal;

/** Why an archive is not unpacked. */
@Internal
public enum ArchiveCode implements Code {
    ARCHIVE_TRUNCATED(Effect.WAIT),
    ARCHIVE_DAMAGED(Effect.REJECT),
    ARCHIVE_ENCRYPTED(Effect.REJECT),
    ARCHIVE_FORMAT(Effect.REJECT),
    ARCHIVE_TOO_MANY_ENTRIES(Effect.REJECT),
    ARCHIVE_EXPANDS_TOO_FAR(Effect.REJECT),
    ARCHIVE_ENTRY_OUTSIDE(Effect.REJECT),
    ARCHIVE_ENTRY_LINK(Effect.REJECT),
    ARCHIVE_ENTRY_TWICE(Effect.REJECT),
    ARCHIVE_NESTED(Effect.REJECT),
    ARCHIVE_NEEDS_OUT(Effect.WAIT);

    private final Effect effect;

    ArchiveCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }

    /** The archive's path is the first argument of the wording. */
    ArchiveException refusal(String archive, Object... more) {
        return new ArchiveException(
                at(archive, Stream.concat(Stream.of(archive), Stream.of(more)).toArray()));
    }
}
