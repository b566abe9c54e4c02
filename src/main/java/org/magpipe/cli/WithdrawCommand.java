package org.magpipe.cli;

import java.util.concurrent.Callable;
import org.magpipe.ledger.Ledger;
import org.magpipe.report.Words;
import org.magpipe.resource.Ref;
import org.magpipe.settings.UsageException;
import org.magpipe.text.CleanText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Takes a delivered package back. */
@Command(
        name = "withdraw",
        description = {
            "Takes a delivered package back, and says so on mag.withdrawn. Nothing is deleted, and only replay delivers it again.",
            "The exit status is 1 when it has no delivered revision."
        },
        footerHeading = "%nExample:%n",
        footer = "  magpipe withdraw MIL0792458 --reason 'The tracks are of another disc' --home /var/lib/magpipe")
final class WithdrawCommand implements Callable<Integer> {
    private static final int LONGEST_REASON = 2000;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The resource.")
    private String id;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            required = true,
            description = "Goes to the consumers and into the depositor's report.")
    private String reason;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() {
        if (CleanText.of(reason).isEmpty() || reason.length() > LONGEST_REASON) {
            throw new UsageException("Give a reason, of at most " + LONGEST_REASON + " characters.");
        }
        Words words = options.words();
        try (Ledger ledger = options.open()) {
            Ref ref = options.resource(ledger, id).ref();
            if (!ledger.deliveries().withdraw(ref, reason, LedgerOptions.actor())) {
                spec.commandLine().getErr().println("magpipe: " + words.get("status.not-delivered", ref));
                return ExitStatus.FINDINGS;
            }
            spec.commandLine().getOut().println(words.get("status.withdrawn", ref));
            return ExitStatus.ALL_WELL;
        }
    }
}
