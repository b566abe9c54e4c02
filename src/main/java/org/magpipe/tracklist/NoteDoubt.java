package org.magpipe.tracklist;

import java.util.Locale;
import org.magpipe.finding.Text;

/** Why a reading of the record is not plain. */
enum NoteDoubt {
    /** A title holds words or signs that the grammar does not account for. */
    WORDS,
    /** So does a credit. */
    CREDIT,
    /** So do both. */
    WORDS_AND_CREDIT,
    /** Only some entries have a credit. */
    SOME_CREDITS,
    /** The entries are parted by a sign that titles hold too. */
    SEPARATOR,
    /** The only entry may be a list. */
    LIST,
    /** More follows the list. */
    AFTER_LIST,
    /** Nothing says where a work ends. */
    END_OF_WORK,
    /** Another reading fits the files too. */
    READINGS,
    /** The links have no places. */
    ORDER,
    /** The field is not certainly a list of the tracks. */
    FIELD;

    /** Whether it concerns one entry, so that settling that track settles it. */
    boolean local() {
        return inTitle() || this == CREDIT || this == END_OF_WORK;
    }

    boolean inTitle() {
        return this == WORDS || this == WORDS_AND_CREDIT;
    }

    Text explained(String entry) {
        return Wording.of("doubt." + name().toLowerCase(Locale.ROOT).replace('_', '-'), entry);
    }
}
