package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Outcome;
import org.magpipe.ledger.WorkList;
import org.magpipe.resource.Ref;
import org.magpipe.stage.BuildInput;
import org.magpipe.text.Causes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Begins and ends each attempt to build a resource, and tells a fault, which is waited out, from a crash, which is not. */
public final class Attempts {
    static final int CRASHES_ALLOWED = 3;

    /** Higher, because the process may also end for reasons that have nothing to do with the resource. */
    static final int UNFINISHED_ALLOWED = 10;

    static final String LEDGER = "ledger";

    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);
    private static final String RESOURCE = "resource";
    private static final String OWNED = "attemptOwned";

    private final Set<Ref> underWay = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean workDropped = new AtomicBoolean();
    private final WorkList work;
    private final Faults faults;
    private final FailedBuilds failedBuilds;
    private final SlowLane slowLane;
    private final int crashesAllowed;
    private final boolean announces;
    private final Function<Ref, String> faultSubject;

    Attempts(
            WorkList work,
            Faults faults,
            SlowLane slowLane,
            int crashesAllowed,
            boolean announces,
            Function<Ref, String> faultSubject) {
        this.work = work;
        this.faults = faults;
        this.failedBuilds = new FailedBuilds(work, faults);
        this.slowLane = slowLane;
        this.crashesAllowed = crashesAllowed;
        this.announces = announces;
        this.faultSubject = faultSubject;
    }

    /** Null when there is nothing to do now. */
    public @Nullable Claim claim(Ref ref, Exchange exchange) {
        LogContext.set(ref.zone(), ref.id().value());
        if (!underWay.add(ref)) {
            work.dueIn(List.of(ref), Duration.ofSeconds(1));
            return null;
        }
        exchange.setProperty(OWNED, true);
        Claim claim = work.claim(ref).orElse(null);
        if (claim != null && claim.starts() > UNFINISHED_ALLOWED) {
            setAside(ref, "the process ended " + UNFINISHED_ALLOWED + " times in a row while building it");
            return null;
        }
        return claim;
    }

    /** False when a slow build has to wait its turn. */
    @Internal
    public boolean hasTurn(BuildInput input) {
        return slowLane.admits(input);
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public boolean admits(Job job) {
        return hasTurn(job.input());
    }

    public void ended(Exchange exchange) {
        Ref ref = requireNonNull(exchange.getProperty(RESOURCE, Ref.class));
        if (exchange.getMessage().getBody() instanceof Outcome && faults.isOpen(faultSubject.apply(ref))) {
            clearHealed();
        }
        release(ref, exchange);
    }

    public void failed(@ExchangeProperty(Exchange.EXCEPTION_CAUGHT) Throwable wrapped, Exchange exchange) {
        Ref ref = requireNonNull(exchange.getProperty(RESOURCE, Ref.class));
        Throwable failure = Failures.unwrap(wrapped);
        try {
            if (Ledger.caused(failure)) {
                workDropped.set(true);
                failedBuilds.raise(LEDGER, ref, failure);
            } else if (Failures.isFault(failure)) {
                failedBuilds.raise(faultSubject.apply(ref), ref, failure);
                work.postpone(ref, Faults::backOff);
            } else {
                LOG.error("The build crashed: {}", Causes.inOneLine(failure), announces ? failure : null);
                if (work.crashed(ref) >= crashesAllowed) {
                    setAside(ref, Causes.inOneLine(failure));
                }
            }
        } catch (RuntimeException e) {
            ledgerFailed(e);
        } finally {
            release(ref, exchange);
        }
    }

    /** Work that left the queue while the ledger was down is sent again once it is back. */
    public void recover() {
        if (workDropped.get() && faults.due(LEDGER) && workDropped.getAndSet(false)) {
            try {
                work.resendAll();
                faults.tryAgain(LEDGER);
            } catch (RuntimeException e) {
                ledgerFailed(e);
            }
        }
        if (!faults.isOpen(LEDGER)) {
            clearHealed();
        }
    }

    private void clearHealed() {
        try {
            failedBuilds.clearHealed();
        } catch (RuntimeException e) {
            ledgerFailed(e);
        }
    }

    private void ledgerFailed(Throwable failure) {
        workDropped.set(true);
        faults.raise(LEDGER, failure);
    }

    private void setAside(Ref ref, String cause) {
        LOG.error("Set aside: {}", cause);
        work.setAside(ref, cause, announces);
    }

    private void release(Ref ref, Exchange exchange) {
        if (exchange.removeProperty(OWNED) != null) {
            try {
                slowLane.leave(ref);
            } catch (RuntimeException e) {
                ledgerFailed(e);
            } finally {
                underWay.remove(ref);
            }
        }
        LogContext.clear();
    }
}
