package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;

/** kill -9 at any point loses nothing and repeats nothing. */
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", 15);
    /** The steps that write to the ledger, the store or the broker, and one of those between, which write nothing. */
    private static final List<String> STEPS = List.of(
            "fetch-document",
            "keep-record",
            "finish-dump",
            "load-sheet",
            "note-file",
            "copy-hash-probe",
            "send-work",
            "claim",
            "derive",
            "validate",
            "store",
            "commit",
            "announce",
            "confirm");

    @TempDir
    Path root;

    private Path home;
    private Map<String, String> settings;
    private Campaign campaign;

    @BeforeEach
    void oneZone() throws IOException {
        home = root.resolve("home");
        Drop drop = Drop.at(root.resolve("zone"));
        settings = Map.of("zones.z.path", drop.root().toString());
        campaign = new Campaign("z", drop);
    }

    private void recoverAndAudit() throws Exception {
        try (Served served = new Served(home, settings)) {
            campaign.audit(served);
        }
    }

    @Test
    void theProcessCanDieAfterEachStepThatWrites() throws Exception {
        for (String moment : Stream.concat(
                        STEPS.stream().map(step -> "after " + step), Stream.of("before send-work", "before announce"))
                .toList()) {
            campaign.upload(2);
            try (Worker worker = Worker.haltingAt(moment, home, settings)) {
                assertThat(worker.awaitExit()).as(moment + "\n" + worker.log()).isEqualTo(Worker.HALTED);
            }
            recoverAndAudit();
        }
    }

    /** Only every fifth kill is followed by a full recovery, so that the others also strike during one. */
    @Test
    void theProcessCanBeKilledAtRandomUnderLoad() throws Exception {
        Random random = new Random(Long.getLong("seed", 20_260_101));
        for (int kill = 1; kill <= KILLS; kill++) {
            campaign.upload(8);
            int lines = random.nextInt(24);
            try (Worker worker = Worker.serving(home, settings)) {
                Inbox.until(
                        lines + " steps",
                        () -> worker.linesWith(" z/") >= lines && worker.log().contains("Watching"));
                worker.process.waitFor(random.nextInt(250), TimeUnit.MILLISECONDS);
            }
            if (kill % 5 == 0 || kill == KILLS) {
                recoverAndAudit();
            }
        }
    }

    @Test
    void sigtermDrainsCleanlyAndASecondProcessIsRefused() throws Exception {
        campaign.upload(60);
        try (Worker worker = Worker.serving(home, settings).awaitReady()) {
            Inbox.until("some deliveries", () -> worker.linesWith("delivered") > 3);
            worker.process.destroy();
            assertThat(worker.awaitExit()).isZero();
            assertThat(worker.log()).doesNotContain("ERROR", "WARN", "\tat ");
        }
        try (Served served = new Served(home, settings);
                Worker second = Worker.serving(home, settings)) {
            assertThat(second.awaitExit()).isEqualTo(2);
            campaign.audit(served);
        }
    }

    @Test
    void theProcessCanBeKilledWhileItUnpacks() throws Exception {
        campaign.upload(1);
        recoverAndAudit();
        campaign.uploadZip(6, 20_000_000);
        try (Worker worker = Worker.serving(home, settings)) {
            Inbox.until("a file is half unpacked", () -> !halfUnpacked().isEmpty());
        }
        recoverAndAudit();
        assertThat(halfUnpacked()).isEmpty();
    }

    private List<Path> halfUnpacked() throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve("store"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(".incoming-"))
                    .toList();
        }
    }
}
