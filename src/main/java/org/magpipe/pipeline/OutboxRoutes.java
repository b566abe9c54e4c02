package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.camel.Processor;
import org.apache.camel.builder.TemplatedRouteBuilder;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.broker.EmbeddedBroker;
import org.magpipe.ledger.Outbox;

/** A route from the outbox to each queue. Each has its own thread, so that a queue that is full holds up no other. */
final class OutboxRoutes {
    private static final String SUBJECT = "consumers' queues";
    private final Parts parts;
    private final Engine engine;
    private final Servers servers;
    private final Tenures tenures;
    private final Path spentTokens;

    private final Set<String> consumers = new HashSet<>();

    OutboxRoutes(Parts parts, Engine engine, Servers servers, Tenures tenures, Path home) {
        this.parts = parts;
        this.engine = engine;
        this.servers = servers;
        this.tenures = tenures;
        this.spentTokens = home.resolve("spent-tokens");
    }

    void start() throws IOException {
        for (Outbox.Destination destination : Outbox.Destination.values()) {
            add(destination, Outbox.SHARED);
        }
        followUsers();
    }

    /** Users are added and removed by another process, while the service runs. */
    synchronized void followUsers() {
        if (!parts.faults().due(SUBJECT) || parts.faults().isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            List<User> users = parts.ledger().users().all();
            EmbeddedBroker broker = servers.embeddedBroker();
            if (broker != null) {
                broker.admit(users);
            }
            Set<String> named = users.stream()
                    .filter(user -> user.may(Permission.READ_OWN_QUEUES))
                    .map(User::name)
                    .collect(Collectors.toSet());
            for (String consumer : named) {
                if (!consumers.contains(consumer)) {
                    add(Outbox.Destination.OUTBOUND, consumer);
                    add(Outbox.Destination.WITHDRAWN, consumer);
                    consumers.add(consumer);
                }
            }
            for (String gone : consumers.stream()
                    .filter(consumer -> !named.contains(consumer))
                    .toList()) {
                remove(Postman.queueOf(Outbox.Destination.OUTBOUND, gone));
                remove(Postman.queueOf(Outbox.Destination.WITHDRAWN, gone));
                consumers.remove(gone);
            }
            parts.faults().clear(SUBJECT);
        } catch (Exception e) {
            parts.faults().raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }

    private void add(Outbox.Destination destination, String consumer) throws IOException {
        String queue = Postman.queueOf(destination, consumer);
        if (engine.context().getRoute("outbox-" + queue) != null) {
            return;
        }
        Postman sender = new Postman(
                parts.ledger(),
                parts.faults(),
                parts.settings(),
                tenures,
                destination,
                consumer,
                servers.sendCheck(),
                new SpentToken(spentTokens.resolve(queue), parts.ledger().outbox()));
        engine.context().getRegistry().bind("postman-" + queue, sender);
        engine.context().getRegistry().bind("check-" + queue, (Processor) sender::checkQueue);
        TemplatedRouteBuilder.builder(engine.context(), "announce")
                .routeId("outbox-" + queue)
                .parameter("queue", queue)
                .add();
    }

    private void remove(String queue) throws Exception {
        engine.context().getRouteController().stopRoute("outbox-" + queue);
        engine.context().removeRoute("outbox-" + queue);
        parts.faults().forget("queue " + queue);
    }
}
