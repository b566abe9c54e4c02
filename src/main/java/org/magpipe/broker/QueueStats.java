package org.magpipe.broker;

import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.magpipe.internal.Internal;

/** A queue at one moment. {@code depth} includes messages that are delivered and not yet acknowledged. */
public record QueueStats(String name, long depth, int consumers) {

    /** Every queue of {@link Queues#ALL}. It takes no management rights, and a queue not yet made is empty. */
    public static List<QueueStats> read(ConnectionFactory connections) throws IOException {
        return read(connections, Queues.ALL);
    }

    @Internal
    public static List<QueueStats> read(ConnectionFactory connections, List<String> names) throws IOException {
        return CoreSessions.ask(connections, core -> {
            List<QueueStats> stats = new ArrayList<>();
            for (String name : names) {
                ClientSession.QueueQuery queue = core.queueQuery(SimpleString.of(name));
                stats.add(
                        queue.isExists()
                                ? new QueueStats(name, queue.getMessageCount(), queue.getConsumerCount())
                                : new QueueStats(name, 0, 0));
            }
            return List.copyOf(stats);
        });
    }
}
