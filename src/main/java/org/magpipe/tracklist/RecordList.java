package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.catalogue.Description;

/**
 * One of the ways in which a record lists its tracks.
 *
 * @param field the tag that it comes from
 * @param text the note without its lead-in; "" for a list that is no note
 */
record RecordList(String field, Listing listing, String text) {
    private static final Pattern PLACE = Pattern.compile(
            "(?i)(?:(?:lato |side |face )?([a-h])[ ,.]{0,2}|(?:cd ?|disco )?(\\d{1,2})[,.:/ -]{1,3})?(?:traccia |track |tr\\. ?|n\\. ?)?(\\d{1,3})\\.?");

    /** Strongest first: 327, 300, the notes of a set's discs, 464, 200, 929. */
    static List<RecordList> of(Description record) {
        List<RecordList> lists = new ArrayList<>();
        note("327", record.contentsNotes(), record).ifPresent(lists::add);
        GeneralNotes general = GeneralNotes.of(record.generalNotes());
        note("300", general.list(), record)
                .map(list -> general.mayGoOn() ? list.doubting(NoteDoubt.AFTER_LIST) : list)
                .ifPresent(lists::add);
        note("300", general.longerList(), record)
                .map(list -> list.doubting(NoteDoubt.FIELD))
                .ifPresent(lists::add);
        ofDiscs(record).ifPresent(lists::add);
        links(record).ifPresent(lists::add);
        List<Listed> proper = record.hints().titlesProper().stream()
                .map(link -> entry(link, 0))
                .toList();
        if (proper.size() > 1) {
            lists.add(plain("200", record.hints().single() ? proper : Listed.doubting(proper, NoteDoubt.FIELD)));
        }
        movements(record).ifPresent(lists::add);
        return lists;
    }

    /** The movements that 929 lists for the record's only work. */
    static Optional<RecordList> movements(Description record) {
        return record.works().size() != 1
                ? Optional.empty()
                : note("929", record.hints().movements().stream().map(List::of).toList(), record)
                        .map(list -> list.doubting(NoteDoubt.FIELD));
    }

    /** Whether it says nothing unless it happens to fit the files. */
    boolean onlyIfFitting() {
        return !field.equals("327")
                        && listing.discs().stream()
                                .flatMap(disc -> disc.readings().stream())
                                .flatMap(List::stream)
                                .anyMatch(entry -> entry.doubt() == NoteDoubt.FIELD)
                || field.equals("929");
    }

    private RecordList doubting(NoteDoubt doubt) {
        return new RecordList(field, listing.doubting(doubt), text);
    }

    private static Optional<RecordList> note(String field, List<List<String>> notes, Description record) {
        if (notes.isEmpty()) {
            return Optional.empty();
        }
        return ContentsNote.read(notes, record.creators(), record.works())
                .map(listing -> new RecordList(field, listing, ContentsNote.text(notes)));
    }

    private static Optional<RecordList> ofDiscs(Description record) {
        List<Listing.Disc> discs = new ArrayList<>();
        for (List<List<String>> notes : record.hints().discNotes()) {
            List<Listing.Disc> own = note("327", notes, record)
                    .map(list -> list.listing().discs())
                    .orElse(List.of());
            if (own.size() != 1) {
                return Optional.empty();
            }
            discs.add(new Listing.Disc(discs.size() + 1, own.get(0).readings()));
        }
        return discs.isEmpty() ? Optional.empty() : Optional.of(new RecordList("327", new Listing(discs), ""));
    }

    private static Optional<RecordList> links(Description record) {
        List<Description.Link> links = record.containedTitles();
        // As many links as discs: they are the discs.
        if (links.isEmpty() || (links.size() > 1 && links.size() == record.discs())) {
            return Optional.empty();
        }
        Optional<RecordList> unreadable = Optional.of(new RecordList("464", Listing.UNREADABLE, ""));
        if (links.stream().anyMatch(link -> link.title().isEmpty())) {
            return unreadable;
        }
        SortedMap<Place, Description.Link> placed = new TreeMap<>();
        links.forEach(link -> place(link).ifPresent(place -> placed.put(place, link)));
        if (placed.size() < links.size()) {
            List<Listed> entries = links.stream().map(link -> entry(link, 0)).toList();
            return Optional.of(plain("464", entries.size() == 1 ? entries : Listed.doubting(entries, NoteDoubt.ORDER)));
        }
        List<Listed> entries = new ArrayList<>();
        Place last = new Place(placed.firstKey().disc(), 0);
        for (Map.Entry<Place, Description.Link> link : placed.entrySet()) {
            Place place = link.getKey();
            boolean opens = place.disc() == last.disc() + 1;
            if (!(place.track() == last.track() + 1 && (opens || place.disc() == last.disc()))
                    && !(opens && place.track() == 1)) {
                return unreadable;
            }
            entries.add(
                    entry(link.getValue(), place.track()).after(opens ? Listed.Break.RESTART : Listed.Break.SEPARATOR));
            last = place;
        }
        return Optional.of(plain("464", entries));
    }

    /** The disc or the side, and the number on it. */
    private static Optional<Place> place(Description.Link link) {
        Matcher place = PLACE.matcher(Objects.toString(link.number(), ""));
        if (!place.matches()) {
            return Optional.empty();
        }
        int part = place.group(1) != null
                ? Character.toLowerCase(place.group(1).charAt(0)) - 'a' + 1
                : Integer.parseInt(Objects.toString(place.group(2), "1"));
        return Optional.of(new Place(part, Integer.parseInt(place.group(3))));
    }

    private static Listed entry(Description.Link link, int number) {
        return new Listed(link.title(), Objects.toString(link.responsibility(), ""), number, Listed.Break.SEPARATOR);
    }

    private static RecordList plain(String field, List<Listed> entries) {
        return new RecordList(field, new Listing(List.of(new Listing.Disc(0, List.of(entries)))), "");
    }
}
