package org.magpipe.stage;

import org.magpipe.classify.ResourceDescription;

/** The describe step: the record, the TEI or the sheet in, the BIB out. */
public final class ResourceDescriber {
    public DescribedResource describe(ArrangedFiles files) {
        return new DescribedResource(files, ResourceDescription.of(files.dossier()));
    }
}
