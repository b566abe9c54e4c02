package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Claim;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.ClassifiedResource;
import org.magpipe.stage.Draft;
import org.magpipe.stage.FileArranger;
import org.magpipe.stage.RenderedPackage;

/**
 * One resource on its way through the first release's build route. The steps now pass the values of {@code
 * org.magpipe.stage}, which Camel converts to a Job on request.
 *
 * @param needs the records that were looked for; it fills as the dossier's catalogue is consulted
 * @param findings all so far
 * @param xml null until it has been drafted
 */
public record Job(
        Claim claim,
        Dossier dossier,
        Set<ResourceId> needs,
        List<Finding> findings,
        @Nullable Classification classification,
        @Nullable String xml) {

    /** With the identifier as the catalogue spells it. */
    Ref ref() {
        return new Ref(claim.ref().zone(), dossier.id());
    }

    BuildInput input() {
        return new BuildInput(claim, dossier, needs, findings, false);
    }

    ClassifiedResource classified() {
        return new ClassifiedResource(new FileArranger().arrange(input()), requireNonNull(classification), findings);
    }

    static Job of(BuildInput input) {
        return new Job(input.claim(), input.dossier(), input.needs(), input.findings(), null, null);
    }

    static Job of(Draft draft) {
        BuildInput input = draft.classified().input();
        return new Job(
                input.claim(),
                input.dossier(),
                input.needs(),
                draft.findings(),
                draft.classified().decision(),
                draft instanceof RenderedPackage rendered ? rendered.documents().mag() : null);
    }
}
