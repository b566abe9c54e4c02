package org.magpipe.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jdbi.v3.core.Jdbi;
import org.magpipe.bench.Bench.Series;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Settings;
import org.magpipe.store.Disk;

/** The jobs about many zones and much work. */
final class LoadJobs {
    private static final int RESOURCES = Integer.getInteger("backlog", 10_000);
    private static final int ZONES = 40;
    private static final int IN_EACH_ZONE = Integer.getInteger("inEachZone", 100);
    private static final Duration WINDOW = Duration.ofSeconds(Integer.getInteger("window", 60));
    private static final Map<String, String> OTHER_AGENCY = Map.of("zones.z.mag.agency", "Altro istituto");

    private LoadJobs() {}

    /** A large zone, and the times that one more upload to it and one decision about it take. */
    private static final class Trial {
        final Drop zone;
        final Path other;
        final Path home;
        final Map<String, String> settings = new HashMap<>();
        int uploaded = RESOURCES;

        Trial(Bench bench, String name) throws IOException {
            Path root = bench.scratch.resolve(name);
            zone = filled(root.resolve("z"), RESOURCES);
            other = Files.createDirectory(root.resolve("other"));
            home = root.resolve("home");
            settings.putAll(Map.of(
                    "zones.z.path",
                    zone.root().toString(),
                    "zones.other.path",
                    other.toString(),
                    "intake.poll",
                    "200ms"));
        }

        /** Delivers the zone, and then starts the service again with a setting that changes every package. */
        Serving restartedAfter(Serving first) throws Exception {
            first.stop();
            settings.putAll(OTHER_AGENCY);
            return new Serving(home, settings);
        }

        /** {@code busy} must hold at the start of each measurement, or the work was too small to show anything. */
        Waits measure(Serving serving, Callable<Boolean> busy) throws Exception {
            Waits waits = new Waits(new Series(), new Series());
            try (Ledger ledger = Ledger.existing(Settings.of(Map.of()), home)) {
                for (int run = 0; run < Bench.RUNS && (run == 0 || busy.call()); run++) {
                    assertThat(busy.call()).as("the other work is under way").isTrue();
                    String id = Drop.bid(++uploaded);
                    zone.folder(id, Bench.TRACKS);
                    waits.upload().timeUnsettled(() -> {
                        zone.ready(id);
                        serving.inbox.await(Queues.OUTBOUND, id, 1);
                    });
                    Ref ref = new Ref("z", new ResourceId(id));
                    ledger.deliveries().withdraw(ref, "to be replayed", "bench");
                    waits.decision().timeUnsettled(() -> {
                        ledger.decisions().replay(ref, "bench");
                        serving.inbox.await(Queues.OUTBOUND, id, 2);
                    });
                }
            }
            return waits;
        }

        Process command(String... arguments) throws IOException {
            return Bench.magpipe(Stream.concat(Stream.of(arguments), Stream.of("--home", home.toString()))
                            .toArray(String[]::new))
                    .redirectErrorStream(true)
                    .redirectOutput(home.resolveSibling("command.log").toFile())
                    .start();
        }
    }

    private record Waits(Series upload, Series decision) {
        void rows(String during, Waits quiet) {
            Bench.row(
                    "A new upload " + during,
                    upload,
                    "in a quiet service",
                    quiet.upload,
                    Bench.times(upload.median() / quiet.upload.median()),
                    "at most 3 ×");
            Bench.row(
                    "A replay " + during,
                    decision,
                    "in a quiet service",
                    quiet.decision,
                    Bench.times(decision.median() / quiet.decision.median()),
                    "at most 3 ×");
        }
    }

    static void priority(Bench bench) throws Exception {
        Trial trial = new Trial(bench, "priority");
        Path batch = filled(bench.scratch.resolve("batch"), RESOURCES).root();
        String many = "%,d".formatted(RESOURCES);
        Serving first = new Serving(trial.home, trial.settings);
        first.awaitPackages(RESOURCES);
        Inbox.until(
                "the last report", () -> Files.exists(trial.zone.path("_reports/" + Drop.bid(RESOURCES) + ".json")));
        Waits quiet = trial.measure(first, () -> true);
        try (Serving serving = trial.restartedAfter(first);
                Ledger ledger = Ledger.existing(Settings.of(Map.of()), trial.home)) {
            Series rebuild = new Series();
            rebuild.timeUnsettled(() -> {
                // The first packages of a process are slow for other reasons.
                Inbox.until(
                        "the rebuild", () -> serving.inbox.on(Queues.OUTBOUND).size() > RESOURCES / 20);
                trial.measure(serving, () -> !ledger.zones().rebuilds().isEmpty())
                        .rows("during a rebuild of " + many, quiet);
                awaitRest(ledger);
            });
            Bench.row("That rebuild", rebuild, "", null, "", "ends");

            Process resend = trial.command("resend", "--since", "2000-01-01");
            Inbox.until("the resending", () -> ledger.outbox().size() > 0);
            trial.measure(serving, () -> resend.isAlive() || ledger.outbox().size() > 0)
                    .rows("during a `resend` of " + many, quiet);
            assertThat(resend.waitFor()).isZero();
            awaitRest(ledger);

            // As if other rules had built them, so that every package changes.
            Jdbi.create("jdbc:sqlite:" + trial.home.resolve(Ledger.FILE_NAME) + "?busy_timeout=60000")
                    .useHandle(sql -> sql.execute("UPDATE revision SET fingerprint = 'of other rules'"));
            Process recheck = trial.command(
                    "recheck",
                    "--apply",
                    "--zone",
                    "z",
                    "--set=" + OTHER_AGENCY.entrySet().iterator().next());
            Path printed = trial.home.resolveSibling("command.log");
            Inbox.until("the recheck", () -> Files.size(printed) > 1_000 || !recheck.isAlive());
            assertThat(recheck.isAlive()).as(Files.readString(printed)).isTrue();
            trial.measure(serving, recheck::isAlive).rows("while `recheck` compares " + many, quiet);
            Awaitility.await()
                    .atMost(Duration.ofMinutes(15))
                    .until(() -> ledger.work().backlog() > 0);
            trial.measure(serving, () -> ledger.work().backlog() > 0)
                    .rows("while `recheck --apply` builds them", quiet);
            recheck.waitFor();
            awaitRest(ledger);

            Files.move(batch, trial.other.resolve("Lotto"), StandardCopyOption.ATOMIC_MOVE);
            Callable<Long> delivered = () -> serving.inbox.on(Queues.OUTBOUND).stream()
                    .filter(message -> message.zone().equals("other"))
                    .count();
            Inbox.until("the batch", () -> delivered.call() > 0);
            trial.measure(serving, () -> delivered.call() < RESOURCES)
                    .rows("beside a batch of " + many + " in another zone", quiet);
        }
        Disk.deleteTree(bench.scratch.resolve("priority"));
    }

    /** What it costs to be told of a rebuild. The job fails if {@code status} or the log does not name the setting. */
    static void progress(Bench bench) throws Exception {
        Trial trial = new Trial(bench, "progress");
        Series during = new Series();
        Series quiet = new Series();
        Serving first = new Serving(trial.home, trial.settings);
        first.awaitPackages(RESOURCES);
        ProcessBuilder status = Bench.magpipe("status", "--home", trial.home.toString(), "--set", "language=en");
        for (int run = 0; run < Bench.RUNS; run++) {
            quiet.timeUnsettled(() -> assertThat(Bench.run(status)).doesNotContain("mag.agency"));
        }
        try (Serving serving = trial.restartedAfter(first)) {
            Inbox.until(
                    "the log's line",
                    () -> Files.readString(serving.home.resolveSibling("serve.log"))
                            .contains("because mag.agency changed"));
            for (int run = 0; run < Bench.RUNS; run++) {
                during.timeUnsettled(() -> assertThat(
                                new String(status.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .containsPattern("mag.agency. Left to build: [1-9]"));
            }
        }
        Bench.row(
                "`status` names the changed setting and counts what is left of %,d".formatted(RESOURCES),
                during,
                "`status` of a quiet service",
                quiet,
                Bench.times(during.median() / quiet.median()),
                "says both");
        Disk.deleteTree(bench.scratch.resolve("progress"));
    }

    private record AtRest(Series load, Series threads, Series stop) {}

    static void zones(Bench bench) throws Exception {
        AtRest one = atRest(bench, 1);
        AtRest many = atRest(bench, ZONES);
        String zones = ZONES + " zones of " + IN_EACH_ZONE + " delivered folders";
        Bench.row(zones + " at rest", many.load(), "one such zone", one.load(), "", "under 5%");
        Bench.row(
                "Their threads",
                many.threads(),
                "one such zone",
                one.threads(),
                Bench.times(many.threads().median() / one.threads().median()),
                "do not grow");
        Bench.row("Their stop", many.stop(), "one such zone", one.stop(), "", "under 5 s");
    }

    private static AtRest atRest(Bench bench, int zones) throws Exception {
        Path root = bench.scratch.resolve("zones");
        Map<String, String> settings = new HashMap<>();
        for (int zone = 1; zone <= zones; zone++) {
            settings.put(
                    "zones.z" + zone + ".path",
                    filled(root.resolve("z" + zone), IN_EACH_ZONE).root().toString());
        }
        AtRest rest = new AtRest(new Series("% of a core"), new Series("threads"), new Series());
        try (Serving serving = new Serving(root.resolve("home"), settings)) {
            serving.awaitPackages(zones * IN_EACH_ZONE);
            // The first window lets the reports and the compiler finish.
            serving.percentOfACoreOver(WINDOW);
            for (int run = 0; run < Bench.RUNS; run++) {
                rest.load().values().add(serving.percentOfACoreOver(WINDOW));
                rest.threads().values().add((double) serving.threads());
            }
            rest.stop().timeUnsettled(serving::stop);
        }
        Disk.deleteTree(root);
        return rest;
    }

    private static void awaitRest(Ledger ledger) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> ledger.work().backlog() + ledger.outbox().size() == 0);
    }

    /** Complete folders, and spare records for those that are uploaded later. */
    private static Drop filled(Path root, int count) throws IOException {
        Drop drop = Bench.withRecords(root, count + 10 * Bench.RUNS).ready("export.mrc");
        for (int cd = 1; cd <= count; cd++) {
            drop.folder(Drop.bid(cd), Bench.TRACKS).ready(Drop.bid(cd));
        }
        return drop;
    }
}
