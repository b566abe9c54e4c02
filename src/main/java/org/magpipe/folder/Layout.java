package org.magpipe.folder;

import java.util.List;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * A resource's folder, understood. Tracks and images are in file order. Where the findings hold an error the lists
 * are as complete as the files allow, so that every other finding can be reported at the same time.
 *
 * @param toCut the masters that are still to be cut from disc images
 * @param discsInferred whether only the pattern of the numbers shows the discs, as in 101, 102, 201
 */
public record Layout(
        List<Item> tracks,
        List<Item> images,
        List<Finding> findings,
        @Internal List<TextFile> texts,
        @Internal List<TrackCut> toCut,
        @Internal boolean discsInferred) {
    public Layout(List<Item> tracks, List<Item> images, List<Finding> findings) {
        this(tracks, images, findings, List.of(), List.of(), false);
    }

    /** Every file that the package names. */
    public List<MediaFile> files() {
        return Stream.concat(versions().map(Item.Version::file), texts.stream().map(TextFile::file))
                .toList();
    }

    /** The same files, each under its name in the package. */
    @Internal
    public List<MediaFile> packageFiles() {
        return Stream.concat(
                        versions().map(version -> version.file().at(version.packagePath())),
                        texts.stream().map(text -> text.file().at(text.packagePath())))
                .toList();
    }

    private Stream<Item.Version> versions() {
        return Stream.concat(tracks.stream(), images.stream()).flatMap(item -> item.versions().stream());
    }
}
