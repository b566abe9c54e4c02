package org.magpipe.ledger;

import org.magpipe.internal.Internal;

/** How soon a build is wanted. The ledger stores the rank. */
@Internal
public enum Urgency {
    /** Nobody waits for it: the settings or the rules have changed. */
    REBUILD(0),
    /** An export has changed its record, and perhaps thousands of others. */
    RECORD(1),
    UPLOAD(2),
    /** Someone has typed a correction, or asked for a replay. */
    DECISION(3),
    /** It has been passed over for too long. */
    OVERDUE(4);

    private final int rank;

    Urgency(int rank) {
        this.rank = rank;
    }

    public int rank() {
        return rank;
    }
}
