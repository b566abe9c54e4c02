package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;

/**
 * What a record says of its tracks outside its own notes and links.
 *
 * @param barcodes as {@link Barcodes} writes them
 * @param titlesProper those of field 200, each with its own statement of responsibility where they have several
 * @param single whether 215 describes a single, whose titles proper are its tracks
 * @param discNotes the contents notes on the records of a set's discs, in order; none unless every disc has one
 * @param movements each 929 $f, which may list the movements of a work
 */
@Internal
public record TrackHints(
        List<String> barcodes,
        List<Description.Link> titlesProper,
        boolean single,
        List<List<List<String>>> discNotes,
        List<String> movements) {
    public static final TrackHints NONE = new TrackHints(List.of(), List.of(), false, List.of(), List.of());

    private static final Pattern SINGLE =
            Pattern.compile("(?i)\\b(?:(?:45|78) ?(?:rpm|giri|g/m|t\\b|tours)|singolo|single)");
    private static final Pattern NUMBER = Pattern.compile("\\D*+(\\d{1,3})\\D*+");

    static TrackHints of(MarcRecord record, Family family) {
        return new TrackHints(
                Barcodes.of(record),
                record.first("200").map(TrackHints::titlesProper).orElse(List.of()),
                record.all("215").stream()
                        .anyMatch(field ->
                                SINGLE.matcher(Isbd.PHYSICAL.join(field)).find()),
                discNotes(family),
                record.all("929").stream()
                        .flatMap(field -> field.all('f').stream())
                        .map(Transcription::note)
                        .toList());
    }

    private static List<Description.Link> titlesProper(MarcRecord.Field field) {
        List<Description.Link> titles = new ArrayList<>();
        boolean ownCredits = field.all('f').size() > 1;
        int credited = 0;
        for (MarcRecord.Subfield subfield : field.subfields()) {
            StringBuilder bare = new StringBuilder();
            Isbd.append(bare, "", Transcription.heading(subfield.value()));
            String text = Brackets.restore(bare.toString());
            if (subfield.code() == 'a' || subfield.code() == 'c') {
                Stream.of(text.split(" ; "))
                        .filter(title -> !title.isEmpty())
                        .forEach(title -> titles.add(new Description.Link(null, title, null, null)));
            }
            for (; ownCredits && subfield.code() == 'f' && credited < titles.size(); credited++) {
                titles.set(
                        credited,
                        new Description.Link(null, titles.get(credited).title(), text, null));
            }
        }
        return List.copyOf(titles);
    }

    private static List<List<List<String>>> discNotes(Family family) {
        SortedMap<Integer, List<List<String>>> byDisc = new TreeMap<>();
        for (LinkField link : family.down()) {
            if (!family.isVolume(link)) {
                continue;
            }
            MarcRecord disc = family.follow(link);
            Matcher number = NUMBER.matcher(Objects.toString(link.number(), Titles.of(disc, Isbd.TITLE_PROPER)));
            List<List<String>> notes = disc.first("327").isPresent()
                    ? Notes.contents(disc)
                    : Notes.of(disc, "300").stream()
                            .filter(note -> note.startsWith("Contiene"))
                            .map(List::of)
                            .toList();
            if (notes.isEmpty() || !number.matches() || byDisc.put(Integer.valueOf(number.group(1)), notes) != null) {
                return List.of();
            }
        }
        boolean whole = !byDisc.isEmpty() && byDisc.firstKey() == 1 && byDisc.lastKey() == byDisc.size();
        return whole ? List.copyOf(byDisc.values()) : List.of();
    }
}
