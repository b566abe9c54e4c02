package org.magpipe.classify;

import org.magpipe.internal.Internal;
import org.magpipe.manuscript.DescribedManuscript;
import org.magpipe.plan.Dossier;

/** What the record, the TEI or the sheets say about a resource as a whole: its BIB, and what its STRU will need. */
@Internal
public sealed interface ResourceDescription permits Described, ResourceDescription.Manuscript {
    record Manuscript(DescribedManuscript manuscript) implements ResourceDescription {}

    static ResourceDescription of(Dossier dossier) {
        return dossier.tei() == null || dossier.host() != null
                ? Described.of(dossier)
                : new Manuscript(
                        DescribedManuscript.of(dossier.tei(), dossier.rows().resources()));
    }
}
