package org.magpipe.folder;

import java.util.List;
import java.util.Optional;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Usage;

/**
 * One track or one image, in all its versions.
 *
 * @param disc from the file's name; 1 where the name has none
 * @param number from the file's name: the place on its disc
 * @param versions by rising usage, never empty
 */
public record Item(int disc, int number, List<Version> versions) {

    /**
     * @param packagePath the file's name in hrefs and in the store. Findings quote the file's own path, as it was uploaded.
     * @param nameText what follows the number in the uploaded name, which may be a title or a label; empty where nothing does
     */
    public record Version(
            Usage usage,
            MediaFile file,
            String packagePath,
            @Internal String nameText) {
        public Version(Usage usage, MediaFile file) {
            this(usage, file, file.path());
        }

        public Version(Usage usage, MediaFile file, String packagePath) {
            this(usage, file, packagePath, "");
        }
    }

    public MediaFile best() {
        return versions.get(0).file();
    }

    public Optional<MediaFile> version(Usage usage) {
        return versions.stream()
                .filter(version -> version.usage() == usage)
                .map(Version::file)
                .findFirst();
    }
}
