package org.magpipe.pipeline;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.magpipe.intake.Surveyor;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Zone;

/**
 * Lets a zone in which nothing stirs skip polls, so that all zones together take a small share of a core. It is woken by
 * the embedded server, and by a change to its root, a batch's folder or a document, such as a new name in them.
 */
final class PollPace {
    private static final int REST_PER_WORK = 50;

    /** Longer than the coarsest file times, so that no change can hide behind the time of the one before. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    private static final int MOST_SIGNS = 200;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** What the zones of one worker know of each other: how many folders each has. */
    static final class Shared {
        private final Map<String, Integer> folders = new ConcurrentHashMap<>();
    }

    private final Zone zone;
    private final Shared shared;
    private List<Entry> signs = List.of();
    private long changes;
    private long calmSince = System.nanoTime();
    private long restUntil = calmSince;
    private long began;
    private long beganOnProcessor;
    private long lastCost;

    PollPace(Zone zone, Shared shared) {
        this.zone = zone;
        this.shared = shared;
    }

    boolean mayRest(Surveyor surveyor) {
        List<Entry> before = signs;
        signs = signs(surveyor);
        long changesNow = surveyor.changes();
        if (!surveyor.calm() || signs.isEmpty() || !signs.equals(before) || changes != changesNow) {
            changes = changesNow;
            wake();
        }
        began = System.nanoTime();
        beganOnProcessor = THREADS.getCurrentThreadCpuTime();
        return began - restUntil < 0;
    }

    void wake() {
        calmSince = System.nanoTime();
        restUntil = calmSince;
    }

    /** On the thread that asked {@link #mayRest}. One poll may be slow by chance, so the cheaper of two counts. */
    void polled(Surveyor surveyor) {
        long now = System.nanoTime();
        // Waiting for a distant server costs us nothing, and only a large zone keeps that server busy.
        long cost = surveyor.large() ? now - began : THREADS.getCurrentThreadCpuTime() - beganOnProcessor;
        shared.folders.put(zone.name(), surveyor.folderCount());
        if (began - calmSince > SETTLING.toNanos()) {
            restUntil = now
                    + Math.min(
                            Math.min(cost, lastCost) * REST_PER_WORK * shared.folders.size(),
                            Surveyor.LONGEST_REST.toNanos());
        }
        lastCost = cost;
    }

    /** This zone's part of all the folders that the worker watches. */
    double share() {
        return (shared.folders.getOrDefault(zone.name(), 0) + 1.0)
                / (shared.folders.values().stream().mapToInt(Integer::intValue).sum() + 1);
    }

    /** Empty when the zone cannot be read. The poll itself will then say what is wrong. */
    private List<Entry> signs(Surveyor surveyor) {
        try {
            List<Entry> found = new ArrayList<>();
            zone.files().stat("").ifPresent(found::add);
            if (!found.isEmpty() && zone.files().hasChangeTimes()) {
                for (String path : surveyor.signPaths(MOST_SIGNS)) {
                    zone.files().stat(path).ifPresent(found::add);
                }
            }
            return found;
        } catch (IOException e) {
            return List.of();
        }
    }
}
