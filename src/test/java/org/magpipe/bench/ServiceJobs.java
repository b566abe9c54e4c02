package org.magpipe.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.magpipe.bench.Bench.Series;
import org.magpipe.broker.Queues;
import org.magpipe.intake.Surveyor;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.OpenSsh;
import org.magpipe.rig.Programs;
import org.magpipe.rig.SftpClient;
import org.magpipe.sftp.Accounts;
import org.magpipe.store.Disk;

/** The jobs that run against {@code magpipe serve}, which is started afresh for each run and is ready before it begins. */
final class ServiceJobs {
    /** A shorter window could fall between two polls of a resting zone. */
    private static final Duration IDLE_WINDOW = Surveyor.LONGEST_REST;

    private ServiceJobs() {}

    /** The zone appears whole at one stroke, markers and all. */
    private static Path marked(Drop drop, int count) throws IOException {
        for (int cd = 1; cd <= count; cd++) {
            drop.ready(Drop.bid(cd));
        }
        return drop.ready("export.mrc").root();
    }

    private static void through(Serving serving, Path data, Path zone, int packages, Series series) throws Exception {
        series.time(() -> {
            Files.move(data, zone, StandardCopyOption.ATOMIC_MOVE);
            serving.awaitPackages(packages);
        });
    }

    static void remote(Bench bench) throws Exception {
        Path data = marked(bench.masters(), Bench.CDS);
        Path zone = bench.scratch.resolve("remote");
        Series ours = new Series();
        Series theirs = new Series();
        try (OpenSsh sshd = OpenSsh.start(bench.scratch.resolve("sshd-remote"))) {
            Map<String, String> settings = new HashMap<>(sshd.settings("zones.z", zone));
            settings.put("intake.poll", "200ms");
            Bench.besideRelease(() -> {
                Path copy = bench.scratch.resolve("fetched");
                theirs.time(() -> {
                    sshd.client().run("get -r " + data + " " + copy);
                    Bench.shell(copy, "find . -type f | xargs md5sum");
                });
                Disk.deleteTree(copy);
                Files.createDirectory(zone);
                try (Serving serving = new Serving(bench.scratch.resolve("home"), settings)) {
                    Inbox.until("the first poll", () -> Files.exists(zone.resolve("_reports/report.json")));
                    Disk.deleteTree(zone.resolve("_reports"));
                    through(serving, data, zone, Bench.CDS, ours);
                }
                Disk.deleteTree(Files.move(zone, data).resolve("_reports"));
            });
        }
        Bench.row(
                "6 GB from a zone on OpenSSH to the queue",
                ours,
                "`sftp get -r`, then md5sum",
                theirs,
                Bench.times(ours.median() / theirs.median()),
                "at most 1.0 ×");
    }

    static void upload(Bench bench) throws Exception {
        Drop drop = bench.masters();
        String[] puts = IntStream.rangeClosed(1, 4)
                .mapToObj(cd -> "put -r " + drop.path(Drop.bid(cd)))
                .toArray(String[]::new);
        Path home = bench.scratch.resolve("home");
        Path key = SftpClient.newKey(bench.scratch.resolve("upload-key"));
        Series ours = new Series();
        Series theirs = new Series();
        try (OpenSsh sshd = OpenSsh.start(bench.scratch.resolve("sshd-upload"))) {
            Bench.besideRelease(() -> {
                theirs.time(() -> sshd.client().run(puts));
                Bench.shell(sshd.loginFolder(), "rm -r TST*");
                SftpClient client = new SftpClient(Programs.freePort(), "z", key);
                new Accounts(home).add("z", Path.of(key + ".pub"));
                try (Serving serving = new Serving(home, Map.of("sftp.port", "" + client.port()))) {
                    ours.time(() -> client.run(puts));
                    assertThat(serving.home.resolve("zones/z").resolve(Drop.trackPath(Drop.bid(4), Bench.TRACKS)))
                            .exists();
                }
            });
        }
        Bench.row(
                "Upload of 2.4 GB to the embedded server",
                ours,
                "the same to OpenSSH",
                theirs,
                Bench.times(ours.median() / theirs.median()),
                "at most 1.5 ×");
    }

    static void small(Bench bench) throws Exception {
        Series few = new Series();
        Series many = new Series();
        Series idle = new Series("% of a core");
        Series heapOfFew = new Series("MB");
        Series heapOfMany = new Series("MB");
        Path thousand = smallResources(bench.scratch.resolve("thousand"), 1_000);
        Path tenThousand = smallResources(bench.scratch.resolve("ten-thousand"), 10_000);
        Bench.besideRelease(() -> {
            smallRun(bench, thousand, 1_000, few, serving -> heapOfFew.values().add(serving.liveMegabytes()));
            boolean last = few.values().size() == Bench.RUNS;
            smallRun(bench, tenThousand, 10_000, many, serving -> {
                // The first window lets the reports and the compiler finish.
                for (int window = 0; last && window <= Bench.RUNS; window++) {
                    double percent = serving.percentOfACoreOver(IDLE_WINDOW);
                    idle.values().addAll(window == 0 ? List.of() : List.of(percent));
                }
                heapOfMany.values().add(serving.liveMegabytes());
            });
        });
        Bench.row(
                "10,000 small resources through `serve`",
                many,
                "1,000 of them",
                few,
                Bench.times(many.median() / few.median()) + ", " + Math.round(10_000 / many.median()) + " a second",
                "at most 11 ×, 50 a second");
        Bench.row("An idle zone of 10,000 delivered folders", idle, "", null, "", "under 5%");
        Bench.row("Live heap after 10,000 packages", heapOfMany, "after 1,000", heapOfFew, "", "");
    }

    /** From a small resource's marker to its message, while another zone's masters are being read, and without them. */
    static void neighbour(Bench bench) throws Exception {
        Path masters = marked(bench.masters(), Bench.CDS);
        Path huge = bench.scratch.resolve("huge");
        Series beside = new Series();
        Series alone = new Series();
        Bench.besideRelease(() -> {
            Files.createDirectory(huge);
            Drop small = Bench.withRecords(bench.scratch.resolve("small"), 3).ready("export.mrc");
            Map<String, String> settings = Map.of(
                    "zones.huge.path",
                    huge.toString(),
                    "zones.small.path",
                    small.root().toString(),
                    "intake.poll",
                    "200ms");
            try (Serving serving = new Serving(bench.scratch.resolve("home"), settings)) {
                // The first package of a process is slow for other reasons.
                deliverSmall(serving, small, 1, new Series());
                deliverSmall(serving, small, 2, alone);
                Disk.deleteTree(huge.resolve("_reports"));
                Files.move(masters, huge, StandardCopyOption.ATOMIC_MOVE);
                Inbox.until("the reading of the masters", () -> Files.exists(serving.home.resolve("store/huge")));
                deliverSmall(serving, small, 3, beside);
            }
            Disk.deleteTree(Files.move(huge, masters).resolve("_reports"));
            Disk.deleteTree(small.root());
        });
        Bench.row(
                "A small resource while 6 GB are read from another zone",
                beside,
                "the same alone",
                alone,
                "",
                "does not wait for them");
    }

    private static void deliverSmall(Serving serving, Drop zone, int number, Series series) throws Exception {
        zone.folder(Drop.bid(number), Bench.TRACKS);
        series.timeUnsettled(() -> {
            zone.ready(Drop.bid(number));
            Inbox.until(
                    "the small package",
                    () -> serving.inbox.on(Queues.OUTBOUND).stream()
                                    .filter(message -> message.zone().equals("small"))
                                    .count()
                            == number);
        });
    }

    interface Afterwards {
        void with(Serving serving) throws Exception;
    }

    /** With the default settings, so up to one poll's interval is part of the time. */
    private static void smallRun(Bench bench, Path data, int count, Series series, Afterwards afterwards)
            throws Exception {
        smallRun(bench, data, count, series, Map.of(), afterwards);
    }

    static void smallRun(
            Bench bench, Path data, int count, Series series, Map<String, String> more, Afterwards afterwards)
            throws Exception {
        Path zone = Files.createDirectory(bench.scratch.resolve("zone"));
        Map<String, String> settings = new HashMap<>(more);
        settings.put("zones.z.path", zone.toString());
        try (Serving serving = new Serving(bench.scratch.resolve("home"), settings)) {
            Inbox.until("the first poll", () -> Files.exists(zone.resolve("_reports/report.json")));
            Disk.deleteTree(zone.resolve("_reports"));
            through(serving, data, zone, count, series);
            afterwards.with(serving);
        }
        Disk.deleteTree(Files.move(zone, data).resolve("_reports"));
    }

    static Path smallResources(Path root, int count) throws IOException {
        Drop drop = Bench.withRecords(root, count);
        for (int cd = 1; cd <= count; cd++) {
            drop.folder(Drop.bid(cd), Bench.TRACKS);
        }
        return marked(drop, count);
    }
}
