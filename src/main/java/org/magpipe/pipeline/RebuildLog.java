package org.magpipe.pipeline;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Rebuild;
import org.magpipe.ledger.Zones;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log why a zone is being built again, how much is left, and when it has ended. */
final class RebuildLog {
    private static final Logger LOG = LoggerFactory.getLogger(RebuildLog.class);
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(30);

    private final Zones zones;
    private final String zone;
    private @Nullable Rebuild told;
    private long toldAt;

    RebuildLog(Zones zones, String zone) {
        this.zones = zones;
        this.zone = zone;
    }

    /** When this worker takes the zone: the rebuild may be new, or may have outlasted another worker. */
    void begin() {
        told = null;
        find().ifPresent(this::tell);
    }

    void follow() {
        Rebuild before = told;
        if (before == null) {
            return;
        }
        Rebuild now = find().orElse(null);
        if (now == null) {
            LOG.info(
                    "Zone {} has been built again after the change of {}.", zone, String.join(", ", before.settings()));
            told = null;
        } else if (now.left() != before.left() && System.nanoTime() - toldAt > BETWEEN_LINES.toNanos()) {
            tell(now);
        }
    }

    private Optional<Rebuild> find() {
        return zones.rebuilds().stream()
                .filter(rebuild -> rebuild.zone().equals(zone))
                .findFirst();
    }

    private void tell(Rebuild rebuild) {
        LOG.info(
                "Zone {} is being built again, because {} changed: {} of {} resources are left. New uploads go first.",
                zone,
                String.join(", ", rebuild.settings()),
                rebuild.left(),
                rebuild.total());
        told = rebuild;
        toldAt = System.nanoTime();
    }
}
