package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.Abbreviations;

/** The works of a record: each 500, with the elements of music that 928 and 929 hold for it. */
final class UniformTitles {
    private static final Pattern SPELT_OUT = Pattern.compile("\\p{L}{4}");
    private static final Pattern COUNTED_MEDIUM = Pattern.compile("(\\d{0,2}) ?([A-Za-z-]{1,20}?)(?:-solo)?");

    private static final Pattern CLOSING_SIGNS = Pattern.compile("(?:[ ,;:/]|(?<=[ .])[-–—]){1,9}$");

    private UniformTitles() {}

    static List<Work> of(MarcRecord record) {
        Map<ResourceId, Field> media = byWork(record, "928");
        Map<ResourceId, Field> numbers = byWork(record, "929");
        List<Work> works = new ArrayList<>();
        for (Field title : record.all("500")) {
            ResourceId id = title.first('3').flatMap(ResourceId::parse).orElse(null);
            String author = title.first('9')
                    .flatMap(reference -> Names.author(reference, record))
                    .orElse(null);
            works.add(work(id, title, author, media.get(id), numbers.get(id)));
        }
        // Some exports leave out the 500 of a musical work, and keep its elements.
        if (works.isEmpty()) {
            numbers.forEach((id, field) -> works.add(work(id, null, null, media.get(id), field)));
        }
        return works.stream().filter(work -> !work.title().isEmpty()).distinct().toList();
    }

    private static Work work(
            @Nullable ResourceId id,
            @Nullable Field title,
            @Nullable String author,
            @Nullable Field media,
            @Nullable Field numbers) {
        String filing = firstOf(text(numbers, 'g'), speltOut(text(media, 'a')));
        // SBN's order: the excerpt comes straight after the filing title.
        List<String> elements = Stream.of(
                        filing,
                        text(numbers, 'h'),
                        firstOf(medium(text(media, 'c')), medium(text(media, 'b')), text(title, 'r')),
                        labelled("n. ", text(numbers, 'a')),
                        labelled("op. ", text(numbers, 'b')),
                        firstOf(text(numbers, 'c'), text(title, 's')),
                        firstOf(speltOut(text(numbers, 'e')), text(title, 'u')),
                        text(numbers, 'i'))
                .filter(element -> !element.isEmpty())
                .toList();
        String catalogued = title == null ? "" : catalogued(title);
        String composed = filing.isEmpty() ? "" : elements.stream().reduce("", Titles::under);
        return new Work(id == null ? null : id.value(), firstOf(catalogued, composed), author, elements);
    }

    /** With the medium, the numbers and the key, where $a does not hold them already. */
    private static String catalogued(Field title) {
        String text = withoutClosingSigns(Isbd.TITLE_PROPER.join(title));
        for (MarcRecord.Subfield subfield : title.subfields()) {
            if (!text.isEmpty() && "rsuw".indexOf(subfield.code()) >= 0) {
                String element = withoutClosingSigns(Transcription.heading(subfield.value()));
                text = spaced(text).contains(spaced(element)) ? text : Titles.under(text, element);
            }
        }
        return text;
    }

    private static String spaced(String text) {
        return (" " + text + " ").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ");
    }

    private static String withoutClosingSigns(String text) {
        String bare = CLOSING_SIGNS.matcher(text).replaceFirst("");
        return bare.endsWith(".") && !Abbreviations.ownsLastStop(bare)
                ? bare.substring(0, bare.length() - 1).strip()
                : bare;
    }

    /** "vl, orch" in words. Empty where any code is unknown, since half a scoring would mislead. */
    private static String medium(String coded) {
        List<String> words = new ArrayList<>();
        for (String part : coded.split(" ?, ?")) {
            Matcher counted = COUNTED_MEDIUM.matcher(part);
            Optional<String> word = counted.matches() ? Terms.medium(counted.group(2)) : Optional.empty();
            if (word.isEmpty()) {
                return Character.isUpperCase((coded + " ").charAt(0)) ? speltOut(coded) : "";
            }
            String count = counted.group(1);
            words.add(word.get() + (count.isEmpty() || count.equals("1") ? "" : " (" + count + ")"));
        }
        return String.join(", ", words);
    }

    /** A code means nothing to a reader, and could match a sheet by chance. */
    private static String speltOut(String text) {
        return SPELT_OUT.matcher(text).find() ? text : "";
    }

    private static String labelled(String label, String number) {
        return !number.isEmpty() && Character.isDigit(number.charAt(0)) ? label + number : number;
    }

    private static String firstOf(String... candidates) {
        return Stream.of(candidates).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    private static String text(@Nullable Field field, char code) {
        return field == null ? "" : Brackets.restore(Transcription.heading(String.join(", ", field.all(code))));
    }

    private static Map<ResourceId, Field> byWork(MarcRecord record, String tag) {
        Map<ResourceId, Field> fields = new LinkedHashMap<>();
        for (Field field : record.all(tag)) {
            field.first('z').flatMap(ResourceId::parse).ifPresent(id -> fields.putIfAbsent(id, field));
        }
        return fields;
    }
}
