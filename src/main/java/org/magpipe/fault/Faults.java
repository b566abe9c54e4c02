package org.magpipe.fault;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.magpipe.internal.Internal;
import org.magpipe.text.Causes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This process's open faults, each with its back-off. They are kept in memory, because the ledger may be the fault. */
public final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** By then there is nothing left to try: the resource has gone, or another worker has done it. */
    private static final Duration NOT_TRIED_FOR = Duration.ofMinutes(15);

    /** Every step that a fault has stopped tries again well within this time. */
    private static final Duration TRIAL = Duration.ofSeconds(2);

    private final Map<String, Fault> open = new ConcurrentHashMap<>();
    /** Since when work that a fault had stopped is being tried again. */
    private final Map<String, Instant> onTrial = new ConcurrentHashMap<>();

    private final AtomicLong raised = new AtomicLong();
    private final Clock clock;

    public Faults(Clock clock) {
        this.clock = clock;
    }

    /** {@code subject} is what fails: {@code ledger}, {@code queue mag.outbound}, {@code zone NAME}… */
    public record Fault(String subject, String message, Instant since, int attempts, Instant nextAttempt) {}

    /** Half a second after the first failure, doubling up to thirty. */
    public static Duration backOff(int failures) {
        Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, 16));
        return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
    }

    public void raise(String subject, Throwable failure) {
        String message = Causes.inOneLine(failure);
        Instant now = clock.instant();
        raised.incrementAndGet();
        onTrial.remove(subject);
        open.compute(subject, (key, before) -> {
            if (before == null || !before.message().equals(message)) {
                LOG.warn("Fault in {}: {}. It will be tried again.", subject, message);
                LOG.debug("The fault in full", failure);
            }
            int attempts = before == null ? 1 : before.attempts() + 1;
            return new Fault(
                    subject, message, before == null ? now : before.since(), attempts, now.plus(backOff(attempts)));
        });
    }

    /** Lets the work that waits for the subject go on. The fault stays listed, and keeps its age if that work fails again. */
    @Internal
    public void tryAgain(String subject) {
        if (open.containsKey(subject)) {
            onTrial.putIfAbsent(subject, clock.instant());
        }
    }

    /** Clears a fault whose work has been going on again without a failure. */
    @Internal
    public void clearAfterTrial(String subject) {
        Instant began = onTrial.get(subject);
        if (began != null && began.plus(TRIAL).isBefore(clock.instant()) && onTrial.remove(subject, began)) {
            clear(subject);
        }
    }

    /** For work that is no longer this worker's to do. Nothing is said to have healed. */
    @Internal
    public void forget(String subject) {
        open.remove(subject);
    }

    /** Only for work that has succeeded. */
    public void clear(String subject) {
        if (open.remove(subject) != null) {
            LOG.info("The fault in {} has healed.", subject);
        }
    }

    /** Whether work should wait for it. */
    public boolean isOpen(String subject) {
        return open.containsKey(subject) && !onTrial.containsKey(subject);
    }

    /** False while the subject is backing off. */
    public boolean due(String subject) {
        Fault fault = open.get(subject);
        return fault == null || onTrial.containsKey(subject) || !clock.instant().isBefore(fault.nextAttempt());
    }

    /** Oldest first. */
    public List<Fault> open() {
        Instant moot = clock.instant().minus(NOT_TRIED_FOR);
        open.values().removeIf(fault -> fault.nextAttempt().isBefore(moot));
        return all();
    }

    /** Whatever the age, for a run that tries nothing twice. */
    public List<Fault> all() {
        return open.values().stream()
                .sorted(Comparator.comparing(Fault::since).thenComparing(Fault::subject))
                .toList();
    }

    /** How many failures there have been since the start. */
    public long total() {
        return raised.get();
    }
}
