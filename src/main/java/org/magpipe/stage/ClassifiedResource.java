package org.magpipe.stage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Plan;

/** A resource with its case of the guideline, or with every reason why it has none yet. */
public record ClassifiedResource(ArrangedFiles files, Classification decision, List<Finding> findings)
        implements Draft {
    public BuildInput input() {
        return files.input();
    }

    public boolean hasPlan() {
        return State.of(findings).hasPackage();
    }

    /** Only where {@link #hasPlan}. */
    public Plan plan() {
        return requireNonNull(decision.plan());
    }

    @Override
    public ClassifiedResource classified() {
        return this;
    }

    @Override
    public Optional<PackageDocuments> validDocuments() {
        return Optional.empty();
    }
}
