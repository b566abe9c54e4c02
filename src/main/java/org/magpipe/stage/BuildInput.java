package org.magpipe.stage;

import java.util.List;
import java.util.Set;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Claim;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;

/**
 * All that the ledger has about a resource.
 *
 * @param needs the records that were looked for; it fills as the dossier's catalogue is consulted
 * @param findings those of the upload as a whole
 * @param dryRun whether the stages must make nothing and ask nobody, and only say what they would
 */
public record BuildInput(Claim claim, Dossier dossier, Set<ResourceId> needs, List<Finding> findings, boolean dryRun) {
    /** With the identifier as the catalogue spells it. */
    public Ref ref() {
        return new Ref(claim.ref().zone(), dossier.id());
    }

    public BuildInput with(List<MediaFile> files, SheetRows rows) {
        return new BuildInput(claim, dossier.with(files, rows), needs, findings, dryRun);
    }

    public BuildInput asDryRun() {
        return new BuildInput(claim, dossier, needs, findings, true);
    }
}
