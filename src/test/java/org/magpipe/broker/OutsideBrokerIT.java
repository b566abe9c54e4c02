package org.magpipe.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.magpipe.broker.EmbeddedBrokerTest.send;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.rig.ArtemisProcess;
import org.magpipe.rig.StompClient;
import org.magpipe.settings.Settings;

class OutsideBrokerIT {
    @TempDir
    Path temp;

    private ArtemisProcess artemis;
    private Connections.Pool pool;

    @BeforeEach
    void start() throws IOException {
        artemis = ArtemisProcess.start(temp);
        pool = Connections.pooled(Connections.outside(Settings.of(artemis.settings())));
    }

    @AfterEach
    void stop() {
        pool.close();
        artemis.close();
    }

    @Test
    void sendsFailWhileTheBrokerIsDownOrFullAndNothingIsLostOrRepeated() throws Exception {
        send(pool, "first", "1");
        artemis.kill();
        assertThatThrownBy(() -> send(pool, "second", "2")).isInstanceOf(JMSException.class);
        assertThatThrownBy(() -> QueueStats.read(pool)).isInstanceOf(IOException.class);
        artemis.start();
        await().ignoreExceptions().untilAsserted(() -> send(pool, "first", "1"));

        artemis.full(true);
        assertThatThrownBy(() -> send(pool, "second", "2")).hasMessageContaining("full");
        assertThatThrownBy(() -> send(pool, "large".repeat(100_000), "3")).hasMessageContaining("full");
        artemis.full(false);
        send(pool, "second", "2");
        send(pool, "large".repeat(100_000), "3");

        assertThat(QueueStats.read(pool)).contains(new QueueStats(Queues.OUTBOUND, 3, 0));
        try (StompClient consumer = artemis.stomp().subscribe("/queue/mag.outbound")) {
            assertThat(List.of(consumer.receive().body(), consumer.receive().body()))
                    .containsExactly("first", "second");
            assertThat(consumer.receive().body()).hasSize(500_000);
        }
    }

    @Test
    void aMessageThatAnotherWorkerHasJustSentIsNotTakenForADroppedOne() throws Exception {
        send(pool, "first", "1");
        SendCheck check = new OutsideQueueCheck(pool);

        SendCheck.Confirmation repeated = check.before(Queues.OUTBOUND, "1", true);
        send(pool, "first", "1");

        assertThat(repeated.loss()).isEmpty();
        assertThat(check.before(Queues.OUTBOUND, "never sent", true).loss()).isPresent();
        assertThat(QueueStats.read(pool)).contains(new QueueStats(Queues.OUTBOUND, 1, 0));
    }

    @Test
    void sendToAFrozenBrokerFailsAndThePoolHealsAfter() throws Exception {
        send(pool, "first", "1");
        artemis.freeze();
        assertThatThrownBy(() -> send(pool, "second", "2")).isInstanceOf(JMSException.class);
        artemis.thaw();

        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(() -> send(pool, "second", "2"));

        assertThat(QueueStats.read(pool)).contains(new QueueStats(Queues.OUTBOUND, 2, 0));
    }

    @Test
    void busyWorkerLeavesWorkToOthersAndConsumersCannotTouchIt() throws Exception {
        try (JMSContext busy = pool.createContext();
                JMSContext free = pool.createContext()) {
            var work = busy.createQueue(Queues.WORK);
            var first = busy.createConsumer(work);
            busy.createProducer().send(work, "a").send(work, "b");

            assertThat(first.receive(30_000).getBody(String.class)).isEqualTo("a");
            assertThat(free.createConsumer(work).receive(30_000).getBody(String.class))
                    .isEqualTo("b");
        }
        try (StompClient consumer = artemis.stomp().subscribe(Queues.WORK)) {
            assertThat(consumer.receive().command()).isEqualTo("ERROR");
        }
        try (StompClient consumer = artemis.stomp()) {
            consumer.send("SEND", "forged", "destination:mag.outbound", "receipt:1");
            assertThat(consumer.receive().command()).isEqualTo("ERROR");
        }
    }
}
