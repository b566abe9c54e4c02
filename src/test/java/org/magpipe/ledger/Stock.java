package org.magpipe.ledger;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.report.Views;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetToFill;

/** Puts resources into a ledger as the pipeline would, without any files. */
public final class Stock {
    private Stock() {}

    /** Its state follows from the findings. Where that state has a package, this makes the next revision. */
    public static Ref put(
            Ledger ledger, String zone, String id, String title, @Nullable SheetToFill sheet, Finding... findings) {
        ledger.zones().register(zone, "");
        return build(ledger, upload(ledger, zone, id), title, sheet, findings);
    }

    /** An empty folder, in a zone that the ledger knows. */
    static Ref upload(Ledger ledger, String zone, String id) {
        Ref ref = new Ref(zone, new ResourceId(id));
        Lease lease = new Lease(zone, "test");
        ledger.leases().take(lease, Duration.ofHours(1));
        ledger.folders()
                .put(
                        lease,
                        ref.id(),
                        "",
                        new Snapshot(id, List.of(), Map.of(), "", Map.of(), List.of(), true, List.of()),
                        Map.of());
        return ref;
    }

    /** Also in a paused zone, where a running service does not build it first. */
    static Ref build(Ledger ledger, Ref ref, String title, @Nullable SheetToFill sheet, Finding... findings) {
        String id = ref.id().value();
        Claim claim = ledger.work().peek(ref).orElseThrow();
        boolean built = State.of(List.of(findings)).hasPackage();
        Revision revision = new Revision(
                claim.revision() + 1,
                ref.id(),
                Case.COMBINED,
                Instant.now(),
                title,
                id,
                "file:/store/" + id + "/",
                Map.of());
        ledger.outcomes()
                .commit(
                        new Outcome(
                                claim,
                                ref.id(),
                                title,
                                built ? Case.COMBINED : null,
                                built ? new Text("Because.", "Perché sì.") : null,
                                List.of(findings),
                                sheet,
                                Set.of(),
                                List.of(),
                                built ? new Outcome.Fresh(revision, Views.mag(title)) : null),
                        true);
        announce(ledger);
        return ref;
    }

    public static Ref put(Ledger ledger, String zone, String id, String title, Effect effect) {
        return put(ledger, zone, id, title, null, Views.finding(effect, "something"));
    }

    /** Empties the outbox, and gives what was in it as {@code DESTINATION zone/ID}. */
    public static List<String> announce(Ledger ledger) {
        List<Outbox.Letter> letters = Stream.of(Outbox.Destination.values())
                .flatMap(destination -> ledger.outbox().pending(destination, 1000).stream())
                .toList();
        ledger.outbox().sent(letters);
        return letters.stream()
                .map(letter -> letter.destination() + " " + letter.ref())
                .toList();
    }
}
