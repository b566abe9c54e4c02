package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.media.FileType;
import org.magpipe.pipeline.OnePass;
import org.magpipe.pipeline.Preflight;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.zone.Entry;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.RootItem;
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
            "DROP holds UNIMARC dumps or TEI files, sheets, and a folder of media for each resource, also in batches, zips or bags. It is taken as complete."
                    + " A second run reads only the media that has changed.",
        },
        footerHeading = "%nExample:%n",
        footer = {
            "  magpipe build drop --out packages \\",
            "    --set mag.stprog=https://example.org/progetto \\",
            "    --set \"mag.agency=Biblioteca civica\""
        })
final class BuildCommand implements Callable<Integer> {
    private static final Pattern VERSION =
            Pattern.compile("(?i)(?:audio|jpe?g|mp3)[ _-]?(?:\\d{2,3}|wav|flac)?|wav|flac|tiff?|masters?");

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
        refuseOneResource();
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

    /** The folder of one resource would be read as a drop whose resources are called audio128 and tiff. */
    private void refuseOneResource() throws IOException {
        Path real = drop.toRealPath();
        List<Entry> entries = new LocalFiles(real)
                .list("").stream()
                        .filter(entry -> !RootItem.ignored(entry.name()))
                        .toList();
        List<String> folders = entries.stream()
                .filter(entry -> entry.kind() == Entry.Kind.FOLDER)
                .map(Entry::name)
                .toList();
        boolean named = ResourceNames.startsWithBid(String.valueOf(real.getFileName()));
        boolean inside = folders.isEmpty()
                ? named
                        && entries.stream()
                                .anyMatch(entry ->
                                        FileType.claimedBy(entry.name()).isPresent())
                : folders.stream()
                                .anyMatch(name -> VERSION.matcher(name).matches()
                                        || (named && (name.equals("data") || ResourceNames.discOf(name) > 0)))
                        && folders.stream().noneMatch(ResourceNames::startsWithBid)
                        && (named
                                || folders.stream()
                                        .allMatch(name -> VERSION.matcher(name).matches()));
        if (inside && real.getParent() != null) {
            throw new UsageException(drop
                    + " is the folder of one resource. Give the folder that holds it and its export: magpipe build "
                    + real.getParent());
        }
    }
}
