package org.magpipe.intake;

import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.magpipe.zone.RootItem;

/**
 * Whose turn it is, among the folders that have been taken and show no sign of change. Listing them all at every poll
 * would keep a large zone busy for nothing, so a round lasts a small share of the time since the one before.
 */
final class Rota {
    private static final int AT_LEAST = 50;
    private static final int IDLE_SHARE = 100;

    private String visitedUpTo = "";
    private long visitedAt = System.nanoTime();

    /** {@code resting} is in the order of its names. */
    void visit(List<RootItem> resting, double share, IOConsumer<RootItem> visitor) throws IOException {
        long now = System.nanoTime();
        long deadline = now + (long) (Math.min(now - visitedAt, Surveyor.LONGEST_REST.toNanos()) * share / IDLE_SHARE);
        visitedAt = now;
        int first = (int) resting.stream()
                .takeWhile(item -> item.name().compareTo(visitedUpTo) <= 0)
                .count();
        for (int done = 0; done < resting.size() && (done < AT_LEAST || System.nanoTime() < deadline); done++) {
            RootItem item = resting.get((first + done) % resting.size());
            visitor.accept(item);
            visitedUpTo = item.name();
        }
    }
}
