package org.magpipe.stage;

import org.magpipe.derive.WebCopies;
import org.magpipe.folder.Layout;
import org.magpipe.folder.Layouts;

/** The arrange step: uploaded names in, the package's names out, also of the files that are still to be made. */
public final class FileArranger {
    public ArrangedFiles arrange(BuildInput input) {
        Layout layout = Layouts.read(input.dossier());
        return new ArrangedFiles(input, layout, WebCopies.plan(input.dossier(), layout));
    }
}
