package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.magpipe.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe restore}. */
@Command(
        name = "restore",
        header = "Makes a new home from a backup, at the same path or another.",
        description =
                "It checks every file, and overwrites nothing. At its next start, the service announces again whatever may have been on a queue.",
        footerHeading = "%nExample:%n",
        footer = "  magpipe restore /mnt/backup/magpipe --home /var/lib/magpipe")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder that magpipe backup wrote.")
    private Path folder;

    @Mixin
    private HomeOption home;

    @Mixin
    private SettingsOptions options;

    @Override
    public Integer call() throws IOException {
        Restore.Result result = new Restore(folder, home.folder())
                .run(() -> options.read(home.folder()), options.file(), LedgerOptions.actor());
        PrintWriter out = command.commandLine().getOut();
        out.println("Restored " + result.files() + " files from the backup of " + result.taken()
                + ". Messages to announce again: " + result.announcements() + ".");
        result.notes().forEach(out::println);
        out.println("Start the service with: magpipe serve --home " + home.folder());
        result.damaged()
                .forEach(file -> command.commandLine()
                        .getErr()
                        .println("magpipe: Damaged in the backup, and not restored: " + file));
        return result.damaged().isEmpty() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }
}
