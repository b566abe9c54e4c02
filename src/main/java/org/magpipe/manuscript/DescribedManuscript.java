package org.magpipe.manuscript;

import java.util.List;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.mag.Bib;
import org.magpipe.sheet.SheetRows;

/** What a manuscript's TEI and its rows in the resources sheet say, before any image is looked at. */
@Internal
public final class DescribedManuscript {
    private final MsDesc description;
    private final Bib bib;
    private final List<Finding> findings;

    private DescribedManuscript(String tei, List<SheetRows.ResourceRow> rows) {
        this.description = MsDesc.of(tei);
        this.bib = ManuscriptBib.of(description, rows);
        this.findings = List.copyOf(ManuscriptBib.contradictions(rows));
    }

    public static DescribedManuscript of(String tei, List<SheetRows.ResourceRow> rows) {
        return new DescribedManuscript(tei, rows);
    }

    /** With its town and library; "" where it has none. */
    public static String shelfmarkOf(String tei) {
        return of(tei, List.of()).title();
    }

    MsDesc description() {
        return description;
    }

    Bib bib() {
        return bib;
    }

    /** "" without a shelfmark. */
    String title() {
        return bib.get(Bib.Dc.TITLE).stream().findFirst().orElse("");
    }

    List<Finding> findings() {
        return findings;
    }
}
