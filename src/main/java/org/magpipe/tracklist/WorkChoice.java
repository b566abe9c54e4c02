package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;

/** Gives each movement its work. */
final class WorkChoice {
    private final Description record;
    private final Map<Place, Cells> cells;
    private final Function<Place, String> where;
    private final List<Finding> findings;
    private final UniformTitles titles;
    private final Map<Place, Work> works = new HashMap<>();

    WorkChoice(Description record, Map<Place, Cells> cells, Function<Place, String> where, List<Finding> findings) {
        this.record = record;
        this.cells = cells;
        this.where = where;
        this.findings = findings;
        this.titles = new UniformTitles(record.works());
    }

    /** @param listed the record's own list, which may name works that have no uniform title */
    Map<Place, Work> choose(String folder, List<Place> tracks, @Nullable RecordReading listed) {
        Map<Place, String> named = runningOn(tracks);
        Map<List<String>, List<Place>> byWork = named.keySet().stream()
                .collect(Collectors.groupingBy(
                        place -> key(named.getOrDefault(place, "")), LinkedHashMap::new, Collectors.toList()));
        byWork.values().forEach(places -> {
            String text = named.getOrDefault(places.get(0), "");
            if (text.isEmpty()) {
                implied(places, byWork.size() == 1, listed)
                        .ifPresent(work -> places.forEach(place -> works.put(place, work)));
            } else {
                named(text, places);
            }
        });
        if (!works.isEmpty() && State.of(findings).hasPackage()) {
            titles.all().stream()
                    .filter(work -> !works.containsValue(work))
                    .forEach(work -> findings.add(TracklistCode.WORK_UNUSED.at(folder, work.title())));
        }
        return works;
    }

    /** The work of each movement as it is written, on its own row or above it; "" where the record's only work is meant. */
    private Map<Place, String> runningOn(List<Place> tracks) {
        Map<String, Object> meanings = new HashMap<>();
        Map<Object, Place> lastNamed = new HashMap<>();
        tracks.stream()
                .filter(place -> !at(place).work().isEmpty())
                .forEach(place ->
                        lastNamed.put(meanings.computeIfAbsent(at(place).work(), titles::meaning), place));
        boolean soleIsPlaced =
                titles.all().size() != 1 || lastNamed.containsKey(titles.all().get(0));
        Map<Place, String> named = new TreeMap<>();
        String above = "";
        for (Place place : tracks) {
            String work = at(place).work();
            if (work.isEmpty() && at(place).inWork()) {
                boolean goesOn = !above.isEmpty()
                        && lastNamed.getOrDefault(meanings.get(above), place).compareTo(place) > 0;
                work = soleIsPlaced || goesOn || (!above.isEmpty() && named.containsValue("")) ? above : "";
            }
            if (at(place).inWork()) {
                named.put(place, work);
            }
            above = work;
        }
        return named;
    }

    private static List<String> key(String work) {
        List<String> words = Words.of(work);
        return words.isEmpty() ? List.of(work) : words;
    }

    private Optional<Work> implied(List<Place> places, boolean onlyWork, @Nullable RecordReading listed) {
        String row = where.apply(places.get(0));
        boolean several = onlyWork
                && listed != null
                && !listed.fits()
                && listed.entries().values().stream()
                                .filter(entry -> WorkNames.isWork(entry.title()))
                                .count()
                        > 1;
        if (titles.all().size() == 1 && !several) {
            return Optional.of(titles.all().get(0));
        }
        if (titles.all().isEmpty() && onlyWork && !several) {
            findings.add(TracklistCode.WORK_FROM_TITLE.at(row, record.title()));
            String author = record.creators().isEmpty() ? null : String.join(" ; ", record.creators());
            return Optional.of(new Work(null, record.title(), author, List.of()));
        }
        findings.add(TracklistCode.WORK_UNNAMED.at(row, Wording.tracks(places, false)));
        return Optional.empty();
    }

    /** Two works of one name stay two where their composers tell them apart. */
    private void named(String text, List<Place> places) {
        List<Work> found = titles.find(text);
        Map<String, List<Place>> byArtist = byArtist(places);
        boolean composers = found.isEmpty()
                || byArtist.keySet().stream()
                        .anyMatch(artist -> !by(artist, found).isEmpty());
        if (!composers) {
            byArtist = Map.of("", places);
        }
        byArtist.forEach((artist, own) -> {
            String row = where.apply(own.get(0));
            List<Work> meant = artist.isEmpty() ? found : by(artist, found);
            if (meant.size() > 1) {
                findings.add(TracklistCode.WORK_AMBIGUOUS.at(
                        row,
                        text,
                        meant.stream()
                                .map(work ->
                                        "«" + work.title() + "»" + (work.id() == null ? "" : " (" + work.id() + ")"))
                                .collect(Collectors.joining(", "))));
                return;
            }
            if (meant.isEmpty()) {
                findings.add(TracklistCode.WORK_NOT_IN_RECORD.at(row, text));
            }
            Work work =
                    meant.isEmpty() ? new Work(null, text, artist.isEmpty() ? null : artist, List.of()) : meant.get(0);
            own.forEach(place -> works.put(place, work));
        });
    }

    private static List<Work> by(String artist, List<Work> found) {
        return found.stream()
                .filter(work ->
                        Credits.names(artist, Stream.ofNullable(work.author()).toList()))
                .toList();
    }

    /** An artist runs on like a work. Names that come and go, or change at every movement, are performers. */
    private Map<String, List<Place>> byArtist(List<Place> places) {
        Map<String, List<Place>> runs = new LinkedHashMap<>();
        String current = at(places.get(0)).artist();
        for (Place place : places) {
            String artist = at(place).artist();
            if (!artist.isEmpty() && !Words.same(artist, current)) {
                if (current.isEmpty() || runs.containsKey(artist)) {
                    return Map.of("", places);
                }
                current = artist;
            }
            runs.computeIfAbsent(current, first -> new ArrayList<>()).add(place);
        }
        return runs.size() > 2 && runs.size() == places.size() ? Map.of("", places) : runs;
    }

    private Cells at(Place place) {
        return cells.getOrDefault(place, Cells.EMPTY);
    }
}
