package org.magpipe.broker;

import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSession.QueueQuery;
import org.magpipe.internal.Internal;

/** A broker that someone else has set up may take a message and drop it without a word. These are the ways that it can be seen. */
@Internal
public record OutsideQueueCheck(ConnectionFactory connections) implements SendCheck {
    private static final long SEARCH_MILLIS = 2_000;

    @Override
    public Confirmation before(String queue, String token, boolean firstAttempt) throws IOException {
        QueueQuery before = CoreSessions.ask(connections, core -> {
            QueueQuery found = core.queueQuery(SimpleString.of(queue));
            Optional<String> flaw = found.isExists()
                    ? flaw(core, queue, found)
                    : Optional.of("does not exist").filter(any -> !found.isAutoCreateQueues());
            if (flaw.isPresent()) {
                throw new IOException("The broker's queue " + queue + " " + flaw.get()
                        + ", so it would lose messages. Declare it as docker/broker.xml does");
            }
            return found;
        });
        return () -> CoreSessions.ask(connections, core -> {
            QueueQuery after = core.queueQuery(SimpleString.of(queue));
            if (!after.isExists()) {
                // One that the broker made by itself goes by itself, once a consumer has emptied it.
                return Optional.of("The broker's queue " + queue + " is gone")
                        .filter(any -> !after.isAutoCreateQueues());
            }
            boolean unread = before.getConsumerCount() == 0 && after.getConsumerCount() == 0;
            boolean dropped = firstAttempt
                    && unread
                    && before.isExists()
                    && after.getMessageCount() == before.getMessageCount()
                    && isAbsent(core, queue, token);
            return dropped
                    ? Optional.of(
                            "The broker took a message for " + queue
                                    + " and did not keep it. Set its address-full-policy to PAGE and its disk-full-policy to FAIL, and divert nothing from that address")
                    : flaw(core, queue, after).map(flaw -> "The broker's queue " + queue + " " + flaw);
        });
    }

    private static Optional<String> flaw(ClientSession core, String name, QueueQuery queue) throws ActiveMQException {
        Map<String, Boolean> flaws = new LinkedHashMap<>();
        flaws.put("is bound to another address", !name.equals(String.valueOf(queue.getAddress())));
        flaws.put("is not anycast", queue.getRoutingType() != RoutingType.ANYCAST);
        flaws.put("is not durable", !queue.isDurable());
        flaws.put("is disabled", Boolean.FALSE.equals(queue.isEnabled()));
        flaws.put("is purged while nobody reads it", queue.isPurgeOnNoConsumers());
        flaws.put("keeps only its latest messages", queue.getRingSize() != null && queue.getRingSize() >= 0);
        // Beside other queues, a filter only shares the messages out.
        flaws.put(
                "has a filter",
                queue.getFilterString() != null
                        && core.addressQuery(queue.getAddress()).getQueueNames().size() < 2);
        return flaws.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The count may lag, or another worker may have sent the same letter. So the queue itself is searched. */
    private static boolean isAbsent(ClientSession core, String queue, String token) throws ActiveMQException {
        core.start();
        try (ClientConsumer browser = core.createConsumer(
                SimpleString.of(queue),
                SimpleString.of(Message.HDR_DUPLICATE_DETECTION_ID + " = '" + token + "'"),
                true)) {
            return browser.receive(SEARCH_MILLIS) == null
                    && core.queueQuery(SimpleString.of(queue)).getConsumerCount() <= 1;
        } catch (ActiveMQSecurityException mayNotBrowse) {
            return false;
        }
    }
}
