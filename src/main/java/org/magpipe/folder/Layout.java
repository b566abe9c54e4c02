package org.magpipe.folder;

import java.util.List;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * A resource's folder, understood. Tracks and images are in file order. Where the findings hold an error the lists
 * are as complete as the files allow, so that every other finding can be reported at the same time.
 */
public record Layout(List<Item> tracks, List<Item> images, List<Finding> findings) {

    /** Every file that the package names. */
    public List<MediaFile> files() {
        return Stream.concat(tracks.stream(), images.stream())
                .flatMap(item -> item.versions().stream())
                .map(Item.Version::file)
                .toList();
    }

    /** The same files, each under its name in the package. */
    @Internal
    public List<MediaFile> packageFiles() {
        return Stream.concat(tracks.stream(), images.stream())
                .flatMap(item -> item.versions().stream())
                .map(version -> version.file().at(version.packagePath()))
                .toList();
    }
}
