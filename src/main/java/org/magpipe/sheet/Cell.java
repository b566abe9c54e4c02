package org.magpipe.sheet;

/**
 * A cell as clean text, with what is known about how far that text can be trusted.
 *
 * @param text for a converted value, its plainest spelling: 1.5, 1943-03-04, TRUE
 */
record Cell(String text, Nature nature) {
    static final Cell EMPTY = new Cell("", Nature.TEXT);

    enum Nature {
        TEXT,
        /** Has letters beyond ASCII, in a file that does not name its encoding. */
        CODE_PAGE,
        GARBLED,
        /** What a formula gives when it points at an empty cell. */
        COMPUTED_ZERO,
        /** A ditto mark with no row above it. */
        NOTHING_ABOVE,
        /** This and those below are displayed differently from one computer to the next. */
        NUMBER,
        DATE,
        BOOLEAN,
        ERROR
    }

    boolean isEmpty() {
        return text.isEmpty() && nature == Nature.TEXT;
    }
}
