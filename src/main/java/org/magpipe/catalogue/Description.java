package org.magpipe.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Bib;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.ResourceId;

/**
 * A record as the STRU rules need it. All text is clean.
 *
 * @param title field 200 without its statements of responsibility
 * @param creators names as a nomenclature prints them ($a and $b, cut at the qualifier), the stand-in composer included
 * @param sound whether the record's type is a sound recording
 * @param boxVolume whether it links up to a set and has a significant title
 * @param box whether it is a set of recordings whose volumes have significant titles, and get the packages instead
 * @param discs how many discs 215 states; 0 where it does not say
 * @param contentsNotes each 327 as its list of $a, with SBN's cuts at 1,920 characters joined again
 * @param generalNotes each 300
 * @param containedTitles the 464 links, in the record's order
 * @param host the whole document of an analytic record
 */
public record Description(
        Bib bib,
        String title,
        List<String> creators,
        boolean sound,
        boolean boxVolume,
        boolean box,
        int discs,
        List<List<String>> contentsNotes,
        List<String> generalNotes,
        List<Link> containedTitles,
        List<Work> works,
        @Nullable Link host,
        List<Finding> findings,
        TrackHints hints) {
    public Description(
            Bib bib,
            String title,
            List<String> creators,
            boolean sound,
            boolean boxVolume,
            boolean box,
            int discs,
            List<List<String>> contentsNotes,
            List<String> generalNotes,
            List<Link> containedTitles,
            List<Work> works,
            @Nullable Link host,
            List<Finding> findings) {
        this(
                bib,
                title,
                creators,
                sound,
                boxVolume,
                box,
                discs,
                contentsNotes,
                generalNotes,
                containedTitles,
                works,
                host,
                findings,
                TrackHints.NONE);
    }

    /** A linked record: its title, its first statement of responsibility or else its creators, and the link's $v. */
    public record Link(
            @Nullable ResourceId id,
            String title,
            @Nullable String responsibility,
            @Nullable String number) {}

    /** Follows the record's links through the catalogue, and falls back on what the links themselves carry. */
    public static Description of(MarcRecord record, Catalogue catalogue) {
        return new Describer(record, catalogue).describe();
    }

    public boolean inventoried() {
        return bib.holdings().stream().anyMatch(holding -> holding.inventoryNumber() != null);
    }
}
