package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.LastStart;
import org.magpipe.sftp.Accounts;

/** A home is lost, and comes back somewhere else. */
class BackupIT {
    private static final int RESOURCES = 24;

    @TempDir
    Path root;

    private static Drop zone(Path home) throws IOException {
        Accounts accounts = new Accounts(home);
        accounts.add("z");
        return Drop.at(accounts.folder("z"));
    }

    private static void upload(Drop drop, int number, String title) throws IOException {
        String id = Drop.bid(number);
        drop.dump(id + ".mrc", Drop.record(id, title, 2))
                .ready(id + ".mrc")
                .folder(id, 2)
                .ready(id);
    }

    private static Set<String> drain(Served served, String queue) throws JMSException {
        Set<String> got = new TreeSet<>();
        try (JMSContext broker = new ActiveMQConnectionFactory("tcp://127.0.0.1:" + served.service.brokerPort())
                .createContext("teca", NamedUsers.PASSWORD)) {
            JMSConsumer consumer = broker.createConsumer(broker.createQueue(queue));
            for (Message message = consumer.receive(2000); message != null; message = consumer.receive(500)) {
                got.add(message.getStringProperty("magId") + " " + message.getIntProperty("magRevision"));
            }
        }
        return got;
    }

    @Test
    void aBusyServiceIsBackedUpDestroyedAndRestoredElsewhereAndTheConsumerGetsEveryRevision() throws Exception {
        Path home = root.resolve("home");
        Path backup = root.resolve("backup");
        Drop drop = zone(home);
        Map<String, String> settings = Map.of("intake.clear-delivered", "true");
        try (Served served = new Served(home, settings)) {
            NamedUsers.add(served.service.ledger(), "teca", Role.CONSUMER);
            upload(drop, 1, "Prima");
            upload(drop, 2, "Ritirata");
            drop.dump("review.mrc", Drop.record(Drop.bid(99), "In dubbio", 0))
                    .ready("review.mrc")
                    .file(Drop.trackPath(Drop.bid(99), 1), new byte[9])
                    .ready(Drop.bid(99));
            served.await("z", Drop.bid(99), State.REJECTED);
            served.await("z", Drop.bid(1), State.DELIVERED);
            served.await("z", Drop.bid(2), State.DELIVERED);
            drop.dump("later.mrc", Drop.record(Drop.bid(1), "Seconda", 2)).ready("later.mrc");
            served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 2);
            Commands.run(home, "withdraw", Drop.bid(2), "--reason", "diritti").succeeded();
            Commands.run(home, "backup", backup).succeeded();
            for (int number = 3; number <= RESOURCES; number++) {
                upload(drop, number, "Romanze");
            }
            served.inbox.await(Queues.OUTBOUND, Drop.bid(3), 1);
            Commands.run(home, "backup", backup).succeeded();
        }
        PathUtils.deleteDirectory(home);
        Path elsewhere = root.resolve("altrove");
        Commands.run(elsewhere, "restore", backup).succeeded();

        try (Served served = new Served(elsewhere, settings)) {
            Set<String> expected = new TreeSet<>(Set.of(Drop.bid(1) + " 1", Drop.bid(1) + " 2"));
            for (int number = 3; number <= RESOURCES; number++) {
                served.await("z", Drop.bid(number), State.DELIVERED);
                expected.add(Drop.bid(number) + " 1");
            }
            Inbox.until(
                    "an empty outbox", () -> served.service.ledger().outbox().size() == 0);
            assertThat(drain(served, "mag.outbound.teca")).isEqualTo(expected);
            assertThat(drain(served, "mag.withdrawn.teca")).containsExactly(Drop.bid(2) + " 1");
            served.inbox.await(Queues.REJECTED, Drop.bid(99), 1);
            assertThat(served.inbox.on(Queues.OUTBOUND, Drop.bid(1)))
                    .extracting(Inbox.Received::revision)
                    .containsExactly(1, 2);
            assertThat(served.inbox.on(Queues.OUTBOUND))
                    .hasSameSizeAs(expected)
                    .allSatisfy(message ->
                            assertThat(message.xml()).startsWith(elsewhere).hasContent(message.body()));
            Commands.run(elsewhere, "verify").succeeded();
        }
    }

    @Test
    void aBackupThatIsKilledLeavesTheLastOneGoodAndTheSettingsComeBackWithIt() throws Exception {
        Path home = root.resolve("home");
        Path backup = root.resolve("backup");
        Drop drop = zone(home);
        upload(drop, 1, "Prima");
        Path file = Files.writeString(root.resolve("magpipe.properties"), "mag.collection=https://example.org/fondo\n");
        Map<String, String> provisional = Map.of("mag.agency", "");
        try (Served served = new Served(home, provisional)) {
            served.await("z", Drop.bid(1), State.REVIEW);
        }
        LastStart.of(home).noteSettingsFile(file);
        Commands.run(home, "backup", backup).succeeded();
        try (RandomAccessFile large =
                new RandomAccessFile(drop.path("large.bin").toFile(), "rw")) {
            large.setLength(1L << 30);
        }
        try (Worker killed = Worker.running(home, "backup", backup.toString())) {
            Inbox.until("the copy of the large file", () -> Files.size(backup.resolve("unfinished/copying")) > 1 << 20);
            assertThat(killed.process.isAlive()).isTrue();
        }
        Files.delete(file);
        Path elsewhere = root.resolve("altrove");
        Commands.run(elsewhere, "restore", backup).succeeded();
        assertThat(elsewhere.resolve("zones/z/large.bin")).doesNotExist();
        assertThat(Commands.run(elsewhere, "settings").succeeded().out()).contains("https://example.org/fondo");
        try (Served served = new Served(elsewhere, provisional)) {
            assertThat(served.inbox.await(Queues.REVIEW, Drop.bid(1), 1).xml()).startsWith(elsewhere);
        }
        Files.delete(drop.path("large.bin"));
        Commands.run(home, "backup", backup, "--config", Files.createFile(file)).succeeded();
    }

    @Test
    void aLedgerInPostgresComesBackIntoAnEmptyDatabaseOrIntoTheHome() throws Exception {
        Path home = root.resolve("home");
        Path backup = root.resolve("backup");
        upload(zone(home), 1, "Prima");
        try (Postgres first = Postgres.create();
                Postgres second = Postgres.create()) {
            try (Served served = new Served(home, first.settings())) {
                served.await("z", Drop.bid(1), State.DELIVERED);
                Commands.run(home, "backup", backup, "--config", fileOf(first)).succeeded();
            }
            assertThat(Commands.run(root.resolve("a"), "restore", backup, "--config", fileOf(first))
                            .err())
                    .contains("is not empty");
            Commands.run(root.resolve("a"), "restore", backup, "--config", fileOf(second))
                    .succeeded();
            assertThat(Commands.run(root.resolve("b"), "restore", backup)
                            .succeeded()
                            .out())
                    .contains("It is now in the home");
            for (String name : List.of("a", "b")) {
                try (Served served = new Served(root.resolve(name), name.equals("a") ? second.settings() : Map.of())) {
                    assertThat(served.inbox
                                    .await(Queues.OUTBOUND, Drop.bid(1), 1)
                                    .xml())
                            .startsWith(root.resolve(name));
                    upload(zone(root.resolve(name)), 2, "Seconda");
                    served.await("z", Drop.bid(2), State.DELIVERED);
                }
            }
        }
    }

    private Path fileOf(Postgres server) throws IOException {
        return Files.write(
                Files.createTempFile(root, "ledger", ".properties"),
                server.settings().entrySet().stream().map(Object::toString).toList());
    }
}
