package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.Shared;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.intake.IntakeCode;
import org.magpipe.marc.MarcRecord;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Inbox.Received;
import org.magpipe.rig.OpenSsh;
import org.magpipe.rig.Packing;
import org.magpipe.rig.Programs;
import org.magpipe.rig.SftpClient;
import org.magpipe.rig.StompClient;
import org.magpipe.sftp.Accounts;

/** From OpenSSH's sftp to the queue, through each kind of zone, with a 256 MB heap. */
class UploadIT {
    /** More than an int can count, and many times the heap. */
    private static final long MASTER_BYTES = 2_200_000_000L;

    @TempDir
    Path root;

    private final Map<String, String> settings = new HashMap<>();
    private Path home;
    private OpenSsh sshd;
    private SftpClient embedded;
    private int brokerPort;

    @BeforeEach
    void threeZones() throws IOException {
        home = root.resolve("home");
        sshd = OpenSsh.start(root.resolve("sshd"));
        Path key = SftpClient.newKey(root.resolve("key"));
        new Accounts(home).add("embedded", Path.of(key + ".pub"));
        embedded = new SftpClient(Programs.freePort(), "embedded", key);
        brokerPort = Programs.freePort();
        settings.putAll(sshd.settings("zones.remote", Files.createDirectory(root.resolve("remote"))));
        settings.putAll(Map.of(
                "zones.local.path",
                Files.createDirectory(root.resolve("local")).toString(),
                "sftp.port",
                "" + embedded.port(),
                "broker.port",
                "" + brokerPort,
                "broker.user",
                "ingest",
                "broker.password",
                "a long password",
                "intake.quiet-period",
                "3s",
                "intake.poll",
                "200ms"));
    }

    @AfterEach
    void stop() {
        sshd.close();
    }

    @Test
    void theKitsDropGivesEachPackageOnceToAStompClient() throws Exception {
        Path drop = root.resolve("drop");
        Programs.check("python3", "-B", Shared.path("kit/accept.py").toString(), "--write", drop.toString());
        List<String> folders;
        try (Stream<Path> children = Files.list(drop)) {
            folders = children.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        }
        List<String> puts = Stream.concat(
                        folders.stream().map(name -> "put -r " + name),
                        Stream.of("put *.ready", "put *.csv", "put *.mrc"))
                .toList();
        try (Worker worker = Worker.serving(home, settings).awaitReady();
                StompClient stomp = StompClient.connect(brokerPort, "ingest", "a long password")
                        .subscribe(Queues.OUTBOUND)
                        .subscribe(Queues.REVIEW)) {
            embedded.run(Stream.concat(Stream.of("lcd " + drop), puts.stream()).toArray(String[]::new));
            sshd.client()
                    .run(Stream.concat(Stream.of("lcd " + drop, "cd " + root.resolve("remote")), puts.stream())
                            .toArray(String[]::new));
            Inbox.until("all are built", () -> worker.linesWith(", revision ") >= 2 * folders.size());

            List<StompClient.Frame> frames = new ArrayList<>();
            while (frames.size() < 2 * folders.size()) {
                frames.add(stomp.receive());
            }
            assertThat(stomp.poll(Duration.ofSeconds(5))).isEmpty();
            assertThat(frames.stream().map(frame -> frame.header("magZone") + frame.header("magId")))
                    .doesNotHaveDuplicates();
            assertThat(frames)
                    .filteredOn(frame -> frame.header("destination").contains(Queues.REVIEW))
                    .extracting(frame -> frame.header("magCase"))
                    .containsExactly("combined", "combined");
            Programs.check(Stream.concat(
                            Stream.of(
                                    "python3",
                                    "-B",
                                    Shared.path("kit/check_package.py").toString()),
                            frames.stream()
                                    .map(frame -> Path.of(URI.create(frame.header("magLocation")))
                                            .resolve(frame.header("magId") + ".xml")
                                            .toString()))
                    .toArray(String[]::new));
        }
    }

    @Test
    void anUploadThatStallsBreaksAndResumesIsTakenOnlyWhenWhole() throws Exception {
        String id = Drop.bid(1);
        Drop source = Drop.at(root.resolve("source"))
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 1)
                .file(Drop.trackPath(id, 2), SampleMedia.mp3(30, 128, id))
                .ready(id);
        String second = Drop.trackPath(id, 2);
        settings.put("intake.quiet-period", "300ms");
        try (Served served = new Served(home, settings)) {
            embedded.run(
                    "lcd " + source.root(),
                    "put export.mrc",
                    "mkdir " + id,
                    "mkdir " + id + "/audio128",
                    "put -p " + Drop.trackPath(id, 1) + " " + id + "/audio128");
            served.await("embedded", id, State.WAITING);
            Process slow = new ProcessBuilder(embedded.command("-l", "200", "-B", "4096"))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            slow.getOutputStream().write(("put " + source.path(second) + " " + second + "\n").getBytes(UTF_8));
            slow.getOutputStream().flush();
            Inbox.until(
                    "part of it arrives",
                    () -> Files.size(home.resolve("zones/embedded").resolve(second)) > 0);
            Stream.concat(slow.descendants(), Stream.of(slow.toHandle()))
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            served.await("embedded", id, State.WAITING, IntakeCode.UPLOAD_UNFINISHED);

            embedded.run("reput " + source.path(second) + " " + second);

            Received message = served.inbox.await(Queues.OUTBOUND, id, 1);
            assertThat(message.xml().resolveSibling(second)).hasSameBinaryContentAs(source.path(second));
        }
    }

    @Test
    void thousandsOfFoldersThatAreCompleteAtOnceAreAllTaken() throws Exception {
        int count = 2_200;
        Drop local = Drop.at(root.resolve("local"));
        for (int number = 1; number <= count; number++) {
            local.folder(Drop.bid(number), 1).ready(Drop.bid(number));
        }
        try (Served served = new Served(home, settings)) {
            Inbox.until(
                    "all are taken",
                    () -> served.service.ledger().folders().stamps("local").size() == count);
            assertThat(served.service.faults().total()).isZero();
        }
    }

    @Test
    void aMasterOfOverTwoGigabytesPassesThroughEachKindOfZone() throws Exception {
        String id = Drop.bid(1);
        String master = id + "/audiowav/" + id + "_01.wav";
        Drop source = Drop.at(root.resolve("source"))
                .dump("export.mrc", Drop.record(id, "Ideale", 1))
                .folder(id, 1)
                .file(master, new byte[0]);
        try (OutputStream out = Files.newOutputStream(source.path(master))) {
            SampleMedia.writeWav(out, MASTER_BYTES, id);
        }
        String md5 = Programs.check("md5sum", source.path(master).toString()).substring(0, 32);
        for (String zone : List.of("local", "remote")) {
            Programs.check("cp", "-rl", source.root() + "/.", root.resolve(zone).toString());
        }
        try (Worker worker = Worker.servingGigabytes(home, settings).awaitReady();
                Inbox inbox = new Inbox(brokerPort, "ingest", "a long password")) {
            embedded.run("lcd " + source.root(), "put -r *");
            for (int nth = 1; nth <= 3; nth++) {
                Received message = inbox.await(Queues.OUTBOUND, id, nth);
                assertThat(message.body()).contains(md5);
                assertThat(Files.mismatch(message.xml().resolveSibling(master), source.path(master)))
                        .isNegative();
            }
            assertThat(inbox.on(Queues.OUTBOUND))
                    .extracting(Received::zone)
                    .containsExactlyInAnyOrder("local", "remote", "embedded");
            assertThat(worker.log()).doesNotContain("OutOfMemory");
        }
    }

    @Test
    void aBatchAZipAndABagEachGoFromSftpToTheQueue() throws Exception {
        Drop drop = Drop.at(root.resolve("drop"));
        Drop.at(drop.path("Lotto 3/2026-12-01"))
                .folder(Drop.bid(1), 2)
                .dump(
                        "export.mrc",
                        IntStream.rangeClosed(1, 4)
                                .mapToObj(cd -> Drop.record(Drop.bid(cd), "Romanze", 2))
                                .toArray(MarcRecord[]::new));
        drop.file(
                        "cd.zip",
                        Packing.zip(Packing.filesOf(Drop.at(root.resolve("zipped"))
                                .folder(Drop.bid(2), 2)
                                .root())))
                .file(
                        "cd.tar",
                        Packing.tar(
                                Packing.filesOf(Drop.at(root.resolve("tarred"))
                                        .folder(Drop.bid(3), 2)
                                        .root()),
                                false));
        Drop.at(drop.path("bag/data")).folder(Drop.bid(4), 2);
        Packing.bag(drop.path("bag"), "1.0");
        String[] puts = {"lcd " + drop.root(), "put -r \"Lotto 3\"", "put cd.zip", "put cd.tar", "put -r bag"};

        try (Served served = new Served(home, settings)) {
            embedded.run(puts);
            for (String zone : List.of("remote", "local")) {
                sshd.client()
                        .run(Stream.concat(Stream.of("cd " + root.resolve(zone)), Stream.of(puts))
                                .toArray(String[]::new));
            }

            for (int cd = 1; cd <= 4; cd++) {
                String id = Drop.bid(cd);
                served.inbox.await(Queues.OUTBOUND, id, 3);
                assertThat(served.inbox.on(Queues.OUTBOUND, id))
                        .allSatisfy(message -> assertThat(message.xml().resolveSibling(Drop.trackPath(id, 2)))
                                .hasBinaryContent(SampleMedia.mp3(1.2, 128, id + 2)))
                        .extracting(Inbox.Received::zone)
                        .containsExactlyInAnyOrder("embedded", "remote", "local");
            }
        }
    }
}
