package org.magpipe.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.ResourceId;

/** Understands a resource's folder: which file is which version of which track or image, and what is amiss. */
public final class Layouts {
    private Layouts() {}

    public static Layout read(Dossier dossier) {
        Report report = new Report(dossier.folder());
        List<MediaFile> files = dossier.files().stream()
                .sorted(Comparator.comparing(MediaFile::path))
                .toList();
        files.forEach(file -> file.findings().forEach(report::add));
        List<MediaFile> leftOut = new ArrayList<>(files.stream()
                .filter(file -> FileType.of(file).isEmpty() && !file.namedAsCueSheet())
                .toList());
        List<Item> tracks = arrange(dossier, files, Medium.SOUND, leftOut, report);
        List<Item> images = arrange(dossier, files, Medium.PICTURES, leftOut, report);
        TrackRules.check(dossier, tracks, report);
        reportSoleDisc(dossier, Stream.concat(tracks.stream(), images.stream()).toList(), report);
        report.addFor(
                leftOut,
                FolderCode.FILES_LEFT_OUT,
                Listing.of(leftOut.stream().map(MediaFile::path).toList()));
        if (leftOut.size() + files.stream().filter(MediaFile::namedAsCueSheet).count() == files.size()) {
            report.add(FolderCode.FOLDER_EMPTY, "", dossier.folder(), dossier.id());
        }
        return new Layout(tracks, images, report.findings());
    }

    /** The name, without its extension, for a copy of this item: that of its best version, if it says enough alone. */
    public static String stemOfCopy(ResourceId id, Item item, boolean severalDiscs) {
        Position position = new Position(item.disc(), item.number());
        String stem = item.best().stem();
        boolean plain = stem.startsWith(id.value())
                && Numbering.plainly(new FileName.Reader(id), stem).equals(Optional.of(position));
        return plain ? stem : FileName.stem(id, position, severalDiscs, 2);
    }

    private static List<Item> arrange(
            Dossier dossier, List<MediaFile> files, Medium medium, List<MediaFile> leftOut, Report report) {
        Map<VersionFolder, List<MediaFile>> uploaded = new LinkedHashMap<>();
        List<MediaFile> derived = new ArrayList<>();
        for (MediaFile file : files) {
            FileType type = typeFor(file);
            if (type == null || Medium.of(type) != medium) {
                continue;
            }
            VersionFolder folder =
                    VersionFolder.of(file.directory(), type, dossier.rules().usageByFolder());
            if (file.derivation() != null) {
                derived.add(file);
            } else if (folder.isNotFor(medium)) {
                leftOut.add(file);
            } else {
                uploaded.computeIfAbsent(folder, unused -> new ArrayList<>()).add(file);
            }
        }
        return new Shelf(dossier, medium, report).arrange(uploaded, derived);
    }

    /** The guideline omits the number of an only disc, so having one may mean that others were forgotten. */
    private static void reportSoleDisc(Dossier dossier, List<Item> items, Report report) {
        if (dossier.tei() != null || items.stream().anyMatch(item -> item.disc() > 1)) {
            return;
        }
        FileName.Reader reader = new FileName.Reader(dossier.id());
        items.stream()
                .map(Item::best)
                .filter(file ->
                        reader.read(file.stem()).filter(FileName::isBarePair).isPresent())
                .findFirst()
                .ifPresent(file -> report.add(FolderCode.FILES_SOLE_DISC, file.directory(), file.name(), dossier.id()));
    }

    /** A mislabelled file holds the place that its name claims, so that the place is not reported as a gap too. */
    private static @Nullable FileType typeFor(MediaFile file) {
        return FileType.claimedBy(file.path()).or(() -> FileType.of(file)).orElse(null);
    }
}
