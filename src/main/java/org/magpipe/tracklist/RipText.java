package org.magpipe.tracklist;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.catalogue.Description;
import org.magpipe.text.Abbreviations;
import org.magpipe.text.CleanText;
import org.magpipe.text.DamagedText;

/** Makes a track's cells out of what a ripper or a database wrote. */
final class RipText {
    /** What is written where nothing is known. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?iu)[\\[(<]?(?:\\d{1,3}[ ._-]{0,3})?"
            + "(?:(?:audio ?|cd ?)?track(?: no\\.?)?|(?:traccia|brano|piste|pista|titel|titolo|title|spur)(?: audio| n\\.)?|audio|untitled|no title|senza titolo|sans titre"
            + "|unknown(?: artist| title| album| disc| track)?|(?:artista|titolo|album|disco|autore|interprete|traccia|brano) sconosciut[oa]|sconosciuto|(?:artiste|album|titre) inconnu"
            + "|various(?: artists)?|(?:artisti|autori) vari|aa\\. ?vv\\.?|no artist|audio cd|cd audio)"
            + "[ _#-]{0,3}\\d{0,3}[\\])>]?(?: ?\\([\\d/.: -]{8,25}\\))?");

    private static final Pattern NUMBERED_MOVEMENT =
            Pattern.compile("(?::| [-–—]|[,.]) (?:[IVX]{1,5}|\\d{1,2})(?:[.):]| [-–]) ");
    private static final Pattern MOVEMENT_NUMBER = Pattern.compile("^(?:[IVX]{1,5}|\\d{1,2})(?:[.):]| [-–]) ");
    private static final Pattern AFTER_WORK = Pattern.compile(": | [-–—] ");
    private static final Pattern DISC_OF_ALBUM = Pattern.compile(
            "(?i)[ ,:-]{1,3}[(\\[]?(?:cd|dis[ck]o?|disque) ?\\d{1,2}(?: ?(?:/|of|di) ?\\d{1,2})?[)\\]]?$");

    private RipText() {}

    /** "" for a text that says nothing. */
    static String of(@Nullable String raw) {
        String text = raw == null ? "" : CleanText.of(DamagedText.withoutEntities(raw));
        return PLACEHOLDER.matcher(text).matches() || DamagedText.isPlaceholder(text) ? "" : text;
    }

    static boolean isAlbumOf(Description record, String album, @Nullable String barcode) {
        if (hasBarcode(record, barcode)) {
            return true;
        }
        String name = DISC_OF_ALBUM.matcher(album).replaceFirst("");
        return !name.isEmpty()
                && Stream.of(record.title(), record.title().split(" [:=] ", 2)[0])
                        .anyMatch(title -> Agreement.of(title, name) == Agreement.SAME);
    }

    static boolean hasBarcode(Description record, @Nullable String barcode) {
        return barcode != null
                && Barcodes.parse(barcode)
                        .filter(record.hints().barcodes()::contains)
                        .isPresent();
    }

    /** What is stated of one track. Its {@code work} and {@code movement} are "" where it has no such frames. */
    record Stated(Cells cells, String composer) {
        Stated(String title, String artist, String composer) {
            this(new Cells(title, artist, "", ""), composer);
        }
    }

    /** In works only if some work has several tracks: a song's tags may call the song a work. */
    static SortedMap<Place, Cells> tracks(SortedMap<Place, Stated> stated, Description record) {
        SortedMap<Place, Cells> tracks = new TreeMap<>();
        stated.forEach((place, track) -> tracks.put(place, asMovement(track)));
        List<Cells> movements = tracks.values().stream().filter(Cells::inWork).toList();
        if (movements.stream().map(Cells::work).distinct().count() == movements.size()) {
            stated.forEach((place, track) -> tracks.put(place, asTrack(track.cells())));
        }
        // One name on every file is the album's artist, whom the record names in the proper form.
        boolean ownArtists = record.creators().isEmpty()
                || tracks.values().stream().map(Cells::artist).distinct().count() > 1;
        tracks.values().removeIf(cells -> !cells.named());
        tracks.replaceAll((place, cells) -> ownArtists ? cells : cells.withArtist(""));
        return tracks;
    }

    private static Cells asTrack(Cells cells) {
        return new Cells(
                cells.title().isEmpty() && cells.named() ? cells.fullName() : cells.title(), cells.artist(), "", "");
    }

    private static Cells asMovement(Stated track) {
        Cells cells = track.cells();
        String title = cells.title();
        String work = cells.work();
        String movement = cells.movement();
        if (movement.isEmpty() && !work.isEmpty()) {
            movement = title.startsWith(work) ? title.substring(work.length()).replaceFirst("^[ :,.–—-]+", "") : title;
        }
        if (work.isEmpty() || movement.equals(title)) {
            Optional<Cells> split = split(title);
            work = work.isEmpty() ? split.map(Cells::work).orElse("") : work;
            movement = cells.movement().isEmpty() ? split.map(Cells::movement).orElse(movement) : movement;
        }
        return work.isEmpty() || movement.isEmpty()
                ? asTrack(cells)
                : new Cells(
                        "",
                        track.composer(),
                        work,
                        MOVEMENT_NUMBER.matcher(movement).replaceFirst(""));
    }

    /** {@code Piano Sonata no. 8, op. 13: II. Adagio} */
    private static Optional<Cells> split(String title) {
        return Stream.concat(
                        NUMBERED_MOVEMENT
                                .matcher(title)
                                .results()
                                .filter(sign -> !Abbreviations.ownsLastStop(title.substring(0, sign.start() + 1))
                                        || !Character.isDigit(title.charAt(sign.start() + 2))),
                        AFTER_WORK.matcher(title).results())
                .limit(8)
                .map(sign -> new Cells("", "", title.substring(0, sign.start()).strip(), title.substring(sign.end())))
                .filter(parts -> WorkNames.isNumbered(parts.work())
                        ? !WorkNames.isNumbered(parts.movement())
                        : WorkNames.isMovement(parts.movement())
                                && (WorkNames.isForm(parts.work())
                                        || NUMBERED_MOVEMENT.matcher(title).find()))
                .findFirst();
    }
}
