package org.magpipe.stage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;

/** What today's rules make of a resource. A {@link ClassifiedResource} is one that its findings keep from having a package. */
public sealed interface Draft permits ClassifiedResource, RenderedPackage {
    ClassifiedResource classified();

    /** All of them, in the order in which they were found. */
    List<Finding> findings();

    /** Empty when the findings allow none. */
    Optional<PackageDocuments> validDocuments();

    default List<Finding> gravestFirst() {
        return findings().stream()
                .sorted(Comparator.comparing(Finding::effect).reversed())
                .toList();
    }

    /** Null without a package. */
    default @Nullable String fingerprint() {
        return validDocuments().map(PackageDocuments::fingerprint).orElse(null);
    }

    /** Each finding once, in their order. */
    static List<Finding> joined(List<Finding> first, List<Finding> more) {
        return Stream.concat(first.stream(), more.stream()).distinct().toList();
    }
}
