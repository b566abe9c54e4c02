package org.magpipe.broker;

import jakarta.jms.ConnectionFactory;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.activemq.artemis.spi.core.remoting.Acceptor;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.User;
import org.magpipe.internal.Internal;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A persistent Artemis inside the service, which speaks Core, AMQP and STOMP on one port. */
public final class EmbeddedBroker implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedBroker.class);
    private static final AtomicInteger IN_VM_IDS = new AtomicInteger();
    private static final Duration REVIVAL = Duration.ofSeconds(10);

    private final Supplier<Configuration> configuration;
    private final Logins logins;
    private final int port;
    private final ActiveMQConnectionFactory connections;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "broker-keeper");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable ActiveMQServer server;
    /** The critical I/O error of the server that runs now. Each launch has its own. */
    private volatile AtomicReference<@Nullable Throwable> diskError = new AtomicReference<>();

    private volatile List<User> users = List.of();
    /** Whether the server that runs now has the queues of those users, and no others. */
    private boolean queuesMade;

    private EmbeddedBroker(Settings settings, Path folder, int port) {
        int inVmId = IN_VM_IDS.incrementAndGet();
        this.configuration = () -> BrokerSetUp.of(settings, folder, inVmId, port);
        this.logins = new Logins(
                settings,
                name -> users.stream().filter(user -> user.name().equals(name)).findFirst());
        this.port = port;
        this.connections = Connections.to("vm://" + inVmId, logins.pipelineUser(), logins.pipelinePassword());
    }

    /** The settings must hold broker.user and broker.password: see {@link Secrets#complete}. */
    public static EmbeddedBroker start(Settings settings, Path home) throws IOException {
        int port = freePort(settings.get(Keys.BROKER_HOST), settings.get(Keys.BROKER_PORT));
        Files.createDirectories(home);
        EmbeddedBroker broker = new EmbeddedBroker(
                settings, PrivateFiles.folder(home.toAbsolutePath().resolve("broker")), port);
        broker.launch();
        broker.keeper.scheduleWithFixedDelay(
                broker::revive, REVIVAL.toMillis(), REVIVAL.toMillis(), TimeUnit.MILLISECONDS);
        return broker;
    }

    public int port() {
        return port;
    }

    /** In this process only, and with the one identity that may send. */
    public ConnectionFactory connections() {
        return connections;
    }

    /** Artemis stops after a failed write, but first it acknowledges the send whose message it could not write. */
    @Internal
    public SendCheck sendCheck() {
        return (queue, token, firstAttempt) -> {
            DiskErrorCheck check = new DiskErrorCheck(diskError, () -> diskError);
            Optional<String> failing = check.loss();
            if (failing.isPresent()) {
                throw new IOException(failing.get());
            }
            return check;
        };
    }

    /**
     * Gives each named consumer its queues, and ends the connections of every user who has changed. The queues of a consumer
     * that is gone are deleted, lest they fill the disk or pass to another of that name.
     */
    @Internal
    public synchronized void admit(List<User> named) throws IOException {
        ActiveMQServer running = server;
        if (running == null || !running.isActive() || queuesMade && users.equals(named)) {
            return;
        }
        queuesMade = false;
        try {
            Set<String> wanted = named.stream()
                    .flatMap(user -> Queues.ownedBy(user).stream())
                    .collect(Collectors.toSet());
            for (String queue : wanted) {
                running.getAddressSettingsRepository().addMatch(queue, BrokerSetUp.addressOf(queue));
                running.createQueue(BrokerSetUp.queue(queue).setAutoCreateAddress(true), true);
            }
            Set<String> changed = users.stream()
                    .filter(user -> !named.contains(user))
                    .map(User::name)
                    .collect(Collectors.toSet());
            users = named;
            running.getSessions().stream()
                    .filter(session -> changed.contains(session.getUsername()))
                    .toList()
                    .forEach(session -> session.getRemotingConnection()
                            .fail(new ActiveMQSecurityException("The user was changed or removed")));
            for (SimpleString address : running.getPostOffice().getAddresses()) {
                String name = address.toString();
                if (!wanted.contains(name)
                        && Stream.of(Queues.OUTBOUND, Queues.WITHDRAWN)
                                .anyMatch(shared -> name.startsWith(Queues.copyOf(shared, "")))) {
                    running.removeAddressInfo(address, null, true);
                }
            }
        } catch (Exception e) {
            throw new IOException("The embedded broker could not make the consumers' queues", e);
        }
        queuesMade = true;
    }

    private synchronized void launch() throws IOException {
        queuesMade = false;
        ActiveMQServer starting = new WholeWriteServer(configuration.get(), logins);
        AtomicReference<@Nullable Throwable> error = new AtomicReference<>();
        starting.registerIOCriticalErrorListener((cause, message, file) -> error.compareAndSet(null, cause));
        diskError = error;
        AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
        starting.registerActivationFailureListener(failure::set);
        server = starting;
        try {
            starting.start();
        } catch (Exception e) {
            failure.set(e);
        }
        if (failure.get() != null || !isListening(starting)) {
            stop();
            throw new IOException("The embedded broker did not start", failure.get());
        }
    }

    /** Artemis stops itself when its journal cannot be written. Once the disk is mended, it should come back unasked. */
    synchronized void revive() {
        if (keeper.isShutdown() || (server != null && server.isStarted())) {
            return;
        }
        try {
            stop();
            launch();
            LOG.info("The embedded broker had stopped, and runs again");
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded broker has stopped. Trying again shortly: {}", Causes.inOneLine(e));
        }
    }

    synchronized void stop() throws IOException {
        try {
            if (server != null) {
                server.stop();
            }
        } catch (Exception e) {
            throw new IOException("The embedded broker did not stop cleanly", e);
        } finally {
            server = null;
        }
    }

    private static boolean isListening(ActiveMQServer server) {
        Acceptor network = server.isActive() ? server.getRemotingService().getAcceptor(BrokerSetUp.NETWORK) : null;
        return network != null && network.isStarted();
    }

    /** Artemis reports a port in use only in its log. */
    private static int freePort(String host, int port) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.setReuseAddress(true);
            trial.bind(new InetSocketAddress(host, port));
            return trial.getLocalPort();
        } catch (IOException e) {
            throw new UsageException("The broker cannot listen on " + host + ":" + port + " (" + Causes.inOneLine(e)
                    + "). Stop what uses that port, or change broker.port or broker.host.");
        }
    }

    @Override
    public void close() throws IOException {
        keeper.shutdown();
        connections.close();
        stop();
    }
}
