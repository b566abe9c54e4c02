package org.magpipe.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
        List<MediaFile> files = withoutLeftovers(dossier, report);
        files.stream()
                .filter(file -> !DiscImages.isCut(file))
                .forEach(file -> file.findings().forEach(report::add));
        DiscImages discs = new DiscImages(dossier, files, report);
        List<MediaFile> single = files.stream()
                .filter(file -> !discs.includes(file) && !DiscImages.isCut(file))
                .toList();
        List<MediaFile> leftOut = new ArrayList<>();
        Shelf sound = new Shelf(dossier, Medium.SOUND, report);
        Shelf pictures = new Shelf(dossier, Medium.PICTURES, report);
        PackageNames names = new PackageNames(dossier);
        List<Item> tracks = sound.arrange(
                uploaded(dossier, single, Medium.SOUND, leftOut), discs.masters(), derived(single, Medium.SOUND));
        Map<VersionFolder, List<MediaFile>> scans = uploaded(dossier, single, Medium.PICTURES, leftOut);
        if (!tracks.isEmpty()) {
            leaveOutArtwork(dossier, scans, leftOut);
        }
        List<Item> images = pictures.arrange(scans, List.of(), derived(single, Medium.PICTURES));
        tracks = names.of(tracks, Medium.SOUND, severalDiscs(tracks));
        images = names.of(
                images, Medium.PICTURES, severalDiscs(images) || (severalDiscs(tracks) && pictures.discsNamed()));
        List<MediaFile> others = single.stream()
                .filter(file -> FileType.of(file).isEmpty() && !file.namedAsCueSheet())
                .toList();
        List<TextFile> texts = names.of(TextFiles.of(others, tracks, images), images);
        Set<String> packaged = texts.stream().map(text -> text.file().path()).collect(Collectors.toSet());
        others.stream().filter(file -> !packaged.contains(file.path())).forEach(leftOut::add);

        TrackRules.check(dossier, tracks, report);
        ImageRules.check(dossier, images, report);
        reportSoleDisc(dossier, Stream.concat(tracks.stream(), images.stream()).toList(), report);
        report.addFor(
                leftOut,
                FolderCode.FILES_LEFT_OUT,
                Listing.of(leftOut.stream().map(MediaFile::path).toList()));
        if (!dossier.rules().textsAgreed()) {
            report.addFor(
                    texts.stream().map(TextFile::file).toList(),
                    FolderCode.FILES_TEXTS,
                    Listing.of(texts.stream().map(text -> text.file().path()).toList()));
        }
        if (leftOut.size()
                        + texts.size()
                        + files.stream().filter(MediaFile::namedAsCueSheet).count()
                == files.size()) {
            report.add(FolderCode.FOLDER_EMPTY, "", dossier.folder(), dossier.id());
        }
        names.reportImpossible(new Layout(tracks, images, List.of(), texts, List.of(), false).files(), report);
        return new Layout(tracks, images, report.findings(), texts, List.copyOf(discs.toCut()), sound.discsInferred());
    }

    private static List<MediaFile> withoutLeftovers(Dossier dossier, Report report) {
        List<MediaFile> files = dossier.files().stream()
                .sorted(Comparator.comparing(MediaFile::path))
                .toList();
        List<MediaFile> leftovers = Leftovers.among(files);
        List<String> paths = leftovers.stream().map(MediaFile::path).toList();
        report.addFor(leftovers, FolderCode.FILES_LEFTOVERS, Listing.of(paths));
        Set<String> excluded = Set.copyOf(paths);
        return files.stream().filter(file -> !excluded.contains(file.path())).toList();
    }

    private static boolean severalDiscs(List<Item> items) {
        return items.stream().anyMatch(item -> item.disc() > 1);
    }

    /** Pictures with no numbers and no folder of their own, beside tracks, are a ripper's artwork rather than scans. */
    private static void leaveOutArtwork(
            Dossier dossier, Map<VersionFolder, List<MediaFile>> scans, List<MediaFile> leftOut) {
        NameReader reader = new NameReader(dossier.id(), Medium.PICTURES, false);
        scans.entrySet()
                .removeIf(folder -> folder.getKey().path().isEmpty()
                        && folder.getValue().stream()
                                .allMatch(file -> reader.read(List.of(file)).isEmpty())
                        && leftOut.addAll(folder.getValue()));
    }

    /** The name, without its extension, for a copy of this item: that of its best version, if it says enough alone. */
    public static String stemOfCopy(ResourceId id, Item item, boolean severalDiscs) {
        Position position = new Position(item.disc(), item.number());
        String stem = item.best().stem();
        boolean plain = item.best().derivation() == null
                && stem.startsWith(id.value())
                && Numbering.plainly(new FileName.Reader(id), stem).equals(Optional.of(position));
        return plain ? stem : FileName.stem(id, position, severalDiscs, 2);
    }

    private static Map<VersionFolder, List<MediaFile>> uploaded(
            Dossier dossier, List<MediaFile> files, Medium medium, List<MediaFile> leftOut) {
        Map<VersionFolder, List<MediaFile>> uploaded = new LinkedHashMap<>();
        for (MediaFile file : files) {
            FileType type = typeFor(file);
            if (type == null || Medium.of(type) != medium || file.derivation() != null) {
                continue;
            }
            VersionFolder folder =
                    VersionFolder.of(file.directory(), type, dossier.rules().usageByFolder());
            (folder.isNotFor(medium) ? leftOut : uploaded.computeIfAbsent(folder, unused -> new ArrayList<>()))
                    .add(file);
        }
        return uploaded;
    }

    private static List<MediaFile> derived(List<MediaFile> files, Medium medium) {
        return files.stream()
                .filter(file -> file.derivation() != null
                        && FileType.claimedBy(file.path())
                                .filter(type -> Medium.of(type) == medium)
                                .isPresent())
                .toList();
    }

    /** The guideline omits the number of an only disc, so having one may mean that others were forgotten. */
    private static void reportSoleDisc(Dossier dossier, List<Item> items, Report report) {
        if (dossier.tei() != null || items.stream().anyMatch(item -> item.disc() > 1)) {
            return;
        }
        FileName.Reader reader = new FileName.Reader(dossier.id());
        items.stream()
                .map(item -> item.versions().get(0))
                .filter(version -> version.nameText().isEmpty())
                .map(Item.Version::file)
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
