package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.DamagedText;

/** The persons, bodies and families of the 7xx fields. */
final class Names {
    private static final Set<String> CREATORS = Set.of("700", "701", "710", "711", "720", "721");
    private static final Set<String> CONTRIBUTORS = Set.of("702", "712", "722");
    private static final String COMPOSER = "230";
    private static final Pattern QUALIFIER_MARKS = Pattern.compile("^[<;, ]{1,9}|[>;, ]{1,9}$");
    private static final Pattern IN_PARENTHESES = Pattern.compile("^\\(([^()]*)\\)$");
    /** SBN's author identifiers, or a local system's numbers. No name looks like this, though "U2" comes close. */
    private static final Pattern IDENTIFIER = Pattern.compile("(?i)IT\\\\.*|[^\\s,]*\\d{5}[^\\s,]*|\\d+");

    private Names() {}

    static List<Field> creators(MarcRecord record) {
        return tagged(record, CREATORS);
    }

    static List<Field> contributors(MarcRecord record) {
        return tagged(record, CONTRIBUTORS);
    }

    /** The composer who stands in where a record has no creator, if there is just one. */
    static List<String> soleComposer(MarcRecord record) {
        List<String> composers = record.all("702").stream()
                .filter(field -> field.all('4').stream().map(String::strip).anyMatch(COMPOSER::equals))
                .map(Names::brief)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return composers.size() == 1 ? composers : List.of();
    }

    /** With its qualifiers: {@code Allevi, Giovanni <1969- >}. */
    static String full(Field field) {
        StringBuilder name = new StringBuilder();
        List<String> qualifiers = new ArrayList<>();
        for (MarcRecord.Subfield subfield : field.subfields()) {
            char code = subfield.code();
            String text = Transcription.heading(subfield.value());
            boolean numeral = code == 'd' && !isBody(field) && qualifiers.isEmpty() && !text.startsWith("<");
            if (code == 'a' || code == 'b' || numeral) {
                close(name, qualifiers);
                Isbd.append(name, numeral ? " " : separator(field, text), text);
            } else if (isRestOfName(field, code)) {
                close(name, qualifiers);
                Isbd.append(name, code == 'g' ? ", " : " ", text);
            } else if (code >= 'c' && code <= 'f') {
                qualifiers.add(IN_PARENTHESES
                        .matcher(QUALIFIER_MARKS.matcher(text).replaceAll(""))
                        .replaceFirst("$1"));
            }
        }
        close(name, qualifiers);
        return Brackets.restore(name.toString());
    }

    /** As a nomenclature prints it: {@code Allevi, Giovanni}. */
    static String brief(Field field) {
        StringBuilder name = new StringBuilder();
        for (MarcRecord.Subfield subfield : field.subfields()) {
            if (subfield.code() == 'a' || subfield.code() == 'b') {
                String text = unqualified(subfield.value());
                Isbd.append(name, separator(field, text), text);
            } else if (isRestOfName(field, subfield.code())) {
                Isbd.append(name, subfield.code() == 'g' ? ", " : " ", unqualified(subfield.value()));
            }
        }
        return Brackets.restore(name.toString());
    }

    /** The author that a 500 $9 gives: by name in an OPAC export, by the $3 of a 7xx field in a default one. */
    static Optional<String> author(String reference, MarcRecord record) {
        Optional<ResourceId> id = ResourceId.parse(reference);
        Optional<String> linked = tagged(record, CREATORS, CONTRIBUTORS).stream()
                .filter(field -> id.isPresent()
                        && field.first('3').flatMap(ResourceId::parse).equals(id))
                .map(Names::brief)
                .findFirst();
        return linked.or(() -> isIdentifier(reference) ? Optional.empty() : Optional.of(unqualified(reference)))
                .filter(name -> !name.isEmpty());
    }

    private static boolean isIdentifier(String reference) {
        return reference.length() < 60 && IDENTIFIER.matcher(reference.strip()).matches();
    }

    private static String unqualified(String raw) {
        String text = Transcription.heading(raw);
        return text.contains("<") ? text.substring(0, text.indexOf('<')).strip() : text;
    }

    private static String separator(Field field, String part) {
        return part.startsWith(":") || isBody(field) && !part.startsWith(",") ? " : " : ", ";
    }

    private static void close(StringBuilder name, List<String> qualifiers) {
        qualifiers.removeIf(String::isEmpty);
        if (!qualifiers.isEmpty() && !name.isEmpty()) {
            String all = String.join(" ; ", qualifiers);
            // A qualifier may have been opened in the subfield before.
            name.append(name.lastIndexOf("<") > name.lastIndexOf(">") ? " ; " : " <");
            name.append(all).append(all.endsWith("-") ? " >" : ">");
        }
        qualifiers.clear();
    }

    /** A body that is filed under a surname: {@code $aRicordi$gG.$h& C.} */
    private static boolean isRestOfName(Field field, char code) {
        return isBody(field) && (code == 'g' || code == 'h');
    }

    private static boolean isBody(Field field) {
        return field.tag().startsWith("71");
    }

    private static List<Field> tagged(MarcRecord record, Set<String> tags) {
        return tagged(record, tags, Set.of());
    }

    private static List<Field> tagged(MarcRecord record, Set<String> tags, Set<String> moreTags) {
        return record.fields().stream()
                .filter(field -> tags.contains(field.tag()) || moreTags.contains(field.tag()))
                .filter(field -> !DamagedText.isPlaceholder(brief(field)))
                .toList();
    }
}
