package org.magpipe.zone;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.magpipe.internal.Internal;

/** Decides when an upload is complete, from what successive polls saw of it. */
public final class Completeness {
    private final Map<String, Sighting> sightings = new ConcurrentHashMap<>();
    private final Duration quietPeriod;
    private final boolean exactTimes;
    private final LongSupplier nanoClock;

    /**
     * @param exactTimes whether the zone's change times are beyond an uploader's reach
     * @param nanoClock our own monotonic clock: a file's time says nothing about when it arrived
     */
    public Completeness(Duration quietPeriod, boolean exactTimes, LongSupplier nanoClock) {
        this.quietPeriod = quietPeriod;
        this.exactTimes = exactTimes;
        this.nanoClock = nanoClock;
    }

    public enum Verdict {
        ARRIVING,
        /** Unchanged for the quiet period. */
        QUIET,
        /** A marker says that it is complete. */
        VOUCHED
    }

    /** {@code stampAtMarker} is the listing that the present marker was first seen with. */
    private record Sighting(String stamp, long since, String marker, String stampAtMarker) {}

    /** {@code markerWhenTaken} is the marker that the folder had when it was last taken; "" for none. */
    public Verdict judge(Upload upload, String markerWhenTaken) {
        long now = nanoClock.getAsLong();
        String stamp = upload.stamp();
        String marker = upload.markerStamp();
        Sighting before = sightings.get(upload.name());
        boolean steady = before != null && before.stamp().equals(stamp) && !upload.open();
        Sighting sighting = new Sighting(
                stamp,
                before != null && steady ? before.since() : now,
                marker,
                before != null && before.marker().equals(marker) ? before.stampAtMarker() : stamp);
        sightings.put(upload.name(), sighting);
        if (upload.open()) {
            return Verdict.ARRIVING;
        }
        // Where uploads can keep old times, only our own eyes tell that nothing came after the marker.
        boolean witnessed = steady && sighting.stampAtMarker().equals(stamp) && !marker.equals(markerWhenTaken);
        if (upload.markedLast() && (exactTimes || witnessed)) {
            return Verdict.VOUCHED;
        }
        boolean quiet = now - sighting.since() >= quietPeriod.toNanos();
        return quiet && steady ? Verdict.QUIET : Verdict.ARRIVING;
    }

    public void forget(String name) {
        sightings.remove(name);
    }

    /** How much longer an upload that has been judged must stay as it is, if no marker vouches for it. */
    @Internal
    public Duration quietLeft(String name) {
        Sighting sighting = sightings.get(name);
        return sighting == null ? quietPeriod : quietPeriod.minusNanos(nanoClock.getAsLong() - sighting.since());
    }
}
