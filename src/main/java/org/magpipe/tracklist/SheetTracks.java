package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Text;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.SheetRows.TrackRow;
import org.magpipe.text.DamagedText;

/** The track sheets of one resource, merged cell by cell. Equal or empty cells are no contradiction. */
final class SheetTracks implements TitleSource {
    static final String ID = "sheet";
    private final TypedSource typed;
    private final SortedMap<Place, List<TrackRow>> rows = new TreeMap<>();
    private final SortedMap<Place, Cells> cells = new TreeMap<>();
    private final Set<Place> disputed = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final UniformTitles works;
    private boolean unplaced;

    SheetTracks(List<TrackRow> all, Discs discs, Description record, TypedSource typed) {
        this.typed = typed;
        Map<String, List<TrackRow>> bySheet = all.stream()
                .collect(Collectors.groupingBy(row -> row.origin().sheet(), TreeMap::new, Collectors.toList()));
        bySheet.values().forEach(sheet -> place(sheet, discs, record.boxVolume()));
        works = new UniformTitles(record.works());
        rows.forEach((place, stated) -> {
            Text track = Wording.tracks(List.of(place), discs.count() > 1);
            cells.put(
                    place,
                    new Cells(
                            agreed(place, track, "title", TrackRow::title, text -> text),
                            agreed(place, track, "artist", TrackRow::artist, text -> text),
                            agreed(place, track, "work", TrackRow::work, this::meaning),
                            agreed(place, track, "movement", TrackRow::movement, text -> text)));
        });
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    List<Place> places() {
        return List.copyOf(cells.keySet());
    }

    Cells at(Place place) {
        return cells.getOrDefault(place, Cells.EMPTY);
    }

    @Override
    public List<SourceReading> readings() {
        return SourceReading.of(ID, new TreeMap<>(cells), SourceReading.Standing.SAME_ALBUM);
    }

    /** The first row about a track, or else the folder. */
    String where(Place place, String folder) {
        return rows.containsKey(place) ? where(place) : folder;
    }

    /** Whether a finding already says why this track has no certain name. */
    boolean inDoubt(Place place) {
        return unplaced || disputed.contains(place);
    }

    private String where(Place place) {
        return requireNonNull(rows.get(place)).get(0).origin().toString();
    }

    private void place(List<TrackRow> sheet, Discs discs, boolean boxVolume) {
        List<Place> places = RowPlaces.of(sheet, discs.lengths(), boxVolume).orElse(null);
        if (places == null) {
            if (sheet.size() <= discs.places().size()
                    && discs.places().stream().allMatch(place -> typed.at(place).named())) {
                return;
            }
            SheetRows.Origin first = sheet.stream()
                    .filter(row -> row.disc() == 0)
                    .findFirst()
                    .orElseThrow()
                    .origin();
            findings.add(TracklistCode.TRACKS_DISC_UNKNOWN.at(first.toString(), discs.count(), first.sheet()));
            unplaced = true;
            return;
        }
        for (int i = 0; i < sheet.size(); i++) {
            rows.computeIfAbsent(places.get(i), place -> new ArrayList<>()).add(sheet.get(i));
        }
    }

    private String agreed(
            Place place, Text track, String column, Function<TrackRow, String> cell, Function<String, Object> meaning) {
        List<TrackRow> filled = requireNonNull(rows.get(place)).stream()
                .filter(row -> !cell.apply(row).isEmpty())
                .toList();
        if (filled.isEmpty()) {
            return "";
        }
        TrackRow first = filled.get(0);
        for (TrackRow other : filled.subList(1, filled.size())) {
            if (!meaning.apply(cell.apply(other)).equals(meaning.apply(cell.apply(first)))) {
                if (typed.has(place, Corrections.Field.valueOf(column.toUpperCase(Locale.ROOT)))) {
                    return "";
                }
                findings.add(TracklistCode.TRACKS_CONTRADICTION.at(
                        other.origin().toString(),
                        track,
                        Wording.of("column." + column),
                        cell.apply(first),
                        first.origin(),
                        cell.apply(other),
                        other.origin()));
                disputed.add(place);
                return "";
            }
        }
        String text = DamagedText.withoutEntities(cell.apply(first));
        return DamagedText.isPlaceholder(text) ? "" : text;
    }

    private Object meaning(String work) {
        return works.meaning(work);
    }
}
