package org.magpipe.manuscript;

import java.util.List;
import org.magpipe.finding.Text;
import org.magpipe.mag.Bib;
import org.magpipe.resource.Case;

/** What magpipe understands of a description, before any image has arrived. */
public record Outline(Bib bib, Case branch, Text reason, List<Entry> entries) {

    /**
     * @param locus as the catalogue has it; "" where it gives none
     * @param ranges as they were read, such as {@code 121v-127v}; empty where the locus is absent or unreadable
     */
    public record Entry(String nomenclature, String locus, List<String> ranges, List<Entry> children) {}

    /** {@code xml} is that of a {@link TeiItem.Described}. */
    public static Outline of(String xml) {
        DescribedManuscript manuscript = DescribedManuscript.of(xml, List.of());
        MsDesc description = manuscript.description();
        return new Outline(manuscript.bib(), description.branch(), description.reason(), entries(description.units()));
    }

    private static List<Entry> entries(List<Unit> units) {
        return units.stream()
                .map(unit -> new Entry(
                        unit.nomenclature(),
                        unit.locus().quoted(),
                        unit.locus().ranges().stream().map(Range::toString).toList(),
                        entries(unit.children())))
                .toList();
    }
}
