package org.magpipe.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.jspecify.annotations.Nullable;
import org.magpipe.broker.Queues;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.WorkList;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the resources that need building on the work queue, as {@code ZONE/ID}. */
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final String SUBJECT = "queue " + Queues.WORK;
    private static final int WINDOW = 64;

    private final WorkList work;
    private final Faults faults;
    private final Lull lull;
    private final Tenures tenures;
    private long sendingAs;
    private boolean anySent;

    Dispatcher(Ledger ledger, Faults faults, Tenures tenures) {
        this.work = ledger.work();
        this.faults = faults;
        this.lull = new Lull(ledger);
        this.tenures = tenures;
    }

    public List<String> due() {
        Optional<Long> tenure = tenures.holding(Tenures.SENDING);
        anySent = false;
        if (tenure.isEmpty() || !faults.due(SUBJECT) || faults.isOpen(Attempts.LEDGER)) {
            return List.of();
        }
        if (sendingAs != tenure.get()) {
            work.resendAll();
            sendingAs = tenure.get();
        }
        List<Ref> due = lull.ask(() -> work.due(WINDOW));
        anySent = !due.isEmpty();
        if (anySent) {
            work.queued(due);
        }
        return due.stream().map(Ref::toString).toList();
    }

    public void sent() {
        if (anySent || tenures.holding(Tenures.SENDING).isEmpty()) {
            faults.clear(SUBJECT);
        }
    }

    /** Some were marked and not sent, so the next round starts afresh. A repeat on the queue does no harm. */
    public void failed(@ExchangeProperty(Exchange.EXCEPTION_CAUGHT) Throwable failure) {
        sendingAs = 0;
        faults.raise(Failures.subjectOf(failure, SUBJECT), Failures.unwrap(failure));
    }

    public @Nullable Ref resourceOf(@Nullable String message) {
        String[] names = Objects.toString(message, "").split("/", 2);
        Optional<Ref> ref =
                names.length == 2 ? ResourceId.parse(names[1]).map(id -> new Ref(names[0], id)) : Optional.empty();
        if (ref.isEmpty()) {
            LOG.warn("A message on {} names no resource, and is dropped.", Queues.WORK);
        }
        return ref.orElse(null);
    }
}
