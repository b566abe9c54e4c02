package org.magpipe.lifecycle;

import org.jspecify.annotations.Nullable;

/**
 * What has been done with a resource's latest revision.
 *
 * @param returned the comment of the reviewer who sent it back
 * @param accepted the doubts that a reviewer has let pass
 */
public record RevisionStatus(
        int number,
        String fingerprint,
        boolean sentToReview,
        boolean sentOutbound,
        @Nullable String returned,
        Doubt accepted) {
    static RevisionStatus after(@Nullable RevisionStatus previous, String fingerprint) {
        return new RevisionStatus(
                previous == null ? 1 : previous.number + 1, fingerprint, false, false, null, Doubt.NONE);
    }

    RevisionStatus inReview() {
        return new RevisionStatus(number, fingerprint, true, sentOutbound, returned, accepted);
    }

    RevisionStatus outbound(Doubt despite) {
        return new RevisionStatus(number, fingerprint, sentToReview, true, returned, accepted.and(despite));
    }

    RevisionStatus returnedWith(@Nullable String comment) {
        return new RevisionStatus(number, fingerprint, sentToReview, sentOutbound, comment, accepted);
    }

    RevisionStatus unsent() {
        return new RevisionStatus(number, fingerprint, false, false, returned, accepted);
    }
}
