package org.magpipe.console;

import io.javalin.http.Handler;
import java.util.concurrent.Semaphore;

/** Keeps requests without a login to a rate, and to so many at once. */
final class RequestLimit {
    private static final double NANOS = 1e9;
    private final int perSecond;
    private double allowance;
    private long countedAt = System.nanoTime();

    RequestLimit(int perSecond) {
        this.perSecond = perSecond;
        this.allowance = perSecond;
    }

    /** Each handler has its own count of requests at once, and all share the rate. */
    Handler around(int atOnce, Handler handler) {
        Semaphore places = new Semaphore(atOnce);
        return context -> {
            if (!withinRate() || !places.tryAcquire()) {
                context.status(503).header("Retry-After", "1").result("Too many requests. Try again in a second.\n");
                return;
            }
            try {
                handler.handle(context);
            } finally {
                places.release();
            }
        };
    }

    private synchronized boolean withinRate() {
        long now = System.nanoTime();
        allowance = Math.min(perSecond, allowance + (now - countedAt) / NANOS * perSecond);
        countedAt = now;
        boolean allowed = allowance >= 1;
        allowance -= allowed ? 1 : 0;
        return allowed;
    }
}
