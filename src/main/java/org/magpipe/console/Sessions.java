package org.magpipe.console;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.User;

/** Who has logged in through the form. A restart ends every session. */
final class Sessions {
    static final Duration IDLE = Duration.ofHours(12);

    private static final int MOST = 1_000;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** {@code formToken} is what the session's forms must carry. */
    record Session(User user, String formToken, Instant seen) {}

    private final InstantSource clock;
    private final Map<String, Session> leastRecentFirst = new LinkedHashMap<>();

    Sessions(InstantSource clock) {
        this.clock = clock;
    }

    static String randomToken() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** Gives the cookie's value. */
    synchronized String open(User user) {
        String id = randomToken();
        leastRecentFirst.put(id, new Session(user, randomToken(), clock.instant()));
        if (leastRecentFirst.size() > MOST) {
            leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
        }
        return id;
    }

    /** Asking keeps it alive. */
    synchronized Optional<Session> find(@Nullable String id) {
        Session session = leastRecentFirst.remove(id);
        if (session == null || session.seen().plus(IDLE).isBefore(clock.instant())) {
            return Optional.empty();
        }
        leastRecentFirst.put(id, new Session(session.user(), session.formToken(), clock.instant()));
        return Optional.of(session);
    }

    synchronized void close(@Nullable String id) {
        leastRecentFirst.remove(id);
    }
}
