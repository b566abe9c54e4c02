package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Messages;
import org.magpipe.mets.Converter;
import org.magpipe.mets.Converter.Job;
import org.magpipe.settings.MetsSettings;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.validation.MagFiles;
import org.magpipe.validation.MetsRules;
import org.magpipe.validation.ValidationOptions;
import org.magpipe.validation.Verdict;
import org.magpipe.validation.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe convert}. */
@Command(
        name = "convert",
        header = "Writes METS ECO-MiC 1.2 from anyone's MAG files.",
        description =
                "Writes NAME.mets.xml beside each NAME.xml, after checking its media. A MAG is never changed, nor a METS that magpipe did not write."
                        + " It needs the settings mets.institution, mets.license and mets.rights.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe convert archive --config mets.properties",
            "  magpipe convert archive --out mets --no-media --config mets.properties"
        })
final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A MAG file, or a folder to search at any depth.")
    private List<Path> paths;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes the METS files here. Their hrefs still lead to the media.")
    private @Nullable Path out;

    @Option(names = "--no-media", description = "Opens no media file, and takes the MAG's word for each.")
    private boolean noMedia;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Media may be opened anywhere inside this folder, as for ../ID/a.tif.")
    private @Nullable Path root;

    @Option(names = "--json", description = "Prints the findings as validate --json does.")
    private boolean json;

    @Mixin
    private SettingsOptions options;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.read();
        MetsSettings.require(settings);
        if (root != null && !Files.isDirectory(root)) {
            throw new UsageException("There is no folder " + root + ", which --root names.");
        }
        if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
            throw new UsageException(out + " is a file. Name a folder with --out.");
        }
        List<Job> jobs = jobs();
        Converter converter = new Converter(jobs, new ValidationOptions(settings, false, root, !noMedia, false));
        PrintWriter printer = command.commandLine().getOut();
        Verdicts verdicts = json
                ? Verdicts.asJson(printer, settings.language())
                : Verdicts.asText(printer, settings.language(), "mets", "converted");
        AtomicLong done = new AtomicLong();
        try (TerminalProgress progress = new TerminalProgress(settings.language())) {
            progress.show(Messages.text("mets", "converting"), false, json ? 0 : jobs.size(), done::get);
            for (boolean analytic : List.of(false, true)) {
                InOrder.judge(
                        jobs.stream()
                                .filter(job -> converter.isAnalytic(job) == analytic)
                                .toList(),
                        job -> {
                            done.incrementAndGet();
                            return new Verdict(job.mag(), converter.convert(job));
                        },
                        verdicts);
            }
        }
        return verdicts.conclude() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }

    private List<Job> jobs() throws IOException {
        Map<Path, Job> jobs = new LinkedHashMap<>();
        for (Path path : paths) {
            boolean folder = Files.isDirectory(path);
            if (!folder && !Files.isRegularFile(path)) {
                throw new UsageException("There is no file or folder " + path + ".");
            }
            for (Path mag : folder ? MagFiles.under(path) : List.of(path)) {
                Path place = out == null ? mag : out.resolve(folder ? path.relativize(mag) : mag.getFileName());
                String name = mag.getFileName().toString().replaceFirst("(?i)\\.xml$", "") + MetsRules.SUFFIX;
                // A shell's *.xml also names the METS of an earlier run.
                if (!mag.toString().endsWith(MetsRules.SUFFIX) || Converter.isForeign(mag)) {
                    jobs.putIfAbsent(
                            mag.toAbsolutePath().normalize(),
                            new Job(mag, place.resolveSibling(name).normalize()));
                }
            }
        }
        if (jobs.isEmpty()) {
            throw new UsageException("No MAG file was found. Name the folder that holds ID.xml, or the file itself.");
        }
        return List.copyOf(jobs.values());
    }
}
