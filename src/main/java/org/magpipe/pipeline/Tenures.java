package org.magpipe.pipeline;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The leases that this worker wants, and those that it holds. */
public final class Tenures {
    /** Not a name that a zone can have. */
    static final String SENDING = "*sending";

    private static final Logger LOG = LoggerFactory.getLogger(Tenures.class);

    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final Map<String, Tenure> held = new ConcurrentHashMap<>();
    private final Ledger ledger;
    private final Faults faults;
    private final String owner;
    private final Duration term;
    private long tenures;
    private long renewedAt = System.nanoTime();

    /** {@code number} changes whenever another worker may have held the lease in between. */
    private record Tenure(long number, long expires) {}

    Tenures(Ledger ledger, Faults faults, String owner, Duration term) {
        this.ledger = ledger;
        this.faults = faults;
        this.owner = owner;
        this.term = term;
    }

    synchronized void want(String name) {
        wanted.add(name);
        take(name);
    }

    /** The lease is left to run out. */
    synchronized void giveUp(String name) {
        wanted.remove(name);
        held.remove(name);
    }

    Lease lease(String name) {
        return new Lease(name, owner);
    }

    /** The number of the present tenure; empty when the lease is another worker's. */
    Optional<Long> holding(String name) {
        return Optional.ofNullable(held.get(name))
                .filter(tenure -> System.nanoTime() - tenure.expires() < 0)
                .map(Tenure::number);
    }

    public synchronized void renew() {
        boolean faulty = faults.isOpen(Attempts.LEDGER);
        if (faulty ? faults.due(Attempts.LEDGER) : System.nanoTime() - renewedAt > term.toNanos() / 4) {
            renewedAt = System.nanoTime();
            try {
                wanted.forEach(this::take);
                faults.tryAgain(Attempts.LEDGER);
            } catch (RuntimeException e) {
                faults.raise(Attempts.LEDGER, e);
            }
        }
    }

    private void take(String name) {
        long expires = System.nanoTime() + term.toNanos();
        if (!ledger.leases().take(lease(name), term)) {
            if (held.remove(name) != null) {
                LOG.warn("Another worker has taken over {}.", name);
            }
            return;
        }
        held.put(name, new Tenure(holding(name).orElseGet(() -> ++tenures), expires));
    }

    /** So that another worker need not wait for them to run out. */
    synchronized void releaseAll() {
        wanted.clear();
        held.clear();
        ledger.leases().releaseAll(owner);
    }
}
