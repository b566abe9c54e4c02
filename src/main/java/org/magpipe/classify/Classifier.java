package org.magpipe.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.folder.FolderCode;
import org.magpipe.folder.Layout;
import org.magpipe.folder.Layouts;
import org.magpipe.internal.Internal;
import org.magpipe.manuscript.Manuscripts;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.Plan;
import org.magpipe.sheet.ImageLabels;
import org.magpipe.stru.ImagesPlan;

/** From everything received about a resource to a plan, or to every reason why there is none yet. It reads no file. */
public final class Classifier {
    private Classifier() {}

    /** The stages that need no file and no ledger, in one call: arrange, describe, reconcile and classify. */
    public static Classification classify(Dossier dossier) {
        Layout layout = Layouts.read(dossier);
        return classify(dossier, layout, Reconciliation.of(dossier, layout, ResourceDescription.of(dossier)));
    }

    @Internal
    public static Classification classify(Dossier dossier, Layout layout, Reconciliation sources) {
        if (sources instanceof Reconciliation.Analytic analytic) {
            return Analytics.classify(dossier, analytic);
        }
        if (sources instanceof Reconciliation.Manuscript codex) {
            return concluded(Manuscripts.classify(dossier, layout, codex.ranges()), layout, dossier);
        }
        if (sources instanceof Reconciliation.Sound sound) {
            return concluded(new Recording(dossier, layout, sound).classify(), layout, dossier);
        }
        return concluded(withoutSound(dossier, (Reconciliation.Images) sources, layout), layout, dossier);
    }

    private static Classification withoutSound(Dossier dossier, Reconciliation.Images images, Layout layout) {
        Described described = images.described();
        Description record = described.description();
        List<Finding> findings = new ArrayList<>(described.findings());
        if (record.sound() || !dossier.rows().tracks().isEmpty()) {
            findings.add(ClassifyCode.RESOURCE_NO_AUDIO.at(dossier.folder(), dossier.id()));
        } else if (layout.images().isEmpty() && State.of(layout.findings()).hasPackage()) {
            findings.add(FolderCode.FOLDER_EMPTY.at(dossier.folder(), dossier.folder(), dossier.id()));
        }
        ImageLabels labels = images.labels();
        findings.addAll(labels.findings());
        Plan plan = new ImagesPlan(
                ClassifyCode.phrase("reason.images-only"), record.bib(), layout, ImageNames.numbered(layout, labels));
        return new Classification(plan, record.title(), findings, null);
    }

    /** Adds what the folder and the sheets have to say. An error anywhere takes the plan away. */
    private static Classification concluded(Classification found, Layout layout, Dossier dossier) {
        List<Finding> findings = Stream.of(found.findings(), dossier.rows().findings(), layout.findings())
                .flatMap(List::stream)
                .distinct()
                .toList();
        State state = State.of(findings);

        return new Classification(state.hasPackage() ? found.plan() : null, found.title(), findings, found.sheet());
    }
}
