package org.magpipe.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.magpipe.validation.Verdict;
import org.magpipe.validation.Verdicts;

/** Works on several files at a time, and prints their verdicts in the order of the files. */
final class InOrder {
    /** How far the work may run ahead of the printing. */
    private static final int LOOKAHEAD = 64;

    private InOrder() {}

    static <T> void judge(Collection<T> files, Function<T, Verdict> work, Verdicts verdicts) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Deque<CompletableFuture<Verdict>> pending = new ArrayDeque<>();
            for (T file : files) {
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(file), pool));
                if (pending.size() > LOOKAHEAD) {
                    verdicts.add(pending.remove().join());
                }
            }
            for (CompletableFuture<Verdict> verdict : pending) {
                verdicts.add(verdict.join());
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
