package org.magpipe.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.magpipe.broker.Queues;
import org.magpipe.rig.Drop;
import org.magpipe.store.Disk;

/** What METS costs, beside each MAG and from anyone's. */
final class MetsJobs {
    private static final int PACKAGES = Integer.getInteger("resources", 3_000);
    private static final int FILES = Integer.getInteger("resources", 10_000);

    private MetsJobs() {}

    static void beside(Bench bench) throws Exception {
        Path data = ServiceJobs.smallResources(bench.scratch.resolve("for-mets"), PACKAGES);
        Map<String, String> settings = new HashMap<>(Drop.METS_TERMS);
        settings.put("mets.enabled", "true");
        Bench.Series with = new Bench.Series();
        Bench.Series without = new Bench.Series();
        for (int run = 0; run < Bench.RUNS; run++) {
            ServiceJobs.smallRun(bench, data, PACKAGES, without, Map.of(), serving -> {});
            ServiceJobs.smallRun(
                    bench,
                    data,
                    PACKAGES,
                    with,
                    settings,
                    serving ->
                            assertThat(serving.inbox.on(Queues.OUTBOUND)).allMatch(message -> message.mets() != null));
        }
        Disk.deleteTree(data);
        Bench.row(
                "%,d small resources through `serve`, with METS".formatted(PACKAGES),
                with,
                "without",
                without,
                Bench.times(with.median() / without.median()),
                "at most 1.25 ×");
    }

    /** Each is a CD of twelve tracks under another identifier. All name the same media, which are read each time. */
    static void convert(Bench bench) throws Exception {
        String id = Drop.bid(1);
        Drop archive = Bench.withRecords(bench.scratch.resolve("archive"), 1).folder(id, Bench.TRACKS);
        Bench.run(Bench.magpipe("build", archive.root().toString()));
        String mag = Files.readString(archive.path(id + ".xml"));
        for (int n = 2; n <= FILES; n++) {
            Files.writeString(archive.path(Drop.bid(n) + ".xml"), mag.replace(">" + id + "<", ">" + Drop.bid(n) + "<"));
        }
        ProcessBuilder command = Bench.magpipe("convert", archive.root().toString());
        Drop.METS_TERMS.forEach((key, value) -> command.command().add("--set=" + key + "=" + value));
        Bench.Series convert = new Bench.Series();
        Bench.Series validate = new Bench.Series();
        for (int run = 0; run < Bench.RUNS; run++) {
            Bench.shell(archive.root(), "find . -name '*.mets.xml' -delete");
            validate.time(
                    () -> Bench.run(Bench.magpipe("validate", archive.root().toString())));
            convert.time(() -> assertThat(Bench.run(command)).contains("Converted: " + FILES));
        }
        Disk.deleteTree(archive.root());
        Bench.row(
                "`convert` of %,d MAG files, media checked".formatted(FILES),
                convert,
                "`validate` of them",
                validate,
                "",
                "under 60 s");
    }
}
