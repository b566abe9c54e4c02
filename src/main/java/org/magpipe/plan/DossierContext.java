package org.magpipe.plan;

import java.util.List;
import java.util.Map;
import org.magpipe.internal.Internal;
import org.magpipe.sheet.Corrections;

/**
 * What magpipe knows of a resource from its own work, and from its reviewers.
 *
 * @param lookedUp the releases that the look-up found, by the number of the disc; a disc that was not asked about has no entry
 * @param latestFiles the MD5 of each file of the latest revision, by its name in that package; empty before the first
 * @param inPlace whether the package is written beside the upload, so that no file can be renamed, unpacked or cut
 */
@Internal
public record DossierContext(
        Corrections corrections,
        Map<Integer, List<LookedUpDisc>> lookedUp,
        Map<String, String> latestFiles,
        boolean inPlace) {
    public static final DossierContext NONE = new DossierContext(Corrections.NONE, Map.of(), Map.of(), false);

    public DossierContext with(Corrections others) {
        return new DossierContext(others, lookedUp, latestFiles, inPlace);
    }

    public DossierContext withLookedUp(Map<Integer, List<LookedUpDisc>> found) {
        return new DossierContext(corrections, found, latestFiles, inPlace);
    }
}
