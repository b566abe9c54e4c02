package org.magpipe.console;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.magpipe.access.User;
import org.magpipe.settings.Keys;

/** The users who can log in. While the ledger does not answer they are those last seen, since that is when a monitor is needed. */
final class Directory {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
    private final User builtIn;
    private final Patience.Probe<List<User>> ledger;
    private volatile List<User> lastSeen = List.of();

    Directory(Desk desk) {
        builtIn = User.operator(desk.running().settings().get(Keys.HTTP_USER));
        ledger = desk.patience().probe(() -> desk.running().ledger().users().all());
    }

    Optional<User> find(String name) {
        if (name.equals(builtIn.name())) {
            return Optional.of(builtIn);
        }
        lastSeen = Objects.requireNonNullElse(
                ledger.start(Instant.now().plus(LONGEST_WAIT)).get().value(), lastSeen);
        return lastSeen.stream().filter(user -> user.name().equals(name)).findFirst();
    }
}
