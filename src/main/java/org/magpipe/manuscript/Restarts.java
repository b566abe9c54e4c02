package org.magpipe.manuscript;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.magpipe.manuscript.Foliation.Run;
import org.magpipe.manuscript.Side.Series;

/** Where the numbering starts again, pairs each of its runs with the part, or the texts, that it belongs to. */
final class Restarts {
    private final Foliation foliation;
    private final Map<Series, Map<Integer, Run>> paired = new EnumMap<>(Series.class);

    private final Set<Series> unmatched = EnumSet.noneOf(Series.class);

    Restarts(List<Unit> units, Foliation foliation) {
        this.foliation = foliation;
        for (Series series : List.of(Series.LEAF, Series.PAGE)) {
            if (foliation.runs(series).size() > 1) {
                pair(units, series);
            } else if (numberedApart(units, series)) {
                unmatched.add(series);
            }
        }
    }

    /**
     * Parts that all begin at leaf 1 may share their leaves, as in a palimpsest. But where the images run on far enough to hold
     * them one after another, and nothing describes those leaves, the parts have probably been numbered apart.
     */
    private boolean numberedApart(List<Unit> units, Series series) {
        List<Integer> lengths = units.stream()
                .filter(Unit.Part.class::isInstance)
                .map(part -> cited(part, series))
                .filter(cited -> cited.getMin() == 1 && cited.getMax() > 1)
                .map(IntSummaryStatistics::getMax)
                .toList();
        int last = foliation.runs(series).stream()
                .flatMap(run -> run.images().keySet().stream())
                .mapToInt(Side::number)
                .max()
                .orElse(0);
        return lengths.size() > 1
                && last >= lengths.stream().mapToInt(length -> length).sum()
                && units.stream().allMatch(unit -> cited(unit, series).getMax() < last);
    }

    /** Whether the description numbers its parts apart and the images do not: the two cannot mean the same leaves. */
    boolean onlyInDescription(Series series) {
        return unmatched.contains(series);
    }

    boolean any() {
        return !paired.isEmpty();
    }

    /** The runs in which to look for a side that the top-level unit at this place names. */
    List<Run> runs(int unit, Series series) {
        Run run = paired.getOrDefault(series, Map.of()).get(unit);
        return run == null ? foliation.runs(series) : List.of(run);
    }

    /** The description must start again as often as the images do, or have exactly one part for each run. */
    private void pair(List<Unit> units, Series series) {
        List<Run> runs = foliation.runs(series);
        Map<Integer, Integer> group = new HashMap<>();
        int groups = 0;
        IntSummaryStatistics before = null;
        for (int i = 0; i < units.size(); i++) {
            var cited = cited(units.get(i), series);
            if (cited.getCount() > 0) {
                if (before == null
                        || cited.getMin() < before.getMax()
                        || cited.getMin() == 1 && units.get(i) instanceof Unit.Part) {
                    groups++;
                }
                group.put(i, groups - 1);
                before = cited;
            }
        }
        if (groups != runs.size()) {
            if (units.size() != runs.size() || !units.stream().allMatch(Unit.Part.class::isInstance)) {
                return;
            }
            group.replaceAll((unit, old) -> unit);
        }
        Map<Integer, Run> byUnit = new HashMap<>();
        group.forEach((unit, run) -> byUnit.put(unit, runs.get(run)));
        paired.put(series, byUnit);
    }

    private IntSummaryStatistics cited(Unit unit, Series series) {
        return unit.cited()
                .flatMap(range -> Stream.of(range.from(), range.to()))
                .flatMap(side -> foliation.settle(side).stream())
                .filter(side -> side.series() == series)
                .mapToInt(Side::number)
                .summaryStatistics();
    }
}
