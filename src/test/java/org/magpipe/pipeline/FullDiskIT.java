package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.magpipe.broker.Queues.OUTBOUND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.QueueStats;
import org.magpipe.finding.State;
import org.magpipe.marc.MarcRecord;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** The embedded broker acknowledges a send whose page it could not write. No such send may count as done. */
class FullDiskIT {
    /** Each message is some 30 kB, so that a few hundred fill the 8 MB that the broker keeps in memory. */
    private static final String LONG_NOTE = "300    $a" + "Nota lunga. ".repeat(700);

    private static final int BEFORE_PAGING = 200;

    @TempDir
    Path root;

    private final Steps steps = new Steps();

    private Service start(Path home, Drop drop) throws IOException {
        return Service.start(
                Settings.of(Served.settings(Map.of(
                        "zones.z.path",
                        drop.root().toString(),
                        "store.min-free",
                        "1",
                        "store.path",
                        root.resolve("store").toString()))),
                home,
                steps::watch);
    }

    private static void upload(Drop drop, int first, int last) throws IOException {
        drop.dump(
                "export" + first + ".mrc",
                IntStream.rangeClosed(first, last)
                        .mapToObj(n -> Drop.record(
                                Drop.bid(n), "Romanze", 2, LONG_NOTE, LONG_NOTE + "Seconda", LONG_NOTE + "Terza"))
                        .toArray(MarcRecord[]::new));
        for (int number = first; number <= last; number++) {
            drop.folder(Drop.bid(number), 2);
        }
    }

    private static void awaitDelivered(Service service, int count) {
        Inbox.until(
                count + " delivered",
                () -> service.ledger().statistics().totals().count(State.DELIVERED) == count);
    }

    private static List<String> drain(Service service) throws Exception {
        try (Inbox inbox = new Inbox(
                service.brokerPort(),
                service.settings().get(Keys.BROKER_USER),
                service.settings().get(Keys.BROKER_PASSWORD))) {
            Inbox.until("the queues are empty", () -> Campaign.drained(service.broker()));
            return inbox.on(OUTBOUND).stream().map(Inbox.Received::id).toList();
        }
    }

    /** The ledger is on the same disk, and the operator restarts the service before anything can be written to it. */
    @Test
    void aDiskThatFillsWhileTheBrokerPagesLosesNothing() throws Exception {
        Path disk = Files.createDirectory(root.resolve("disk"));
        assumeTrue(
                Programs.run("", List.of("mount", "-t", "tmpfs", "-o", "size=150m", "tmpfs", disk.toString()))
                                .status()
                        == 0,
                "no file system can be mounted");
        try {
            Drop drop = Drop.at(root.resolve("zone"));
            Path home = disk.resolve("home");
            Path ballast = disk.resolve("ballast");
            try (Service service = start(home, drop)) {
                upload(drop, 1, BEFORE_PAGING);
                awaitDelivered(service, BEFORE_PAGING);
                try (Stream<Path> files = Files.walk(home.resolve("broker/paging"))) {
                    assertThat(files)
                            .as("the broker is paging")
                            .anyMatch(file -> file.toString().endsWith(".page"));
                }
                AtomicBoolean filled = new AtomicBoolean();
                steps.before("announce", exchange -> {
                    if (!filled.getAndSet(true)) {
                        Programs.run("", List.of("dd", "if=/dev/zero", "of=" + ballast, "bs=4k"));
                    }
                });
                upload(drop, BEFORE_PAGING + 1, BEFORE_PAGING + 5);
                Inbox.until(
                        "a fault",
                        () -> filled.get() && !service.faults().open().isEmpty());
            }
            Files.delete(ballast);
            try (Service service = start(home, drop)) {
                awaitDelivered(service, BEFORE_PAGING + 5);
                assertThat(drain(service))
                        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, BEFORE_PAGING + 5)
                                .mapToObj(Drop::bid)
                                .toList());
            }
        } finally {
            Programs.check("umount", "--lazy", disk.toString());
        }
    }

    /** For machines that let no test mount anything. The message is taken off the queue, as a failed write would lose it. */
    @Test
    void aSendThatOverlapsACriticalErrorIsMadeAgain() throws Exception {
        Drop drop = Drop.at(root.resolve("zone"));
        try (Service service = start(root.resolve("home"), drop)) {
            Servers servers = (Servers) FieldUtils.readField(service, "servers", true);
            ActiveMQServer broker = (ActiveMQServer) FieldUtils.readField(servers.embeddedBroker(), "server", true);
            AtomicBoolean failed = new AtomicBoolean();
            steps.at("after announce", exchange -> {
                if (!failed.getAndSet(true)) {
                    broker.locateQueue(OUTBOUND).deleteAllReferences();
                    broker.getIoCriticalErrorListener()
                            .onIOException(new IOException("No space left on device"), "write failed", "1.page");
                }
            });
            upload(drop, 1, 1);
            awaitDelivered(service, 1);
            Inbox.until(
                    "the broker runs again",
                    () -> !QueueStats.read(service.broker()).isEmpty());
            assertThat(drain(service)).containsExactly(Drop.bid(1));
        }
    }
}
