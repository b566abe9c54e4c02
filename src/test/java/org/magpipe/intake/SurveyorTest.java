package org.magpipe.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.fault.Faults;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Snapshot;
import org.magpipe.ledger.Sources;
import org.magpipe.resource.Ref;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Packing;
import org.magpipe.settings.Settings;
import org.magpipe.store.InPlace;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;

/** Polls of a zone, one at a time. */
class SurveyorTest {
    private static final Lease LEASE = new Lease("z", "test");
    private static final String ID = Drop.bid(1);
    private final Set<String> interrupted = new HashSet<>();
    private final Transfers transfers = new Transfers();

    @TempDir
    Path root;

    private Drop drop;
    private Zone zone;
    private Ledger ledger;

    @BeforeEach
    void oneZone() throws IOException {
        drop = Drop.at(root.resolve("zone"));
        ledger = Ledger.embedded(root);
        ledger.zones().register("z", "");
        ledger.leases().take(LEASE, Duration.ofHours(1));
        zone = new Zone(
                "z", Settings.of(Map.of("intake.quiet-period", "1ms")), new LocalFiles(drop.root()), new Uploads() {
                    @Override
                    public Set<String> open(String name) {
                        return Set.of();
                    }

                    @Override
                    public Set<String> interrupted(String name) {
                        return interrupted;
                    }

                    @Override
                    public Set<String> takeTouched(String name) {
                        return Set.of();
                    }
                });
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    private Surveyor surveyor() {
        return new Surveyor(zone, LEASE, ledger, new Faults(Clock.systemUTC()), transfers, id -> {}, root);
    }

    private Snapshot take(Arrival arrival) throws IOException {
        try (FolderIntake intake = new FolderIntake(ledger, new InPlace(drop.root()), new ZoneReader(transfers))) {
            intake.take(arrival);
        }
        return ledger.folders()
                .of(new Ref("z", arrival.upload().item().id()))
                .get(0)
                .snapshot();
    }

    private Arrival plain(RootItem item) throws IOException {
        return new Arrival(zone, LEASE, Upload.list(zone, item).orElseThrow(), false, null);
    }

    @Test
    void aFileThatMatchesItsListIsCompleteThoughItsConnectionBroke() throws IOException {
        drop.folder(ID, 2).text(ID + ".md5", Packing.list("MD5", "", Packing.filesOf(drop.path(ID))));
        interrupted.add(Drop.trackPath(ID, 2));
        RootItem item = RootItem.of(zone.files().list("")).get(0);
        Snapshot whole = take(plain(item));
        assertThat(whole.findings()).isEmpty();
        assertThat(whole.files()).hasSize(2);

        drop.file(Drop.trackPath(ID, 2), Arrays.copyOf(Files.readAllBytes(drop.path(Drop.trackPath(ID, 2))), 5000));
        Snapshot cut = take(plain(item));
        assertThat(cut.findings()).extracting(Finding::code).containsExactly(IntakeCode.UPLOAD_UNFINISHED.id());
        assertThat(cut.files()).hasSize(1);
    }

    @Test
    void whatTheFirstReleaseTookIsLeftAloneUntilItChanges() throws IOException {
        drop.folder(ID, 2)
                .ready(ID)
                .text("checksums.md5", "0".repeat(32) + "  " + Drop.trackPath(ID, 1))
                .text(ID + ".sha1", "0".repeat(40) + "  audio128/01.mp3")
                .text("Lotto è/" + Drop.trackPath(Drop.bid(4), 1), "sound")
                .file("cd.zip", Packing.zip(Map.of(Drop.trackPath(Drop.bid(3), 1), new byte[1])));
        Drop batch = Drop.at(drop.path("Lotto 3")).folder(Drop.bid(2), 2);
        for (RootItem item : RootItem.of(zone.files().list(""))) {
            if (item.id() != null) {
                take(plain(item));
            } else {
                ledger.sources()
                        .putSheet(
                                LEASE,
                                new Sources.Source(
                                        item.name(), plain(item).upload().stamp(), "", RecordCounts.ZERO, List.of()),
                                Map.of());
            }
        }
        Jdbi.create("jdbc:sqlite:" + root.resolve(Ledger.FILE_NAME))
                .useHandle(sql -> Stream.of("folder", "source")
                        .forEach(table -> sql.execute("UPDATE " + table + " SET reader = 1")));
        int older = ledger.olderUploads().count("z");

        Surveyor surveyor = surveyor();
        for (int poll = 0; poll < 3; poll++) {
            surveyor.survey(zone.files().list(""));
            assertThat(surveyor.arriving()).isEmpty();
        }
        assertThat(ledger.olderUploads().count("z")).isEqualTo(older).isEqualTo(6);

        batch.track(Drop.bid(2), 3, "new");
        for (int poll = 0; poll < 2; poll++) {
            surveyor.survey(zone.files().list(""));
        }
        assertThat(surveyor.arriving()).containsExactly("Lotto 3/" + Drop.bid(2));
    }
}
