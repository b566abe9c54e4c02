package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.WorkList;
import org.magpipe.resource.Ref;

/** The builds behind each open fault. A fault has healed when none of them is left, whatever else has been built. */
final class FailedBuilds {
    private final Map<String, Set<Ref>> bySubject = new HashMap<>();
    private final WorkList work;
    private final Faults faults;

    FailedBuilds(WorkList work, Faults faults) {
        this.work = work;
        this.faults = faults;
    }

    synchronized void raise(String subject, Ref ref, Throwable failure) {
        bySubject.getOrDefault(Attempts.LEDGER, new HashSet<>()).remove(ref);
        bySubject.computeIfAbsent(subject, any -> new LinkedHashSet<>()).add(ref);
        faults.raise(subject, failure);
    }

    /** Asks the ledger, because another worker may have made the attempt that succeeded. */
    synchronized void clearHealed() {
        for (String subject : List.copyOf(bySubject.keySet())) {
            Set<Ref> refs = requireNonNull(bySubject.get(subject));
            refs.stream().takeWhile(ref -> !work.awaitsBuild(ref)).toList().forEach(refs::remove);
            if (refs.isEmpty()) {
                bySubject.remove(subject);
                if (!subject.equals(Attempts.LEDGER)) {
                    faults.clear(subject);
                }
            }
        }
        // Other steps use the ledger too, and get the time to fail again.
        if (!bySubject.containsKey(Attempts.LEDGER)) {
            faults.clearAfterTrial(Attempts.LEDGER);
        }
    }
}
