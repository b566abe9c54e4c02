package org.magpipe.console;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.FaultWords;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.text.Causes;

/**
 * Waits for the ledger, the broker and the disk on other threads, and only for so long. The console is where an operator
 * looks when one of them has frozen, so it must not freeze with them.
 */
final class Patience implements AutoCloseable {
    private static final Duration LONGEST = Duration.ofSeconds(10);
    /** Fewer than the server has, so that some of those are always free for health checks. */
    private static final int MOST_THREADS = 32;

    private final ExecutorService requests =
            new ThreadPoolExecutor(0, MOST_THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), Patience::daemon);
    private final ExecutorService probes = Executors.newCachedThreadPool(Patience::daemon);

    /** What a part of the system said or, with a null value, why it did not. */
    record Reading<T>(@Nullable T value, @Nullable Text problem) {}

    <T> T get(Callable<T> work) {
        try {
            return await(requests.submit(work), LONGEST);
        } catch (RejectedExecutionException | TimeoutException e) {
            throw new Refusal(503, "unavailable", noAnswer());
        }
    }

    <T> Probe<T> probe(Callable<T> work) {
        return new Probe<>(work);
    }

    /** A question that is asked again and again. However many wait for the answer, it takes one thread. */
    final class Probe<T> {
        private final Callable<T> work;
        private @Nullable Future<T> asked;

        private Probe(Callable<T> work) {
            this.work = work;
        }

        /** Asks now. The supplier waits for the answer until the deadline. */
        synchronized Supplier<Reading<T>> start(Instant deadline) {
            Future<T> answer = asked == null || asked.isDone() ? probes.submit(work) : asked;
            asked = answer;
            return () -> {
                try {
                    return new Reading<>(await(answer, Duration.between(Instant.now(), deadline)), null);
                } catch (TimeoutException e) {
                    return new Reading<>(null, noAnswer());
                } catch (RuntimeException e) {
                    return new Reading<>(null, FaultWords.cause(Causes.inOneLine(e)));
                }
            };
        }
    }

    private static <T> T await(Future<T> answer, Duration most) throws TimeoutException {
        try {
            return answer.get(most.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TimeoutException();
        }
    }

    private static Text noAnswer() {
        return Messages.text("console", "console.no-answer");
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "console-wait");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        requests.shutdown();
        probes.shutdown();
    }
}
