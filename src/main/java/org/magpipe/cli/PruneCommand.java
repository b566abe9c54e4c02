package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.magpipe.finding.Messages;
import org.magpipe.ledger.Ledger;
import org.magpipe.pipeline.SftpMirror;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.Upkeep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code magpipe prune}. */
@Command(
        name = "prune",
        header = "Frees the space of old revisions, and of media that nothing needs.",
        description =
                "The latest revision of every package always stays, and so does all history. Without --delete it only lists what would go.")
final class PruneCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--days",
            paramLabel = "N",
            defaultValue = "365",
            description = "Keep revisions for this many days after the next one was made (default: ${DEFAULT-VALUE}).")
    private int days;

    @Option(names = "--delete", description = "Really delete.")
    private boolean delete;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() throws IOException {
        if (days < 0) {
            throw new UsageException("--days must be 0 or more.");
        }
        Settings settings = options.settings();
        PrintWriter out = command.commandLine().getOut();
        try (Ledger ledger = options.open();
                SftpMirror mirror = settings.find(Keys.STORE_URL).isPresent() ? new SftpMirror(settings) : null) {
            if (delete && ledger.backup().holdsDeletions()) {
                throw new UsageException("A backup is under way. Prune when it has ended.");
            }
            RevisionStore store = new RevisionStore(options.storeRoot(), 0, mirror);
            Upkeep upkeep = new Upkeep(ledger, store);
            Instant now = Instant.now();
            int count = 0;
            for (String zone : options.zones(ledger)) {
                for (Ref ref : store.resourcesIn(zone)) {
                    List<String> gone =
                            upkeep.prune(ref, now.minus(Duration.ofDays(days)), now, LedgerOptions.actor(), delete);
                    gone.forEach(out::println);
                    count += gone.size();
                }
            }
            out.println(Messages.text("store", delete ? "pruned" : "would-prune", count)
                    .in(settings.language()));
            return ExitStatus.ALL_WELL;
        }
    }
}
