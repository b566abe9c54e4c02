package org.magpipe.intake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.HashedFile;
import org.magpipe.ledger.Snapshot;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.zone.ResourceNames;

/** Compares an upload with the one that it replaces. */
final class CorrectionCheck {
    private CorrectionCheck() {}

    static Snapshot.Corrected of(Snapshot replaced, List<MediaFile> files) {
        Set<String> present = replaced.files().stream().map(MediaFile::md5).collect(Collectors.toSet());
        boolean undone = !replaced.files().isEmpty()
                && files.stream().allMatch(file -> replaced.firstSeen().containsKey(file.md5()))
                && files.stream().anyMatch(file -> !present.contains(file.md5()));
        // One that could not be read says nothing of the resource's size.
        Snapshot.Corrected further = replaced.corrects();
        return replaced.files().isEmpty() && further != null
                ? further
                : new Snapshot.Corrected(
                        replaced.folder(), count(replaced.files(), true), count(replaced.files(), false), undone);
    }

    static List<Finding> findings(String name, Snapshot.Corrected corrected, List<MediaFile> files) {
        int tracks = count(files, true);
        int images = count(files, false);
        if (files.isEmpty()) {
            return List.of();
        }
        if (tracks < corrected.tracks() || images < corrected.images()) {
            return List.of(IntakeCode.UPLOAD_SMALLER_CORRECTION.at(
                    name, name, corrected.folder(), tracks, corrected.tracks(), images, corrected.images()));
        }
        if (corrected.undone()) {
            return List.of(IntakeCode.UPLOAD_EARLIER_VERSION.at(name, name, corrected.folder()));
        }
        return name.equals(corrected.folder())
                ? List.of()
                : List.of(IntakeCode.UPLOAD_REPLACES.at(name, name, corrected.folder()));
    }

    /** Of the fullest version, over all its discs. */
    private static int count(List<MediaFile> files, boolean sound) {
        return files.stream()
                .filter(file ->
                        FileType.of(file).filter(type -> type.sound() == sound).isPresent()
                                && HashedFile.of(file.path(), file, Map.of()).mustBeListed())
                .collect(Collectors.groupingBy(
                        file -> FileType.of(file).orElseThrow()
                                + Stream.of(file.directory().split("/"))
                                        .filter(folder -> ResourceNames.discOf(folder) == 0)
                                        .collect(Collectors.joining("/")),
                        Collectors.counting()))
                .values()
                .stream()
                .mapToInt(Long::intValue)
                .max()
                .orElse(0);
    }
}
