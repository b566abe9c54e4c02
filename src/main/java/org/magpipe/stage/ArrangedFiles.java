package org.magpipe.stage;

import java.util.List;
import org.magpipe.derive.Derivation;
import org.magpipe.folder.Layout;
import org.magpipe.plan.Dossier;

/**
 * Which file is which version of which track or image, and under what name it goes into the package.
 *
 * @param toMake the files that the package needs and the folder lacks. After the derive step, only a dry run has any.
 */
public record ArrangedFiles(BuildInput input, Layout layout, List<Derivation> toMake) {
    public Dossier dossier() {
        return input.dossier();
    }
}
