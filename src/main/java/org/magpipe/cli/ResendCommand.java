package org.magpipe.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Outbox;
import org.magpipe.report.Words;
import org.magpipe.resource.Ref;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.Keys;
import org.magpipe.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Announces delivered packages again. */
@Command(
        name = "resend",
        description = {
            "Announces the latest delivered revision again, with magResent=true, for a consumer that has lost it.",
            "A stopped service sends it at its next start. The exit status is 1 when a named resource has no delivered revision."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe resend MIL0792458 --home /var/lib/magpipe",
            "  magpipe resend --since 2026-12-01 --consumer teca --home /var/lib/magpipe"
        })
final class ResendCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", arity = "0..*", description = "The resources.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "DATE",
            converter = SinceOption.class,
            description = "All that was delivered from then on. " + SinceOption.DESCRIPTION)
    private @Nullable Instant since;

    @Option(
            names = "--consumer",
            paramLabel = "NAME",
            description = "Only to this consumer's queue. The name in broker.user means the shared queue.")
    private @Nullable String consumer;

    @Mixin
    private LedgerOptions options;

    @Override
    public Integer call() throws IOException {
        Instant from = since;
        if ((from == null) == ids.isEmpty()) {
            throw new UsageException("Give either the identifiers to send again, or --since.");
        }
        Words words = options.words();
        try (Ledger ledger = options.open()) {
            User named = ledger.users().all().stream()
                    .filter(user -> user.name().equals(consumer) && user.may(Permission.READ_OWN_QUEUES))
                    .findFirst()
                    .orElse(null);
            if (consumer != null
                    && named == null
                    && !consumer.equals(Secrets.existing(options.settings(), options.home())
                            .find(Keys.BROKER_USER)
                            .orElse(""))) {
                throw new UsageException(
                        "There is no consumer " + consumer + ". See: magpipe user list --home " + options.home());
            }
            Predicate<String> visible = zone -> named == null || named.sees(zone);
            List<Ref> refs = from == null
                    ? ids.stream()
                            .map(id -> options.resource(ledger, id).ref())
                            .distinct()
                            .toList()
                    : options.zones(ledger).stream()
                            .filter(visible)
                            .flatMap(zone -> ledger.deliveries().since(zone, from).stream())
                            .toList();
            refs.stream().filter(ref -> !visible.test(ref.zone())).findFirst().ifPresent(ref -> {
                throw new UsageException("The consumer " + consumer + " does not see the zone " + ref.zone() + ".");
            });
            Set<Ref> sent = Set.copyOf(ledger.deliveries()
                    .resend(refs, named == null && consumer != null ? Outbox.SHARED : consumer, LedgerOptions.actor()));
            refs.stream()
                    .filter(ref -> !sent.contains(ref))
                    .forEach(ref ->
                            spec.commandLine().getErr().println("magpipe: " + words.get("status.not-delivered", ref)));
            spec.commandLine().getOut().println(words.count("status.resent", sent.size()));
            return sent.size() == refs.size() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
        }
    }
}
