package org.magpipe.media;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/**
 * A file of a resource's folder, hashed and measured. The ledger stores it as JSON.
 *
 * @param path below the resource's folder, with forward slashes: {@code audio128/ID_01.mp3}
 * @param created the date inside the file, or else the file's time when its checksum was first seen
 * @param audio null unless the content is sound that could be measured
 * @param image null unless the content is a picture that could be measured
 * @param derivation how magpipe made the file; null for a file that was uploaded
 * @param cueSheet the content of a cue sheet, or the sheet that a sound file holds inside it; null for other files
 */
public record MediaFile(
        String path,
        long size,
        String md5,
        @Nullable String sha256,
        Instant created,
        @Nullable AudioFacts audio,
        @Nullable ImageFacts image,
        @Nullable String derivation,
        List<Finding> findings,
        @Internal @Nullable CueSheet cueSheet) {

    public MediaFile(
            String path,
            long size,
            String md5,
            @Nullable String sha256,
            Instant created,
            @Nullable AudioFacts audio,
            @Nullable ImageFacts image,
            @Nullable String derivation,
            List<Finding> findings) {
        this(path, size, md5, sha256, created, audio, image, derivation, findings, null);
    }

    public MediaFile createdAt(Instant time) {
        return new MediaFile(path, size, md5, sha256, time, audio, image, derivation, findings, cueSheet);
    }

    @Internal
    public MediaFile at(String otherPath) {
        return new MediaFile(otherPath, size, md5, sha256, created, audio, image, derivation, findings, cueSheet);
    }

    /** The path's last part. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The name without its extension. */
    public String stem() {
        String name = name();
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The path without the name; empty for a file directly in the resource's folder. */
    public String directory() {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public boolean rejected() {
        return findings.stream().anyMatch(finding -> finding.effect().isError());
    }

    @Internal
    public boolean namedAsCueSheet() {
        return FileType.extensionOf(path).equals("cue");
    }

    @Internal
    public boolean has(MediaCode code) {
        return findings.stream().anyMatch(finding -> finding.code().equals(code.id()));
    }

    @Internal
    public MediaFile with(CueSheet otherSheet) {
        return new MediaFile(path, size, md5, sha256, created, audio, image, derivation, findings, otherSheet);
    }
}
