package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.catalogue.Work;
import org.magpipe.text.CleanText;

/** The grammar of a contents note: lead-in, discs, sides, entries. */
final class ContentsNote {
    /** With the limits below, far beyond the note of the largest box. */
    static final int LONGEST = 100_000;

    private static final int MOST_SEPARATORS = 3_000;
    private static final int MOST_READINGS = 64;
    private static final Pattern LEAD_IN = Pattern.compile(
            "(?i)^(?:il (?:cd|disco) )?(?:contiene|contenuto|comprende|tracce|brani|contents|contains|contient|track ?list)"
                    + "(?: (?:i brani|le tracce|i seguenti brani))? ?: ?");
    private static final Pattern ADDITION = Pattern.compile("(?i)(?:contiene|comprende) (?:anche|inoltre)\\b");
    private static final Pattern SELECTION = Pattern.compile("(?im)"
            + "\\b(?:contiene|comprende),? (?:anche|inoltre|[tf]ra\\b)"
            + "|^[tf]ra (?:l['’]altro|gli altri|le altre|i brani) ?:"
            + "|[\\[(]e[tc]c\\.?[\\])]|[ .…]e[tc]c\\.?(?=\\f|$)|\\be altri brani\\b"
            + "|\\[(?:\\.\\.\\.|…)]|(?:^|; ?)(?:\\.\\.\\.|…) ?;| (?:\\.\\.\\.|…)\\.?(?=\\f|$)");
    private static final Pattern RANGE =
            Pattern.compile("(?:^|[;\\n\\f] ?| - )\\d{1,3}\\.?[-–]\\d{1,3}(?: ?[.:)] ?| )[\\p{L}\"\\[]");
    private static final Pattern OTHER_PROSE = Pattern.compile("(?i)contiene ");
    /** A disc's own title, before its first track. */
    private static final Pattern CAPTION = Pattern.compile("[^;/\\d]{1,120}?[:.\\n]\\s?(?=0?1[.)] )");

    private static final Pattern ORDINAL_DISC = Pattern.compile("(?i)(?<![^\\s;])(\\d{1,2})[.°º] ?(cd|disco) ?:");
    private static final Pattern DISC_IN_PROSE = Pattern.compile("(?i)\\b(?:il )?(cd|disco) ?(\\d{1,2}):? contiene ?:");
    private static final Pattern SIDE_NUMBER = Pattern.compile("(?<![^\\s;])[A-H](\\d{1,2}[.):] )");
    private static final Pattern FIRST_OF_SIDE = Pattern.compile("(?:\\p{L}+ A ?[:.]? )?A1[.):] ");

    /** {@code 1. - Due} and {@code 1 - Due - Tre} may be one numbered track, or a list whose first title is "1". */
    private static final Pattern NUMBER_AS_TITLE = Pattern.compile("^\\d+(?:\\.| [-–—] .*) [-–—] |^\\d+\\.[\\n\\f]");

    private int runningOn = 1;

    private ContentsNote() {}

    /** Empty where the notes are no list of all the tracks. Each note is a field, given as its subfields. */
    static Optional<Listing> read(List<List<String>> notes, List<String> creators, List<Work> works) {
        String text = text(notes);
        long separators = text.chars()
                .filter(c -> c == ';' || c == Passage.SUBFIELD || c == Passage.FIELD)
                .count();
        if (text.length() > LONGEST || separators > MOST_SEPARATORS) {
            return Optional.of(Listing.UNREADABLE);
        }
        Passage passage = Passage.of(respelt(text)).trimmed();
        if (passage.isEmpty()
                || SELECTION.matcher(text).find()
                || OTHER_PROSE.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        return new ContentsNote().discs(passage);
    }

    /** {@code 1. CD:} is {@code CD 1:}, and {@code A1.} is {@code 1.}: the numbers start again on each side. */
    private static String respelt(String note) {
        String text = DISC_IN_PROSE.matcher(note).replaceAll("$1 $2:");
        String discs = ORDINAL_DISC.matcher(text).lookingAt()
                ? ORDINAL_DISC.matcher(text).replaceAll("$2 $1:")
                : text;
        return FIRST_OF_SIDE.matcher(discs).lookingAt()
                ? SIDE_NUMBER.matcher(discs).replaceAll("$1")
                : discs;
    }

    private static String joined(List<String> subfields) {
        return subfields.stream()
                .map(subfield -> LEAD_IN.matcher(CleanText.of(subfield)).replaceFirst(""))
                .filter(subfield -> !subfield.isEmpty())
                .collect(Collectors.joining(String.valueOf(Passage.SUBFIELD)));
    }

    private Optional<Listing> discs(Passage passage) {
        List<Listing.Disc> discs = new ArrayList<>();
        for (Headings.Section disc : Headings.DISCS.cut(passage)) {
            List<Headings.Section> sides = Headings.SIDES.cut(disc.body());
            if (sides.stream().anyMatch(side -> side.body().has(RANGE))) {
                return Optional.empty();
            }
            discs.add(new Listing.Disc(disc.number(), readings(sides)));
        }
        boolean readable = discs.stream().noneMatch(disc -> disc.readings().isEmpty());
        return Optional.of(readable ? new Listing(discs) : Listing.UNREADABLE);
    }

    private List<List<Listed>> readings(List<Headings.Section> sides) {
        if (sides.isEmpty()
                || sides.get(sides.size() - 1).number() - sides.get(0).number() >= sides.size()) {
            return List.of();
        }
        List<List<Listed>> readings = List.of(List.of());
        for (Headings.Section side : sides) {
            List<List<Listed>> ofSide = entries(side.body());
            readings = readings.stream()
                    .flatMap(earlier -> ofSide.stream().map(entries -> append(earlier, entries)))
                    .toList();
            if (readings.size() > MOST_READINGS) {
                return List.of();
            }
        }
        return readings;
    }

    private static List<Listed> append(List<Listed> earlier, List<Listed> side) {
        List<Listed> both = new ArrayList<>(earlier);
        both.add(side.get(0).after(Listed.Break.RESTART));
        both.addAll(side.subList(1, side.size()));
        return both;
    }

    private List<List<Listed>> entries(Passage body) {
        Optional<NumberedList> list = NumberedList.opening(body, runningOn).or(() -> afterCaption(body));
        if (list.isEmpty()) {
            return PlainList.readings(body);
        }
        List<Listed> numbered = list.get().read().orElse(null);
        if (numbered == null) {
            return List.of();
        }
        runningOn = numbered.get(numbered.size() - 1).number() + 1;
        if (numbered.size() == 1 && body.has(NUMBER_AS_TITLE)) {
            return List.of();
        }
        // One number proves little: "1. Sinfonia ; Ouverture" is two titles, and the first is an ordinal.
        return numbered.size() == 1 && numbered.get(0).title().contains(";")
                ? PlainList.readings(body)
                : List.of(numbered);
    }

    private static Optional<NumberedList> afterCaption(Passage body) {
        Matcher caption = body.match(CAPTION);
        return caption.lookingAt()
                ? NumberedList.opening(body.from(caption.end()), 1)
                        .filter(list -> list.read().map(List::size).orElse(0) > 1)
                : Optional.empty();
    }

    static String text(List<List<String>> notes) {
        return notes.stream()
                .filter(note ->
                        !note.isEmpty() && !ADDITION.matcher(note.get(0)).lookingAt())
                .map(ContentsNote::joined)
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(String.valueOf(Passage.FIELD)));
    }
}
