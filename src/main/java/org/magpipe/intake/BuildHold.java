package org.magpipe.intake;

import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;

/**
 * Keeps a zone's builds back while a dump or a sheet is arriving, since it may complete or correct the very folders
 * that came with it. An upload that never ends cannot hold them for longer than the limit.
 */
final class BuildHold {
    private final Ledger ledger;
    private final Lease lease;
    private final Duration limit;
    private final LongSupplier nanoClock;
    private @Nullable Boolean held;
    private @Nullable Long arrivingSince;

    BuildHold(Ledger ledger, Lease lease, Duration limit, LongSupplier nanoClock) {
        this.ledger = ledger;
        this.lease = lease;
        this.limit = limit;
        this.nanoClock = nanoClock;
    }

    /**
     * @param arriving whether any document has been seen and not yet taken
     * @param loading whether one is about to be loaded, which always holds the builds
     */
    void update(boolean arriving, boolean loading) {
        long now = nanoClock.getAsLong();
        arrivingSince = arriving ? Objects.requireNonNullElse(arrivingSince, now) : null;
        boolean hold = loading || (arrivingSince != null && now - arrivingSince < limit.toNanos());
        if (held == null || held != hold) {
            ledger.zones().hold(lease, hold);
            held = hold;
        }
    }

    boolean isHeld() {
        return Boolean.TRUE.equals(held);
    }
}
