package org.magpipe.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.magpipe.broker.EmbeddedBrokerTest.send;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.qpid.proton.amqp.messaging.Accepted;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.Rejected;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.pipeline.Service;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;
import org.magpipe.rig.StompClient;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.text.Causes;
import org.slf4j.LoggerFactory;

/** The embedded broker as the consumers of docs/consumer.md find it. */
class ConsumersIT {
    private static final String PASSWORD = "hunter2:consumer";
    private static final Settings SETTINGS = Settings.of(
            Map.of("broker.port", "0", "broker.user", "reader", "broker.password", PASSWORD, "store.min-free", "1MB"));

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"JmsConsumer.java", "stomp_consumer.py"})
    void exampleSavesAPackageAndAcknowledgesIt(String example) throws Exception {
        String xml = "<metadigit>" + "però ".repeat(100_000) + "</metadigit>";

        try (EmbeddedBroker broker = EmbeddedBroker.start(SETTINGS, temp)) {
            send(broker.connections(), xml, "1");
            Path output = temp.resolve("output");
            Process consumer = launch(example, broker.port());
            try {
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> !consumer.isAlive() || outbound(broker).depth() == 0);
            } finally {
                consumer.destroyForcibly();
            }

            assertThat(output).content().contains("MIL0792458 revision 2: media under file:/a b/");
            assertThat(Files.readString(temp.resolve("in/braidense/MIL0792458.2.xml"))
                            .equals(xml))
                    .isTrue();
            assertThat(outbound(broker).depth()).isZero();
        }
    }

    @Test
    void amqpGetsTextAndPropertiesAndWhatItRejectsComesBack() throws Exception {
        try (EmbeddedBroker broker = EmbeddedBroker.start(SETTINGS, temp);
                AmqpClient client = new AmqpClient(broker.port(), "reader", PASSWORD, Queues.OUTBOUND)) {
            send(broker.connections(), "<però/>", "1");
            client.receive(new Rejected());
            client.receive(new Rejected());

            var message = client.receive(Accepted.getInstance());

            assertThat(((AmqpValue) message.getBody()).getValue()).isEqualTo("<però/>");
            assertThat(message.getApplicationProperties().getValue()).containsEntry("magRevision", 2);
            await().until(() -> outbound(broker).depth() == 0);
        }
    }

    @Test
    void backlogBeyondMemoryIsPagedAndComesBackInOrderAfterARestart() throws Exception {
        String padding = " ".repeat(20_000);
        try (EmbeddedBroker broker = EmbeddedBroker.start(SETTINGS, temp);
                Connections.Pool pool = Connections.pooled(broker.connections())) {
            for (int number = 0; number < 400; number++) {
                send(pool, number + padding, "" + number);
            }
        }
        assertThat(temp.resolve("broker/paging")).isDirectoryRecursivelyContaining("glob:**.page");
        try (EmbeddedBroker broker = EmbeddedBroker.start(SETTINGS, temp);
                JMSContext jms = broker.connections().createContext()) {
            send(broker.connections(), "again", "399");
            assertThat(outbound(broker).depth()).isEqualTo(400);
            var consumer = jms.createConsumer(jms.createQueue(Queues.OUTBOUND));
            for (int number = 0; number < 400; number++) {
                assertThat(consumer.receiveBody(String.class, 30_000).strip()).isEqualTo("" + number);
            }
        }
    }

    @Test
    void tlsShutsOutPlainClientsAndNoPasswordIsLogged() throws Exception {
        Path keystore = temp.resolve("keystore.p12");
        Programs.check(
                Programs.jdk("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keystore.toString(),
                "-storepass",
                "hunter2-store");
        Settings tls = SETTINGS.with(Keys.BROKER_TLS, "true")
                .with(Keys.KEYSTORE, keystore.toString())
                .with(Keys.KEYSTORE_PASSWORD, "hunter2-store");
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        Level before = root.getLevel();
        root.addAppender(log);
        root.setLevel(Level.INFO);
        try (EmbeddedBroker broker = EmbeddedBroker.start(tls, temp)) {
            Settings client = SETTINGS.with(
                    Keys.BROKER_URL,
                    "tcp://127.0.0.1:" + broker.port() + "?sslEnabled=true&trustStorePath=" + keystore
                            + "&trustStorePassword=hunter2-store");

            assertThat(QueueStats.read(Connections.outside(client))).hasSameSizeAs(Queues.ALL);
            assertThatThrownBy(() ->
                            QueueStats.read(Connections.outside(client.with(Keys.BROKER_PASSWORD, "hunter2-wrong"))))
                    .satisfies(failure -> assertThat(Causes.inOneLine(failure)).doesNotContain("hunter2"));
            assertThatThrownBy(() -> StompClient.connect(broker.port(), "reader", PASSWORD))
                    .isInstanceOf(IOException.class);
        } finally {
            root.setLevel(before);
            root.detachAppender(log);
        }
        assertThat(log.list)
                .isNotEmpty()
                .extracting(ILoggingEvent::getFormattedMessage)
                .noneMatch(line -> line.contains("hunter2"));
    }

    private static QueueStats outbound(EmbeddedBroker broker) throws IOException {
        return QueueStats.read(broker.connections()).get(Queues.ALL.indexOf(Queues.OUTBOUND));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JmsConsumer.java", "stomp_consumer.py"})
    void exampleFetchesTheMediaBeforeItAcknowledges(String example) throws Exception {
        String id = Drop.bid(1);
        Drop drop = Drop.at(temp.resolve("drop"))
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2);
        int port = Programs.freePort();
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "" + port,
                "http.public-url",
                "http://127.0.0.1:" + port,
                "intake.poll",
                "100ms",
                "intake.quiet-period",
                "300ms",
                "zones.z.path",
                drop.root().toString(),
                "broker.user",
                "reader",
                "broker.password",
                PASSWORD));
        try (Service service = Service.start(Settings.of(settings), temp.resolve("home"))) {
            Process consumer = launch(example, service.brokerPort());
            try {
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> !consumer.isAlive() || Files.exists(temp.resolve("in/z/" + id + ".1.xml")));
                assertThat(temp.resolve("in/z/" + id + ".1/" + Drop.trackPath(id, 2)))
                        .as(Files.readString(temp.resolve("output")))
                        .hasSameBinaryContentAs(drop.path(Drop.trackPath(id, 2)));
            } finally {
                consumer.destroyForcibly().waitFor();
            }
        }
    }

    private Process launch(String example, int port) throws IOException {
        List<String> command = new ArrayList<>(
                example.endsWith(".py")
                        ? List.of("python3")
                        : List.of(
                                Programs.jdk("java"),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path")));
        command.addAll(List.of(
                "docs/examples/" + example,
                "127.0.0.1",
                "" + port,
                temp.resolve("in").toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("output").toFile());
        builder.environment().putAll(Map.of("BROKER_USER", "reader", "BROKER_PASSWORD", PASSWORD));
        return builder.start();
    }
}
