package org.magpipe.ledger;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.SheetToFill;

/**
 * A resource as reports and the console show it.
 *
 * @param revision the latest revision's number; 0 before the first
 * @param inputs rises whenever anything that the resource is built from changes
 * @param rebuilding whether something has changed that the state does not reflect yet
 * @param setAside for a dead letter, what crashed
 * @param changes rises whenever the report should be written again
 */
public record ResourceView(
        Ref ref,
        State state,
        @Nullable Case kind,
        @Nullable Text reason,
        String title,
        List<Finding> findings,
        @Nullable SheetToFill sheet,
        int revision,
        Instant since,
        long inputs,
        boolean rebuilding,
        @Nullable String setAside,
        long changes) {
    /** Whether it is delivered, today's rules would hold it, and no reviewer has yet decided. */
    @Internal
    public boolean inDoubt() {
        return findings.stream().anyMatch(finding -> finding.code().equals(LedgerCode.DELIVERED_IN_DOUBT.id()));
    }

    /** Whether it is delivered, and nothing that once spoke against it is open. */
    @Internal
    public boolean settled() {
        return state == State.DELIVERED && !inDoubt();
    }
}
