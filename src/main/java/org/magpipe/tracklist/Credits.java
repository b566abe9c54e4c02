package org.magpipe.tracklist;

import java.util.Collections;
import java.util.List;

/** Statements of responsibility in a list of tracks. */
final class Credits {
    private Credits() {}

    /** Whether the text has the surname of one of these people. */
    static boolean names(String text, List<String> people) {
        List<String> words = Words.of(text);
        return people.stream()
                .map(name -> Words.of(name.split(",", 2)[0]))
                .anyMatch(surname -> !surname.isEmpty() && Collections.indexOfSubList(words, surname) >= 0);
    }
}
