package org.magpipe.derive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.Causes;

/** Runs ffmpeg, with no shell and within a time limit. */
final class Ffmpeg {
    private static final int MOST_LINES = 500;
    private static final Pattern CHATTER = Pattern.compile("\\[(?:info|warning)]");
    private static final Duration LONGEST_CHECK = Duration.ofSeconds(30);

    private final String program;
    private final Duration timeout;

    /** {@code output} has the errors, and what the volumedetect filter reports. */
    record Result(int status, String output) {}

    Ffmpeg(String program, Duration timeout) {
        this.program = program;
        this.timeout = timeout;
    }

    Optional<String> problem() {
        String advice = " Install ffmpeg with libmp3lame (on Debian: apt install ffmpeg), name it in derive.ffmpeg,"
                + " or set derive.enabled=false.";
        try {
            return run(List.of("-h", "encoder=libmp3lame"), null, LONGEST_CHECK)
                            .output()
                            .contains("Encoder libmp3lame")
                    ? Optional.empty()
                    : Optional.of("Audio copies cannot be made: " + program + " has no MP3 encoder." + advice);
        } catch (IOException e) {
            return Optional.of("Audio copies cannot be made: " + Causes.inOneLine(e) + "." + advice);
        }
    }

    Result run(List<String> arguments) throws IOException {
        return run(arguments, null, timeout);
    }

    /** Adds what ffmpeg writes to its pipe to the end of the file. */
    Result runAppending(List<String> arguments, Path file) throws IOException {
        return run(arguments, file, timeout);
    }

    private Result run(List<String> arguments, @Nullable Path appendTo, Duration limit) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(program, "-hide_banner", "-nostdin", "-nostats", "-loglevel", "level+info"));
        command.addAll(arguments);
        Path log = Files.createTempFile("magpipe-ffmpeg", ".log");
        try {
            ProcessBuilder process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .redirectOutput(ProcessBuilder.Redirect.appendTo((appendTo == null ? log : appendTo).toFile()));
            int status = await(process.start(), limit);
            try (BufferedReader output = new BufferedReader(new InputStreamReader(Files.newInputStream(log), UTF_8))) {
                return new Result(
                        status,
                        output.lines()
                                .filter(line ->
                                        !CHATTER.matcher(line).find() || line.startsWith("[Parsed_volumedetect"))
                                .limit(MOST_LINES)
                                .collect(Collectors.joining("\n"))
                                .strip());
            }
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private int await(Process process, Duration limit) throws IOException {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IOException(program + " did not finish within " + limit.toMillis() + " ms (derive.timeout)");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly()
                        .onExit()
                        .completeOnTimeout(process, 5, TimeUnit.SECONDS)
                        .join();
            }
        }
    }
}
