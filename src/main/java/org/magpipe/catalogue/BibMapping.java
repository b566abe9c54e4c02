package org.magpipe.catalogue;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.mag.Bib;
import org.magpipe.mag.Bib.Dc;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.text.CleanText;
import org.magpipe.text.DamagedText;

/**
 * From UNIMARC to MAG's BIB section. {@link #bib()} is the whole mapping.
 *
 * @param ancestors the sets whose titles and creators the record takes, the highest first
 */
record BibMapping(MarcRecord record, Family family, List<MarcRecord> ancestors, Copies copies, List<Work> works) {
    static final String LEVELS = "amsc";

    private static final Pattern VOLUME_NUMBER =
            Pattern.compile("(?i)\\[?(?:[a-z]{1,10}\\.? ?)?0{0,9}([1-9]\\d{0,8})[\\].]{0,2}(?: ?:.*)?");
    private static final Pattern LANGUAGE = Pattern.compile("(?!abs)[a-z]{2,3}");

    Bib bib() {
        Map<Dc, List<String>> dc = new EnumMap<>(Dc.class);
        put(dc, Dc.TITLE, List.of(title(Isbd.TITLE_AND_RESPONSIBILITY)));
        put(dc, Dc.CREATOR, creators().stream().map(Names::full).toList());
        put(dc, Dc.PUBLISHER, Publication.publishers(record));
        put(dc, Dc.SUBJECT, each("606", Isbd.SUBJECT::join));
        put(dc, Dc.SUBJECT, each("676", BibMapping::deweyClass));
        put(
                dc,
                Dc.DESCRIPTION,
                Notes.contents(record).stream().map(BibMapping::contents).toList());
        put(dc, Dc.DESCRIPTION, Notes.of(record, "323"));
        put(dc, Dc.DESCRIPTION, Notes.of(record, "300"));
        put(dc, Dc.DESCRIPTION, Notes.of(record, "330"));
        put(
                dc,
                Dc.DESCRIPTION,
                Notes.of(record, "316").stream().filter(Copies::saysSomething).toList());
        put(dc, Dc.DESCRIPTION, Notes.of(record, "317"));
        put(dc, Dc.DESCRIPTION, copies.notes());
        put(
                dc,
                Dc.CONTRIBUTOR,
                Names.contributors(record).stream().map(BibMapping::contributor).toList());
        put(dc, Dc.DATE, Publication.dates(record));
        put(dc, Dc.TYPE, Terms.type(record.leaderAt(6)).stream().toList());
        put(dc, Dc.FORMAT, each("215", Isbd.PHYSICAL::join));
        put(dc, Dc.LANGUAGE, languages());
        put(dc, Dc.RELATION, Relations.of(record, family, works));
        return new Bib(level(), Collections.unmodifiableMap(dc), copies.holdings(), piece().orElse(null));
    }

    String title(Isbd form) {
        String sets = ancestors.stream().map(set -> Titles.of(set, Isbd.TITLE)).reduce("", Titles::under);
        String own = Titles.of(record, form);
        if (own.isEmpty() && !ancestors.isEmpty()) {
            // A volume may have nothing but its number in the link. Without even that, it has no title.
            String number = family.up().get(0).number();
            return number == null ? "" : Titles.under(sets, number);
        }
        return Titles.under(sets, own);
    }

    List<Field> creators() {
        return Stream.concat(ancestors.stream(), Stream.of(record))
                .flatMap(each -> Names.creators(each).stream())
                .toList();
    }

    private char level() {
        return LEVELS.indexOf(record.leaderAt(7)) >= 0 ? record.leaderAt(7) : 'm';
    }

    private Optional<Bib.Piece> piece() {
        if (family.up().isEmpty() || level() == 'a') {
            return Optional.empty();
        }
        String stated = family.up().get(0).number();
        if (level() == 's') {
            List<String> dates = Publication.dates(record);
            return stated != null && Publication.inOneYear(record) && !dates.isEmpty()
                    ? Optional.of(new Bib.Piece.Issue(dates.get(0), stated))
                    : Optional.empty();
        }
        String name = Titles.of(record, Isbd.TITLE);
        // MAG takes only a whole number: for "2.1" or "3 bis" no piece is better than a wrong one.
        Matcher number = VOLUME_NUMBER.matcher(stated != null ? stated : Titles.significant(record) ? "" : name);
        return number.matches()
                ? Optional.of(
                        new Bib.Piece.Volume(Integer.parseInt(number.group(1)), name.isEmpty() ? number.group() : name))
                : Optional.empty();
    }

    private List<String> languages() {
        return record.all("101").stream()
                .flatMap(field -> field.all('a').stream())
                .map(code -> code.strip().toLowerCase(Locale.ROOT))
                .filter(code -> LANGUAGE.matcher(code).matches())
                .toList();
    }

    private static String contents(List<String> parts) {
        StringBuilder note = new StringBuilder();
        for (String part : parts) {
            boolean afterLeadIn = !note.isEmpty() && note.charAt(note.length() - 1) == ':';
            Isbd.append(note, afterLeadIn ? " " : " ; ", part);
        }
        return note.toString();
    }

    /** The number, then SBN's caption for it. Other systems keep a record number in $9. */
    private static String deweyClass(Field field) {
        String number = field.first('a').map(Transcription::plain).orElse("");
        return field.first('9')
                .or(() -> field.first('c'))
                .map(Transcription::note)
                .filter(caption -> !number.isEmpty() && caption.chars().anyMatch(Character::isLetter))
                .map(caption -> number + " " + caption)
                .orElse(number);
    }

    private static String contributor(Field field) {
        String name = Names.full(field);
        List<String> roles = field.all('4').stream()
                .flatMap(code -> Terms.role(code).stream())
                .distinct()
                .toList();
        return name.isEmpty() || roles.isEmpty() ? name : name + " [" + String.join(", ", roles) + "]";
    }

    private List<String> each(String tag, Function<Field, String> text) {
        return record.all(tag).stream().map(text).toList();
    }

    private static void put(Map<Dc, List<String>> dc, Dc element, List<String> values) {
        List<String> all = Stream.concat(dc.getOrDefault(element, List.of()).stream(), values.stream())
                .map(CleanText::of)
                .filter(value -> !value.isEmpty() && (element == Dc.TITLE || !DamagedText.isPlaceholder(value)))
                .distinct()
                .toList();
        if (!all.isEmpty()) {
            dc.put(element, all);
        }
    }
}
