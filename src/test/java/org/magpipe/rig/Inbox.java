package org.magpipe.rig;

import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Session;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.awaitility.Awaitility;
import org.magpipe.broker.Queues;

/** An ingest system: takes everything off magpipe's public queues, and keeps it for a test to look at. */
public final class Inbox implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final ActiveMQConnectionFactory factory;
    private final Connection connection;

    public record Received(
            String queue,
            String zone,
            String id,
            String kind,
            Object revision,
            String location,
            String mets,
            String body) {
        public Path xml() {
            return Path.of(URI.create(location)).resolve(id + ".xml");
        }
    }

    public Inbox(int port, String user, String password) throws JMSException {
        factory = new ActiveMQConnectionFactory("tcp://127.0.0.1:" + port);
        connection = factory.createConnection(user, password);
        for (String queue : List.of(Queues.OUTBOUND, Queues.REVIEW, Queues.REJECTED, Queues.DEAD)) {
            Session session = connection.createSession(Session.AUTO_ACKNOWLEDGE);
            session.createConsumer(session.createQueue(queue)).setMessageListener(message -> {
                try {
                    received.add(new Received(
                            queue,
                            message.getStringProperty("magZone"),
                            message.getStringProperty("magId"),
                            message.getStringProperty("magCase"),
                            message.getObjectProperty("magRevision"),
                            message.getStringProperty("magLocation"),
                            message.getStringProperty("magMets"),
                            message.getBody(String.class)));
                } catch (JMSException e) {
                    throw new IllegalStateException(e);
                }
            });
        }
        connection.start();
    }

    public static void until(String what, Callable<Boolean> condition) {
        Awaitility.await(what)
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .ignoreExceptions()
                .until(condition);
    }

    public List<Received> on(String queue) {
        return received.stream()
                .filter(message -> message.queue().equals(queue))
                .toList();
    }

    public List<Received> on(String queue, String id) {
        return on(queue).stream().filter(message -> message.id().equals(id)).toList();
    }

    /** Waits for the resource's message of that number on the queue, counting from 1. */
    public Received await(String queue, String id, int nth) {
        until(
                "message " + nth + " for " + id + " on " + queue,
                () -> on(queue, id).size() >= nth);
        return on(queue, id).get(nth - 1);
    }

    @Override
    public void close() throws JMSException {
        connection.close();
        factory.close();
    }
}
