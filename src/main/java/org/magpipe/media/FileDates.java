package org.magpipe.media;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates inside files. BWF, TIFF and Exif want the year first, but scanners write what they like. */
final class FileDates {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:\\D ?(\\d\\d?)\\D ?(\\d\\d?)|(\\d\\d)(\\d\\d))(.*)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([./:-])(\\d\\d?)\\2(\\d{4})(?!\\d)(.*)");
    private static final Pattern TIME = Pattern.compile(
            "\\D{0,3}?(?:(\\d\\d?)[^\\d ](\\d\\d)(?:[^\\d ](\\d\\d))?|(\\d\\d) ?(\\d\\d) ?(\\d\\d))(?: ?([ap])\\.?m)?");
    private static final Pattern CLOCK =
            Pattern.compile("(?<!\\d)\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[ap]\\.?m)?(?: ?[+-]\\d\\d:?\\d\\d)?");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final List<String> MONTHS = List.of(
            "jan|gen", "feb", "mar", "apr", "may|mag", "jun|giu", "jul|lug", "aug|ago", "sep|set", "oct|ott", "nov",
            "dec|dic");

    private FileDates() {}

    /** Empty where it is no date, or where day and month could change places. */
    static Optional<LocalDateTime> parse(String written) {
        String text = written.replace('\0', ' ').strip().toLowerCase(Locale.ROOT);
        try {
            Matcher date = YEAR_FIRST.matcher(text);
            if (date.lookingAt()) {
                int month = date.group(2) != null ? 2 : 4;
                return Optional.of(LocalDate.of(number(date, 1), number(date, month), number(date, month + 1))
                        .atTime(time(date.group(6))));
            }
            date = YEAR_LAST.matcher(text);
            return date.lookingAt() ? yearLast(date) : withMonthName(text);
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** Those who write dots put the day first. */
    private static Optional<LocalDateTime> yearLast(Matcher date) {
        int first = number(date, 1);
        int second = number(date, 3);
        boolean dayFirst = first > 12 || first == second || (date.group(2).equals(".") && second <= 12);
        return !dayFirst && second <= 12
                ? Optional.empty()
                : Optional.of(LocalDate.of(number(date, 4), dayFirst ? second : first, dayFirst ? first : second)
                        .atTime(time(date.group(5))));
    }

    /** "Fri Mar 04 09:05:01 2011", "4 marzo 2011". Of two names the first is the weekday, as in "mar 5 apr". */
    private static Optional<LocalDateTime> withMonthName(String text) {
        Matcher clock = CLOCK.matcher(text);
        LocalTime time = clock.find() ? time(clock.group()) : LocalTime.MIDNIGHT;
        String date = clock.replaceFirst(" ");
        List<String> numbers = NUMBER.matcher(date)
                .results()
                .map(MatchResult::group)
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        int month = Stream.of(date.split("[^a-z]+"))
                        .flatMapToInt(word -> IntStream.range(0, MONTHS.size())
                                .filter(i -> word.matches("(?:" + MONTHS.get(i) + ").*")))
                        .reduce((weekday, later) -> later)
                        .orElse(-1)
                + 1;
        return month == 0
                        || numbers.size() != 2
                        || numbers.get(0).length() > 2
                        || numbers.get(1).length() != 4
                ? Optional.empty()
                : Optional.of(LocalDate.of(Integer.parseInt(numbers.get(1)), month, Integer.parseInt(numbers.get(0)))
                        .atTime(time));
    }

    private static LocalTime time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.lookingAt()) {
            return LocalTime.MIDNIGHT;
        }
        int first = time.group(1) != null ? 1 : 4;
        int hour = time.group(7) == null
                ? number(time, first)
                : number(time, first) % 12 + (time.group(7).equals("p") ? 12 : 0);
        return LocalTime.of(hour, number(time, first + 1), number(time, first + 2));
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
