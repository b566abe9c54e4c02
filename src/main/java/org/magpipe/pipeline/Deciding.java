package org.magpipe.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.camel.ExchangeProperty;
import org.magpipe.classify.Classifier;
import org.magpipe.classify.ClassifyCode;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.folder.FolderCode;
import org.magpipe.internal.Internal;
import org.magpipe.mag.Contents;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Plan;
import org.magpipe.stage.ArrangedFiles;
import org.magpipe.stage.ClassifiedResource;
import org.magpipe.stage.Draft;
import org.magpipe.stage.FileArranger;
import org.magpipe.stage.ReconciledResource;
import org.magpipe.stage.ResourceDescriber;
import org.magpipe.stage.SourceReconciler;
import org.magpipe.stage.StructuredResource;
import org.magpipe.store.Store;

/** The classify step: asks the guideline's questions, and tells the router the answer. */
public final class Deciding {
    private static final Pattern UNREAD = Pattern.compile("(?:upload|archive)\\.");
    private static final Set<String> EMPTY = Set.of(FolderCode.FOLDER_EMPTY.id(), ClassifyCode.RESOURCE_NO_AUDIO.id());

    private final Store store;

    Deciding(Store store) {
        this.store = store;
    }

    @Internal
    public ClassifiedResource chooseCase(ReconciledResource resource) throws IOException {
        ArrangedFiles files = resource.files();
        Classification decision = Classifier.classify(files.dossier(), files.layout(), resource.sources());
        // An upload that was refused or did not finish is not empty, and its own finding says what to do.
        boolean unread = files.dossier().files().isEmpty()
                && files.input().findings().stream()
                        .anyMatch(finding -> finding.effect().isError()
                                && UNREAD.matcher(finding.code()).lookingAt());
        List<Finding> findings = Draft.joined(
                files.input().findings(),
                decision.findings().stream()
                        .filter(finding -> !unread || !EMPTY.contains(finding.code()))
                        .toList());
        return new ClassifiedResource(
                files,
                decision,
                Draft.joined(findings, store.obstacles(files.dossier().id())));
    }

    @Internal
    public boolean hasPlan(ClassifiedResource resource) {
        return resource.hasPlan();
    }

    @Internal
    public Plan planOf(ClassifiedResource resource) {
        return resource.plan();
    }

    public String caseOf(Plan plan) {
        return plan.branch().label();
    }

    @Internal
    public StructuredResource withContents(
            Contents contents, @ExchangeProperty("classified") ClassifiedResource resource) {
        return new StructuredResource(resource, contents);
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Job classify(Job job) throws IOException {
        ArrangedFiles files = new FileArranger().arrange(job.input());
        return Job.of(chooseCase(new SourceReconciler().reconcile(new ResourceDescriber().describe(files))));
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public boolean buildable(Job job) {
        return State.of(job.findings()).hasPackage();
    }
}
