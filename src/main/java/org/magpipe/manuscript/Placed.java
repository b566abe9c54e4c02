package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.magpipe.mag.Stru;

/** A text or a part with the images that it covers; none where its locus was of no use. */
record Placed(Unit unit, List<Stru.Span> spans, List<Placed> children) {

    Stru stru(List<Stru> below) {
        return new Stru(unit.nomenclature(), spans, below);
    }

    /** Spans that overlap, repeat or touch become one. They stay in the order in which the catalogue first names them. */
    static List<Stru.Span> merged(List<Stru.Span> spans, BitSet leftOut) {
        BitSet images = images(spans);
        images.andNot(leftOut);
        List<Stru.Span> merged = new ArrayList<>();
        for (Stru.Span span : spans) {
            for (int inside = images.nextSetBit(span.start());
                    inside >= 0 && inside <= span.stop();
                    inside = images.nextSetBit(inside)) {
                Stru.Span run = Stru.Span.images(images.previousClearBit(inside) + 1, images.nextClearBit(inside) - 1);
                merged.add(run);
                images.clear(run.start(), run.stop() + 1);
            }
        }
        return merged;
    }

    static BitSet images(List<Stru.Span> spans) {
        BitSet images = new BitSet();
        spans.forEach(span -> images.set(span.start(), span.stop() + 1));
        return images;
    }
}
