package org.magpipe.lifecycle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;

/**
 * All that a resource's next state depends on.
 *
 * @param verdict null before the first build
 * @param due why a build is due; null when the resource is up to date
 * @param doubt set while a delivered package waits for a reviewer to confirm it
 * @param latest null before the first package
 */
public record ResourceStatus(
        @Nullable State verdict,
        List<Finding> findings,
        @Nullable BuildCause due,
        @Nullable Doubt doubt,
        @Nullable RevisionStatus latest) {
    /** 0 before the first package. */
    public int revision() {
        return latest == null ? 0 : latest.number();
    }

    /** The state that users see. A package is not called delivered, or in review, until the broker has its message. */
    public static State shown(State verdict, boolean messageUnsent) {
        return verdict.hasPackage() && messageUnsent ? State.WAITING : verdict;
    }
}
