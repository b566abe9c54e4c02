package org.magpipe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.magpipe.ledger.Ledger;
import org.magpipe.pipeline.Recheck;
import org.magpipe.report.Words;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe recheck}. */
@Command(
        name = "recheck",
        header = "Shows what today's rules would change, as after an upgrade.",
        description = {
            "Builds each resource, changes nothing, and lists those whose state or content would change. The exit status is 1 if any would.",
            "The service may be running or stopped."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe recheck --home /var/lib/magpipe --reread",
            "  magpipe recheck --home /var/lib/magpipe --reread --apply"
        })
final class RecheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", arity = "0..*", description = "Only these resources.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--reread",
            description = "First read again the uploads that an earlier release took, if they are still in their zone.")
    private boolean reread;

    @Option(
            names = "--apply",
            description =
                    "Make the revisions. A delivered package that would be held stays delivered, and is listed for review.")
    private boolean apply;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings();
        Logging.forCommands(settings);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Words words = new Words(settings.language());
        try (Ledger ledger = options.open()) {
            List<Ref> only = ids.stream()
                    .map(id -> options.resource(ledger, id).ref())
                    .distinct()
                    .toList();
            List<String> zones = only.isEmpty()
                    ? options.zones(ledger)
                    : only.stream().map(Ref::zone).distinct().toList();
            try (Recheck recheck =
                    new Recheck(ledger, settings, options.home(), new Recheck.Scope(zones, only, reread))) {
                requireApplicable(recheck, ledger, zones);
                recheck.zonesWithOtherSettings()
                        .forEach(zone -> err.println("magpipe: " + words.get("recheck.other-settings", zone)));
                RecheckListing listing = new RecheckListing(words, reread, apply);
                RecheckListing.Applying applying =
                        summary -> apply && recheck.faults().isEmpty()
                                ? OptionalLong.of(recheck.apply(summary.changed(), LedgerOptions.actor()))
                                : OptionalLong.empty();
                Recheck.Summary summary =
                        json ? listing.asJson(out, recheck, applying) : listing.asText(out, recheck, applying);
                recheck.faults().forEach(fault -> err.println("magpipe: " + fault.subject() + ": " + fault.message()));
                summary.unreachable()
                        .forEach(zone -> err.println("magpipe: " + words.get("recheck.unreachable", zone)));
                if (!recheck.faults().isEmpty()) {
                    return ExitStatus.FAULT;
                }
                return summary.anyChange() ? ExitStatus.FINDINGS : ExitStatus.ALL_WELL;
            }
        }
    }

    private void requireApplicable(Recheck recheck, Ledger ledger, List<String> zones) {
        if (apply && !recheck.zonesWithOtherSettings().isEmpty()) {
            throw new UsageException(
                    "These are not the settings that the packages of "
                            + String.join(", ", recheck.zonesWithOtherSettings())
                            + " were built with. Give the service's own --config. To change a setting, start the service with it.");
        }
        for (String zone : zones) {
            if (apply && reread && ledger.olderUploads().pausedByOperator(zone)) {
                throw new UsageException("The zone " + zone
                        + " is paused, so nothing can be read from it. Resume it, or choose another with --zone.");
            }
        }
    }
}
