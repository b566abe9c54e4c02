package org.magpipe.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.Decisions;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.report.Words;
import org.magpipe.settings.UsageException;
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
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe approve MIL0792458 --revision 2 --home /var/lib/magpipe",
            "  magpipe approve --code settings.provisional --yes --home /var/lib/magpipe"
        })
final class ApproveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The resource.")
    private @Nullable String id;

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "In place of ID: lists every package in review whose only reason is this finding.")
    private @Nullable String code;

    @Option(names = "--yes", description = "With --code: approves those packages.")
    private boolean yes;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The revision that you looked at, lest a later one be approved unseen. Default: the latest.")
    private @Nullable Integer revision;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() {
        if ((id == null) == (code == null) || code != null && revision != null) {
            throw new UsageException("Give either the identifier to approve, or --code.");
        }
        Words words = options.words();
        try (Ledger ledger = options.open()) {
            if (code != null) {
                return approveAll(ledger, code, words);
            }
            ResourceView view = options.resource(ledger, Objects.requireNonNull(id));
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
                                    ? words.get(
                                            number == view.revision()
                                                    ? "status.correction-pending"
                                                    : "status.other-revision",
                                            view.ref(),
                                            view.revision(),
                                            number)
                                    : words.get(
                                            "status.not-in-review",
                                            view.ref(),
                                            view.state().label())));
            return ExitStatus.FINDINGS;
        }
    }

    private int approveAll(Ledger ledger, String sole, Words words) {
        PrintWriter out = spec.commandLine().getOut();
        List<Decisions.Seen> chosen = new ArrayList<>();
        for (ResourceView view : ledger.search().all(Filter.FOR_REVIEWERS.in(options.zone(ledger)))) {
            Set<String> reasons = view.findings().stream()
                    .filter(finding -> finding.effect().state() != State.DELIVERED)
                    .map(Finding::code)
                    .filter(reason -> !reason.equals(LedgerCode.DELIVERED_IN_DOUBT.id()))
                    .collect(Collectors.toSet());
            if (reasons.equals(Set.of(sole))) {
                chosen.add(new Decisions.Seen(view.ref(), view.revision()));
                out.println(view.ref() + "  " + words.get("revision", view.revision()) + "  " + view.title());
            }
        }
        if (!yes || chosen.isEmpty()) {
            out.println(words.get(chosen.isEmpty() ? "status.code-none" : "status.code-listed", sole, chosen.size()));
            return ExitStatus.ALL_WELL;
        }
        int approved =
                ledger.decisions().approveAll(chosen, LedgerOptions.actor()).size();
        out.println(words.get("status.code-approved", approved, chosen.size()));
        return approved == chosen.size() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }
}
