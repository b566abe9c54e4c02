package org.magpipe.tracklist;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rewrites the known headings and numberings of a note in one spelling each: {@code CD 1:}, {@code Lato 1:} and {@code 1.}. */
final class NoteSpelling {
    /** Where an entry can start. */
    static final String OPENING = "(?<=^|[;\\n\\f]|[;.?!)] | [-–—] )";

    private static final List<String> ORDINALS = List.of(
            "prim[oa]|uno|one|first|premi[eè]re?|un",
            "second[oae]?|due|two|deux(?:ième)?",
            "terz[oa]|tre|three|third|trois(?:ième)?",
            "quart[oa]|quattro|four(?:th)?|quatr(?:e|ième)",
            "quint[oa]|cinque|five|fifth|cinq(?:uième)?",
            "sest[oa]|sei|six(?:th|ième)?");
    private static final List<Pattern> ORDINAL_WORDS =
            ORDINALS.stream().map(words -> Pattern.compile("(?iu)" + words)).toList();
    private static final List<String> ROMAN = List.of(
            "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV", "XVI",
            "XVII", "XVIII", "XIX", "XX");
    static final String COUNT =
            "\\d{1,2}(?:[°ºª^]|st|nd|rd|th|er|re|e)?|(?-i:[IVX]{1,4}|[A-H])|" + String.join("|", ORDINALS);

    private static final Pattern FILING_STAR =
            Pattern.compile("(?<![^\\s;'’\"«(\\[])\\*(?=[\\p{L}\\d])(?![^\\s*]{1,40}\\*)");
    private static final Pattern DISC_IN_PROSE =
            Pattern.compile("(?i)\\b(?:il |nel )?(cd|disco) ?(\\d{1,2}):? contiene ?:");
    private static final Pattern DISC = heading("cd|compact disc|disco|disque|disc|disk");
    private static final Pattern SIDE = heading("lato|facciata|side|face");
    private static final Pattern PART = heading("atto|act|acte|parte|part|partie|tempo");
    private static final Pattern BONUS =
            Pattern.compile("(?i)" + OPENING + "(?:bonus tracks?|tracc(?:ia|e) bonus|bran[oi] bonus) ?: (?=\\S)");
    private static final Pattern LETTERED_SIDE = Pattern.compile(OPENING + "([A-H]) ?: ");
    private static final Pattern NUMBERED_GROUP =
            Pattern.compile(OPENING + "(\\d) ?: (?=[^;:/]++;[^;:/]++(?:;|[.\\n\\f] ?\\d ?:|$)|[^;:/]++;[^;:/]*\\d ?:)");
    private static final Pattern AFTER_NUMBER = Pattern.compile("\\d ?[.:)–-] $");
    private static final Pattern AFTER_HEADING = Pattern.compile("(?:CD|Lato) \\d{1,2}: ?$");
    private static final Pattern PLACE =
            Pattern.compile("(?<![^\\s;])(?:([A-H])[.-]?|(\\d{1,2})[./-])(\\d{1,2})(?:[.):]| [-–])? (?=[^\\s;/])");
    private static final List<Pattern> NUMBERS = List.of(
            Pattern.compile("(?<![^\\s;])\\[(\\d{1,3})]\\.? (?=[^\\s;/])"),
            Pattern.compile("(?<![^\\s;])\\((\\d{1,3})\\)\\.? (?=[^\\s;/])"),
            Pattern.compile(
                    "(?:" + OPENING
                            + "|(?<=: ))(?i:n[or]?\\.|n[°º]|#|tr\\.|traccia|track|piste|brano) ?(\\d{1,3})(?: ?[.:)–-])? (?=[\\p{Lu}\\d])"));
    private static final Pattern TIGHT_SLASH = Pattern.compile(" /(?=\\p{Lu})");

    private NoteSpelling() {}

    static String of(String note) {
        String text = FILING_STAR.matcher(note).replaceAll("");
        if (text.contains(":") || text.contains("]")) {
            text = withHeadings(text);
        }
        text = places(text);
        for (Pattern number : NUMBERS) {
            text = numbers(text, number);
        }
        return text.contains(" / ") ? TIGHT_SLASH.matcher(text).replaceAll(" / ") : text;
    }

    private static String withHeadings(String note) {
        String text = headings(headings(DISC_IN_PROSE.matcher(note).replaceAll("$1 $2:"), DISC, "CD "), SIDE, "Lato ");
        text = withoutParts(groups(groups(text, LETTERED_SIDE), NUMBERED_GROUP));
        return BONUS.matcher(text).replaceAll(joint(text));
    }

    /** 0 for what is no Roman numeral. */
    static int roman(String written) {
        return ROMAN.indexOf(written) + 1;
    }

    /** The word and its count, in either order, in brackets or before a colon. */
    private static Pattern heading(String words) {
        return Pattern.compile("(?iu)(?<![^\\s;])[\\[(]?(?:(?:" + words + ")(?: n\\.)?(?: |(?=\\d))(" + COUNT + ")|("
                + COUNT + ")\\.? ?(?<!\\p{L})(?:" + words + "))(?:[\\])](?: ?:|(?<=]))|\\.? ?:) ?");
    }

    private static int count(MatchResult heading) {
        String written = Objects.requireNonNullElse(heading.group(1), heading.group(heading.groupCount()));
        if (Character.isDigit(written.charAt(0))) {
            return Integer.parseInt(written.replaceAll("\\D", ""));
        }
        if (roman(written) > 0) {
            return roman(written);
        }
        return written.length() == 1
                ? written.charAt(0) - 'A' + 1
                : IntStream.range(0, ORDINALS.size())
                                .filter(i ->
                                        ORDINAL_WORDS.get(i).matcher(written).matches())
                                .findFirst()
                                .orElse(-1)
                        + 1;
    }

    private static boolean opens(String text, int start) {
        return start == 0 || (start < 10 && text.substring(0, start).matches("(?:CD|Lato) \\d{1,2}: ?"));
    }

    /** Only in a note that opens with such a heading: {@code Disco 2} is also a title. */
    private static String headings(String text, Pattern heading, String word) {
        Matcher found = heading.matcher(text);
        return found.find() && opens(text, found.start()) ? found.replaceAll(each -> word + count(each) + ": ") : text;
    }

    /** A bare letter before a side's titles, or a bare figure before several titles. */
    private static String groups(String text, Pattern heading) {
        List<Integer> counts =
                heading.matcher(text).results().map(NoteSpelling::count).toList();
        boolean inOrder = counts.size() > 1 && IntStream.range(0, counts.size()).allMatch(i -> counts.get(i) == i + 1);
        boolean numbering = heading == NUMBERED_GROUP && text.contains((counts.size() + 1) + ":");
        return inOrder && !numbering && heading.matcher(text).lookingAt()
                ? heading.matcher(text).replaceAll(each -> "Lato " + count(each) + ": ")
                : text;
    }

    /** An act or a part is no level of the package. One that comes twice, or after a track's number, is part of a title. */
    private static String withoutParts(String text) {
        StringBuilder without = new StringBuilder();
        int from = 0;
        int last = 0;
        int dropped = 0;
        String joint = joint(text);
        boolean first = false;
        for (Matcher found = PART.matcher(text); found.find() && found.end() < text.length(); ) {
            String before = text.substring(Math.max(0, found.start() - 10), found.start());
            boolean heads = found.start() == 0 || AFTER_HEADING.matcher(before).find();
            boolean opensEntry = before.matches("(?s).*(?:[;\\n\\f] ?|[.?!] | [-–—] )")
                    && !AFTER_NUMBER.matcher(before).find();
            if ((heads || opensEntry) && !Character.isLowerCase(text.charAt(found.end()))) {
                if (count(found) <= last && !heads) {
                    return text;
                }
                last = count(found);
                first |= heads;
                dropped++;
                without.append(text, from, found.start()).append(heads ? "" : joint);
                from = found.end();
            }
        }
        return first || dropped > 1 ? without.append(text, from, text.length()).toString() : text;
    }

    /** {@code A1}, {@code 1.1} and {@code 2-3} become numbers that start again, as far as they follow each other. */
    private static String places(String text) {
        StringBuilder numbered = new StringBuilder();
        Place last = new Place(1, 0);
        int from = 0;
        int count = 0;
        for (Matcher found = PLACE.matcher(text); found.find(); ) {
            Place place = new Place(
                    found.group(1) != null ? found.group(1).charAt(0) - 'A' + 1 : Integer.parseInt(found.group(2)),
                    Integer.parseInt(found.group(3)));
            boolean next = place.track() == last.track() + 1
                    && (place.disc() == last.disc() || place.disc() == last.disc() + 1);
            if (count == 0 && !(next && (found.start() == 0 || text.startsWith(": ", found.start() - 2)))) {
                return text;
            }
            if (next || place.equals(new Place(last.disc() + 1, 1))) {
                numbered.append(text, from, found.start()).append(place.track()).append(". ");
                from = found.end();
                last = place;
                count++;
            }
        }
        return count > 1 ? numbered.append(text, from, text.length()).toString() : text;
    }

    private static String numbers(String text, Pattern number) {
        List<MatchResult> found = number.matcher(text).results().limit(2).toList();
        boolean opens = found.size() == 2
                && opens(text, found.get(0).start())
                && Integer.parseInt(found.get(0).group(1)) == 1;
        return opens ? number.matcher(text).replaceAll("$1. ") : text;
    }

    /** What stands in for a heading that is dropped. */
    private static String joint(String text) {
        return text.contains(";") ? "; " : String.valueOf(Passage.SUBFIELD);
    }
}
