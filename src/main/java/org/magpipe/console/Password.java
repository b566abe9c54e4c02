package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.PasswordCheck;
import org.magpipe.access.User;
import org.magpipe.secrets.Throttle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The console's login. After ten failures from one address, each further failure doubles a pause during which that address
 * is not heard. A success resets nothing: behind a proxy, a guesser shares its address with those who know the password.
 */
final class Password {
    static final int FREE_TRIES = 10;

    private static final Logger LOG = LoggerFactory.getLogger(Password.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(320);

    /** With a pause, the attempt was not even looked at. */
    record Verdict(@Nullable User user, Duration pause) {
        boolean right() {
            return user != null;
        }
    }

    private final Map<User, String> builtIn;
    private final Throttle throttle;
    private final Function<String, Optional<User>> named;
    private final PasswordCheck hashes = new PasswordCheck();
    private long failures;

    Password(Map<User, String> builtIn, Function<String, Optional<User>> named, InstantSource clock) {
        this.named = named;
        this.builtIn = builtIn;
        this.throttle = new Throttle(FREE_TRIES, FIRST_PAUSE, LONGEST_PAUSE, clock::instant);
    }

    synchronized long failures() {
        return failures;
    }

    /** The throttle is asked again after the slow hash, so that guesses sent side by side gain nothing. */
    Verdict check(String address, String givenUser, String givenPassword) {
        Duration pause = throttle.remainingWait(address);
        if (!pause.isZero()) {
            return new Verdict(null, pause);
        }
        User known = named.apply(givenUser).orElse(null);
        String own = known == null ? null : builtIn.get(known);
        return verdict(
                address,
                (own != null ? same(own, givenPassword) : hashes.accepts(known, givenPassword)) ? known : null);
    }

    private synchronized Verdict verdict(String address, @Nullable User found) {
        Duration pause = throttle.remainingWait(address);
        if (found == null && pause.isZero()) {
            failures++;
            throttle.failed(address);
            // Not the name that was tried: people type their password there.
            LOG.warn("A login to the console from {} failed.", address);
        }
        return new Verdict(pause.isZero() ? found : null, pause);
    }

    /** The time that it takes depends only on the length of what was given. */
    static boolean same(String secret, String given) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
    }
}
