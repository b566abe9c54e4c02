package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Text;
import org.magpipe.plan.LookedUpDisc;

/** The releases that were found by the masters' lengths: exact matches before near ones, and the record's barcode first. */
record LookUpSource(Map<Integer, List<LookedUpDisc>> found, Discs discs, Description record) implements TitleSource {
    static final String ID = "lookup";

    @Override
    public List<SourceReading> readings() {
        List<List<SortedMap<Place, RipText.Stated>>> byDisc = new ArrayList<>();
        boolean sure = true;
        boolean sameAlbum = true;
        for (int disc : discs.lengths().keySet()) {
            List<Place> places = discs.places().stream()
                    .filter(place -> place.disc() == disc)
                    .toList();
            List<LookedUpDisc> best = best(found.getOrDefault(disc, List.of()), places.size());
            if (!best.isEmpty()) {
                byDisc.add(best.stream().map(release -> stated(release, places)).toList());
                sure &= best.size() == 1 && best.get(0).exact();
                sameAlbum &= isOfRecord(best.get(0));
            }
        }
        SourceReading.Standing standing = !sure
                ? SourceReading.Standing.UNSURE
                : sameAlbum ? SourceReading.Standing.SAME_ALBUM : SourceReading.Standing.OTHER_ALBUM;
        List<SourceReading> readings = new ArrayList<>();
        for (SortedMap<Place, RipText.Stated> stated : Alternatives.joined(byDisc)) {
            Text name = readings.isEmpty()
                    ? Wording.of("reading.lookup")
                    : Wording.of("reading.lookup-n", readings.size() + 1);
            readings.add(new SourceReading(
                    SourceReading.id(ID, readings.size()), name, RipText.tracks(stated, record), standing));
        }
        return readings;
    }

    /** Releases that agree in their titles count as one. */
    private List<LookedUpDisc> best(List<LookedUpDisc> releases, int tracks) {
        List<LookedUpDisc> whole = releases.stream()
                .filter(release -> release.tracks().size() == tracks)
                .sorted(Comparator.comparing(release -> !isOfRecord(release)))
                .toList();
        List<LookedUpDisc> distinct = new ArrayList<>();
        for (LookedUpDisc release : preferring(
                preferring(whole, LookedUpDisc::exact), each -> RipText.hasBarcode(record, each.barcode()))) {
            if (distinct.stream()
                    .noneMatch(other -> IntStream.range(0, tracks)
                            .allMatch(i -> Agreement.of(
                                            other.tracks().get(i).title(),
                                            release.tracks().get(i).title())
                                    == Agreement.SAME))) {
                distinct.add(release);
            }
        }
        return distinct;
    }

    private boolean isOfRecord(LookedUpDisc release) {
        return RipText.isAlbumOf(record, RipText.of(release.album()), release.barcode());
    }

    private static List<LookedUpDisc> preferring(List<LookedUpDisc> releases, Predicate<LookedUpDisc> wanted) {
        return releases.stream().anyMatch(wanted)
                ? releases.stream().filter(wanted).toList()
                : releases;
    }

    private static SortedMap<Place, RipText.Stated> stated(LookedUpDisc release, List<Place> places) {
        SortedMap<Place, RipText.Stated> stated = new TreeMap<>();
        for (int i = 0; i < places.size(); i++) {
            LookedUpDisc.Track track = release.tracks().get(i);
            stated.put(places.get(i), new RipText.Stated(RipText.of(track.title()), RipText.of(track.artist()), ""));
        }
        return stated;
    }
}
