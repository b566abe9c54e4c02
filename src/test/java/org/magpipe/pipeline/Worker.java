package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.cli.Magpipe;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Settings;

/** {@code magpipe serve} in a process of its own with a 256 MB heap, to be stopped or killed. */
final class Worker implements AutoCloseable {
    static final int HALTED = 77;

    final Process process;
    private final Path log;

    private Worker(Path home, List<String> arguments) throws IOException {
        this(home, 1, arguments);
    }

    private Worker(Path home, int compilerTier, List<String> arguments) throws IOException {
        log = Files.createTempFile(home.getParent(), "worker", ".log");
        List<String> java = List.of(
                Programs.jdk("java"),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + compilerTier,
                "-Djava.io.tmpdir=" + home.getParent(),
                "-cp",
                System.getProperty("java.class.path"));
        process = new ProcessBuilder(
                        Stream.concat(java.stream(), arguments.stream()).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static Worker running(Path home, String... command) throws IOException {
        return new Worker(
                home,
                Stream.of(List.of(Magpipe.class.getName()), List.of(command), List.of("--home", home.toString()))
                        .flatMap(List::stream)
                        .toList());
    }

    static Worker serving(Path home, Map<String, String> more, String... options) throws IOException {
        return new Worker(home, serve(home, more, options));
    }

    /** It starts more slowly, but only the optimising compiler makes SSH's ciphers quick. */
    static Worker servingGigabytes(Path home, Map<String, String> more) throws IOException {
        return new Worker(home, 4, serve(home, more));
    }

    private static List<String> serve(Path home, Map<String, String> more, String... options) {
        List<String> arguments = new ArrayList<>(List.of(Magpipe.class.getName(), "serve", "--home", home.toString()));
        arguments.addAll(List.of(options));
        Served.settings(more).forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        return arguments;
    }

    /** It dies without a word at that moment of the routes, as {@link Steps} names them. */
    static Worker haltingAt(String moment, Path home, Map<String, String> more) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(Worker.class.getName(), moment, home.toString()));
        Served.settings(more).forEach((key, value) -> arguments.add(key + "=" + value));
        return new Worker(home, arguments);
    }

    public static void main(String[] arguments) throws Exception {
        Steps steps = new Steps();
        steps.at(arguments[0], exchange -> Runtime.getRuntime().halt(HALTED));
        Map<String, String> settings = Stream.of(arguments)
                .skip(2)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Service.start(Settings.of(settings), Path.of(arguments[1]), steps::watch);
        new CountDownLatch(1).await();
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    long linesWith(String text) throws IOException {
        return log().lines().filter(line -> line.contains(text)).count();
    }

    Worker awaitReady() {
        Inbox.until("ready in " + log, () -> log().contains("magpipe is ready"));
        return this;
    }

    int awaitExit() throws InterruptedException, IOException {
        assertThat(process.waitFor(Inbox.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(log())
                .isTrue();
        return process.exitValue();
    }

    /** kill -9. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
