package org.magpipe.intake;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/** File work spread over a pool. */
public final class Parallel {
    /** How long a thread outlasts its work. */
    @Internal
    public static final Duration LONGEST_IDLE = Duration.ofSeconds(3);

    private Parallel() {}

    @FunctionalInterface
    public interface Step<T, R> {
        R apply(T item) throws IOException;
    }

    /** It has no thread while it has no work. */
    public static ExecutorService pool(String name, int threads) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads,
                threads,
                LONGEST_IDLE.toMillis(),
                TimeUnit.MILLISECONDS,
                new LinkedBlockingQueue<>(),
                BasicThreadFactory.builder()
                        .namingPattern(name + "-%d")
                        .daemon(true)
                        .build());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** The results in order. After a failure no further item is begun, and those under way end before it is thrown. */
    public static <T, R> List<R> map(ExecutorService pool, List<T> items, Step<T, R> step) throws IOException {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<CompletableFuture<Optional<R>>> pending = items.stream()
                .map(item -> CompletableFuture.<Optional<R>>supplyAsync(
                        () -> {
                            try {
                                return failure.get() == null ? Optional.of(step.apply(item)) : Optional.empty();
                            } catch (IOException | RuntimeException | Error e) {
                                failure.compareAndSet(null, e);
                                return Optional.empty();
                            }
                        },
                        pool))
                .toList();
        List<R> results = pending.stream()
                .map(CompletableFuture::join)
                .flatMap(Optional::stream)
                .toList();
        Throwable first = failure.get();
        if (first instanceof IOException fault) {
            throw fault;
        }
        if (first != null) {
            throw new CompletionException(first);
        }
        return results;
    }
}
