package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.magpipe.pipeline.OnePass;
import org.magpipe.pipeline.Preflight;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe build}. */
@Command(
        name = "build",
        header = "Builds the packages of one local folder, with no server.",
        description = {
            "DROP holds UNIMARC dumps or TEI files, sheets, and a folder of media for each resource. It is taken as complete."
                    + " A second run reads only the media that has changed.",
        },
        footerHeading = "%nExample:%n",
        footer = {
            "  magpipe build drop --out packages \\",
            "    --set mag.stprog=https://example.org/progetto \\",
            "    --set \"mag.agency=Biblioteca civica\""
        })
final class BuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DROP", description = "The folder to read.")
    private Path drop;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write ID.xml, a copy of ID/ and report.json here, and leave DROP untouched."
                    + " Without it, each ID.xml goes beside its folder and the report into DROP/_reports.")
    private @Nullable Path out;

    @Mixin
    private SettingsOptions options;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.read();
        check(settings);
        Logging.forCommands(settings);
        PrintWriter err = command.commandLine().getErr();
        Preflight.check(settings).forEach(problem -> err.println("magpipe: " + problem));
        try (OnePass pass = new OnePass(settings, drop, out)) {
            OnePass.Result result;
            try (TerminalProgress progress = new TerminalProgress(settings.language())) {
                result = pass.run(progress);
            }
            return new BuildSummary(command.commandLine().getOut(), err, settings.language()).print(result);
        }
    }

    private void check(Settings settings) throws IOException {
        if (!Files.isDirectory(drop)) {
            throw new UsageException(drop
                    + " is not a folder. Give the folder that holds the dumps, the sheets and the resources' folders.");
        }
        if (out == null) {
            if (settings.get(Keys.DERIVE)) {
                throw new UsageException(
                        "derive.enabled needs --out DIR: web copies are made in the package, never among the uploaded files.");
            }
            return;
        }
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new UsageException("--out must be a folder, and " + out + " is a file.");
        }
        Path real = out.toFile().getCanonicalFile().toPath();
        if (real.startsWith(drop.toRealPath())) {
            throw new UsageException(
                    "--out must be outside " + drop + ". To write each XML beside its folder, leave --out out.");
        }
    }
}
