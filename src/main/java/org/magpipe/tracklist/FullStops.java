package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.magpipe.text.Abbreviations;

/** Cuts {@code title / artist. title / artist}, where a full stop may just as well close an abbreviation. */
final class FullStops {
    private static final Pattern STOP = Pattern.compile("\\. ");
    private static final Pattern NEVER_LAST =
            Pattern.compile("(?i)(?<![\\p{L}.'’])(?:feat|ft|vs|mr|mrs|dr|st|op|n|nr|vol|pt|arr|dir)$");
    private static final Pattern INITIALS = Pattern.compile("(?:\\p{Lu}\\. ?)?\\p{Lu}");

    private static final Pattern OF_A_NUMBER = Pattern.compile("(?<=\\b(?i:no|num))\\. \\d|(?<=(?:^|: )[IVX]{1,5})\\.");

    private FullStops() {}

    /** The entries; or the passage uncut, where an artist could end in more than one place. */
    static List<Passage> split(Passage passage) {
        List<MatchResult> slashes = passage.match(Listed.SLASH).results().toList();
        List<Passage> entries = new ArrayList<>();
        int from = 0;
        for (int i = 1; i < slashes.size(); i++) {
            int artist = slashes.get(i - 1).end();
            List<Integer> ends = ends(passage.part(artist, slashes.get(i).start()));
            if (ends.size() != 1) {
                return List.of(passage);
            }
            entries.add(passage.part(from, artist + ends.get(0)).trimmed());
            from = artist + ends.get(0);
        }
        entries.add(passage.from(from).trimmed());
        return entries;
    }

    /** Whether full stops could part all the entries, but in more than one way. */
    static boolean partsAmbiguously(Passage passage) {
        List<MatchResult> slashes = passage.match(Listed.SLASH).results().toList();
        IntSummaryStatistics places = IntStream.range(1, slashes.size())
                .map(i -> ends(passage.part(
                                slashes.get(i - 1).end(), slashes.get(i).start()))
                        .size())
                .summaryStatistics();
        return places.getMin() > 0 && places.getMax() > 1;
    }

    private static List<Integer> ends(Passage artistAndTitle) {
        String text = artistAndTitle.outer().stripTrailing();
        return STOP.matcher(text)
                .results()
                .filter(stop -> !NEVER_LAST
                        .matcher(text.substring(Math.max(0, stop.start() - 8), stop.start()))
                        .find())
                .filter(stop -> !INITIALS.matcher(text).region(0, stop.start()).matches())
                .map(MatchResult::end)
                .toList();
    }

    /** Where a sentence certainly ends: after each full stop that closes no abbreviation, and before no small letter. */
    static List<Integer> certain(Passage passage) {
        String text = passage.outer();
        return STOP.matcher(text)
                .results()
                .filter(stop -> stop.end() < text.length()
                        && !Character.isLowerCase(text.charAt(stop.end()))
                        && !Abbreviations.ownsLastStop(text.substring(Math.max(0, stop.start() - 10), stop.start() + 1))
                        && !OF_A_NUMBER
                                .matcher(text)
                                .region(stop.start(), text.length())
                                .useTransparentBounds(true)
                                .useAnchoringBounds(false)
                                .lookingAt())
                .map(MatchResult::end)
                .toList();
    }

    static List<Passage> sentences(Passage passage) {
        List<Passage> sentences = new ArrayList<>();
        int from = 0;
        for (int end : certain(passage)) {
            sentences.add(passage.part(from, end).trimmed());
            from = end;
        }
        sentences.add(passage.from(from).trimmed());
        return sentences;
    }

    /** Not where it only parts two tempos, as in {@code Scherzo. Allegro}. */
    static boolean partsSentences(Passage passage) {
        List<Passage> sentences = sentences(passage);
        return sentences.size() > 1
                && !sentences.stream()
                        .allMatch(sentence ->
                                WorkNames.isMovement(sentence.text()) && !WorkNames.isWork(sentence.text()));
    }
}
