package org.magpipe.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * A resource's folder as it was taken.
 *
 * @param stamps each file's listing, by path, so that an unchanged file is not read again
 * @param marker the listing of the folder's marker; "" without one
 * @param firstSeen the {@code datetimecreated} of every checksum that the folder has ever held
 * @param sheets the zone paths of the sheets inside the folder
 * @param base where the paths of the files start, if not at {@code folder}: a bag's payload, for example
 * @param digests the checksums that lists asked for and that a file's own record has no place for, by path and algorithm
 * @param corrects the upload that this one replaced
 */
public record Snapshot(
        String folder,
        List<MediaFile> files,
        Map<String, String> stamps,
        String marker,
        Map<String, Instant> firstSeen,
        List<String> sheets,
        boolean confirmed,
        List<Finding> findings,
        @Internal @Nullable String base,
        @Internal @Nullable Map<String, Map<String, String>> digests,
        @Internal @Nullable Corrected corrects) {

    /** @param undone whether the correction only brought back files of an earlier upload */
    @Internal
    public record Corrected(String folder, int tracks, int images, boolean undone) {}

    public Snapshot(
            String folder,
            List<MediaFile> files,
            Map<String, String> stamps,
            String marker,
            Map<String, Instant> firstSeen,
            List<String> sheets,
            boolean confirmed,
            List<Finding> findings) {
        this(folder, files, stamps, marker, firstSeen, sheets, confirmed, findings, null, null, null);
    }

    /** What goes before the path of a file, to find it or to name it in a finding. */
    @Internal
    public String start() {
        return base == null ? folder : base;
    }

    /** Whether it has bytes that {@code earlier} had not. */
    @Internal
    public boolean bringsMoreThan(Snapshot earlier) {
        return !Set.copyOf(earlier.checksums().values()).containsAll(checksums().values());
    }

    /** Whether {@code later} brings no other bytes, no other name and no new assurance that the folder is complete. */
    boolean hasSameFiles(Snapshot later) {
        return folder.equals(later.folder) && checksums().equals(later.checksums()) && (confirmed || !later.confirmed);
    }

    Set<Finding> allFindings() {
        return Stream.concat(findings.stream(), files.stream().flatMap(file -> file.findings().stream()))
                .collect(Collectors.toSet());
    }

    Map<String, String> checksums() {
        return files.stream().collect(Collectors.toMap(MediaFile::path, MediaFile::md5));
    }
}
