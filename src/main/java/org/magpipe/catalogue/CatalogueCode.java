package org.magpipe.catalogue;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with what a record says. */
public enum CatalogueCode implements Code {
    CATALOGUE_NO_IDENTIFIER(Effect.REJECT),
    CATALOGUE_MORE_OF_THE_SAME(Effect.INFO),
    CATALOGUE_NO_TITLE(Effect.WAIT),
    CATALOGUE_PARENT_MISSING(Effect.WAIT),
    CATALOGUE_TITLE_NOT_SIGNIFICANT(Effect.WARN),
    CATALOGUE_LINK_CYCLE(Effect.REJECT),
    CATALOGUE_SERIAL_WITHOUT_PIECE(Effect.WAIT),
    CATALOGUE_GARBLED_TEXT(Effect.REJECT),
    CATALOGUE_UNKNOWN_LEVEL(Effect.WARN),
    CATALOGUE_UNKNOWN_TYPE(Effect.WARN),
    CATALOGUE_COPY_UNREADABLE(Effect.WARN),
    CATALOGUE_LOST_LETTER(Effect.REVIEW),
    CATALOGUE_PLACEHOLDER_TITLE(Effect.REVIEW);

    private final Effect effect;

    CatalogueCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
