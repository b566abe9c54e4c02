package org.magpipe.tracklist;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lengths that a note gives after its titles. */
final class Durations {
    private static final String ABOUT = "(?:durata:? |dur\\. |ca\\.? |circa )?";
    private static final String CERTAIN = "\\d{1,3}(?::[0-5]\\d){1,2}"
            + "|\\d{1,3} ?['’′](?:[ ,.:]?\\d{1,2} ?(?:[\"”″]|['’′]{2})?)?|\\d{1,2} ?(?:[\"”″]|['’′]{2})"
            + "|(?:\\d ?h,? ?)?\\d{1,3} ?(?:min(?:uti|utes)?|mn|m(?= ?\\d))\\.?(?:,? ?(?:e )?\\d{1,2}(?: ?(?:sec(?:ondi)?|s))?\\.?)?"
            + "|\\d{1,3} ?(?:sec|(?<= )s)\\.?|min\\. ?\\d{1,3}(?:[.,:]\\d\\d)?";
    /** It may also be a time of day, or a price. */
    private static final String LIKELY = CERTAIN + "|\\d{1,2}[.,][0-5]\\d(?: min\\.?)?";

    private static final Pattern BRACKETED =
            Pattern.compile("(?i) ?[(\\[]" + ABOUT + "(" + CERTAIN + ")(?: ca\\.?| circa)?[)\\]]$");
    private static final Pattern USUAL = Pattern.compile("(?i)(?:,| [-–—:]|(?<!\\.)\\.)? (?:[(\\[]" + ABOUT + "("
            + LIKELY + ")[)\\]]|" + ABOUT + "(" + LIKELY + "))$");
    private static final Pattern FIGURES = Pattern.compile("\\d+");
    private static final Pattern ONLY_SECONDS = Pattern.compile("\\d+ ?(?:[\"”″s]|['’′]{2}).*");

    private Durations() {}

    /** Without a duration in brackets after the title or after the artist. */
    static Listed withoutBracketed(Listed entry) {
        return without(entry, BRACKETED);
    }

    /** Other forms are durations only where most entries have one. A rare one may be the whole disc's, or part of a title. */
    static List<Listed> withoutUsual(List<Listed> entries) {
        List<Listed> bare = entries.stream()
                .map(entry -> entry.seconds() == 0
                        ? without(entry, USUAL)
                        : without(entry, USUAL).equals(entry) ? entry : entry.doubtingItsEnd())
                .toList();
        long bracketed = entries.stream().filter(entry -> entry.seconds() > 0).count();
        if ((bare.stream().filter(entry -> entry.seconds() > 0).count() - bracketed) * 2 > entries.size()) {
            return bare;
        }
        return bracketed * 2 >= entries.size()
                ? entries
                : entries.stream()
                        .map(entry -> entry.seconds() > 0 ? entry.doubtingItsEnd() : entry)
                        .toList();
    }

    private static Listed without(Listed entry, Pattern duration) {
        Matcher title = duration.matcher(entry.title());
        if (title.find() && title.start() > 0) {
            return entry.with(cut(entry.title(), title), entry.artist()).lasting(seconds(title));
        }
        Matcher artist = duration.matcher(entry.artist());
        return artist.find() && artist.start() > 0
                ? entry.with(entry.title(), cut(entry.artist(), artist)).lasting(seconds(artist))
                : entry;
    }

    private static String cut(String text, Matcher duration) {
        int end = duration.start();
        return text.substring(0, text.startsWith(".", end) ? end + 1 : end).strip();
    }

    private static int seconds(Matcher found) {
        String written = Objects.requireNonNullElse(found.group(1), found.group(found.groupCount()));
        List<Integer> parts = FIGURES.matcher(written)
                .results()
                .map(part -> Integer.valueOf(part.group()))
                .toList();
        int total = parts.stream().reduce(0, (sum, part) -> sum * 60 + part);
        boolean endsInMinutes = parts.size() == 1
                ? !ONLY_SECONDS.matcher(written).matches()
                : parts.size() == 2 && written.contains("h");
        return Math.max(1, endsInMinutes ? total * 60 : total);
    }
}
