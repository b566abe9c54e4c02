package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.validation.MagFiles;
import org.magpipe.validation.ValidationOptions;
import org.magpipe.validation.Validator;
import org.magpipe.validation.Verdict;
import org.magpipe.validation.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe validate}. */
@Command(
        name = "validate",
        header = "Checks anyone's MAG or METS files, with their media.",
        description = {
            "Applies the rules of ICCU's schema, the checks of ICCU's ingest, and those that it misses. Nothing is changed or fetched. Warnings alone give exit status 0."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe validate out/MIL0792458.xml",
            "  magpipe validate delivery/xml --iccu --root delivery",
            "  magpipe validate out --json --set rights.cleared=true"
        })
final class ValidateCommand implements Callable<Integer> {

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A MAG or METS file, an OAI-PMH reply, or a folder to search at any depth.")
    private List<Path> paths;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output. Default: text.")
    private Format format = Format.TEXT;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(names = "--iccu", description = "What ICCU's ingest refuses is an error, even where it is legal MAG.")
    private boolean iccu;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Hrefs may lead anywhere inside this folder, as ../ID/a.tif does.")
    private @Nullable Path root;

    @Option(names = "--no-media", description = "Checks the XML alone.")
    private boolean noMedia;

    @Option(names = "--all", description = "Lists a mistake each time that it is made, not only the first ten times.")
    private boolean all;

    @Mixin
    private SettingsOptions options;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.read();
        Set<Path> files = files();
        if (root != null && !Files.isDirectory(root)) {
            throw new UsageException("There is no folder " + root + ", which --root names.");
        }
        Validator validator = new Validator(new ValidationOptions(settings, iccu, root, !noMedia, all));
        PrintWriter out = command.commandLine().getOut();
        Verdicts verdicts = json || format == Format.JSON
                ? Verdicts.asJson(out, settings.language())
                : Verdicts.asText(out, settings.language());
        InOrder.judge(files, file -> new Verdict(file, validator.check(file)), verdicts);
        return verdicts.conclude() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }

    private Set<Path> files() throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                files.addAll(MagFiles.checkableUnder(path));
            } else if (Files.isRegularFile(path)) {
                files.add(path);
            } else {
                throw new UsageException("There is no file or folder " + path + ".");
            }
        }
        if (files.isEmpty()) {
            throw new UsageException("No MAG file was found. Name the folder that holds ID.xml, or the file itself.");
        }
        return files;
    }
}
