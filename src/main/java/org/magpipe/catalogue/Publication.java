package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.MarcRecord.Field;

/** Who published a resource, and when: 210 (or 214) and the coded dates of 100. */
final class Publication {
    private static final Pattern PLAIN_YEAR = Pattern.compile("[, ]*+\\d{4}[. ]*+");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:1\\d|20)\\d\\d(?!\\d)");
    private static final Pattern OPENER_LOST = Pattern.compile("(?<=^|, )(\\d{4})!$");
    /** The date of entry comes first, and may be blanks that were collapsed. */
    private static final Pattern CODED = Pattern.compile("(?s)(?:[^a-z]{8}| ?(?=[a-z]))(.)(.{4})(.{4})?");

    private static final Pattern CODED_YEAR = Pattern.compile("(?!9999|0000)\\d{1,4}\\.{0,3}");

    private Publication() {}

    static List<String> publishers(MarcRecord record) {
        return imprints(record).stream().map(Publication::publisher).toList();
    }

    /** One year, or the two ends of a range. */
    static List<String> dates(MarcRecord record) {
        Matcher coded = coded(record);
        List<String> dates = new ArrayList<>();
        if (coded.lookingAt()) {
            year(coded.group(2)).ifPresent(dates::add);
            if ("fg".contains(coded.group(1).toLowerCase(Locale.ROOT)) && coded.group(3) != null) {
                year(coded.group(3)).ifPresent(dates::add);
            }
        }
        return dates.isEmpty() ? transcribedYear(record) : dates;
    }

    /** Whether the resource came out at one time, as an issue does and a serial does not. */
    static boolean inOneYear(MarcRecord record) {
        Matcher coded = coded(record);
        return coded.lookingAt() && coded.group(1).equals("d");
    }

    /** Whether the two coded years are the limits of a date that is not known. */
    static boolean uncertain(MarcRecord record) {
        Matcher coded = coded(record);
        return coded.lookingAt() && coded.group(1).equalsIgnoreCase("f");
    }

    private static Matcher coded(MarcRecord record) {
        return CODED.matcher(
                record.first("100").flatMap(field -> field.first('a')).orElse(""));
    }

    /** Unknown digits are full stops, whichever sign the catalogue has for them. */
    private static Optional<String> year(String coded) {
        return Optional.of(coded.replaceAll("[ ?uUxX-]", "."))
                .filter(year -> CODED_YEAR.matcher(year).matches());
    }

    private static List<String> transcribedYear(MarcRecord record) {
        List<Field> dated = imprints(record).stream()
                .filter(field -> field.first('d').isPresent())
                .toList();
        List<String> years = (dated.isEmpty() ? record.all("214") : dated)
                .stream()
                        .flatMap(field -> field.all('d').stream())
                        .flatMap(date -> YEAR.matcher(date).results())
                        .map(year -> year.group())
                        .distinct()
                        .toList();
        return years.size() == 1 ? years : List.of();
    }

    private static String publisher(Field field) {
        // Early books often name only their printer.
        if (field.first('a').isEmpty() && field.first('c').isEmpty()) {
            return Isbd.MANUFACTURE.join(field);
        }
        List<MarcRecord.Subfield> telling = field.subfields().stream()
                .filter(subfield -> subfield.code() != 'd'
                        || !PLAIN_YEAR.matcher(subfield.value()).matches())
                .toList();
        String text = Isbd.PUBLICATION.join(new Field(field.tag(), field.indicators(), telling));
        return OPENER_LOST.matcher(text).replaceFirst("[$1]");
    }

    private static List<Field> imprints(MarcRecord record) {
        if (record.first("210").isPresent()) {
            return record.all("210");
        }
        // By the second indicator: the publisher, else the producer, else the printer. Never a distributor or a
        // copyright date.
        return Stream.of("0 ", "1", "3")
                .map(kinds -> record.all("214").stream()
                        .filter(field -> kinds.indexOf((field.indicators() + "  ").charAt(1)) >= 0)
                        .toList())
                .filter(fields -> !fields.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
