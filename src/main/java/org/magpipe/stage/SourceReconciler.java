package org.magpipe.stage;

import org.magpipe.classify.Reconciliation;

/** The reconcile step: every source of titles, or of loci and labels, in; one reading and its doubts out. */
public final class SourceReconciler {
    public ReconciledResource reconcile(DescribedResource resource) {
        ArrangedFiles files = resource.files();
        return new ReconciledResource(
                files, Reconciliation.of(files.dossier(), files.layout(), resource.description()));
    }
}
