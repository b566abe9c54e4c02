package org.magpipe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.magpipe.broker.Queues;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Programs;
import org.magpipe.store.Disk;

/** {@code magpipe serve}, started by its launcher, with an ingest system on its queues. Closing it deletes its home. */
final class Serving implements AutoCloseable {
    private static final Duration LONGEST_RUN = Duration.ofMinutes(15);
    final Path home;
    final Process process;
    final Inbox inbox;

    Serving(Path home, Map<String, String> more) throws Exception {
        this.home = home;
        int port = Programs.freePort();
        Map<String, String> settings = new HashMap<>(Map.of(
                "sftp.port",
                "0",
                "http.port",
                "0",
                "broker.port",
                "" + port,
                "broker.user",
                "bench",
                "broker.password",
                "bench"));
        settings.putAll(more);
        ProcessBuilder command = Bench.magpipe(Stream.concat(
                        Stream.of("serve", "--home", home.toString()),
                        settings.entrySet().stream().map(setting -> "--set=" + setting))
                .toArray(String[]::new));
        Path log = home.resolveSibling("serve.log");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Inbox.until("ready", () -> Files.readString(log).contains("magpipe is ready"));
        inbox = new Inbox(port, "bench", "bench");
    }

    void awaitPackages(int count) {
        org.awaitility.Awaitility.await()
                .atMost(LONGEST_RUN)
                .until(() -> inbox.on(Queues.OUTBOUND).size() == count);
    }

    double percentOfACoreOver(Duration window) throws InterruptedException {
        Duration before = process.info().totalCpuDuration().orElseThrow();
        Thread.sleep(window.toMillis());
        return 100.0
                * process.info().totalCpuDuration().orElseThrow().minus(before).toMillis()
                / window.toMillis();
    }

    /** The histogram forces a full collection, and ends with the total of what is left. */
    double liveMegabytes() throws IOException {
        String[] words = Programs.check(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        "" + process.pid(),
                        "GC.class_histogram")
                .strip()
                .split("\\s+");
        return Long.parseLong(words[words.length - 1]) / 1e6;
    }

    long threads() throws IOException {
        try (Stream<Path> tasks = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            return tasks.count();
        }
    }

    /** Keeps the home, for another start. */
    void stop() throws Exception {
        inbox.close();
        process.destroy();
        process.waitFor();
    }

    @Override
    public void close() throws Exception {
        stop();
        Disk.deleteTree(home);
    }
}
