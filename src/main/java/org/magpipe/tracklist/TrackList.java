package org.magpipe.tracklist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Text;
import org.magpipe.folder.Item;
import org.magpipe.internal.Internal;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.SheetToFill;

/**
 * What is known about each audio file, in play order.
 *
 * @param listed whether a sheet or the record vouches for the number of tracks
 * @param readings what each source says
 */
public record TrackList(
        List<Track> tracks,
        boolean listed,
        List<Finding> findings,
        @Internal List<SheetToFill.Reading> readings) {
    public TrackList(List<Track> tracks, boolean listed, List<Finding> findings) {
        this(tracks, listed, findings, List.of());
    }

    /**
     * @param work null for a track that is no part of a work
     * @param source the id of the reading that named it; "" where none has
     * @param typed the cells that were typed for it
     * @param uncredited whether the record's creators must not stand in for a missing artist
     */
    public record Track(
            Place place,
            Item item,
            Cells cells,
            @Nullable Work work,
            @Internal String source,
            @Internal Cells typed,
            @Internal boolean uncredited) {
        public Track(Place place, Item item, Cells cells, @Nullable Work work) {
            this(place, item, cells, work, "", Cells.EMPTY, false);
        }
    }

    /** Whether one more source of titles could settle something. */
    @Internal
    public boolean inDoubt() {
        return Stream.of(
                                TracklistCode.TRACKS_UNTITLED,
                                TracklistCode.TRACKS_UNCERTAIN,
                                TracklistCode.TRACKS_DOUBTFUL,
                                TracklistCode.TRACKS_FROM_TAGS,
                                TracklistCode.TRACKS_FROM_LOOKUP)
                        .anyMatch(this::finds)
                || (finds(TracklistCode.TRACKS_COUNT)
                        && readings.stream().allMatch(reading -> reading.lines().size() <= tracks.size())
                        && tracks.stream().anyMatch(track -> !track.cells().named()));
    }

    private boolean finds(TracklistCode code) {
        return findings.stream().anyMatch(finding -> finding.code().equals(code.id()));
    }

    /** From every source. {@code typed} are the corrections within the layout. */
    @Internal
    public static TrackList of(Dossier dossier, Discs discs, Description record, Corrections typed) {
        return new TitleReconciler(dossier, discs, record, typed).reconcile();
    }

    /** @deprecated It knows no cue sheet, typed cell or look-up, and trusts no rip. */
    @Deprecated
    public static TrackList of(
            ResourceId id, String folder, Discs discs, Description record, List<SheetRows.TrackRow> rows) {
        PackageRules rules = new PackageRules("", "", null, 0, 0, false, false, false, false, false, false, Map.of());
        return of(
                new Dossier(
                        id,
                        folder,
                        List.of(),
                        true,
                        null,
                        null,
                        new SheetRows(rows, List.of(), List.of(), List.of()),
                        other -> Optional.empty(),
                        rules,
                        null),
                discs,
                record,
                Corrections.NONE);
    }

    /** The record's own list in its likeliest reading, before any file has come, and the field that holds it. */
    public static Optional<Preview> preview(Description record) {
        return RecordList.of(record).stream()
                .filter(list -> !list.onlyIfFitting())
                .findFirst()
                .map(list -> {
                    RecordReading reading =
                            new RecordReading(list, list.listing().nearest(new TreeMap<>(), record.discs()), false);
                    Optional<Text> doubt = reading.entries().values().stream()
                            .flatMap(entry -> Stream.ofNullable(entry.doubt())
                                    .map(kind -> kind.explained(Wording.brief(entry.title()))))
                            .findFirst();
                    return new Preview(
                            list.field(), reading.tracks(), list.listing().hasOneReading(), doubt.orElse(null));
                });
    }

    /**
     * @param tracks empty where the field cannot be read
     * @param certain false where the number of files will choose between several readings
     * @param doubt why the reading is not plain; null where it is
     */
    public record Preview(
            String field,
            SortedMap<Place, Cells> tracks,
            boolean certain,
            @Internal @Nullable Text doubt) {
        public Preview(String field, SortedMap<Place, Cells> tracks, boolean certain) {
            this(field, tracks, certain, null);
        }

        /** Whether as many files as it has tracks would be delivered with nothing else to go by. */
        @Internal
        public boolean plain() {
            return !tracks.isEmpty() && doubt == null;
        }
    }
}
