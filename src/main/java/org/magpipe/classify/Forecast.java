package org.magpipe.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Catalogue;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.marc.MarcRecord;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Case;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.tracklist.Cells;
import org.magpipe.tracklist.Place;
import org.magpipe.tracklist.TrackList;
import org.magpipe.tracklist.TrackNames;
import org.magpipe.tracklist.TracklistCode;

/**
 * What a record alone says about its package, before any media has come.
 *
 * @param field the field that lists the tracks, or "" where none does
 * @param certain false where the number of files will choose between several readings of that field
 * @param likelyCase null for a record that gets no package
 * @param fileNames below the resource's folder; with no tracks listed, the first file of each disc
 * @param findings what would hold the package up
 */
public record Forecast(
        List<Track> tracks,
        String field,
        boolean certain,
        @Nullable Case likelyCase,
        Text reason,
        List<String> fileNames,
        List<Finding> findings) {

    /** {@code artist} is "" where the track names none. */
    public record Track(int disc, int number, String title, String artist) {}

    public static Forecast of(MarcRecord marc, Catalogue catalogue, PackageRules rules) {

        ResourceId id = marc.first("001")
                .flatMap(field -> field.first(' '))
                .flatMap(ResourceId::parse)
                .orElse(new ResourceId("ID"));
        if (marc.leader().startsWith("d", 5)) {
            Finding deleted = ClassifyCode.RECORD_WITHDRAWN.at(id.value(), id);
            return withoutTracks(null, deleted.message(), List.of(), List.of(deleted));
        }
        Description record =
                Described.of(Dossier.withoutFiles(id, marc, catalogue, rules)).description();
        Description.Link host = record.host();
        if (record.sound() && host != null && rules.analytics()) {
            Text reason = ClassifyCode.phrase("reason.analytic", Objects.toString(host.id(), host.title()));
            return withoutTracks(Case.ANALYTIC, reason, List.of(), List.of());
        }
        List<Finding> obstacles =
                Described.obstacle(record, rules, id.value(), id).stream().toList();
        if (State.of(obstacles) == State.REJECTED) {
            return withoutTracks(null, obstacles.get(0).message(), List.of(), obstacles);
        }
        if (!record.sound()) {
            List<String> images = List.of("tiff/" + id + "_01.tif", "jpeg150/" + id + "_01.jpg");
            return withoutTracks(Case.IMAGES_ONLY, ClassifyCode.phrase("reason.images-only"), images, obstacles);
        }
        return ofRecording(id, record, new ArrayList<>(obstacles));
    }

    private static Forecast withoutTracks(
            @Nullable Case likely, Text reason, List<String> fileNames, List<Finding> findings) {
        return new Forecast(List.of(), "", true, likely, reason, fileNames, findings);
    }

    private static Forecast ofRecording(ResourceId id, Description record, List<Finding> findings) {
        TrackList.Preview listed = TrackList.preview(record).orElse(new TrackList.Preview("", new TreeMap<>(), true));
        SortedMap<Place, Cells> tracks = listed.tracks();
        int listedDiscs =
                (int) tracks.keySet().stream().map(Place::disc).distinct().count();
        int discs = Math.max(1, Math.max(record.discs(), listedDiscs));
        if (tracks.isEmpty() && !listed.field().isEmpty()) {
            findings.add(TracklistCode.TRACKS_UNCERTAIN.at(id.value(), listed.field()));
        }
        Text doubt = listed.doubt();
        if (doubt != null) {
            findings.add(TracklistCode.TRACKS_DOUBTFUL.at(id.value(), listed.field(), doubt));
        }
        int listedWorks = (int) tracks.values().stream()
                .filter(Cells::inWork)
                .map(Cells::work)
                .distinct()
                .count();
        boolean inMovements = tracks.isEmpty()
                ? record.works().size() > 1 || (record.works().size() == 1 && discs > 1)
                : Recording.movementsExpected(record.works(), tracks.values());
        Shape shape = new Shape(
                tracks.isEmpty() ? 2 : tracks.size(),
                discs,
                inMovements ? record.works().size() : listedWorks,
                listedWorks > 0 && !tracks.values().stream().allMatch(Cells::inWork),
                record.boxVolume(),
                Shape.Artists.of(
                        record.creators(),
                        tracks.values().stream().map(Cells::artist).toList(),
                        record.works()));
        Stream<Place> places = listedDiscs == discs
                ? tracks.keySet().stream()
                : IntStream.rangeClosed(1, discs).mapToObj(disc -> new Place(disc, 1));
        return new Forecast(
                tracks.entrySet().stream()
                        .map(track -> new Track(
                                track.getKey().disc(),
                                track.getKey().track(),
                                track.getValue().fullName(),
                                track.getValue().artist()))
                        .toList(),
                listed.field(),
                listed.certain(),
                shape.branch(),
                tracks.isEmpty() ? ClassifyCode.phrase("reason.no-list") : shape.reason(),
                places.map(place -> "audio128/" + TrackNames.stem(id, place, discs > 1) + ".mp3")
                        .toList(),
                findings);
    }
}
