package org.magpipe.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.magpipe.store.Disk;

/** Runs the jobs that are named, or all of them, and prints a Markdown table. See docs/speed.md. */
public final class Benchmark {
    private Benchmark() {}

    private interface Job {
        void run(Bench bench) throws Exception;
    }

    public static void main(String[] names) throws Exception {
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("start", BuildJobs::start);
        jobs.put("masters", BuildJobs::masters);
        jobs.put("zip", DeliveryJobs::zip);
        jobs.put("batch", DeliveryJobs::batch);
        jobs.put("remote", ServiceJobs::remote);
        jobs.put("upload", ServiceJobs::upload);
        jobs.put("neighbour", ServiceJobs::neighbour);
        jobs.put("dump", BuildJobs::dump);
        jobs.put("small", ServiceJobs::small);
        jobs.put("mets", MetsJobs::beside);
        jobs.put("convert", MetsJobs::convert);
        jobs.put("ledger", HttpJobs::ledger);
        jobs.put("postgres", HttpJobs::postgres);
        jobs.put("download", HttpJobs::download);
        jobs.put("priority", LoadJobs::priority);
        jobs.put("progress", LoadJobs::progress);
        jobs.put("zones", LoadJobs::zones);
        if (!jobs.keySet().containsAll(List.of(names))) {
            System.err.println("The jobs are: " + String.join(" ", jobs.keySet()));
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("magpipe-bench");
        System.out.println(
                "| Job | Median (range) | Baseline | Its median (range) | Result | Target | The release, and today against it |\n|---|---|---|---|---|---|---|");
        try {
            Bench bench = new Bench(scratch);
            for (String name : names.length == 0 ? List.copyOf(jobs.keySet()) : List.of(names)) {
                jobs.get(name).run(bench);
            }
        } finally {
            Disk.deleteTree(scratch);
        }
        System.exit(0);
    }
}
