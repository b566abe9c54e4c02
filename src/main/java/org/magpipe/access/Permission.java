package org.magpipe.access;

/** Something that a role may be allowed. */
public enum Permission {
    /** The console's pages, lists, sounds and pictures. */
    SEE,
    /** Type titles and labels. */
    TYPE,
    /** Approve and send back. */
    DECIDE,
    /** Replay, pause, resend and withdraw. */
    OPERATE,
    /** The state of the service: metrics, queues and faults. */
    WATCH,
    /** Download packages. Without {@link #SEE}, only those that are delivered. */
    FETCH,
    SEND_RECEIPTS,
    READ_OWN_QUEUES,
    READ_SHARED_QUEUES
}
