package org.magpipe.console;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.magpipe.access.Role;
import org.magpipe.access.User;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** The users who can log in. While the ledger does not answer they are those last seen, since that is when a monitor is needed. */
final class Directory {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
    private final Map<User, String> builtIn = new HashMap<>();
    private final Patience.Probe<List<User>> ledger;
    private volatile List<User> lastSeen = List.of();

    Directory(Desk desk) {
        Settings settings = desk.running().settings();
        builtIn.put(User.operator(settings.get(Keys.HTTP_USER)), settings.get(Keys.HTTP_PASSWORD));
        // With an outside broker, broker.user is the pipeline's own login there.
        if (settings.find(Keys.BROKER_URL).isEmpty()
                && !settings.get(Keys.BROKER_USER).equals(settings.get(Keys.HTTP_USER))) {
            builtIn.put(
                    new User(settings.get(Keys.BROKER_USER), Role.CONSUMER, List.of(), ""),
                    settings.get(Keys.BROKER_PASSWORD));
        }
        ledger = desk.patience().probe(() -> desk.running().ledger().users().all());
    }

    /** The logins that the settings name, with their passwords. */
    Map<User, String> builtIn() {
        return builtIn;
    }

    Optional<User> find(String name) {
        Optional<User> own = builtIn.keySet().stream()
                .filter(user -> user.name().equals(name))
                .findFirst();
        if (own.isPresent()) {
            return own;
        }
        lastSeen = Objects.requireNonNullElse(
                ledger.start(Instant.now().plus(LONGEST_WAIT)).get().value(), lastSeen);
        return lastSeen.stream().filter(user -> user.name().equals(name)).findFirst();
    }
}
