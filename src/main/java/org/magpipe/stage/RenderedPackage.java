package org.magpipe.stage;

import java.util.List;
import java.util.Optional;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;

/** A resource's documents, and all that was found on the way to them and in them. */
public record RenderedPackage(StructuredResource structured, PackageDocuments documents, List<Finding> findings)
        implements Draft {
    @Override
    public ClassifiedResource classified() {
        return structured.classified();
    }

    @Override
    public Optional<PackageDocuments> validDocuments() {
        return Optional.of(documents).filter(any -> State.of(findings).hasPackage());
    }
}
