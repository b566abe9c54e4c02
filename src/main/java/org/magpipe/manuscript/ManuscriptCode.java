package org.magpipe.manuscript;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with a TEI file, a locus, or the labels of a manuscript's images. */
public enum ManuscriptCode implements Code {
    TEI_MALFORMED(Effect.REJECT),
    TEI_BROKEN_OFF(Effect.REJECT),
    TEI_ENTITY(Effect.REJECT),
    TEI_ENCODING(Effect.REJECT),
    TEI_TOO_LARGE(Effect.REJECT),
    TEI_NO_IDENTIFIER(Effect.REJECT),
    TEI_NO_DESCRIPTION(Effect.WARN),
    TEI_SHARED_IDENTIFIER(Effect.REVIEW),
    MANUSCRIPT_NO_SHELFMARK(Effect.WAIT),
    MANUSCRIPT_SHEETS_DISAGREE(Effect.WAIT),
    MANUSCRIPT_NO_IMAGES(Effect.WAIT),
    MANUSCRIPT_AUDIO(Effect.REJECT),
    MANUSCRIPT_MORE(Effect.WARN),
    LEAVES_UNLABELLED(Effect.WAIT),
    LEAVES_SOME_UNLABELLED(Effect.WARN),
    LEAVES_COUNTED(Effect.REVIEW),
    LEAVES_MISCOUNTED(Effect.WAIT),
    LEAVES_INSERTED(Effect.WAIT),
    LEAVES_RESTART(Effect.REVIEW),
    LOCUS_MISSING(Effect.WARN),
    LOCUS_UNREADABLE(Effect.WARN),
    LOCUS_DISAGREES(Effect.WARN),
    LOCUS_OPEN_END(Effect.WARN),
    LOCUS_START_ONLY(Effect.WARN),
    LOCUS_INCOMPLETE(Effect.WARN),
    LOCUS_NO_IMAGE(Effect.WARN),
    LOCUS_AMBIGUOUS(Effect.WARN),
    LOCUS_BACKWARDS(Effect.WARN),
    LOCUS_OUTSIDE_PART(Effect.WARN),
    LOCUS_PARTS_OVERLAP(Effect.WARN);

    private final Effect effect;

    ManuscriptCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
