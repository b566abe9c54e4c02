package org.magpipe.folder;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.resource.ResourceId;

/**
 * A file's name, taken apart.
 *
 * @param numbers those that follow the identifier: none, one or two
 * @param text what follows the numbers
 * @param regular whether the identifier, the separators and the width of the numbers are the guideline's
 * @param separator what stands between the first number and {@code afterFirstNumber}
 */
record FileName(List<Integer> numbers, String text, boolean regular, String separator, String afterFirstNumber) {
    private static final String NUMBERS = "(?:(?:cd|dis[ck]o?)[ _-]?(?=\\d{1,9}[ _.-]{1,3}\\d))?"
            + "(?:(?:track|traccia)[ _-]?)?(\\d{1,9})(?:[ _.-]{1,3}(\\d{1,9}))?(?:[ _.-]+(.*))?";
    private static final Pattern AFTER_IDENTIFIER = Pattern.compile("(?is)[ _.-]{1,3}" + NUMBERS);
    private static final Pattern ALONE = Pattern.compile("(?is)(?!0*+\\d{5})" + NUMBERS);
    /** A BID, a manuscript's number, or a library's ISIL code. A scanner's counter may look like the first. */
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i)(?:^|[ _-]|ICCU)(?!scan|img|dsc|pag|file)(?:[A-Z][A-Z0-9]{3}\\d{6}(?!\\d)|CNMD\\d{10})|^[A-Z]{2}\\d{4}_[A-Z]");

    private static final Pattern REGULAR = Pattern.compile("(?s)(?:_\\d{2,9}){1,2}(?:[_-].*)?");

    /** Reads the names of one resource's files. */
    static final class Reader {
        private final String id;
        private final Pattern identifier;
        private final Pattern sibling;

        Reader(ResourceId id) {
            this.id = id.value();
            this.sibling = Pattern.compile(
                    Stream.of(id.value().split("\\d+", -1)).map(Pattern::quote).collect(Collectors.joining("\\d+")),
                    Pattern.CASE_INSENSITIVE);
            this.identifier = Pattern.compile(Stream.of(id.value().split("[_-]", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("[ _-]", "(?i)(?:(?:IT[ _-]?)?ICCU[ _-]?)?", "")));
        }

        /** Empty where the name has no number, or starts with something that may be another resource's identifier. */
        Optional<FileName> read(String stem) {
            Matcher start = identifier.matcher(stem);
            boolean identified = start.lookingAt();
            String rest = identified ? stem.substring(start.end()) : stem;
            if (identified && rest.isEmpty()) {
                return Optional.of(new FileName(List.of(), "", false, "", ""));
            }
            Matcher parts = (identified ? AFTER_IDENTIFIER : ALONE).matcher(rest);
            if (!parts.matches()) {
                return Optional.empty();
            }
            List<Integer> numbers = Stream.of(parts.group(1), parts.group(2))
                    .filter(Objects::nonNull)
                    .map(Integer::valueOf)
                    .toList();
            boolean regular = (stem.startsWith(id) || stem.startsWith("ITICCU" + id))
                    && REGULAR.matcher(rest).matches();
            int tail = parts.start(2) >= 0 ? parts.start(2) : parts.start(3) >= 0 ? parts.start(3) : rest.length();
            return Optional.of(new FileName(
                    numbers,
                    Objects.toString(parts.group(3), ""),
                    regular,
                    rest.substring(parts.end(1), tail),
                    rest.substring(tail)));
        }

        boolean isIdentified(String stem) {
            return rest(stem).length() < stem.length();
        }

        /** The name without the resource's identifier. */
        String rest(String stem) {
            Matcher own = identifier.matcher(stem);
            boolean whole = own.find()
                    && !Character.isDigit((stem + " ").charAt(own.end()))
                    && (own.start() == 0
                            || (id.length() > 4 && !Character.isLetterOrDigit(stem.charAt(own.start() - 1))));
            return whole ? stem.substring(0, own.start()) + stem.substring(own.end()) : stem;
        }

        /** Whether the name has a national identifier, or one of the same make as the resource's, that is not its own. */
        boolean namesAnother(String stem) {
            return !isIdentified(stem)
                    && (IDENTIFIER.matcher(stem).find()
                            || (id.chars().anyMatch(Character::isDigit)
                                    && sibling.matcher(stem).lookingAt()
                                    && !id.matches("\\d+")));
        }
    }

    /** The guideline's name for a place, without the extension. */
    static String stem(ResourceId id, Position position, boolean withDisc, int width) {
        String disc = withDisc ? String.format(Locale.ROOT, "_%02d", position.disc()) : "";
        return id + disc + String.format(Locale.ROOT, "_%0" + width + "d", position.number());
    }

    /** Nothing but two numbers, which can only be disc and track. */
    boolean isBarePair() {
        return numbers.size() == 2 && text.isEmpty();
    }
}
