package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.catalogue.Work;
import org.magpipe.text.Abbreviations;
import org.magpipe.text.CleanText;

/** The grammar of a contents note: lead-in, discs, sides, entries. */
final class ContentsNote {
    /** With the limits below, far beyond the note of the largest box. */
    static final int LONGEST = 100_000;

    private static final int MOST_SEPARATORS = 3_000;
    private static final int MOST_READINGS = 64;
    private static final Pattern LEAD_IN = Pattern.compile("(?iu)^(?:(?:(?:il |nel |sul )?(?:cd|disco) )?"
            + "(?:contiene|contenuto|comprende|tracce|brani|canzoni|titoli|tit\\.|elenco|indice|programma|sommario|segue|contents|contains|tracks|songs|track ?list(?:ing)?|contient|contenu|titres)"
            + "(?: (?:i|le|dei|delle|del|cd|disco|\\d{1,3}|seguenti|brani|tracce|canzoni|titoli|pezzi|musicali|contenuti)){0,4}|(?:nel |sul )?cd(?: audio)?) ?: ?"
            + "|^contiene (?=0?1[.)] |(?:cd|lato) ?[1a]\\b)");
    /** Another note, before the list's lead-in. */
    private static final Pattern EARLIER_NOTE = Pattern.compile("^[^;:]{1,200}\\. (?:- )?(?=Contiene ?:)");

    private static final Pattern STATED_COUNT = Pattern.compile(
            "(?i)[^:;]{0,30}?\\b(\\d{1,3}) (?:brani|tracce|canzoni|pezzi|titoli|tracks|songs|titres)[^:;]{0,30}:");
    private static final Pattern OTHER_CARRIER = Pattern.compile(
            "(?i)" + NoteSpelling.OPENING
                    + "(?:(?:nel|sul|il|bonus|contenuto del|tracci?[ae]) )?(?:dvd|blu-ray|cd-rom|video(?:clip)?|contenuti (?:extra|speciali))\\b[^;:]{0,30}:");
    private static final Pattern NEXT_NOTE = Pattern.compile("\\. [-–—] ");
    private static final Pattern DASH = Pattern.compile(" [-–—] ");
    private static final Pattern OTHER_NOTE =
            Pattern.compile("(?i)(?:registra(?:t[oaie]|zion[ei])|durata|testi|musiche)\\b[^;]*+");
    private static final int LONGEST_CAPTION = 200;
    private static final Pattern ADDITION = Pattern.compile("(?i)(?:contiene|comprende) (?:anche|inoltre)\\b");
    private static final Pattern SELECTION = Pattern.compile("(?im)"
            + "\\b(?:contiene|comprende),? (?:anche|inoltre|[tf]ra\\b)"
            + "|^(?:[tf]ra (?:l['’]altro|gli|le|i)|(?:[^:;\\d]{0,40} )?(?:anche|inoltre|[tf]ra (?:cui|gli altri|le altre)|alcun[ie]|scelta|selezione|alfabetico|alphabetical|parziale|principali|among|includes?|including|also|selections?|dont|notamment|parmi|aussi))\\b[^:;]{0,40}:"
            + "|^[^:;]{0,40}\\b[tf]ra (?:cui|[il]e? quali) ?:"
            + "|[\\[(]e[tc]c\\.?[\\])]|[ .…]e[tc]c\\.?(?=\\f|$)|\\be altri brani\\b"
            + "|\\[(?:\\.\\.\\.|…)]|(?:^|; ?)(?:\\.\\.\\.|…) ?;| (?:\\.\\.\\.|…)\\.?(?=\\f|$)");
    private static final Pattern RANGE =
            Pattern.compile("(?:^|[;\\n\\f] ?| - )\\d{1,3}\\.?[-–]\\d{1,3}(?: ?[.:)] ?| )[\\p{L}\"\\[]");
    private static final Pattern OTHER_PROSE = Pattern.compile("(?i)contiene ");

    /** {@code 1. - Due} and {@code 1 - Due - Tre} may be one numbered track, or a list whose first title is "1". */
    private static final Pattern NUMBER_AS_TITLE = Pattern.compile("^\\d+(?:\\.| [-–—] .*) [-–—] |^\\d+\\.[\\n\\f]");

    private int runningOn = 1;

    private final List<String> creators;
    private final NoteWorks works;

    private ContentsNote(List<String> creators, List<Work> works) {
        this.creators = creators;
        this.works = new NoteWorks(creators, new UniformTitles(works));
    }

    /** Empty where the notes are no list of all the tracks. Each note is a field, given as its subfields. */
    static Optional<Listing> read(List<List<String>> notes, List<String> creators, List<Work> works) {
        String text = text(notes);
        long separators = text.chars()
                .filter(c -> c == ';' || c == Passage.SUBFIELD || c == Passage.FIELD)
                .count();
        if (text.length() > LONGEST || separators > MOST_SEPARATORS) {
            return Optional.of(Listing.UNREADABLE);
        }
        Passage passage = Passage.of(NoteSpelling.of(text)).trimmed();
        if (passage.isEmpty()
                || SELECTION.matcher(text).find()
                || OTHER_PROSE.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        Matcher carrier = passage.match(OTHER_CARRIER);
        boolean more = text.contains(":") && carrier.find() && carrier.start() > 0;
        Matcher stated = STATED_COUNT.matcher(
                notes.stream().flatMap(List::stream).findFirst().orElse(""));
        int count = stated.lookingAt() ? Integer.parseInt(stated.group(1)) : 0;
        return new ContentsNote(creators, works)
                .discs(more ? passage.part(0, carrier.start()).trimmed() : passage)
                .map(listing ->
                        more || count > listing.nearest(new TreeMap<>(), 0).size()
                                ? listing.doubting(NoteDoubt.AFTER_LIST)
                                : listing);
    }

    private static String joined(List<String> subfields) {
        return subfields.stream()
                .map(subfield -> LEAD_IN.matcher(withoutEarlierNote(CleanText.of(subfield)))
                        .replaceFirst(""))
                .filter(subfield -> !subfield.isEmpty())
                .collect(Collectors.joining(String.valueOf(Passage.SUBFIELD)));
    }

    private static String withoutEarlierNote(String text) {
        Matcher earlier = EARLIER_NOTE.matcher(text);
        return earlier.lookingAt() && Vocabulary.REMARK.matcher(earlier.group()).find()
                ? text.substring(earlier.end())
                : text;
    }

    private Optional<Listing> discs(Passage passage) {
        List<Listing.Disc> discs = new ArrayList<>();
        for (Headings.Section disc : Headings.DISCS.cut(passage)) {
            List<Headings.Section> sides = Headings.SIDES.cut(disc.body());
            if (sides.stream().anyMatch(side -> side.body().has(RANGE))) {
                return Optional.empty();
            }
            discs.add(new Listing.Disc(
                    disc.number(),
                    readings(sides).stream().flatMap(this::finished).toList()));
        }
        boolean readable = discs.stream().noneMatch(disc -> disc.readings().isEmpty());
        return Optional.of(readable ? new Listing(discs) : Listing.UNREADABLE);
    }

    /** The reading with its works and its doubts. Where an entry lists a work's movements, one file for it may be only the first. */
    private Stream<List<Listed>> finished(List<Listed> reading) {
        List<Listed> timed =
                Durations.withoutUsual(reading).stream().map(Listed::tidied).toList();
        List<Listed> headed = works.underHeadings(Credits.weighed(timed, creators));
        Optional<List<Listed>> expanded = Listing.isGuess(reading) ? Optional.empty() : works.expanded(headed);

        return Stream.concat(
                        expanded.stream(),
                        Stream.of(expanded.isEmpty() ? headed : Listed.doubting(headed, NoteDoubt.LIST)))
                .map(entries -> Leftovers.doubted(entries, creators))
                .filter(entries ->
                        entries.stream().noneMatch(entry -> entry.title().isEmpty()));
    }

    /** ISBD's {@code . - } ends a list whose entries are parted by something else. */
    private static Passage withoutNextNote(Passage body) {
        Matcher end = body.match(NEXT_NOTE);
        if (!end.find()) {
            return body;
        }
        Passage list = body.part(0, end.start() + 1);
        Passage rest = body.from(end.end());
        boolean remark = Vocabulary.REMARK.matcher(rest.text().split(";", 2)[0]).find()
                || Vocabulary.ROLE.matcher(rest.text()).lookingAt();
        long lines = list.outer()
                .chars()
                .filter(c -> c == Passage.SUBFIELD || c == Passage.FIELD)
                .count();
        boolean partedOtherwise = list.outer().contains(";")
                        && (!list.has(Listed.SLASH)
                                || list.match(Listed.SLASH).results().count() > 1
                                || remark)
                || lines > 1
                || (list.match(DASH).results().count() > 1 && !rest.has(DASH))
                || Marker.in(list).stream().filter(Marker::punctuated).count() > 1;
        boolean goesOn = rest.outer().chars().anyMatch(c -> c == Passage.SUBFIELD || c == Passage.FIELD)
                || Marker.in(rest).stream().anyMatch(marker -> marker.punctuated() && (marker.start() == 0 || !remark))
                || (list.has(Listed.SLASH) && rest.has(Listed.SLASH));
        boolean unsure = rest.outer().contains(";")
                || rest.outer().contains(":")
                || Abbreviations.ownsLastStop(list.text())
                || (end.start() > 0 && Character.isDigit(list.text().charAt(end.start() - 1)));
        return partedOtherwise && !goesOn && (remark || !unsure) ? list : body;
    }

    private List<List<Listed>> readings(List<Headings.Section> sides) {
        if (sides.isEmpty()
                || sides.get(sides.size() - 1).number() - sides.get(0).number() >= sides.size()) {
            return List.of();
        }
        List<List<Listed>> readings = List.of(List.of());
        for (Headings.Section side : sides) {
            List<List<Listed>> ofSide = entries(withoutNextNote(side.body()));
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
        Optional<NumberedList> opening = NumberedList.opening(body, runningOn);
        int start = opening.isPresent() ? 0 : afterCaption(body);
        Optional<NumberedList> list = start == 0 ? opening : NumberedList.opening(body.from(start), runningOn);
        if (list.isEmpty()) {
            return PlainList.readings(body);
        }
        List<Listed> numbered = list.get().read().orElse(null);
        if (numbered == null) {
            return List.of();
        }
        numbered = new ArrayList<>(numbered);
        numbered.set(0, numbered.get(0).in(NumberedList.heading(body.part(0, start))));
        runningOn = numbered.get(numbered.size() - 1).number() + 1;
        if (numbered.size() == 1 && body.has(NUMBER_AS_TITLE)) {
            return List.of();
        }
        // One number proves little: "1. Sinfonia ; Ouverture" is two titles, and the first is an ordinal.
        return numbered.size() == 1 && numbered.get(0).title().contains(";")
                ? PlainList.readings(body)
                : List.of(numbered);
    }

    /** Where the first number stands after a disc's own title or a work's; 0 where there is no such. */
    private int afterCaption(Passage body) {
        return Marker.in(body).stream()
                .takeWhile(marker -> marker.start() <= LONGEST_CAPTION)
                .filter(marker -> marker.start() > 0
                        && marker.punctuated()
                        && (marker.number() == 1 || marker.number() == runningOn)
                        && ":.-–—\n\f".indexOf(body.before(marker.start())) >= 0)
                .map(Marker::start)
                .findFirst()
                .filter(start -> !body.outer().substring(0, start).contains(";")
                        && (body.before(start) == ':' || !body.part(0, start).has(Listed.SLASH)))
                .filter(start ->
                        Marker.in(body).stream().noneMatch(marker -> marker.start() == 0 && marker.punctuated()))
                .filter(start -> NumberedList.opening(body.from(start), runningOn)
                                .flatMap(NumberedList::read)
                                .map(List::size)
                                .orElse(0)
                        > 1)
                .orElse(0);
    }

    static String text(List<List<String>> notes) {
        return notes.stream()
                .filter(note ->
                        !note.isEmpty() && !ADDITION.matcher(note.get(0)).lookingAt())
                .filter(note ->
                        note.size() > 1 || !OTHER_NOTE.matcher(note.get(0)).matches())
                .map(ContentsNote::joined)
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(String.valueOf(Passage.FIELD)));
    }
}
