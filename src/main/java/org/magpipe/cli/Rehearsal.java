package org.magpipe.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.magpipe.ledger.QuickStart;
import org.magpipe.sample.Sample;
import org.magpipe.sample.Samples;
import org.magpipe.store.Disk;

/**
 * Prepares a quicker start for the launcher. It builds the bundled samples, so that Java can archive the classes that a build
 * loads, and puts a {@link QuickStart} in the folder that it is given.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] folder) throws IOException {
        if (folder.length > 0) {
            QuickStart.prepare(Path.of(folder[0]));
        }
        Path scratch = Files.createTempDirectory("magpipe-rehearsal");
        try {
            Path drop = scratch.resolve("drop");
            Sample.Drop files = (path, content) -> {
                Files.createDirectories(requireNonNull(drop.resolve(path).getParent()));
                Files.write(drop.resolve(path), content);
            };
            for (Sample sample : Samples.bundled()) {
                sample.describe(files);
                sample.deliver(files);
            }
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            Magpipe.run(nowhere, nowhere, "--help");
            Magpipe.run(
                    nowhere,
                    nowhere,
                    "build",
                    drop.toString(),
                    "--out",
                    scratch.resolve("out").toString());
        } finally {
            Disk.deleteTree(scratch);
        }
    }
}
