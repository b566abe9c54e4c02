package org.magpipe.zone;

import java.io.IOException;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/** Something is wrong with an archive itself, as opposed to the disk or the connection that it is read through. */
@Internal
public final class ArchiveException extends IOException {
    private static final long serialVersionUID = 1;
    private final transient Finding finding;

    ArchiveException(Finding finding) {
        super(finding.message().en());
        this.finding = finding;
    }

    public Finding finding() {
        return finding;
    }
}
