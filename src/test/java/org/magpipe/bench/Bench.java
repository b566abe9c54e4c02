package org.magpipe.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.marc.MarcRecord;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;

/** What the jobs share: scratch space, their data, the stopwatch and the table's rows. */
final class Bench {
    static final int RUNS = Integer.getInteger("runs", 3);
    static final int CDS = 10;
    static final int TRACKS = 12;

    private static final long MASTER_BYTES = Long.getLong("masterBytes", 50_000_000);

    private static final String OURS = "./magpipe";
    private static final String RELEASE = System.getProperty("release", "");
    private static String launcher = OURS;

    final Path scratch;

    Bench(Path scratch) {
        this.scratch = scratch;
    }

    interface Action {
        void run() throws Exception;
    }

    /** Every run, each after one of the earlier release where there is one: the machine's pace drifts from minute to minute. */
    static void besideRelease(Action action) throws Exception {
        for (int run = 0; run < RUNS; run++) {
            withEachLauncher(action);
        }
    }

    static void withEachLauncher(Action action) throws Exception {
        if (!RELEASE.isEmpty()) {
            launcher = RELEASE;
            action.run();
            launcher = OURS;
        }
        action.run();
    }

    /** The measurements of one thing, in the order of the runs. Those of the earlier release are kept apart. */
    record Series(List<Double> today, List<Double> released, String unit) {
        Series(List<Double> values, String unit) {
            this(values, new ArrayList<>(), unit);
        }

        Series(String unit) {
            this(new ArrayList<>(), unit);
        }

        List<Double> values() {
            return launcher.equals(OURS) ? today : released;
        }

        String againstRelease() {
            Series before = new Series(released, unit);
            return released.isEmpty() ? "" : before + ": " + times(median() / before.median());
        }

        Series() {
            this("s");
        }

        /** The disk is settled first, so that no run pays for the writes of the one before. */
        void time(Action action) throws Exception {
            Programs.check("sync");
            timeUnsettled(action);
        }

        void timeUnsettled(Action action) throws Exception {
            long start = System.nanoTime();
            action.run();
            values().add((System.nanoTime() - start) / 1e9);
        }

        double median() {
            return today.stream().sorted().toList().get(today.size() / 2);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%.2f %s (%.2f–%.2f)", median(), unit, Collections.min(today), Collections.max(today));
        }
    }

    static void row(String job, Series ours, String baseline, Series theirs, String result, String target) {
        System.out.printf(
                "| %s | %s | %s | %s | %s | %s | %s |%n",
                job, ours, baseline, Objects.toString(theirs, ""), result, target, ours.againstRelease());
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, "%.2f ×", ratio);
    }

    /** Ten CDs of twelve 50 MB masters, each with its 30-second web copy. Made once. */
    Drop masters() throws IOException {
        Path root = scratch.resolve("masters");
        return Files.isDirectory(root) ? new Drop(root) : cds(root, CDS, MASTER_BYTES);
    }

    Drop cds(Path root, int count) throws IOException {
        return cds(root, count, MASTER_BYTES);
    }

    Drop cds(Path root, int count, long masterBytes) throws IOException {
        Drop drop = withRecords(root, count);
        for (int cd = 1; cd <= count; cd++) {
            String id = Drop.bid(cd);
            for (int track = 1; track <= TRACKS; track++) {
                String master = "%s/audiowav/%s_%02d.wav".formatted(id, id, track);
                drop.file(master, new byte[0]).file(Drop.trackPath(id, track), SampleMedia.mp3(30, 128, master));
                try (OutputStream out = Files.newOutputStream(drop.path(master))) {
                    SampleMedia.writeWav(out, masterBytes, master);
                }
            }
        }
        return drop;
    }

    static Drop withRecords(Path root, int count) throws IOException {
        return Drop.at(root)
                .dump(
                        "export.mrc",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(cd -> Drop.record(Drop.bid(cd), "Romanze", TRACKS))
                                .toArray(MarcRecord[]::new));
    }

    /** The launcher, as a user runs it, with a 256 MB heap. */
    static ProcessBuilder magpipe(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments))
                .collect(Collectors.toCollection(ArrayList::new)));
        command.environment().merge("MAGPIPE_OPTS", "-Xmx256m", (given, heap) -> given + " " + heap);
        command.environment()
                .putAll(Map.of(
                        "MAGPIPE_MAG_STPROG",
                        "https://example.org/progetto",
                        "MAGPIPE_MAG_AGENCY",
                        "Istituto di prova"));
        return command;
    }

    /** Gives what it printed. A job that fails has no time. */
    static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed:\n" + output);
        }
        return output;
    }

    static String shell(Path folder, String script) throws IOException, InterruptedException {
        return run(new ProcessBuilder("sh", "-ec", script).directory(folder.toFile()));
    }
}
