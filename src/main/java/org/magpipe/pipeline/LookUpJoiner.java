package org.magpipe.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.LookUps;
import org.magpipe.lookup.DiscToc;
import org.magpipe.lookup.LookUpAnswer;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.LookedUpDisc;
import org.magpipe.stage.ArrangedFiles;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.DescribedResource;
import org.magpipe.stage.SourceReconciler;

/** The look-up step: adds what MusicBrainz has said of the discs, and puts the question where titles are in doubt. */
@Internal
public final class LookUpJoiner {
    private final LookUps lookUps;
    private final SourceReconciler reconciler;
    private final Consumer<LookUps.Question> askAtOnce;

    /** In the service {@code askAtOnce} does nothing, since a build that waited for a reply would hold up the others. */
    LookUpJoiner(LookUps lookUps, SourceReconciler reconciler, Consumer<LookUps.Question> askAtOnce) {
        this.lookUps = lookUps;
        this.reconciler = reconciler;
        this.askAtOnce = askAtOnce;
    }

    public DescribedResource join(DescribedResource resource) {
        ArrangedFiles files = resource.files();
        BuildInput input = files.input();
        if (!input.dossier().rules().lookUp()
                || !reconciler.reconcile(resource).sources().titlesInDoubt()) {
            return resource;
        }
        List<Item> tracks = files.layout().tracks();
        List<Finding> findings = new ArrayList<>(input.findings());
        Map<Integer, List<LookedUpDisc>> found = new TreeMap<>();
        String where = input.dossier().folder();
        DiscToc.of(tracks).forEach((disc, toc) -> {
            LookUpAnswer answer = answer(input, toc).orElse(null);
            if (answer == null) {
                findings.add(PipelineCode.LOOKUP_PENDING.at(where, disc));
            } else if (answer.unreadable()) {
                findings.add(PipelineCode.LOOKUP_UNREADABLE.at(where, disc));
            } else {
                found.put(disc, DiscToc.isRip(tracks, disc) ? answer.discs() : answer.asNearMatches());
            }
        });
        Dossier dossier = input.dossier().with(input.dossier().context().withLookedUp(found));
        return new DescribedResource(
                new ArrangedFiles(
                        new BuildInput(input.claim(), dossier, input.needs(), List.copyOf(findings), input.dryRun()),
                        files.layout(),
                        files.toMake()),
                resource.description());
    }

    private Optional<LookUpAnswer> answer(BuildInput input, DiscToc toc) {
        Optional<LookUpAnswer> kept = lookUps.answer(input.ref(), toc);
        if (kept.isPresent() || input.dryRun()) {
            return kept;
        }
        askAtOnce.accept(lookUps.put(input.ref(), toc));
        return lookUps.answer(input.ref(), toc);
    }
}
