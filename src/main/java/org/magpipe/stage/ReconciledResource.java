package org.magpipe.stage;

import org.magpipe.classify.Reconciliation;

/** A resource's files, and what its sources say that each is. */
public record ReconciledResource(ArrangedFiles files, Reconciliation sources) {}
