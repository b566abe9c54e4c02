package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.magpipe.backup.Backup;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe backup}. */
@Command(
        name = "backup",
        header = "Copies the ledger, the store and the home into a folder, while the service runs.",
        description =
                "Into the same folder again, it copies only what is new. The last backup stays good until the new one is whole.",
        footerHeading = "%nExample:%n",
        footer = "  magpipe backup /mnt/backup/magpipe --home /var/lib/magpipe")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "An empty folder, or that of this home's last backup.")
    private Path folder;

    @Option(names = "--read-all", description = "Read every file again, and mend any that is damaged in the backup.")
    private boolean readAll;

    @Mixin
    private HomeOption home;

    @Mixin
    private SettingsOptions options;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.read(home.folder());
        Backup.Result result;
        try (Ledger ledger = Ledger.existing(settings, home.folder())) {
            result = new Backup(settings, home.folder()).into(folder, ledger, readAll);
        }
        PrintWriter out = command.commandLine().getOut();
        out.println(
                "The backup in " + folder + " has " + result.files() + " files. Read this time: " + result.filesRead()
                        + " (" + new org.magpipe.report.Words(Language.EN).size(result.bytesRead()) + ").");
        result.notes().forEach(out::println);
        result.damaged().forEach(command.commandLine().getErr()::println);
        if (result.damaged().isEmpty()) {
            return ExitStatus.ALL_WELL;
        }
        command.commandLine()
                .getErr()
                .println(
                        "magpipe: The store is damaged. Where the last backup had these files, its copies were kept. Run magpipe verify.");
        return ExitStatus.FINDINGS;
    }
}
