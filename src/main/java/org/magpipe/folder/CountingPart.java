package org.magpipe.folder;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds, among the numbers in a folder's names, the one that counts 1, 2, 3 across them. */
final class CountingPart {
    private static final Pattern NUMBER = Pattern.compile("(?<!\\d)\\d{1,9}(?![\\p{L}\\d])");

    /** A number that stands apart, as the 01 of "Rossi - 01 - Studio 5" does. */
    private static final Pattern FIELD =
            Pattern.compile("(?<=^| - |_|[(\\[])\\d{1,9}(?=$| - |_|\\. |[)\\]])|(?<!\\d)0\\d{1,8}(?![\\p{L}\\d])");

    /** One number from each name. {@code aligned} if the same text comes before it in all. */
    private record Column(List<MatchResult> matches, List<Integer> values, boolean aligned) {
        boolean countsFromTheStart() {
            int first = Collections.min(values);
            return first <= 1 && Collections.max(values) - first + 1 == values.size();
        }
    }

    private CountingPart() {}

    /** Its place in each name. Empty where no number counts, or two do and disagree. */
    static Optional<List<MatchResult>> of(List<String> names) {
        List<Column> apart = columns(names, FIELD);
        if (!apart.isEmpty()) {
            return choose(apart, column -> true);
        }
        return choose(columns(names, NUMBER), Column::aligned);
    }

    /** A count with gaps is taken only where its place shows what it is. The gaps are then reported. */
    private static Optional<List<MatchResult>> choose(List<Column> columns, Predicate<Column> evident) {
        List<Column> whole = columns.stream().filter(Column::countsFromTheStart).toList();
        List<Column> chosen = whole.isEmpty() ? columns.stream().filter(evident).toList() : whole;
        return chosen.stream().map(Column::values).distinct().count() == 1
                ? Optional.of(chosen.get(0).matches())
                : Optional.empty();
    }

    /** Counted from the left and from the right. Only those in which no number repeats. */
    private static List<Column> columns(List<String> names, Pattern number) {
        List<List<MatchResult>> found = names.stream()
                .map(name -> number.matcher(name).results().toList())
                .toList();
        int shared = found.stream().mapToInt(List::size).min().orElse(0);
        return IntStream.range(0, 2 * shared)
                .mapToObj(k -> found.stream()
                        .map(all -> all.get(k < shared ? k : all.size() - 1 - (k - shared)))
                        .toList())
                .map(matches -> column(names, matches))
                .filter(column -> Set.copyOf(column.values()).size() == names.size())
                .toList();
    }

    private static Column column(List<String> names, List<MatchResult> matches) {
        long prefixes = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).substring(0, matches.get(i).start()))
                .distinct()
                .count();
        return new Column(
                matches,
                matches.stream().map(match -> Integer.valueOf(match.group())).toList(),
                prefixes == 1);
    }
}
