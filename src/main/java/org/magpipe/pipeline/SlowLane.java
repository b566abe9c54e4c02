package org.magpipe.pipeline;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.magpipe.derive.WebCopies;
import org.magpipe.ledger.WorkList;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Ref;
import org.magpipe.stage.BuildInput;

/**
 * Making web copies, or copying a package to another server, can hold a thread for many minutes. Such builds get all the
 * worker's threads but one, so that a small resource never waits for them. The rest go back to the work list.
 */
final class SlowLane {
    static final long SMALL_BYTES = 32 << 20;

    /** For one that is not called sooner, because this worker has died, or another has a place free. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** The first in line may have been built elsewhere, or withdrawn. */
    private static final int CALLED_AT_ONCE = 2;

    private final Set<Ref> inside = new HashSet<>();
    private final Set<Ref> waiting = new LinkedHashSet<>();
    private final WorkList work;
    private final boolean mirrored;
    private final int places;

    SlowLane(WorkList work, boolean mirrored, int places) {
        this.work = work;
        this.mirrored = mirrored;
        this.places = places;
    }

    /** False when the build must not go on now. It will be begun again. */
    boolean admits(BuildInput input) {
        Dossier dossier = input.dossier();
        boolean slow = dossier.files().stream().mapToLong(MediaFile::size).sum() > SMALL_BYTES
                && (mirrored || !WebCopies.plan(dossier).isEmpty());
        return !slow || enter(input.ref());
    }

    private synchronized boolean enter(Ref ref) {
        if (inside.size() < places) {
            waiting.remove(ref);
            inside.add(ref);
            return true;
        }
        work.putBack(ref, LONGEST_WAIT);
        waiting.add(ref);
        return false;
    }

    /** At the end of any build. */
    synchronized void leave(Ref ref) {
        if (inside.remove(ref) && !waiting.isEmpty()) {
            List<Ref> called = waiting.stream().limit(CALLED_AT_ONCE).toList();
            called.forEach(waiting::remove);
            work.dueIn(called, Duration.ZERO);
        }
    }
}
