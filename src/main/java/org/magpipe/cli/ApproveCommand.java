package org.magpipe.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lets a package in review go outbound. */
@Command(
        name = "approve",
        description = {
            "Approves a package that is in review, which then goes to mag.outbound.",
            "For a package that is delivered and in doubt, it confirms that the package is right.",
            "A stopped service sends it at its next start. The exit status is 1 when it is not in review."
        },
        footerHeading = "%nExample:%n",
        footer = "  magpipe approve MIL0792458 --revision 2 --home /var/lib/magpipe")
final class ApproveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The resource.")
    private String id;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The revision that you looked at, lest a later one be approved unseen. Default: the latest.")
    private @Nullable Integer revision;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() {
        Words words = options.words();
        try (Ledger ledger = options.open()) {
            ResourceView view = options.resource(ledger, id);
            int number = revision == null ? view.revision() : revision;
            if (ledger.decisions().approve(view.ref(), number, LedgerOptions.actor())) {
                spec.commandLine()
                        .getOut()
                        .println(
                                words.get(view.inDoubt() ? "status.confirmed" : "status.approved", view.ref(), number));
                return ExitStatus.ALL_WELL;
            }
            spec.commandLine()
                    .getErr()
                    .println("magpipe: "
                            + (view.state() == State.REVIEW || view.inDoubt()
                                    ? words.get("status.other-revision", view.ref(), view.revision(), number)
                                    : words.get(
                                            "status.not-in-review",
                                            view.ref(),
                                            view.state().label())));
            return ExitStatus.FINDINGS;
        }
    }
}
