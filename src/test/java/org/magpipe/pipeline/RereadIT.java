package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.State;
import org.magpipe.fixity.FixityCode;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.Snapshot;
import org.magpipe.ledger.Sources;
import org.magpipe.marc.MarcRecord;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Packing;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.Settings;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;

/** The first release took a batch for one resource, and an archive for a stray file. */
class RereadIT {
    @TempDir
    Path root;

    private String printed;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBatchAndAnArchiveAreShownAndThenTakenWhileAFolderIsJudgedByTheListBesideIt(boolean onPostgres)
            throws Exception {
        List<String> ids = IntStream.rangeClosed(1, 4).mapToObj(Drop::bid).toList();
        Drop zone = Drop.at(root.resolve("z"))
                .dump(
                        "export.mrc",
                        ids.stream().map(id -> Drop.record(id, "Romanze", 2)).toArray(MarcRecord[]::new))
                .folder(ids.get(3), 2);
        Path home = root.resolve("home");
        try (Postgres postgres = onPostgres ? Postgres.create() : null) {
            Map<String, String> settings = new HashMap<>(onPostgres ? postgres.settings() : Map.of());
            settings.put("zones.z.path", zone.root().toString());
            try (Served served = new Served(home, settings)) {
                served.await("z", ids.get(3), State.DELIVERED);
            }
            Drop.at(zone.path("Lotto")).folder(ids.get(0), 2).folder(ids.get(1), 2);
            zone.file(
                            "pacco.zip",
                            Packing.zip(Packing.filesOf(Drop.at(root.resolve("packed"))
                                    .folder(ids.get(2), 2)
                                    .root())))
                    .text("elenco.txt", "0".repeat(32) + "  " + Drop.trackPath(ids.get(3), 1));
            takeAsTheFirstReleaseDid(zone, home, Settings.of(settings));
            (onPostgres
                            ? Jdbi.create(postgres.url(), Postgres.USER, postgres.password())
                            : Jdbi.create("jdbc:sqlite:" + home.resolve(Ledger.FILE_NAME)))
                    .useHandle(sql -> {
                        sql.execute("UPDATE folder SET reader = 1");
                        sql.execute("UPDATE source SET reader = 1");
                    });

            try (Served served = new Served(home, settings)) {
                served.await("z", "Lotto", State.WAITING);
                assertThat(recheck(home, settings)).as(printed).isOne();
                assertThat(printed)
                        .contains(
                                "z/Lotto holds",
                                ids.get(0) + ", " + ids.get(1),
                                "z/pacco.zip holds",
                                ids.get(2),
                                FixityCode.CHECKSUM_MISMATCH.id(),
                                "read: 5. Read again: 5");
                assertThat(served.view("z", ids.get(0))).isEmpty();

                assertThat(recheck(home, settings, "--apply")).as(printed).isOne();

                ids.subList(0, 3).forEach(id -> served.await("z", id, State.DELIVERED));
                served.await("z", ids.get(3), State.DELIVERED, LedgerCode.DELIVERED_IN_DOUBT);
                assertThat(served.view("z", "Lotto")).isEmpty();
                assertThat(recheck(home, settings)).as(printed).isZero();
                assertThat(printed).doesNotContain("earlier release");
            }
        }
    }

    private static void takeAsTheFirstReleaseDid(Drop drop, Path home, Settings settings) throws IOException {
        Zone zone = new Zone("z", settings, new LocalFiles(drop.root()), Uploads.UNKNOWN);
        Lease lease = new Lease("z", "first");
        try (Ledger ledger = Ledger.open(settings, home)) {
            assertThat(ledger.leases().take(lease, Duration.ofMinutes(1))).isTrue();
            for (RootItem item : RootItem.of(zone.files().list(""))) {
                String stamp = Upload.list(zone, item).orElseThrow().stamp();
                if (item.name().equals("Lotto")) {
                    ledger.folders()
                            .put(
                                    lease,
                                    item.id(),
                                    stamp,
                                    new Snapshot(
                                            "Lotto", List.of(), Map.of(), "", Map.of(), List.of(), true, List.of()),
                                    Map.of());
                } else if (List.of("pacco.zip", "elenco.txt").contains(item.name())) {
                    ledger.sources()
                            .putSheet(
                                    lease,
                                    new Sources.Source(item.name(), stamp, "", RecordCounts.ZERO, List.of()),
                                    Map.of());
                }
            }
            ledger.leases().releaseAll("first");
        }
    }

    private int recheck(Path home, Map<String, String> settings, String... more) {
        List<String> arguments = new ArrayList<>(List.of("recheck", "--reread", "--home", home.toString()));
        arguments.addAll(List.of(more));
        Served.settings(settings).forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        StringWriter out = new StringWriter();
        int status = Magpipe.run(new PrintWriter(out), new PrintWriter(out), arguments.toArray(String[]::new));
        printed = out.toString();
        return status;
    }
}
