package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.manuscript.Side.Face;
import org.magpipe.manuscript.Side.Series;

/** Labels images by counting from those that the sheet labels. It cannot see an inserted leaf, so a person checks it. */
final class Counting {
    private final List<Label> labels;
    private final MsDesc description;
    private final List<Gap> mismatches = new ArrayList<>();
    private int counted;

    /** Two labelled images between which the count does not come out. */
    record Gap(int from, int to) {}

    Counting(List<Label> given, Set<Integer> fromSheet, MsDesc description) {
        this.labels = new ArrayList<>(given);
        this.description = description;
        List<Integer> anchors = fromSheet.stream()
                .sorted()
                .filter(image -> countable(given.get(image)))
                .toList();
        anchors.forEach(this::countOn);
        anchors.stream().findFirst().ifPresent(this::countBack);
    }

    List<Label> labels() {
        return labels;
    }

    int counted() {
        return counted;
    }

    List<Gap> mismatches() {
        return mismatches;
    }

    /** The inserted leaves that the description cites and no image is labelled with. */
    List<Side> overlooked() {
        Set<Side> labelled = labels.stream()
                .flatMap(label -> label.sides().stream())
                .map(Counting::leaf)
                .collect(Collectors.toSet());
        return description.units().stream()
                .flatMap(Unit::cited)
                .flatMap(range -> Stream.of(range.from(), range.to()))
                .map(Counting::leaf)
                .filter(leaf -> !leaf.insert().isEmpty() && !labelled.contains(leaf))
                .distinct()
                .toList();
    }

    private static Side leaf(Side side) {
        return side.on(Face.WHOLE).in(Series.LEAF);
    }

    private static boolean countable(Label label) {
        return !label.sides().isEmpty()
                && label.sides().stream()
                        .allMatch(side -> side.series() == Series.PAGE
                                || side.series() == Series.LEAF && side.face() != Face.WHOLE);
    }

    private void countOn(int anchor) {
        int end = anchor + 1;
        while (end < labels.size() && !labels.get(end).isGiven()) {
            end++;
        }
        List<List<Side>> run = Stream.iterate(labels.get(anchor).sides(), sides -> moved(sides, 1))
                .limit(end - anchor + 1L)
                .toList();
        Side start = run.get(0).get(0);
        boolean checkable = end < labels.size()
                && countable(labels.get(end))
                && start.precedes(labels.get(end).sides().get(0));
        if (checkable
                && end > anchor + 1
                && !follows(run, labels.get(end).sides().get(0))) {
            mismatches.add(new Gap(anchor, end));
            return;
        }
        // Past the last leaf that the description names, the images may as well be flyleaves or the binding.
        int last = checkable ? Integer.MAX_VALUE : lastCited(start.series());
        for (int image = anchor + 1;
                image < end && run.get(image - anchor).get(0).number() <= last;
                image++) {
            label(image, run.get(image - anchor));
        }
    }

    private static boolean follows(List<List<Side>> run, Side next) {
        Side expected = run.get(run.size() - 1).get(0);
        return expected.equals(next)
                || !next.insert().isEmpty() && next.face() == expected.face() && next.number() == expected.number() - 1;
    }

    private void countBack(int anchor) {
        List<Side> sides = labels.get(anchor).sides();
        for (int image = anchor - 1; image >= 0 && !labels.get(image).isGiven(); image--) {
            sides = moved(sides, -1).stream().filter(side -> side.number() > 0).toList();
            if (sides.isEmpty() || !labels.get(anchor).sides().get(0).insert().isEmpty()) {
                return;
            }
            label(image, sides);
        }
    }

    private int lastCited(Series series) {
        return description.units().stream()
                .flatMap(Unit::cited)
                .map(Range::to)
                .filter(side -> side.series() == series || side.series() == Series.UNSTATED)
                .mapToInt(Side::number)
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    /** An opening moves by two sides. */
    private static List<Side> moved(List<Side> sides, int direction) {
        return sides.stream()
                .map(side -> sides.size() == 1 ? step(side, direction) : step(step(side, direction), direction))
                .toList();
    }

    private static Side step(Side side, int direction) {
        if (side.isPage()) {
            return new Side(side.series(), side.number() + direction, "", Face.WHOLE);
        }
        Face other = side.face() == Face.RECTO ? Face.VERSO : Face.RECTO;
        boolean sameLeaf = (other == Face.VERSO) == (direction > 0);
        return sameLeaf ? side.on(other) : new Side(side.series(), side.number() + direction, "", other);
    }

    private void label(int image, List<Side> sides) {
        String numbers =
                sides.stream().map(side -> side.in(Series.LEAF).toString()).collect(Collectors.joining(" - "));
        labels.set(image, new Label((sides.get(0).isPage() ? "Pagina " : "Carta ") + numbers, sides));
        counted++;
    }
}
