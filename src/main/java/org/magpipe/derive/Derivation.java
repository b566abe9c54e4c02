package org.magpipe.derive;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Medium;
import org.magpipe.folder.TrackCut;
import org.magpipe.internal.Internal;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaCode;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Usage;

/**
 * A file to make: a web copy, or a master that is cut from a disc image.
 *
 * @param path of the copy, below the resource's folder
 * @param replaces the path of an over-long upload that the copy stands in for; it may equal {@code path}
 * @param excerpt whether sound is cut to 30 seconds
 * @param cut null for a copy
 */
public record Derivation(
        MediaFile source,
        String path,
        @Nullable String replaces,
        Usage usage,
        boolean excerpt,
        @Internal @Nullable TrackCut cut) {
    /** Raise it when the same source would give other bytes, so that cached copies are made again. */
    private static final int RECIPE = 2;

    public Derivation(MediaFile source, String path, @Nullable String replaces, Usage usage, boolean excerpt) {
        this(source, path, replaces, usage, excerpt, null);
    }

    static Derivation of(TrackCut cut) {
        return new Derivation(cut.image(), cut.path(), null, Usage.MASTER, false, cut);
    }

    /** Safe as a file name, and the same wherever the source's bytes and the recipe are, whatever the paths. */
    public String key() {
        return source.md5() + "-" + source.size() + "-" + medium().folder(usage) + (excerpt ? "-excerpt" : "")
                + (cut == null ? "" : "-" + cut.from() + "-" + cut.to()) + "-r" + (firstRecipeServes() ? 1 : RECIPE);
    }

    /** Copies of the usual masters were right from the start, and are not made again. */
    private boolean firstRecipeServes() {
        AudioFacts audio = source.audio();
        if (audio != null) {
            boolean padded = audio.bitsPerSample() == 24 && source.size() >= 4 * audio.samples() * audio.channels();
            return audio.channels() <= 2 && !padded && !source.has(MediaCode.MEDIA_LENGTH_UNSTATED);
        }
        ImageFacts image = requireNonNull(source.image());
        boolean jpegInTiff =
                image.format() == ImageFacts.Format.TIFF && image.compression().equals("JPG");
        return image.format() != ImageFacts.Format.PNG
                && (image.bitsPerSample().equals(List.of(1))
                        || (image.bitsPerSample().size() == 3 && !jpegInTiff));
    }

    Medium medium() {
        return source.audio() != null ? Medium.SOUND : Medium.PICTURES;
    }

    /** In kbps or ppi. */
    int quality() {
        return medium().quality(usage);
    }
}
