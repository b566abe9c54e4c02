package org.magpipe.broker;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager3;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.PasswordCheck;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.secrets.Secrets;
import org.magpipe.secrets.Throttle;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who may do what on the embedded broker. Only the pipeline sends, and its password never leaves this process. */
final class Logins implements ActiveMQSecurityManager3 {
    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);
    private static final String PIPELINE = "pipeline";
    private static final int FREE_TRIES = 10;
    private final String pipelinePassword = Secrets.newPassword();
    private final String consumer;
    private final String consumerPassword;
    private final PasswordCheck passwords = new PasswordCheck();
    private final Throttle throttle =
            new Throttle(FREE_TRIES, Duration.ofSeconds(5), Duration.ofSeconds(320), Instant::now);
    private final Map<RemotingConnection, String> admittedAs = Collections.synchronizedMap(new WeakHashMap<>());
    private final Function<String, Optional<User>> named;

    Logins(Settings settings, Function<String, Optional<User>> named) {
        this.consumer = settings.get(Keys.BROKER_USER);
        this.consumerPassword = settings.get(Keys.BROKER_PASSWORD);
        this.named = named;
    }

    String pipelineUser() {
        return PIPELINE;
    }

    String pipelinePassword() {
        return pipelinePassword;
    }

    @Override
    public @Nullable String validateUser(
            @Nullable String user, @Nullable String password, @Nullable RemotingConnection connection) {
        if (isPipeline(user, password)) {
            return user;
        }
        String address = connection == null ? "" : connection.getRemoteAddress().replaceAll("^/|:\\d+$", "");
        // Artemis asks again for each session of a connection that is already in.
        boolean admitted = connection != null
                && user != null
                && admittedAs.getOrDefault(connection, "").equals(user);
        if (!admitted && throttle.holdsBack(address)) {
            return null;
        }
        if (readable(user, password).isEmpty()) {
            throttle.failed(address);
            // Not the name that was tried: people type their password there.
            LOG.warn(
                    "Broker login refused: wrong {} from {}",
                    consumer.equals(user) ? "password" : "user or password",
                    address);
            return null;
        }
        if (connection != null) {
            admittedAs.put(connection, user);
        }
        return user;
    }

    @Override
    public @Nullable String validateUserAndRole(
            @Nullable String user,
            @Nullable String password,
            @Nullable Set<Role> roles,
            CheckType action,
            String queue,
            @Nullable RemotingConnection connection) {
        boolean reads = action == CheckType.CONSUME || action == CheckType.BROWSE;
        boolean allowed = isPipeline(user, password)
                ? reads || action == CheckType.SEND
                : reads && readable(user, password).contains(queue);
        return allowed ? user : null;
    }

    @Override
    public boolean validateUser(@Nullable String user, @Nullable String password) {
        return validateUser(user, password, null) != null;
    }

    /** Artemis asks with the queue's name instead. */
    @Override
    public boolean validateUserAndRole(
            @Nullable String user, @Nullable String password, Set<Role> roles, CheckType action) {
        return false;
    }

    private boolean isPipeline(@Nullable String user, @Nullable String password) {
        return PIPELINE.equals(user) && same(pipelinePassword, password);
    }

    /** Empty for a wrong login, and for a user who has no business with the broker. */
    private List<String> readable(@Nullable String name, @Nullable String password) {
        List<String> shared =
                Queues.ALL.stream().filter(queue -> !queue.equals(Queues.WORK)).toList();
        if (name == null || password == null) {
            return List.of();
        }
        if (consumer.equals(name)) {
            return same(consumerPassword, password) ? shared : List.of();
        }
        User user = named.apply(name).orElse(null);
        if (!passwords.accepts(user, password) || user == null) {
            return List.of();
        }
        return user.may(Permission.READ_SHARED_QUEUES) ? shared : Queues.ownedBy(user);
    }

    private static boolean same(String expected, @Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), expected.getBytes(StandardCharsets.UTF_8));
    }
}
