package org.magpipe.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.media.MediaFile;

/**
 * A resource's folder as it was taken.
 *
 * @param stamps each file's listing, by path, so that an unchanged file is not read again
 * @param marker the listing of the folder's marker; "" without one
 * @param firstSeen the {@code datetimecreated} of every checksum that the folder has ever held
 * @param sheets the zone paths of the sheets inside the folder
 */
public record Snapshot(
        String folder,
        List<MediaFile> files,
        Map<String, String> stamps,
        String marker,
        Map<String, Instant> firstSeen,
        List<String> sheets,
        boolean confirmed,
        List<Finding> findings) {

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
