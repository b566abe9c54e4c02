package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.broker.Queues;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.marc.MarcRecord;
import org.magpipe.rig.ArtemisProcess;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.Settings;
import org.magpipe.settings.ZoneRules;

/** A backlog holds up no new upload, and zones at rest have no threads. The benchmark has the times. */
class MuchWorkIT {
    private static final int RESOURCES = 600;

    @TempDir
    Path root;

    @Test
    void aNewUploadPassesARebuildThatTwoWorkersShareAndThatEndsThoughOneIsKilled() throws Exception {
        Drop drop = Drop.at(root.resolve("z"))
                .dump(
                        "export.mrc",
                        IntStream.rangeClosed(1, RESOURCES + 1)
                                .mapToObj(number -> Drop.record(Drop.bid(number), "Romanze", 2))
                                .toArray(MarcRecord[]::new));
        for (int number = 1; number <= RESOURCES; number++) {
            drop.folder(Drop.bid(number), 2);
        }
        try (ArtemisProcess artemis = ArtemisProcess.start(root.resolve("artemis"));
                Postgres postgres = Postgres.create();
                Inbox inbox = new Inbox(artemis.port(), ArtemisProcess.CONSUMER, artemis.password())) {
            Map<String, String> settings = new HashMap<>(Map.of(
                    "zones.z.path",
                    drop.root().toString(),
                    "sftp.enabled",
                    "false",
                    "store.path",
                    root.resolve("store").toString(),
                    "worker.lease",
                    "6s"));
            Stream.of(artemis.settings(), postgres.settings()).forEach(settings::putAll);
            try (Served served = new Served(root.resolve("first"), settings)) {
                Inbox.until(
                        "the first packages",
                        () -> inbox.on(Queues.OUTBOUND).size() == RESOURCES
                                && served.service.ledger().outbox().size() == 0);
            }

            settings.put("mag.agency", "Altro istituto");
            try (Ledger ledger = Ledger.open(Settings.of(settings), root);
                    Worker one = Worker.serving(root.resolve("first"), settings);
                    Worker other = Worker.serving(root.resolve("second"), settings)) {
                Inbox.until("the rebuild", () -> inbox.on(Queues.OUTBOUND).size() > RESOURCES);
                String id = Drop.bid(RESOURCES + 1);
                drop.folder(id, 2).ready(id);
                inbox.await(Queues.OUTBOUND, id, 1);
                assertThat(ledger.zones().rebuilds())
                        .singleElement()
                        .satisfies(rebuild -> assertThat(rebuild.left()).isGreaterThan(RESOURCES / 4));

                Worker polling = one.log().contains("because mag.agency changed") ? one : other;
                Worker heir = polling == one ? other : one;
                polling.close();

                Inbox.until(
                        "the rebuild ends",
                        () -> ledger.work().backlog() + ledger.outbox().size() == 0
                                && inbox.on(Queues.OUTBOUND).size() > 2 * RESOURCES);
                Inbox.until(
                        "the log says so",
                        () -> heir.log().contains("has been built again after the change of mag.agency"));
                assertThat(inbox.on(Queues.OUTBOUND))
                        .extracting(message -> message.id() + " " + message.revision())
                        .doesNotHaveDuplicates()
                        .hasSize(2 * RESOURCES + 1);
            }
        }
    }

    @Test
    void statusAndTheOverviewNameTheSettingThatARebuildIsFor() throws Exception {
        Map<String, String> settings = Map.of(
                "zones.z.path",
                Drop.at(root.resolve("z")).folder(Drop.bid(1), 2).root().toString());
        try (Served served = new Served(root.resolve("home"), settings)) {
            served.await("z", Drop.bid(1), State.WAITING);
            Ledger ledger = served.service.ledger();
            ledger.zones().pause("z", true, "operator");
            ledger.zones()
                    .register(
                            "z",
                            ZoneRules.of(Settings.of(Served.settings(Map.of("mag.agency", "Altro"))))
                                    .stored());
            StringWriter out = new StringWriter();
            Magpipe.run(
                    new PrintWriter(out),
                    new PrintWriter(out),
                    "status",
                    "--home",
                    served.home.toString(),
                    "--set",
                    "language=en");
            String anna = NamedUsers.add(ledger, "anna", Role.OPERATOR);

            assertThat(List.of(out.toString(), served.page(anna, "")))
                    .allSatisfy(said -> assertThat(said).contains("a change to mag.agency. Left to build: 1 of 1."));
            assertThat(new ObjectMapper()
                            .readTree(served.page(anna, "api/status"))
                            .at("/rebuilds/0/left")
                            .asInt())
                    .isOne();
        }
    }

    @Test
    void fortyZonesAtRestHaveTheThreadsOfOneAndStillTakeAnUpload() throws Exception {
        int few;
        try (Served served = new Served(root.resolve("one"), zones("one", 1))) {
            served.await("z1", Drop.bid(1), State.DELIVERED);
            few = Thread.activeCount();
        }
        try (Served served = new Served(root.resolve("many"), zones("many", 40))) {
            Inbox.until("every package", () -> served.inbox.on(Queues.OUTBOUND).size() == 40);
            Inbox.until("the threads to end", () -> Thread.activeCount() <= few + 10);

            Drop.at(root.resolve("many-z40")).track(Drop.bid(1), 2, "corrected");
            assertThat(served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 41).zone())
                    .isEqualTo("z40");
        }
    }

    private Map<String, String> zones(String name, int count) throws IOException {
        Map<String, String> settings = new HashMap<>(Map.of("intake.poll", "500ms"));
        for (int zone = 1; zone <= count; zone++) {
            settings.put(
                    "zones.z" + zone + ".path",
                    Drop.at(root.resolve(name + "-z" + zone))
                            .dump("export.mrc", Drop.record(Drop.bid(1), "Romanze", 2))
                            .folder(Drop.bid(1), 2)
                            .root()
                            .toString());
        }
        return settings;
    }
}
