package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.magpipe.catalogue.Description;

/** The titles in the files' names. A name gives no album, so the tags' album stands for it. */
record NameSource(Discs discs, Description record) implements TitleSource {
    private static final String DASH = " - ";
    /** What tells a copy or a side, and not a track. */
    private static final Pattern NO_TITLE = Pattern.compile(
            "(?i)(?:(?:lato|side|face|facciata) ?[a-h]|master|copia|copy|clip|web|def|final[e]?(?= ?\\d)|mp3|wav|flac|k(?:bps|hz)?|bit|[\\d .()-])++");

    @Override
    public List<SourceReading> readings() {
        SortedMap<Place, String> texts = new TreeMap<>();
        for (Place place : discs.places()) {
            discs.at(place).versions().stream()
                    .map(version -> RipText.of(version.nameText().replace('_', ' ')))
                    .filter(text -> !text.isEmpty() && !NO_TITLE.matcher(text).matches())
                    .findFirst()
                    .ifPresent(text -> texts.put(place, text));
        }
        // What every name repeats is the album, the artist or the kind of copy.
        if (texts.values().stream().distinct().count() < 2) {
            return List.of();
        }
        String first = requireNonNull(texts.get(texts.firstKey()));
        int shared = 0;
        for (int dash = first.indexOf(DASH); dash >= 0; dash = first.indexOf(DASH, dash + 1)) {
            String start = first.substring(0, dash + DASH.length());
            if (!WorkNames.isWork(start) && texts.values().stream().allMatch(text -> text.startsWith(start))) {
                shared = start.length();
            }
        }
        SortedMap<Place, RipText.Stated> stated = new TreeMap<>();
        for (Map.Entry<Place, String> text : texts.entrySet()) {
            stated.put(
                    text.getKey(), new RipText.Stated(RipText.of(text.getValue().substring(shared)), "", ""));
        }
        return SourceReading.of("names", RipText.tracks(stated, record), new TagSource(discs, record).standing());
    }
}
