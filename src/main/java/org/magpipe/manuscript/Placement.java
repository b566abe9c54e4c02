package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Stru;

/** Links every text and part to its images, and says why wherever it cannot. */
final class Placement {
    private final String where;
    private final Locator locator;
    private final List<Label> labels;
    /** The images that any text's locus names. */
    private final BitSet described = new BitSet();

    private final List<Finding> findings = new ArrayList<>();
    private final List<Placed> entries = new ArrayList<>();
    private boolean labelsMayHelp;

    Placement(List<Unit> units, List<Label> labels, String where) {
        Foliation foliation = new Foliation(labels);
        Restarts restarts = new Restarts(units, foliation);
        this.where = where;
        this.labels = labels;
        this.locator = new Locator(foliation, restarts);
        for (int i = 0; i < units.size(); i++) {
            int top = i;
            units.get(i).all().filter(Unit.Item.class::isInstance).forEach(text -> described.or(named(text, top)));
        }
        for (int i = 0; i < units.size(); i++) {
            entries.add(place(units.get(i), i));
        }
        if (restarts.any() && !units.stream().allMatch(Unit.Part.class::isInstance)) {
            findings.add(ManuscriptCode.LEAVES_RESTART.at(where));
        }
        warnOfOverlaps();
    }

    List<Placed> entries() {
        return entries;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Whether a leaf that was not found may be one of the unlabelled images. */
    boolean labelsMayHelp() {
        return labelsMayHelp;
    }

    /** {@code sure} is false where the spans may be only the start of the text. */
    private record Extent(List<Stru.Span> spans, boolean sure) {
        static final Extent NONE = new Extent(List.of(), false);
    }

    private Placed place(Unit unit, int top) {
        List<Placed> children =
                unit.children().stream().map(child -> place(child, top)).toList();
        return new Placed(unit, extent(unit, top, described, findings::add).spans(), children);
    }

    /** {@code around} has the images of the unit's neighbours. What is wrong inside the unit is not reported here. */
    private Extent extent(Unit unit, int top, BitSet around, Consumer<Finding> report) {
        BitSet siblings = (BitSet) around.clone();
        if (unit instanceof Unit.Item) {
            unit.inner().forEach(item -> siblings.or(named(item, top)));
        }
        List<Extent> inner = unit.inner().stream()
                .map(item -> extent(item, top, siblings, unreported -> {}))
                .toList();
        List<Stru.Span> inside = Placed.merged(
                inner.stream()
                        .flatMap(extent -> extent.spans().stream())
                        .sorted(Comparator.comparingInt(Stru.Span::start))
                        .toList(),
                new BitSet());
        boolean whole = !inner.isEmpty() && inner.stream().allMatch(Extent::sure);
        Locus locus = unit.locus();
        if (!locus.isGiven()) {
            if (!whole && (!inside.isEmpty() || unit.children().isEmpty())) {
                report.accept((unit.cited().findAny().isEmpty()
                                ? ManuscriptCode.LOCUS_MISSING
                                : ManuscriptCode.LOCUS_INCOMPLETE)
                        .at(where, unit.nomenclature()));
            }
            return whole ? new Extent(inside, true) : Extent.NONE;
        }
        List<Stru.Span> own = spans(unit, top, report);
        if (own.isEmpty()) {
            return Extent.NONE;
        }
        BitSet outside = Placed.images(inside);
        outside.andNot(Placed.images(own));
        boolean startsThem = unit instanceof Unit.Item
                && locus.end() != Locus.End.STATED
                && !outside.isEmpty()
                && inside.get(0).start() >= own.get(0).start();
        if (startsThem && whole && inside.get(0).start() <= own.get(0).stop() + 1) {
            return new Extent(
                    Placed.merged(Stream.concat(own.stream(), inside.stream()).toList(), new BitSet()), true);
        }
        if (!outside.isEmpty()) {
            report.accept(ManuscriptCode.LOCUS_OUTSIDE_PART.at(where, unit.nomenclature(), locus.quoted()));
            return Extent.NONE;
        }
        if (locus.end() == Locus.End.STATED || !unaccountedAfter(own.get(0).stop(), around)) {
            return new Extent(own, true);
        }
        report.accept(ManuscriptCode.LOCUS_START_ONLY.at(where, unit.nomenclature(), locus.quoted()));
        return new Extent(
                locus.end() == Locus.End.ABSENT && isInTheBody(own.get(0).stop()) ? List.of() : own, false);
    }

    /** Whether more than one page follows this image before any text takes up again. One may be a blank verso. */
    private boolean unaccountedAfter(int image, BitSet around) {
        int next = around.nextSetBit(image + 1);
        boolean body = isInTheBody(image);
        return IntStream.range(image + 1, next < 0 ? labels.size() + 1 : next)
                        .filter(other -> !labels.get(other - 1).sides().isEmpty() && isInTheBody(other) == body)
                        .count()
                > 1;
    }

    private boolean isInTheBody(int image) {
        return labels.get(image - 1).sides().stream()
                .anyMatch(side -> side.series() == Side.Series.LEAF || side.series() == Side.Series.PAGE);
    }

    /** The images that a text's own locus names, or else those of the items inside it. */
    private BitSet named(Unit text, int top) {
        BitSet images = found(text.locus().ranges(), top);
        if (!text.locus().isGiven()) {
            text.inner().forEach(item -> images.or(named(item, top)));
        }
        return images;
    }

    private BitSet found(List<Range> ranges, int top) {
        return Placed.images(ranges.stream()
                .flatMap(range -> locator.find(range, top) instanceof Locator.Found found
                        ? Stream.of(found.span())
                        : Stream.empty())
                .toList());
    }

    /** All of its ranges or none: half of a text would pass for the whole. */
    private List<Stru.Span> spans(Unit unit, int top, Consumer<Finding> report) {
        Locus locus = unit.locus();
        if (locus.ranges().isEmpty()) {
            report.accept(locus.flaw().at(where, unit.nomenclature(), locus.quoted()));
        }
        List<Stru.Span> spans = new ArrayList<>();
        for (Range range : locus.ranges()) {
            Locator.Result result = locator.find(range, top);
            if (result instanceof Locator.Lost lost) {
                labelsMayHelp |= lost.labelsMayHelp();
                report.accept(lost.why().at(where, unit.nomenclature(), locus.quoted(), lost.side()));
                return List.of();
            }
            spans.add(((Locator.Found) result).span());
        }
        BitSet blank = found(locus.blanks(), top);
        // An opening shows a written page beside the blank one.
        blank.stream()
                .filter(image ->
                        labels.get(image - 1).sides().size() > 1 && !(blank.get(image - 1) && blank.get(image + 1)))
                .boxed()
                .toList()
                .forEach(blank::clear);
        return Placed.merged(spans, blank);
    }

    /** Outside a palimpsest, parts are separate gatherings that share an opening at most. */
    private void warnOfOverlaps() {
        Placed before = null;
        for (Placed part : entries) {
            if (part.unit() instanceof Unit.Part && !part.spans().isEmpty()) {
                if (before != null && overlap(before, part)) {
                    findings.add(ManuscriptCode.LOCUS_PARTS_OVERLAP.at(
                            where, before.unit().nomenclature(), part.unit().nomenclature()));
                }
                before = part;
            }
        }
    }

    private static boolean overlap(Placed one, Placed other) {
        return one.spans().stream()
                .anyMatch(a -> other.spans().stream()
                        .anyMatch(b -> Math.min(a.stop(), b.stop()) > Math.max(a.start(), b.start())));
    }
}
