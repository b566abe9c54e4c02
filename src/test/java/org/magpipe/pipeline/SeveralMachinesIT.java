package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Connections;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Ledger;
import org.magpipe.rig.ArtemisProcess;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.OpenSsh;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.Settings;
import org.magpipe.validation.Validator;

/** An outside Artemis, PostgreSQL and OpenSSH, each of which fails in turn. */
class SeveralMachinesIT {
    @TempDir
    Path root;

    private final Map<String, String> settings = new HashMap<>();
    private ArtemisProcess artemis;
    private Postgres postgres;
    private OpenSsh sshd;
    private Campaign campaign;

    @BeforeEach
    void startServers() throws IOException {
        artemis = ArtemisProcess.start(root.resolve("artemis"));
        postgres = Postgres.create();
        sshd = OpenSsh.start(root.resolve("sshd"));
        Drop drop = Drop.at(root.resolve("zone"));
        campaign = new Campaign("z", drop);
        Stream.of(artemis.settings(), postgres.settings(), sshd.settings("zones.z", drop.root()))
                .forEach(settings::putAll);
        settings.putAll(Map.of(
                "sftp.enabled",
                "false",
                "store.path",
                root.resolve("store").toString(),
                "worker.lease",
                "6s",
                "intake.poll",
                "300ms",
                "intake.quiet-period",
                "1500ms",
                "intake.timeout",
                "5s"));
    }

    @AfterEach
    void stopServers() throws IOException {
        sshd.close();
        postgres.close();
        artemis.close();
    }

    private void audit(Ledger ledger) throws Exception {
        try (Inbox inbox = new Inbox(artemis.port(), ArtemisProcess.CONSUMER, artemis.password())) {
            campaign.audit(ledger, inbox, () -> Campaign.drained(Connections.outside(Settings.of(settings))));
        }
    }

    private void healsAfter(Served served, String subject, Trouble begin, Trouble end) throws Exception {
        begin.run();
        campaign.upload(3);
        served.awaitFault(subject);
        end.run();
        audit(served.service.ledger());
        org.awaitility.Awaitility.await()
                .atMost(Inbox.PATIENCE)
                .untilAsserted(() -> assertThat(served.service.faults().open()).isEmpty());
    }

    private interface Trouble {
        void run() throws Exception;
    }

    @Test
    void everyFaultHealsByItself() throws Exception {
        try (Served served = new Served(root.resolve("home"), settings)) {
            healsAfter(served, "queue", artemis::kill, artemis::start);
            healsAfter(served, "queue", () -> artemis.full(true), () -> artemis.full(false));
            healsAfter(served, "ledger", postgres::stop, postgres::start);
            healsAfter(served, "zone z", sshd::stop, sshd::start);
            healsAfter(served, "zone z", sshd::freeze, sshd::thaw);
            healsAfter(served, "zone z", sshd::freezeSftp, sshd::thaw);
        }
    }

    @Test
    void theBrokerAndTheDatabaseCanRestartUnderLoad() throws Exception {
        campaign.upload(120);
        try (Served served = new Served(root.resolve("home"), settings)) {
            Ledger ledger = served.service.ledger();
            Inbox.until(
                    "some packages", () -> ledger.revisions().resourcesIn("z").size() > 5);
            postgres.restart();
            Inbox.until(
                    "more packages", () -> ledger.revisions().resourcesIn("z").size() > 40);
            artemis.restart();
            audit(ledger);
        }
    }

    @Test
    void twoWorkersShareThreeHundredPackagesWhileOneIsKilled() throws Exception {
        try (Worker first = Worker.serving(root.resolve("first"), settings).awaitReady();
                Worker second = Worker.serving(root.resolve("second"), settings).awaitReady();
                Ledger ledger = Ledger.open(Settings.of(settings), root)) {
            for (int batch = 0; batch < 3; batch++) {
                campaign.upload(100);
            }
            Inbox.until(
                    "both have delivered",
                    () -> first.linesWith("delivered") > 20 && second.linesWith("delivered") > 20);
            assertThat(second.linesWith("taken")).as("the zone has one poller").isZero();

            first.close();

            campaign.upload(5);
            audit(ledger);
            assertThat(second.linesWith("taken")).isPositive();
            assertThat(first.log() + second.log()).doesNotContain(artemis.password(), postgres.password());
        }
    }

    @Test
    void theStoreCanBeAnSftpDestinationThatComesAndGoes() throws Exception {
        Drop drop = Drop.at(root.resolve("local"))
                .dump("export.mrc", Drop.record(Drop.bid(1), "Romanze", 2))
                .folder(Drop.bid(1), 2);
        settings.putAll(sshd.settings("store", Files.createDirectory(root.resolve("far"))));
        settings.put("zones.local.path", drop.root().toString());
        sshd.stop();
        try (Served served = new Served(root.resolve("home"), settings);
                Inbox inbox = new Inbox(artemis.port(), ArtemisProcess.CONSUMER, artemis.password())) {
            served.awaitFault("building in local");
            sshd.start();
            URI first = URI.create(inbox.await(Queues.OUTBOUND, Drop.bid(1), 1).location());
            drop.track(Drop.bid(1), 2, "corrected");
            URI second = URI.create(inbox.await(Queues.OUTBOUND, Drop.bid(1), 2).location());

            assertThat(first.getScheme()).isEqualTo("sftp");
            for (URI location : List.of(first, second)) {
                assertThat(new Validator(false, null).check(Path.of(location.getPath(), Drop.bid(1) + ".xml")))
                        .isEmpty();
            }
            String unchanged = Drop.trackPath(Drop.bid(1), 1);
            assertThat(Files.isSameFile(Path.of(first.getPath(), unchanged), Path.of(second.getPath(), unchanged)))
                    .isTrue();
        }
    }
}
