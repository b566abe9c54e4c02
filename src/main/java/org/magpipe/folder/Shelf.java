package org.magpipe.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Usage;

/** Sorts the files of one medium into versions and places. */
final class Shelf {
    private final Numbering numbering;

    private final Dossier dossier;
    private final Medium medium;
    private final Report report;
    private final Map<Usage, SortedMap<Position, MediaFile>> versions = new EnumMap<>(Usage.class);

    Shelf(Dossier dossier, Medium medium, Report report) {
        this.dossier = dossier;
        this.medium = medium;
        this.report = report;
        this.numbering = new Numbering(dossier, medium, report);
    }

    /** @param cut the masters that come from disc images */
    List<Item> arrange(Map<VersionFolder, List<MediaFile>> uploaded, List<NameReading> cut, List<MediaFile> derived) {
        byUsage(uploaded).forEach(numbering::read);
        numbering.add(Usage.MASTER, cut);
        Map<String, String> texts = new HashMap<>();
        numbering
                .places()
                .forEach((usage, names) -> names.forEach((position, name) -> {
                    versions.computeIfAbsent(usage, unused -> new TreeMap<>()).put(position, name.file());
                    texts.put(name.file().path(), name.text());
                }));
        addDerived(derived);

        new Gaps(dossier, versions, numbering.discsNamed(), report).check();
        versions.values().forEach(files -> reportIdentical(files.values()));

        SortedMap<Position, List<Item.Version>> items = new TreeMap<>();
        versions.forEach((usage, files) ->
                files.forEach((position, file) -> items.computeIfAbsent(position, unused -> new ArrayList<>())
                        .add(new Item.Version(usage, file, file.path(), texts.getOrDefault(file.path(), "")))));
        return items.entrySet().stream()
                .map(item -> new Item(item.getKey().disc(), item.getKey().number(), List.copyOf(item.getValue())))
                .toList();
    }

    boolean discsInferred() {
        return numbering.discsInferred();
    }

    boolean discsNamed() {
        return numbering.discsNamed();
    }

    private Map<Usage, List<MediaFile>> byUsage(Map<VersionFolder, List<MediaFile>> uploaded) {
        Map<VersionFolder, Usage> usages = Usages.of(medium, uploaded);
        Map<Usage, List<MediaFile>> byUsage = new EnumMap<>(Usage.class);
        uploaded.forEach((folder, files) -> {
            Usage usage = usages.get(folder);
            String where = report.where(folder.path());
            if (usage == null) {
                Finding unclear = FolderCode.FOLDER_USAGE_UNCLEAR.at(
                        where,
                        where,
                        medium.folder(Usage.MASTER),
                        medium.folder(Usage.INTRANET),
                        medium.folder(Usage.INTERNET));
                report.add(usages.isEmpty() ? unclear.as(Effect.WAIT) : unclear);
                return;
            }
            byUsage.computeIfAbsent(usage, unused -> new ArrayList<>()).addAll(files);
            if (!dossier.rules().usageByFolder().containsKey(folder.path().toLowerCase(Locale.ROOT))) {
                if (!VersionFolder.isUsual(folder.path())) {
                    report.add(FolderCode.FOLDER_NAME, folder.path(), where, usage.number(), medium.folder(usage));
                }
                reportFormat(files, usage, where);
            }
            reportQuality(files, folder.namedQuality(), where);
        });
        return byUsage;
    }

    /** A copy that magpipe made has no say in the usage of other folders, and outranks the upload that it replaces. */
    private void addDerived(List<MediaFile> derived) {
        FileName.Reader reader = new FileName.Reader(dossier.id());
        for (MediaFile file : derived) {
            versions.computeIfAbsent(medium.usageOf(file.directory()).orElseThrow(), unused -> new TreeMap<>())
                    .put(Numbering.plainly(reader, file.stem()).orElseThrow(), file);
        }
    }

    private void reportFormat(List<MediaFile> files, Usage usage, String where) {
        List<MediaFile> odd = files.stream()
                .filter(file -> !file.rejected())
                .filter(file -> FileType.of(file).orElseThrow().lossy() == (usage == Usage.MASTER))
                .toList();
        if (!odd.isEmpty()) {
            String format = FileType.of(odd.get(0)).orElseThrow().label();
            report.addFor(odd, FolderCode.FOLDER_FORMAT, Listing.names(odd), format, where, usage.number());
        }
    }

    private void reportQuality(List<MediaFile> files, int named, String where) {
        List<MediaFile> odd = files.stream()
                .filter(file -> named > 0 && !file.rejected() && Usages.quality(file) > 0)
                .filter(file -> Math.abs(Usages.quality(file) - named) > tolerance(file, named))
                .toList();
        List<String> values = odd.stream()
                .map(file -> file.name() + " (" + Usages.quality(file) + " " + medium.unit() + ")")
                .toList();
        report.addFor(odd, FolderCode.FOLDER_QUALITY, Listing.of(values), where, named + " " + medium.unit());
    }

    /** A variable bitrate only aims at its figure, and a resolution in centimetres is rounded. */
    private static int tolerance(MediaFile file, int named) {
        return file.audio() == null ? 1 : file.audio().variableBitrate() ? named / 4 : 0;
    }

    private void reportIdentical(Collection<MediaFile> version) {
        Map<String, MediaFile> byChecksum = new HashMap<>();
        List<MediaFile> repeats = new ArrayList<>();
        List<String> pairs = new ArrayList<>();
        for (MediaFile file : version) {
            MediaFile earlier =
                    file.rejected() || file.derivation() != null ? null : byChecksum.putIfAbsent(file.md5(), file);
            if (earlier != null) {
                repeats.add(file);
                pairs.add(earlier.name() + " = " + file.name());
            }
        }
        report.addFor(repeats, FolderCode.FILES_IDENTICAL, Listing.of(pairs));
    }
}
