package org.magpipe.pipeline;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.magpipe.intake.Parallel;

/**
 * Runs the polls and writes the reports of every zone. Quick tasks follow each other on one thread, and one that lasts is
 * left to itself, so that a zone at rest has no thread and a stuck one holds up no other.
 */
final class ZoneThreads implements AutoCloseable {
    private static final Duration QUICK = Duration.ofMillis(20);
    private static final Duration TO_FINISH = Duration.ofSeconds(2);

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(named("zone-clock"));
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            Parallel.LONGEST_IDLE.toMillis(),
            TimeUnit.MILLISECONDS,
            new SynchronousQueue<>(),
            named("zone-%d"));

    private static ThreadFactory named(String pattern) {
        return BasicThreadFactory.builder().namingPattern(pattern).daemon(true).build();
    }

    /** For tasks that do nothing but call {@link #start}. */
    ScheduledExecutorService clock() {
        return clock;
    }

    /** Returns when the task has ended, or has turned out not to be quick. Does nothing while {@code running} is set. */
    void start(AtomicBoolean running, Runnable task) {
        if (!running.compareAndSet(false, true)) {
            return;
        }
        CountDownLatch ended = new CountDownLatch(1);
        try {
            threads.execute(() -> {
                try {
                    task.run();
                } finally {
                    running.set(false);
                    ended.countDown();
                }
            });
            ended.await(QUICK.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            running.set(false);
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
        threads.shutdown();
        try {
            threads.awaitTermination(TO_FINISH.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        threads.shutdownNow();
    }
}
