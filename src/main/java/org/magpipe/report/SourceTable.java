package org.magpipe.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.sheet.SheetToFill;

/** What each source says of each track, side by side. A track that has no file has a row too. */
@Internal
public record SourceTable(List<SheetToFill.Reading> sources, List<Row> rows) {
    /**
     * @param chosen the id of the source that gave the title
     * @param lines by the id of their source
     */
    public record Row(String name, boolean hasFile, String chosen, Map<String, SheetToFill.Line> lines) {}

    public static SourceTable of(@Nullable SheetToFill sheet) {
        if (sheet == null || sheet.sources().isEmpty()) {
            return new SourceTable(List.of(), List.of());
        }
        Comparator<List<Integer>> playOrder = Comparator.<List<Integer>, Integer>comparing(place -> place.get(0))
                .thenComparing(place -> place.get(1));
        Map<List<Integer>, Map<String, SheetToFill.Line>> lines = new TreeMap<>(playOrder);
        Map<List<Integer>, String> chosen = new HashMap<>();
        sheet.tracks().forEach(track -> chosen.put(List.of(Math.max(1, track.disc()), track.track()), track.source()));
        chosen.keySet().forEach(place -> lines.put(place, new HashMap<>()));
        for (SheetToFill.Reading source : sheet.sources()) {
            source.lines()
                    .forEach(line -> lines.computeIfAbsent(
                                    List.of(Math.max(1, line.disc()), line.track()), place -> new HashMap<>())
                            .put(source.id(), line));
        }
        boolean discs = lines.keySet().stream().anyMatch(place -> place.get(0) > 1);
        List<Row> rows = new ArrayList<>();
        lines.forEach((place, said) -> rows.add(new Row(
                (discs ? place.get(0) + "." : "") + place.get(1),
                chosen.containsKey(place),
                chosen.getOrDefault(place, ""),
                said)));
        return new SourceTable(sheet.sources(), rows);
    }

    public static String titleOf(SheetToFill.Line line) {
        return Stream.of(line.work(), line.movement(), line.title())
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" · "));
    }
}
