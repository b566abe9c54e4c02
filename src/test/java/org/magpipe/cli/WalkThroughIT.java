package org.magpipe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what a reader of the walk-through does: runs each sh block of the page, and expects the text block below it. */
class WalkThroughIT {
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path root;

    private final List<Process> started = new ArrayList<>();

    private record Run(Process process, Path output) {
        String printed() throws IOException {
            return Files.readString(output);
        }

        Run ended() throws InterruptedException {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
            return this;
        }
    }

    @AfterEach
    void stopWhatStillRuns() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/walk-through.md", "docs/walk-through.it.md"})
    void everyCommandPrintsWhatThePageSays(String page) throws Exception {
        install();
        List<MatchResult> steps =
                STEP.matcher(Files.readString(Path.of(page))).results().toList();
        assertThat(steps).filteredOn(step -> step.group(2) != null).hasSizeGreaterThan(10);
        for (MatchResult step : steps) {
            String command = step.group(1);
            Pattern expected = lines(Objects.toString(step.group(2), ""));
            if (command.startsWith("magpipe serve")) {
                Run service = start("exec " + command);
                await().atMost(PATIENCE)
                        .untilAsserted(() -> assertThat(service.printed()).containsPattern(expected));
            } else if (command.startsWith("magpipe status")) {
                // The page tells the reader to give the service a moment.
                await().atMost(PATIENCE)
                        .untilAsserted(() ->
                                assertThat(start(command).ended().printed()).containsPattern(expected));
            } else {
                Run run = start(command).ended();
                assertThat(run.printed()).as(command).containsPattern(expected);
                assertThat(run.process().exitValue())
                        .as(command + run.printed())
                        .isZero();
            }
        }
    }

    /** Whole lines, one after another. An ellipsis is any text in a line or, by itself, any number of lines. */
    private static Pattern lines(String shown) {
        return Pattern.compile(
                shown.lines()
                        .map(String::strip)
                        .map(line -> line.equals("…")
                                ? "(?s:.*?)"
                                : "^ *" + Pattern.quote(line).replace("…", "\\E.*\\Q") + "\n")
                        .collect(Collectors.joining()),
                Pattern.MULTILINE);
    }

    private void install() throws IOException {
        Files.createDirectory(root.resolve("work"));
        Path launcher = Files.createDirectory(root.resolve("bin")).resolve("magpipe");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -Duser.language=en %s \"$@\"\n"
                        .formatted(Magpipe.class.getName()));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private Run start(String command) throws IOException {
        Path output = Files.createTempFile(root, "output", ".txt");
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", command)
                .directory(root.resolve("work").toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        Map<String, String> environment = shell.environment();
        environment.keySet().removeIf(name -> name.startsWith("MAGPIPE_"));
        environment.put("PATH", root.resolve("bin") + ":" + environment.get("PATH"));
        environment.put(
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        environment.put(
                "CLASSPATH",
                Stream.of(System.getProperty("java.class.path").split(":"))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(":")));
        environment.put("LC_ALL", "C.UTF-8");
        Stream.of("SFTP", "BROKER", "HTTP").forEach(server -> environment.put("MAGPIPE_" + server + "_PORT", "0"));
        Process process = shell.start();
        started.add(process);
        return new Run(process, output);
    }
}
