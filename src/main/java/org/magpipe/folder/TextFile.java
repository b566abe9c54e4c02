package org.magpipe.folder;

import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * A PDF or a text of the package.
 *
 * @param image for OCR, the place among the images of the one that it was read from, from 0; otherwise -1
 */
@Internal
public record TextFile(MediaFile file, String packagePath, int image) {
    public boolean isOcr() {
        return image >= 0;
    }
}
