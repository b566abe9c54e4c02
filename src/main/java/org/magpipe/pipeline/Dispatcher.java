package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.jspecify.annotations.Nullable;
import org.magpipe.broker.Queues;
import org.magpipe.fault.Faults;
import org.magpipe.internal.Internal;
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

    /** More than this many, of one zone and urgency, are a backlog, which lets single resources go first. */
    private static final int FEW = 8;

    private static final Duration LONGEST_PASSED_OVER = Duration.ofSeconds(10);
    private static final Duration BETWEEN_PROMOTIONS = Duration.ofSeconds(1);

    private final Map<String, Integer> priorities = new LinkedHashMap<>();

    private final WorkList work;
    private final Faults faults;
    private final Lull lull;
    private final Tenures tenures;
    private long sendingAs;
    private boolean anySent;
    private long promotedAt = System.nanoTime();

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
        if (System.nanoTime() - promotedAt > BETWEEN_PROMOTIONS.toNanos()) {
            promotedAt = System.nanoTime();
            work.promoteOverdue(LONGEST_PASSED_OVER);
        }
        List<WorkList.Due> due = lull.ask(() -> work.next(WINDOW));
        anySent = !due.isEmpty();
        if (anySent) {
            work.queued(due.stream().map(WorkList.Due::ref).toList());
        }
        priorities.clear();
        due.stream()
                .sorted(Comparator.comparing(Dispatcher::priority).reversed())
                .forEach(one -> priorities.put(one.ref().toString(), priority(one)));
        return List.copyOf(priorities.keySet());
    }

    /** The JMS priority of one of the names that {@link #due} last gave. */
    @Internal
    public int priorityOf(String name) {
        return requireNonNull(priorities.get(name));
    }

    private static int priority(WorkList.Due due) {
        boolean backlog = due.among() > FEW;
        return switch (due.urgency()) {
            case REBUILD -> 1;
            case RECORD -> backlog ? 2 : 6;
            case UPLOAD -> backlog ? 3 : 7;
            case DECISION -> backlog ? 4 : 8;
            case OVERDUE -> 9;
        };
    }

    public void sent() {
        if (anySent) {
            faults.clear(SUBJECT);
        } else if (tenures.holding(Tenures.SENDING).isEmpty()) {
            faults.forget(SUBJECT);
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
