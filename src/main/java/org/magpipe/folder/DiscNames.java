package org.magpipe.folder;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The disc or the side of a record that a folder's name gives: {@code CD2}, {@code Giornata (Disc 2)}, {@code Lato B}. */
final class DiscNames {
    private static final Pattern DISC = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:cd|dvd|lp|dis[ck]|disco|disque)[ _.-]{0,2}0*([1-9]\\d{0,2})(?![\\p{L}\\d])");
    private static final Pattern SIDE = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:side|lato|facciata|face)[ _.-]{0,2}([a-z]|[1-9])(?![\\p{L}\\d])|^([a-h])$");

    private DiscNames() {}

    /** Of the last part of the path that names one; 0 where none does. */
    static int discOf(String path) {
        return last(DISC, path).map(disc -> Integer.parseInt(disc.group(1))).orElse(0);
    }

    /** A is 1; 0 where the path names none. */
    static int sideOf(String path) {
        return last(SIDE, path)
                .map(side -> Character.toUpperCase(
                        Objects.toString(side.group(1), side.group(2)).charAt(0)))
                .map(mark -> Character.isDigit(mark) ? mark - '0' : mark - 'A' + 1)
                .orElse(0);
    }

    static boolean namesPart(String folder) {
        return discOf(folder) > 0 || sideOf(folder) > 0;
    }

    /** A name with two of them, such as "CD 1 - CD 2", names neither. */
    private static Optional<MatchResult> last(Pattern mark, String path) {
        return Stream.of(path.split("/", -1))
                .map(part -> mark.matcher(part).results().toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .reduce((outer, inner) -> inner);
    }

    /** The name with a space in place of its disc and its side. */
    static String without(String name) {
        return SIDE.matcher(DISC.matcher(name).replaceAll(" ")).replaceAll(" ");
    }
}
