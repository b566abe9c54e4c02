package org.magpipe.pipeline;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Locations;
import org.magpipe.store.RevisionStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Copies to {@code store.url} the revisions that were made before it was set, or while it named another place. */
final class OlderRevisionCopier implements Processor {
    private static final Logger LOG = LoggerFactory.getLogger(OlderRevisionCopier.class);
    private static final String SUBJECT = "older revisions";
    /** A stop waits for a tick to end. */
    private static final Duration TICK = Duration.ofSeconds(1);

    private final Locations locations;
    private final Faults faults;
    private final Tenures tenures;
    private final RevisionStore store;
    private final String prefix;
    private Locations.@Nullable Placed last;
    private boolean anyFailed;
    private int copied;
    private boolean done;

    OlderRevisionCopier(Parts parts, Tenures tenures, RevisionStore store, String prefix) {
        this.locations = parts.ledger().locations();
        this.faults = parts.faults();
        this.tenures = tenures;
        this.store = store;
        this.prefix = prefix;
    }

    @Override
    public void process(Exchange tick) {
        if (!faults.due(SUBJECT) || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        long began = System.nanoTime();
        try {
            while (!done
                    && tenures.holding(Tenures.SENDING).isPresent()
                    && System.nanoTime() - began < TICK.toNanos()) {
                copyNext();
            }
        } catch (IOException | RuntimeException e) {
            anyFailed = true;
            faults.raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }

    /** One that fails is passed over until the next round, so that it holds up no other. */
    private void copyNext() throws IOException {
        Locations.Placed before = last;
        Locations.Placed next = locations.nextOutside(prefix, before).orElse(null);
        last = next;
        if (next == null) {
            done = !anyFailed;
            anyFailed = false;
            if (done && copied > 0) {
                LOG.info("Every older revision is at store.url now. Copied since the start: {}.", copied);
            }
            if (done) {
                faults.clear(SUBJECT);
            }
            return;
        }
        URI location = store.mirror(
                next.revision(), before != null && before.ref().equals(next.ref()) ? before.revision() : null);
        if (!locations.move(next, location.toString())) {
            store.remove(next.revision().folder());
        }
        if (copied++ == 0) {
            LOG.info("Copying older revisions to store.url.");
        }
    }
}
