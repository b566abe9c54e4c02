package org.magpipe.fixity;

import java.util.HashMap;
import java.util.Map;
import org.magpipe.folder.Leftovers;
import org.magpipe.internal.Internal;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;

/**
 * A file as a checksum list sees it.
 *
 * @param digests in lower-case hexadecimal, by the name of the algorithm
 * @param mustBeListed whether a list for its folder is incomplete without it
 */
@Internal
public record HashedFile(String path, Map<String, String> digests, boolean mustBeListed) {

    public static HashedFile of(String path, MediaFile file, Map<String, String> more) {
        Map<String, String> digests = new HashMap<>(more);
        digests.put("MD5", file.md5());
        if (file.sha256() != null) {
            digests.put("SHA-256", file.sha256());
        }

        return new HashedFile(path, digests, FileType.of(file).isPresent() && !Leftovers.includes(path));
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
