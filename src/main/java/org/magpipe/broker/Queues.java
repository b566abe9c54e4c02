package org.magpipe.broker;

import java.util.List;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.internal.Internal;

/** The durable anycast queues. Each has an address of the same name. */
public final class Queues {
    public static final String OUTBOUND = "mag.outbound";
    public static final String REVIEW = "mag.review";
    public static final String REJECTED = "mag.rejected";
    public static final String WORK = "mag.work";
    public static final String DEAD = "mag.dead";

    public static final String WITHDRAWN = "mag.withdrawn";
    public static final List<String> ALL = List.of(OUTBOUND, REVIEW, REJECTED, WORK, DEAD, WITHDRAWN);

    private Queues() {}

    /** A named consumer's copy of a shared queue. */
    @Internal
    public static String copyOf(String shared, String consumer) {
        return shared + "." + consumer;
    }

    /** Empty for a user who has none. */
    @Internal
    public static List<String> ownedBy(User user) {
        return user.may(Permission.READ_OWN_QUEUES)
                ? List.of(copyOf(OUTBOUND, user.name()), copyOf(WITHDRAWN, user.name()))
                : List.of();
    }
}
