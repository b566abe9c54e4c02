package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a list without numbers. A cataloguer keeps to one separator, so each gives one reading and they are never mixed.
 * A reading that leaves a stronger separator inside a title is no reading.
 */
final class PlainList {
    private static final Pattern SEGMENT = Pattern.compile("[^\\n\\f]+");
    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern DASH = Pattern.compile(" [-–—] ");
    private static final Pattern STOP_DASH = Pattern.compile("(?<=\\.) ?[-–—] ");
    private static final Pattern SENTENCE_DASH = Pattern.compile("(?<=[.?!]) ?[-–—] ");

    /** What a title may hold too, so that a list cut there is a guess. */
    private static final List<Pattern> WEAK = Stream.of(
                    ",(?= ?[\\p{Lu}\\d\"«])", " / ", " ?[|•·] ?| [*+~=_\\\\] |-{2,}|/{2}")
            .map(Pattern::compile)
            .toList();

    private record Segment(Passage passage, Listed.Break before) {}

    private final List<Segment> segments = new ArrayList<>();
    private final Set<List<Listed>> readings = new LinkedHashSet<>();

    private PlainList(Passage passage) {
        for (Matcher found = passage.match(SEGMENT); found.find(); ) {
            Passage segment = passage.part(found.start(), found.end()).trimmed();
            if (!segment.isEmpty()) {
                segments.add(new Segment(segment, Listed.Break.of(passage.before(found.start()))));
            }
        }
    }

    /** Every way to read the passage, likeliest first. */
    static List<List<Listed>> readings(Passage passage) {
        return new PlainList(passage).all();
    }

    private List<List<Listed>> all() {
        long withSemicolon = count(segment -> segment.has(SEMICOLON));
        // A semicolon may only join two artists where full stops could part the entries.
        if (withSemicolon > 0 && count(FullStops::partsAmbiguously) < segments.size()) {
            offer(PlainList::atSemicolons, PlainList::oneArtist);
            offer(PlainList::joiningArtists, PlainList::oneArtist);
        }
        if (withSemicolon > 0) {
            offerGroups();
        }
        if (count(PlainList::hasStopDash) > 0) {
            offer(segment -> segment.split(STOP_DASH), PlainList::oneTrack);
            offer(segment -> segment.split(SENTENCE_DASH), PlainList::oneTrack);
        } else if (count(segment -> segment.has(DASH)) * 2 > segments.size()) {
            offer(segment -> segment.split(DASH), PlainList::oneTrack);
        }
        if (count(segment -> !oneArtist(segment)) > 0) {
            offer(FullStops::split, PlainList::oneTrack);
        }
        if (segments.size() > 1 || (withSemicolon == 0 && !hasWeakSeparator())) {
            boolean medleys = withSemicolon * 2 < segments.size();
            offer(List::of, entry -> medleys ? oneArtist(entry) : oneTrack(entry));
        }
        return segments.size() == 1 && withSemicolon == 0 ? withGuesses(segments.get(0)) : List.copyOf(readings);
    }

    /** The same titles without their groups' credits are then no reading. */
    private void offerGroups() {
        List<List<Passage>> grouped = segments.stream()
                .map(segment -> Credits.ofGroups(segment.passage()))
                .toList();
        long groups = segments.stream()
                .mapToLong(segment ->
                        segment.passage().match(Listed.SLASH).results().count())
                .sum();
        int titles = grouped.stream().mapToInt(List::size).sum();
        if (grouped.stream().noneMatch(List::isEmpty) && groups > 1 && titles > groups) {
            List<List<Listed>> others = readings.stream()
                    .filter(reading -> reading.size() != titles || groups > segments.size())
                    .toList();
            readings.clear();
            offer(Credits::ofGroups, PlainList::oneTrack);
            readings.addAll(others);
        }
    }

    /** Where nothing else parts the passage, commas, full stops or slashes may. */
    private List<List<Listed>> withGuesses(Segment segment) {
        if (readings.stream().anyMatch(reading -> reading.size() > 1)) {
            return List.copyOf(readings);
        }
        Passage passage = segment.passage();
        List<List<Passage>> cuts = Stream.concat(
                        WEAK.stream().map(passage::split), Stream.of(FullStops.sentences(passage)))
                .filter(pieces -> pieces.size() > 1 && !partlyNumbered(pieces))
                .sorted(Comparator.comparing(pieces -> -pieces.size()))
                .toList();
        List<List<Listed>> guesses = cuts.stream()
                .map(pieces -> IntStream.range(0, pieces.size())
                        .mapToObj(i -> Listed.of(pieces.get(i), 0, i == 0 ? segment.before() : Listed.Break.SEPARATOR)
                                .doubting(NoteDoubt.SEPARATOR))
                        .toList())
                .filter(guess -> guess.stream().noneMatch(entry -> entry.title().isEmpty()))
                .toList();
        // Two pieces are more often a title and its artist, or its subtitle.
        boolean list = guesses.stream().anyMatch(guess -> guess.size() > 2)
                && (!passage.has(Listed.SLASH) || !oneArtist(passage));
        Stream<List<Listed>> whole = readings.stream()
                .map(reading ->
                        list || (!guesses.isEmpty() && !passage.has(Listed.SLASH) && !WorkNames.isWork(passage.text()))
                                ? Listed.doubting(reading, NoteDoubt.LIST)
                                : reading);
        return (list ? Stream.concat(guesses.stream(), whole) : Stream.concat(whole, guesses.stream())).toList();
    }

    /** Also between a movement and the next work: {@code Rondò. Sonata op. 57: Allegro}. */
    private static List<Passage> atSemicolons(Passage segment) {
        List<Passage> pieces = new ArrayList<>();
        for (Passage piece : segment.split(SEMICOLON)) {
            int colon = piece.outer().indexOf(':');
            int end = colon < 0 || pieces.isEmpty()
                    ? colon + 1
                    : FullStops.certain(piece).stream().findFirst().orElse(colon + 1);
            if (end < colon
                    && WorkNames.isMovement(piece.text().substring(0, end))
                    && WorkNames.isWork(piece.text().substring(end, colon))) {
                pieces.addAll(List.of(piece.part(0, end).trimmed(), piece.from(end)));
            } else {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    private boolean hasWeakSeparator() {
        return count(segment -> segment.has(DASH) || segment.has(STOP_DASH)) > 0;
    }

    private long count(Predicate<Passage> test) {
        return segments.stream().map(Segment::passage).filter(test).count();
    }

    private void offer(Function<Passage, List<Passage>> cut, Predicate<Passage> plausible) {
        List<Passage> pieces = new ArrayList<>();
        List<Listed> entries = new ArrayList<>();
        for (Segment segment : segments) {
            Listed.Break before = segment.before();
            for (Passage piece : cut.apply(segment.passage())) {
                pieces.add(piece);
                entries.add(Listed.of(piece, 0, before));
                before = Listed.Break.SEPARATOR;
            }
        }
        boolean titled = entries.stream().noneMatch(entry -> entry.title().isEmpty());
        if (titled && !entries.isEmpty() && pieces.stream().allMatch(plausible) && !partlyNumbered(pieces)) {
            readings.add(entries);
        }
    }

    /** Track numbers that {@link NumberedList} could not follow must not end up in titles. */
    private static boolean partlyNumbered(List<Passage> pieces) {
        int previous = -1;
        for (int i = 0; i < pieces.size(); i++) {
            int number = Marker.in(pieces.get(i)).stream()
                    .filter(marker -> marker.start() == 0 && marker.punctuated())
                    .mapToInt(Marker::number)
                    .findFirst()
                    .orElse(-1);
            if (number > 1 && (number == i + 1 || previous > 0)) {
                return true;
            }
            previous = number;
        }
        return false;
    }

    /** In {@code Uno / Simon ; Garfunkel ; Due / Mina} a piece without a slash is one more artist. */
    private static List<Passage> joiningArtists(Passage segment) {
        List<Passage> pieces = atSemicolons(segment);
        long credited = pieces.stream()
                .filter(piece -> piece.has(Listed.SLASH) && !Listed.isMedley(piece))
                .count();
        boolean closingStatement = !pieces.isEmpty()
                && Vocabulary.ROLE.matcher(pieces.get(pieces.size() - 1).text()).lookingAt();
        if (credited < 2 && pieces.size() > 2 && !closingStatement) {
            return pieces;
        }
        List<Passage> joined = new ArrayList<>();
        for (Passage piece : pieces) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).has(Listed.SLASH) && !piece.has(Listed.SLASH)) {
                joined.set(last, joined.get(last).and(" ; ", piece));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    private static boolean hasStopDash(Passage segment) {
        return segment.match(STOP_DASH)
                .results()
                .anyMatch(found -> !Listed.ownsStop(segment.text().substring(0, found.start())));
    }

    private static boolean oneArtist(Passage entry) {
        return Listed.isMedley(entry)
                || entry.match(Listed.SLASH).results().limit(2).count() < 2;
    }

    private static boolean oneTrack(Passage entry) {
        Matcher slash = entry.match(Listed.SLASH);
        return oneArtist(entry)
                && !entry.part(0, slash.find() && !Listed.isMedley(entry) ? slash.start() : entry.length())
                        .has(SEMICOLON);
    }
}
