package org.magpipe.lifecycle;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;

/** Something that happens to a resource. */
public sealed interface ResourceEvent {
    /**
     * @param fingerprint of the package; null when the findings allow none
     * @param announces false in {@code build}, which has no broker and no reviewer
     * @param returnNotice makes the finding that passes a reviewer's comment on to the depositor
     */
    record Built(
            List<Finding> findings,
            @Nullable String fingerprint,
            boolean announces,
            Function<String, Finding> returnNotice)
            implements ResourceEvent {}

    /** A reviewer lets that revision go out, or confirms it when it is delivered and in doubt. */
    record Approved(int revision) implements ResourceEvent {}

    record SentBack(int revision, String comment, Finding notice) implements ResourceEvent {}

    /** {@code delivered} is the latest revision that stands delivered, or 0. */
    record Withdrawn(int delivered, Finding notice) implements ResourceEvent {}

    record Replayed() implements ResourceEvent {}

    record Rechecked() implements ResourceEvent {}

    /** Its build keeps crashing. */
    record SetAside(Finding notice, boolean announces) implements ResourceEvent {}
}
