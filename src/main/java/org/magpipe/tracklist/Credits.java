package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.magpipe.text.Abbreviations;

/** Statements of responsibility in a list of tracks. */
final class Credits {
    private static final Pattern SEMICOLON = Pattern.compile(";");

    private Credits() {}

    /** Whether the text has the surname of one of these people. */
    static boolean names(String text, List<String> people) {
        List<String> words = Words.of(text);
        return people.stream()
                .map(name -> Words.of(name.split(",", 2)[0]))
                .anyMatch(surname -> !surname.isEmpty() && Collections.indexOfSubList(words, surname) >= 0);
    }

    /** Whether the text has every word of one of these names, in any order. */
    static boolean namesInFull(String text, List<String> people) {
        List<String> words = Words.of(text);
        return people.stream().map(Words::of).anyMatch(name -> !name.isEmpty() && words.containsAll(name));
    }

    /** One closing statement is the whole list's. Otherwise a list is plain only if all its entries have a credit, or none. */
    static List<Listed> weighed(List<Listed> entries, List<String> creators) {
        long credited =
                entries.stream().filter(entry -> !entry.artist().isEmpty()).count();
        if (credited == 0) {
            return entries;
        }
        Listed last = entries.get(entries.size() - 1);
        boolean ofCreators = namesInFull(last.artist(), creators);
        if (credited == 1
                && entries.size() > 1
                && (ofCreators || Vocabulary.ROLE.matcher(last.artist()).lookingAt())) {
            return entries.stream()
                    .map(entry -> entry.with(entry.title(), ""))
                    .map(entry -> ofCreators ? entry : entry.amongOthersCredits())
                    .toList();
        }
        return entries.stream()
                .map(Listed::amongOthersCredits)
                .map(entry -> entry.artist().isEmpty() ? entry.doubting(NoteDoubt.SOME_CREDITS) : entry)
                .toList();
    }

    /** ISBD's {@code A ; B / X. C ; D / Y}: each title with the credit of its group. Empty where a group has none. */
    static List<Passage> ofGroups(Passage segment) {
        List<Passage> entries = new ArrayList<>();
        List<Passage> groups = FullStops.split(segment);
        for (int i = 0; i < groups.size(); i++) {
            Passage group = groups.get(i);
            List<MatchResult> slashes =
                    group.match(Listed.SLASH).results().limit(2).toList();
            if (slashes.size() != 1 || (i + 1 < groups.size() && Abbreviations.ownsLastStop(group.text()))) {
                return List.of();
            }
            Passage credit = group.from(slashes.get(0).start());
            group.part(0, slashes.get(0).start())
                    .split(SEMICOLON)
                    .forEach(title -> entries.add(title.and(" ", credit)));
        }
        return entries;
    }
}
