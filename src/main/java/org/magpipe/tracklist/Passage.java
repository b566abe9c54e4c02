package org.magpipe.tracklist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of a contents note. Patterns are matched against {@code outer}, where whatever stands in brackets is blanked
 * out, so that {@code Medley (Uno ; Due)} is never cut.
 */
record Passage(String text, String outer) {
    static final char SUBFIELD = '\n';
    static final char FIELD = '\f';

    static Passage of(String text) {
        char[] outer = text.toCharArray();
        Deque<Integer> open = new ArrayDeque<>();
        Deque<int[]> closed = new ArrayDeque<>();
        for (int i = 0; i < outer.length; i++) {
            char c = outer[i];
            if (c == '(' || c == '[') {
                open.push(i);
            } else if (c == SUBFIELD || c == FIELD) {
                open.clear();
            } else if (!open.isEmpty() && c == (outer[open.peek()] == '(' ? ')' : ']')) {
                int start = open.pop();
                while (!closed.isEmpty() && closed.peek()[0] > start) {
                    closed.pop();
                }
                closed.push(new int[] {start, i});
            }
        }
        closed.forEach(bracket -> Arrays.fill(outer, bracket[0] + 1, bracket[1], '_'));
        return new Passage(text, new String(outer));
    }

    int length() {
        return text.length();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    Passage part(int from, int to) {
        return new Passage(text.substring(from, to), outer.substring(from, to));
    }

    Passage and(String joint, Passage next) {
        return new Passage(text + joint + next.text, outer + joint + next.outer);
    }

    Passage from(int start) {
        return part(start, length());
    }

    Matcher match(Pattern pattern) {
        return pattern.matcher(outer);
    }

    boolean has(Pattern pattern) {
        return match(pattern).find();
    }

    /** Without the spaces, semicolons and dashes that stood between it and its neighbours. */
    Passage trimmed() {
        int from = 0;
        int to = length();
        while (from < to && separates(from)) {
            from++;
        }
        while (from < to && (separates(to - 1) || text.charAt(to - 1) == ',')) {
            to--;
        }
        return part(from, to);
    }

    /** The pieces between the matches, trimmed, without the empty ones. */
    List<Passage> split(Pattern separator) {
        List<Passage> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher found = match(separator); found.find(); from = found.end()) {
            pieces.add(part(from, found.start()).trimmed());
        }
        pieces.add(from(from).trimmed());
        pieces.removeIf(Passage::isEmpty);
        return pieces;
    }

    /** The last character before a position that is not a space; the passage's start counts as a new field. */
    char before(int position) {
        int i = position - 1;
        while (i >= 0 && outer.charAt(i) == ' ') {
            i--;
        }
        return i < 0 ? FIELD : outer.charAt(i);
    }

    /** Whether only a new entry can start here: after a semicolon, or with a field or subfield. */
    boolean opensEntry(int position) {
        char before = before(position);
        return before == ';' || before == SUBFIELD || before == FIELD;
    }

    static boolean isDash(char c) {
        return c == '-' || c == '–' || c == '—';
    }

    private boolean separates(int i) {
        return isGap(i) || (isDash(text.charAt(i)) && isGap(i - 1) && isGap(i + 1));
    }

    private boolean isGap(int i) {
        return i < 0 || i >= length() || text.charAt(i) == ';' || Character.isWhitespace(text.charAt(i));
    }
}
