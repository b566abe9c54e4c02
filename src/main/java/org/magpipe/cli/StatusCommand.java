package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;
import org.magpipe.ledger.Totals;
import org.magpipe.report.ReportJson;
import org.magpipe.report.StatusJson;
import org.magpipe.report.StatusText;
import org.magpipe.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The console's overview, or one resource. */
@Command(
        name = "status",
        description = {
            "Shows where the service's resources stand, or all about one of them.",
            "The service may be running or stopped. The exit status is 1 unless all that is shown is delivered or withdrawn, and none of it is in doubt."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe status --home /var/lib/magpipe",
            "  magpipe status MIL0792458 --home /var/lib/magpipe --json"
        })
final class StatusCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "One resource.")
    private @Nullable String id;

    @Option(names = "--json", description = "Prints JSON, with every resource.")
    private boolean json;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Words words = options.words();
        try (Ledger ledger = options.open()) {
            boolean well = id == null
                    ? overview(ledger, words, out)
                    : resource(ledger, options.resource(ledger, id), words, out);
            return well ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
        }
    }

    private boolean overview(Ledger ledger, Words words, PrintWriter out) throws IOException {
        String zone = options.zone(ledger);
        Totals totals = ledger.statistics().totals().only(zone);
        Filter inDoubt = Filter.IN_DOUBT.in(zone);
        long doubts = ledger.search().count(inDoubt);
        if (json) {
            ReportJson.write(out, fields -> {
                StatusJson.totals(totals).write(fields);
                ReportJson.objects(
                        fields,
                        "resources",
                        ledger.search().all(Filter.ALL.in(zone)),
                        view -> StatusJson.resource(view, words.language()));
            });
        } else {
            new StatusText(words, out)
                    .overview(
                            totals,
                            state -> ledger.search()
                                    .page(Filter.of(state).in(zone), Search.Order.OLDEST, 0, StatusText.LISTED));
            new StatusText(words, out)
                    .inDoubt(doubts, ledger.search().page(inDoubt, Search.Order.OLDEST, 0, StatusText.LISTED));
        }
        return doubts == 0
                && Stream.of(State.values())
                        .allMatch(state ->
                                state == State.DELIVERED || state == State.WITHDRAWN || totals.count(state) == 0);
    }

    private boolean resource(Ledger ledger, ResourceView view, Words words, PrintWriter out) throws IOException {
        if (json) {
            ReportJson.write(out, StatusJson.resourceInFull(ledger, view, words.language()));
        } else {
            new StatusText(words, out)
                    .resource(
                            view,
                            ledger.revisions().latest(view.ref()),
                            ledger.history().of(view.ref()));
        }
        return view.settled() || view.state() == State.WITHDRAWN;
    }
}
