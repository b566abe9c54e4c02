package org.magpipe.sheet;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with a sheet, or with one of its rows. */
public enum SheetCode implements Code {
    SHEET_FORMAT(Effect.REJECT),
    SHEET_DAMAGED(Effect.REJECT),
    SHEET_TOO_LARGE(Effect.REJECT),
    SHEET_NO_HEADER(Effect.WARN),
    SHEET_NO_ROWS(Effect.WARN),
    SHEET_COLUMN_MISSING(Effect.WAIT),
    SHEET_COLUMN_MISSPELT(Effect.WARN),
    SHEET_COLUMNS_DISAGREE(Effect.WAIT),
    SHEET_OTHER_RESOURCE(Effect.WARN),
    SHEET_CODE_PAGE(Effect.WARN),
    SHEET_GARBLED(Effect.WAIT),
    SHEET_LOST_LETTER(Effect.REVIEW),
    SHEET_NOTHING_ABOVE(Effect.WAIT),
    SHEET_BARCODE(Effect.WAIT),
    SHEET_BARCODE_SHARED(Effect.WARN),
    SHEET_QUOTE(Effect.WAIT),
    SHEET_EXTRA_CELLS(Effect.WAIT),
    SHEET_CELL_CONVERTED(Effect.WAIT),
    SHEET_CELL_TOO_LONG(Effect.WAIT),
    SHEET_CELL_EMPTY(Effect.WAIT),
    SHEET_IDENTIFIER(Effect.WAIT),
    SHEET_NUMBER(Effect.WAIT),
    SHEET_RIGHTS(Effect.WAIT),
    SHEET_MORE(Effect.WAIT),
    LABEL_NO_FILE(Effect.WAIT),
    LABEL_SEVERAL_FILES(Effect.WAIT),
    LABEL_CONFLICT(Effect.WAIT);

    private final Effect effect;

    SheetCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
