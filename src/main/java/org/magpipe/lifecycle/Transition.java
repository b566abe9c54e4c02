package org.magpipe.lifecycle;

/** A resource's next status, and the message that must be sent with it. */
public record Transition(ResourceStatus next, Message message) {
    public enum Message {
        NONE,
        OUTBOUND,
        REVIEW,
        REJECTED,
        DEAD,
        WITHDRAWN
    }
}
