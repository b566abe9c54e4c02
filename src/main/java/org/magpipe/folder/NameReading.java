package org.magpipe.folder;

import org.magpipe.media.MediaFile;

/**
 * What a file's name and folders say of its place.
 *
 * @param disc 0 where nothing names one, as is {@code side}
 * @param number its place on that disc or side; for a leaf, only its order among the leaves
 * @param text what follows the number, which may be a title or a label
 */
record NameReading(MediaFile file, int disc, int side, int number, String text, Form form) {
    enum Form {
        /** The guideline's own, which is never read in another way. */
        GUIDELINE,
        OTHER,
        /** Two numbers of which the first seems to be a disc. */
        LOOSE_PAIR,
        /** A leaf and its side, with no running number. */
        LEAF
    }

    NameReading at(int otherDisc, int otherSide, int otherNumber) {
        return new NameReading(file, otherDisc, otherSide, otherNumber, text, form);
    }

    Position position() {
        return new Position(Math.max(1, disc), number);
    }
}
