package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.finding.State.DELIVERED;
import static org.magpipe.finding.State.REJECTED;
import static org.magpipe.finding.State.WAITING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.fixity.FixityCode;
import org.magpipe.intake.IntakeCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Packing;
import org.magpipe.store.Disk;
import org.magpipe.zone.ArchiveCode;

/** Batches and archives that arrive bit by bit, while the service watches. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServedBatchesIT {
    private Path root;
    Served served;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        root = folder;
        Map<String, String> settings = new HashMap<>(
                Map.of("zones.slow.intake.quiet-period", "1h", "zones.cleared.intake.clear-delivered", "true"));
        settings.putAll(ledgerSettings());
        for (String name : List.of("main", "slow", "cleared")) {
            settings.put("zones." + name + ".path", zone(name).root().toString());
        }
        served = new Served(folder.resolve("home"), settings);
    }

    Map<String, String> ledgerSettings() throws IOException {
        return Map.of();
    }

    @AfterAll
    void stop() throws Exception {
        served.close();
    }

    Drop zone(String path) throws IOException {
        return Drop.at(root.resolve(path));
    }

    private byte[] zipOf(String salt, String... ids) throws IOException {
        Drop source = zone("source-" + salt);
        for (String id : ids) {
            source.dump(id + ".mrc", Drop.record(id, "Romanze", 2))
                    .track(id, 1, salt + 1)
                    .track(id, 2, salt + 2);
        }
        return Packing.zip(Packing.filesOf(source.root()));
    }

    @Test
    void aBatchsMarkerVouchesForAllAndOneWrittenEarlyIsExplained() throws Exception {
        String id = Drop.bid(1);
        String other = Drop.bid(2);
        Drop batch = zone("slow/Lotto/uno")
                .folder(id, 2)
                .folder(other, 1)
                .dump(id + "/export.mrc", Drop.record(id, "Romanze", 2), Drop.record(other, "Arie", 2));
        zone("slow").ready("Lotto");
        served.inbox.await(Queues.OUTBOUND, id, 1);

        batch.track(other, 2, "late");
        Inbox.until(
                "the report explains",
                () -> Files.readString(root.resolve("slow/_reports/report.json"))
                        .matches("(?s).*upload.marker-early.*Lotto/uno/" + other + " will be taken at \\d\\d:.*"));
        zone("slow").ready("Lotto");
        served.await("slow", other, DELIVERED);
        Inbox.until(
                "the note goes",
                () -> !Files.readString(root.resolve("slow/_reports/report.json"))
                        .contains(IntakeCode.UPLOAD_MARKER_EARLY.id()));
        assertThat(served.inbox.on(Queues.OUTBOUND, id)).hasSize(1);
    }

    @Test
    void aFolderIsUnderstoodOnceItsRecordArrives() throws Exception {
        String id = Drop.bid(3);
        Drop main = zone("main");
        for (int track = 1; track <= 2; track++) {
            main.file("Consegna/8012345678901/audio128/0" + track + ".mp3", SampleMedia.mp3(1.2, 128, "" + track));
        }
        served.await("main", "Consegna", WAITING);

        main.dump("tardi.mrc", Drop.record(id, "Romanze", 2, "073  0 $a8012345678901"));
        served.await("main", id, DELIVERED);
        assertThat(served.view("main", "Consegna")).isEmpty();
    }

    @Test
    void uploadsThatComeTogetherWaitAndALaterOneCorrects() throws Exception {
        String id = Drop.bid(4);
        zone("slow/A").folder(id, 2);
        zone("slow/B").folder(id, 2);
        zone("slow").dump("4.mrc", Drop.record(id, "Romanze", 2)).ready("4.mrc").ready("A");
        served.await("slow", id, WAITING, PipelineCode.RESOURCE_TWO_FOLDERS);

        Disk.deleteTree(root.resolve("slow/B"));
        served.await("slow", id, DELIVERED);

        zone("slow/C").folder(id, 1).text(Drop.trackPath(id, 2), "not audio").ready(id);
        served.await("slow", id, REJECTED);
        Disk.deleteTree(root.resolve("slow/C"));
        zone("slow").ready("A");
        served.await("slow", id, DELIVERED);

        Drop later = zone("slow/D").folder(id, 1).track(id, 2, "corrected").ready(id);
        ResourceView corrected = served.await("slow", id, DELIVERED, IntakeCode.UPLOAD_REPLACES);
        Inbox.Received message = served.inbox.await(Queues.OUTBOUND, id, corrected.revision());
        assertThat(message.xml().resolveSibling(Drop.trackPath(id, 2)))
                .hasSameBinaryContentAs(later.path(Drop.trackPath(id, 2)));
    }

    @Test
    void aZipWaitsWhileItIsCutShortAndANewOneUnderItsNameCorrectsIt() throws Exception {
        String id = Drop.bid(5);
        byte[] zip = zipOf("first", id);
        Drop main = zone("main").file(id + ".zip", Arrays.copyOf(zip, zip.length - 30));
        served.await("main", id, WAITING, ArchiveCode.ARCHIVE_TRUNCATED);

        main.file(id + ".zip", zip);
        served.inbox.await(Queues.OUTBOUND, id, 1);
        main.file(id + ".zip", zipOf("second", id));
        assertThat(served.inbox.await(Queues.OUTBOUND, id, 2).xml().resolveSibling(Drop.trackPath(id, 1)))
                .hasBinaryContent(SampleMedia.mp3(1.2, 128, "second1"));
    }

    @Test
    void aListThatComesAfterTheDeliveryIsStillChecked() throws Exception {
        String id = Drop.bid(6);
        Drop batch = zone("main/Lotto 6")
                .dump("e.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2);
        served.await("main", id, DELIVERED);

        batch.text("elenco.txt", "0".repeat(40) + "  " + Drop.trackPath(id, 1));
        served.await("main", id, REJECTED, FixityCode.CHECKSUM_MISMATCH);
    }

    @Test
    void anArchiveIsClearedOnlyWhenAllOfItIsDelivered() throws Exception {
        Map<String, byte[]> held = new TreeMap<>(Packing.filesOf(zone("held")
                .dump("e.mrc", Drop.record(Drop.bid(9), "Arie", 2))
                .folder(Drop.bid(9), 2)
                .folder(Drop.bid(10), 2)
                .root()));
        Drop cleared = zone("cleared").file("held.zip", Packing.zip(held));
        served.await("cleared", Drop.bid(9), DELIVERED);
        cleared.file("done.zip", zipOf("done", Drop.bid(7), Drop.bid(8)));

        Inbox.until("the zip goes", () -> Files.notExists(cleared.path("done.zip")));
        served.await("cleared", Drop.bid(8), DELIVERED);
        assertThat(cleared.path("held.zip")).exists();
    }
}
