package org.magpipe.ledger;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Text;
import org.magpipe.resource.Case;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetToFill;

/**
 * How a build ended.
 *
 * @param id as the catalogue spells it
 * @param needs the records that the build looked for
 * @param analytics the analytic records that get packages of their own
 * @param fresh null when there is no package, or when it does not become a revision
 * @param fingerprint of the package; null when there is none. Beside findings that allow one, null means the latest revision.
 */
public record Outcome(
        Claim claim,
        ResourceId id,
        String title,
        @Nullable Case kind,
        @Nullable Text reason,
        List<Finding> findings,
        @Nullable SheetToFill sheet,
        Set<ResourceId> needs,
        List<ResourceId> analytics,
        @Nullable Fresh fresh,
        @Nullable String fingerprint) {
    public Outcome(
            Claim claim,
            ResourceId id,
            String title,
            @Nullable Case kind,
            @Nullable Text reason,
            List<Finding> findings,
            @Nullable SheetToFill sheet,
            Set<ResourceId> needs,
            List<ResourceId> analytics,
            @Nullable Fresh fresh) {
        this(
                claim,
                id,
                title,
                kind,
                reason,
                findings,
                sheet,
                needs,
                analytics,
                fresh,
                fresh == null ? null : fresh.revision().fingerprint());
    }

    /** A revision whose files are already in the store, and synced. */
    public record Fresh(Revision revision, String xml) {}
}
