package org.magpipe.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.magpipe.rig.Drop;
import org.magpipe.store.Disk;

/** The jobs that compare a form of delivery with the same resources as plain folders at the root. */
final class DeliveryJobs {
    private static final int RESOURCES = Integer.getInteger("resources", 2_000);

    private DeliveryJobs() {}

    static void zip(Bench bench) throws Exception {
        Drop folders = bench.masters();
        Path zipped = Files.createDirectory(bench.scratch.resolve("zipped"));
        Bench.run(new ProcessBuilder(
                        "sh", "-ec", "cp export.mrc \"$0\"; zip -q -r -0 \"$0/Lotto.zip\" TST*/", zipped.toString())
                .directory(folders.root().toFile()));
        compare(
                bench,
                "`build --out` of a stored zip, 6 GB",
                zipped,
                "the same as folders",
                folders.root(),
                Bench.CDS,
                "at most 1.3 ×");
        Disk.deleteTree(zipped);
    }

    static void batch(Bench bench) throws Exception {
        Path flat = bench.scratch.resolve("flat");
        Path nested = bench.scratch.resolve("nested");
        for (Path root : List.of(flat, nested.resolve("Lotto 3/2026-12-01"))) {
            Drop drop = Bench.withRecords(root, RESOURCES);
            for (int cd = 1; cd <= RESOURCES; cd++) {
                drop.folder(Drop.bid(cd), Bench.TRACKS);
            }
        }
        compare(
                bench,
                "`build --out` of a batch of %,d small resources".formatted(RESOURCES),
                nested,
                "the same at the root",
                flat,
                RESOURCES,
                "at most 1.2 ×");
        Disk.deleteTree(flat);
        Disk.deleteTree(nested);
    }

    private static void compare(
            Bench bench, String job, Path drop, String baseline, Path plain, int packages, String target)
            throws Exception {
        Bench.Series ours = new Bench.Series();
        Bench.Series theirs = new Bench.Series();
        // The first build ever also prepares Java's class archive.
        build(bench, bench.cds(bench.scratch.resolve("warm"), 1, 100_000).root(), 1, new Bench.Series());
        for (int run = 0; run < Bench.RUNS; run++) {
            build(bench, plain, packages, theirs);
            build(bench, drop, packages, ours);
        }
        Bench.row(job, ours, baseline, theirs, Bench.times(ours.median() / theirs.median()), target);
    }

    private static void build(Bench bench, Path drop, int packages, Bench.Series series) throws Exception {
        Path out = bench.scratch.resolve("out");
        series.time(() -> Bench.run(Bench.magpipe("build", drop.toString(), "--out", out.toString())));
        assertThat(out.toFile().list((folder, name) -> name.endsWith(".xml"))).hasSize(packages);
        Disk.deleteTree(out);
    }
}
