package org.magpipe.lifecycle;

/** Why a resource is due to be built. Where there are several reasons, the one that is listed first counts. */
public enum BuildCause {
    /** A file, a record, a row or a setting has changed. */
    INPUT,
    /** An operator asked for the package that today's rules make. */
    REPLAY,
    /** An operator asked for today's rules to be applied to what has not changed. */
    RECHECK
}
