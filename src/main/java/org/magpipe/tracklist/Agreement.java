package org.magpipe.tracklist;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** How far two sources say the same of a track, closest first. */
enum Agreement {
    /** But for case, accents, punctuation, a leading number, a bracket or a slip of a letter. */
    SAME,
    /** One is a part of the other, or they cite the same work. That confirms nothing, and contradicts nothing. */
    AKIN,
    DIFFERENT;

    private static final Pattern LEADING_NUMBER = Pattern.compile(
            "^(?:[A-H]?\\d{1,3}(?:[.-]\\d{1,2})?(?: ?[.):-] ?|(?<=0\\d) )|[IVX]{1,5}[.)] )(?=[^\\d\\s])");
    private static final Pattern BRACKET = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern VERSION =
            Pattern.compile("(?i) [-–—] (?:\\d{4} )?" + Vocabulary.VERSION + ".*| (?:feat|ft)\\.? .*");
    private static final Pattern PART = Pattern.compile(" [-–—/=;] |[:,.] ");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,2}|i{1,3}|iv");
    private static final int SHORTEST_WITH_SLIP = 4;
    /** ID3v1 cuts a title at 30 bytes, of which some are spaces. */
    private static final int CUT_TITLE = 22;

    static Agreement of(Cells one, Cells other) {
        Set<String> numbers = WorkNames.numbers(one.work());
        Set<String> others = WorkNames.numbers(other.work());
        if (!numbers.isEmpty() && !others.isEmpty() && !WorkNames.related(numbers, others)) {
            return DIFFERENT;
        }
        Agreement names = of(one.name(), other.name());
        if (names == SAME || one.inWork() == other.inWork()) {
            return names;
        }
        Agreement full = of(one.fullName(), other.fullName());
        return full.compareTo(names) < 0 ? full : names;
    }

    static Agreement of(String one, String other) {
        if (one.equals(other) || butForSlip(one, other)) {
            return SAME;
        }
        String bare = bare(one);
        String otherBare = bare(other);
        if (butForSlip(bare, otherBare) || butForSlip(one, otherBare) || butForSlip(bare, other)) {
            List<String> numbers = smallNumbers(LEADING_NUMBER.matcher(one).replaceFirst(""));
            List<String> others = smallNumbers(LEADING_NUMBER.matcher(other).replaceFirst(""));
            return numbers.isEmpty() || others.isEmpty() || numbers.equals(others) ? SAME : AKIN;
        }
        String key = key(bare);
        String otherKey = key(otherBare);
        if (isCut(one, other) || isCut(other, one)) {
            return SAME;
        }
        boolean akin = hasPart(one, otherKey)
                || hasPart(other, key)
                || opens(bare, otherBare)
                || opens(otherBare, bare)
                || WorkNames.sameNumber(one, other);
        return akin ? AKIN : DIFFERENT;
    }

    /** Equal for titles that differ only in case, accents, spaces and punctuation. */
    static String key(String title) {
        return String.join("", words(title));
    }

    /** Without a leading number, brackets, or a version after a dash. */
    static String bare(String title) {
        String bare = VERSION.matcher(
                        BRACKET.matcher(LEADING_NUMBER.matcher(title).replaceFirst(""))
                                .replaceAll(" "))
                .replaceFirst("")
                .strip();
        return bare.isEmpty() ? title : bare;
    }

    /** One letter more, less or other, or two exchanged. Never a figure or a lone letter: Parte 1 is not Parte 2. */
    static boolean butForSlip(String one, String other) {
        List<String> words = words(one);
        List<String> others = words(other);
        String a = String.join("", words);
        String b = String.join("", others);
        if (a.equals(b)) {
            return !a.isEmpty();
        }
        if (Math.min(a.length(), b.length()) < SHORTEST_WITH_SLIP
                || !counters(words).equals(counters(others))) {
            return false;
        }
        int start = 0;
        while (start < a.length() && start < b.length() && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < a.length() - start
                && end < b.length() - start
                && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String x = a.substring(start, a.length() - end);
        String y = b.substring(start, b.length() - end);
        return Math.max(x.length(), y.length()) == 1
                || (x.length() == 2 && new StringBuilder(x).reverse().toString().equals(y));
    }

    private static List<String> words(String title) {
        return Words.of(title).stream().filter(word -> !word.equals("and")).toList();
    }

    private static List<String> counters(List<String> words) {
        String last = words.get(words.size() - 1);
        return words.stream()
                .filter(word -> Words.isNumber(word)
                        || (word.equals(last)
                                && (word.length() == 1 || word.chars().allMatch(c -> "ivx".indexOf(c) >= 0))))
                .toList();
    }

    private static List<String> smallNumbers(String title) {
        return Words.of(title).stream().filter(SMALL_NUMBER.asMatchPredicate()).toList();
    }

    private static boolean isCut(String cut, String whole) {
        return cut.length() >= 29
                && cut.length() <= 30
                && key(cut).length() >= CUT_TITLE
                && key(whole).startsWith(key(cut));
    }

    private static boolean hasPart(String title, String key) {
        return !key.isEmpty()
                && PART.splitAsStream(title).anyMatch(part -> key(bare(part)).equals(key));
    }

    private static boolean opens(String start, String title) {
        List<String> words = Words.of(start);
        return !words.isEmpty() && Collections.indexOfSubList(Words.of(title), words) == 0;
    }
}
