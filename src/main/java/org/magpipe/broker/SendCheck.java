package org.magpipe.broker;

import java.io.IOException;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.magpipe.internal.Internal;
import org.magpipe.text.Causes;

/** Artemis can acknowledge a send and yet not have the message. This looks at the broker before and after each send. */
@Internal
@FunctionalInterface
public interface SendCheck {
    /**
     * Fails when a message should not be sent to that queue now.
     *
     * @param firstAttempt false when the broker may have the message already, and would rightly drop it as a repeat
     */
    Confirmation before(String queue, String token, boolean firstAttempt) throws IOException;

    /** What to ask once the send has ended. */
    @FunctionalInterface
    interface Confirmation {
        /** Why the broker may not have the message, although it may remember its token. Empty when there is no such reason. */
        Optional<String> loss() throws IOException;

        /** After a send that failed: whether there is such a reason that is known without asking the broker. */
        default boolean brokerIsLosing() {
            return false;
        }
    }

    /**
     * Whether a send failed because the broker said no, as opposed to saying nothing. Artemis notes a message's token
     * before it finds that it has no room or no queue for it. Only rights are checked earlier.
     */
    static boolean refused(Throwable failure) {
        return Causes.chain(failure).stream()
                .anyMatch(cause -> cause instanceof ActiveMQException answer
                        && switch (answer.getType()) {
                            case NOT_CONNECTED,
                                    CONNECTION_TIMEDOUT,
                                    DISCONNECTED,
                                    REMOTE_DISCONNECT,
                                    UNBLOCKED,
                                    OBJECT_CLOSED,
                                    SESSION_CREATION_REJECTED,
                                    SECURITY_EXCEPTION -> false;
                            default -> true;
                        });
    }
}
