package org.magpipe.pipeline;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.spi.PollingConsumerPollStrategy;
import org.apache.camel.support.ScheduledPollConsumer;
import org.apache.camel.support.ScheduledPollEndpoint;

/**
 * Sends an empty message at each poll of a zone, and leaves the listing to the route. Camel's SFTP consumer would keep a
 * connection of its own, and a server may allow only one.
 */
final class PollEndpoint extends ScheduledPollEndpoint {
    private final String zone;
    private final PollingConsumerPollStrategy gate;
    private final Duration interval;
    private final ZoneThreads threads;

    PollEndpoint(
            CamelContext camel, String zone, PollingConsumerPollStrategy gate, Duration interval, ZoneThreads threads) {
        this.threads = threads;
        this.zone = zone;
        this.gate = gate;
        this.interval = interval;
        setCamelContext(camel);
    }

    @Override
    protected String createEndpointUri() {
        return "poll:zone-" + zone;
    }

    @Override
    public Consumer createConsumer(Processor route) {
        ScheduledPollConsumer consumer = new ScheduledPollConsumer(this, route) {
            private final AtomicBoolean polling = new AtomicBoolean();
            private volatile long notBefore = System.nanoTime();

            /** Two polls that follow each other at once would prove nothing about an upload. */
            @Override
            public void run() {
                if (System.nanoTime() - notBefore >= 0) {
                    threads.start(polling, () -> {
                        super.run();
                        notBefore = System.nanoTime() + interval.toNanos() / 2;
                    });
                }
            }

            @Override
            protected int poll() throws Exception {
                route.process(createExchange(true));
                return 1;
            }
        };
        consumer.setPollStrategy(gate);
        consumer.setScheduledExecutorService(threads.clock());
        consumer.setInitialDelay(0);
        consumer.setDelay(Math.max(10, interval.toMillis()));
        return consumer;
    }

    @Override
    public Producer createProducer() {
        throw new UnsupportedOperationException("A zone is only polled");
    }
}
