package org.magpipe.folder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.CueSheet;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaCode;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;

/** Finds the files that hold a whole disc or side, and plans the masters that their cue sheets make of them. */
final class DiscImages {
    /** A cue sheet, with the folder's file for each of its own that has a track's start. */
    private record Rip(MediaFile holder, CueSheet sheet, SortedMap<Integer, MediaFile> files) {
        MediaFile first() {
            return requireNonNull(files.get(files.firstKey()));
        }

        List<CueSheet.Index> starts() {
            return sheet.soundTracks().stream().map(CueSheet.Track::start).toList();
        }
    }

    private final Dossier dossier;
    private final Report report;
    private final List<MediaFile> sound;
    private final Map<String, MediaFile> made = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> misfits = new HashSet<>();
    private final List<NameReading> masters = new ArrayList<>();
    private final List<TrackCut> toCut = new ArrayList<>();

    DiscImages(Dossier dossier, List<MediaFile> files, Report report) {
        this.dossier = dossier;
        this.report = report;
        this.sound = files.stream()
                .filter(file -> file.audio() != null && file.derivation() == null)
                .toList();
        files.stream().filter(file -> file.derivation() != null).forEach(file -> made.put(file.path(), file));
        List<Rip> rips = rips(files);
        rips.forEach(rip -> rip.files().values().forEach(file -> used.add(file.path())));
        rips.stream().filter(rip -> !misfits.contains(rip.first().path())).forEach(rip -> plan(rip, rips));
        files.forEach(this::checkUncut);
    }

    static boolean isCut(MediaFile file) {
        return file.derivation() != null && file.path().endsWith(".wav");
    }

    /** Whether the file is an image, and so no track. */
    boolean includes(MediaFile file) {
        return used.contains(file.path());
    }

    /** One that is not cut yet stands in with its length alone, and keeps the resource waiting. */
    List<NameReading> masters() {
        return masters;
    }

    List<TrackCut> toCut() {
        return toCut;
    }

    /** A sheet beside an image outranks the one inside it, which may lack the titles. */
    private List<Rip> rips(List<MediaFile> files) {
        Map<String, Rip> byImage = new TreeMap<>();
        List<MediaFile> holders = files.stream()
                .filter(DiscImages::describesImage)
                .sorted(Comparator.comparing(file -> file.audio() != null))
                .toList();
        for (MediaFile holder : holders) {
            CueSheet sheet = requireNonNull(holder.cueSheet());
            SortedMap<Integer, MediaFile> found = new TreeMap<>();
            List<Integer> wanted = sheet.soundTracks().stream()
                    .map(track -> track.start().file())
                    .distinct()
                    .toList();
            wanted.forEach(index -> image(holder, sheet.files().get(index), wanted.size() == 1)
                    .ifPresent(file -> found.put(index, file)));
            if (found.isEmpty()) {
                continue;
            }
            Rip rip = new Rip(holder, sheet, found);
            Rip earlier = byImage.putIfAbsent(rip.first().path(), rip);
            if (found.values().stream().distinct().count() < wanted.size()
                    || (earlier != null && !earlier.starts().equals(rip.starts()))) {
                misfits.add(rip.first().path());
                reportMisfit(holder, rip.first());
            }
        }
        return List.copyOf(byImage.values());
    }

    private static boolean describesImage(MediaFile file) {
        CueSheet sheet = file.cueSheet();
        return sheet != null
                && file.derivation() == null
                && sheet.soundTracks().stream()
                                .map(track -> track.start().file())
                                .distinct()
                                .count()
                        < sheet.soundTracks().size();
    }

    /** By its name, by that name in another format, by the sheet's own name, or as the only one there is. */
    private Optional<MediaFile> image(MediaFile holder, String name, boolean onlyFile) {
        if (holder.audio() != null) {
            // A splitter may copy the whole sheet into each track.
            return Optional.of(holder).filter(any -> onlyFile && holdsAllTracks(holder, holder));
        }
        List<MediaFile> lossless = sound.stream()
                .filter(file -> !requireNonNull(file.audio()).lossy())
                .toList();
        List<MediaFile> beside = lossless.stream()
                .filter(file -> file.directory().equals(holder.directory()))
                .toList();
        Predicate<MediaFile> sameStem = file -> CueEntries.stemKey(file.name()).equals(CueEntries.stemKey(name));
        Predicate<MediaFile> asTheSheet = file -> onlyFile
                && holdsAllTracks(file, holder)
                && (file.stem().equalsIgnoreCase(holder.stem()) || file.name().equalsIgnoreCase(holder.stem()));
        int disc = DiscNames.discOf(holder.directory());
        List<MediaFile> elsewhere = lossless.stream()
                .filter(file -> beside.isEmpty() && (disc == 0 || disc == DiscNames.discOf(file.path())))
                .toList();
        return Stream.of(
                        beside.stream().filter(file -> file.name().equalsIgnoreCase(name)),
                        beside.stream().filter(sameStem),
                        beside.stream().filter(asTheSheet),
                        beside.stream().filter(file -> onlyFile),
                        elsewhere.stream().filter(sameStem),
                        elsewhere.stream().filter(asTheSheet),
                        elsewhere.stream().filter(file -> onlyFile))
                .map(Stream::toList)
                .filter(matches -> matches.size() == 1)
                .map(matches -> matches.get(0))
                .findFirst();
    }

    /** A second more than the last track's start, since an MP3 is a little longer than its sound. */
    private static boolean holdsAllTracks(MediaFile file, MediaFile holder) {
        long last = requireNonNull(holder.cueSheet()).soundTracks().stream()
                .mapToLong(track -> track.start().frame())
                .max()
                .orElse(0);
        AudioFacts audio = requireNonNull(file.audio());
        return audio.samples() > sample(audio, last + CueSheet.FRAMES_A_SECOND);
    }

    private static long sample(AudioFacts audio, long frame) {
        return frame * audio.sampleRate() / CueSheet.FRAMES_A_SECOND;
    }

    private void plan(Rip rip, List<Rip> all) {
        NameReading part = part(rip, all).orElse(null);
        if (part == null) {
            report.add(
                    FolderCode.FILES_NAME_UNREADABLE,
                    rip.first().path(),
                    rip.first().name(),
                    dossier.id());
            return;
        }
        int waiting = toCut.size();
        int planned = masters.size();
        List<CueSheet.Track> tracks = rip.sheet().tracks();
        for (int i = 0, dataTracks = 0; i < tracks.size(); i++) {
            CueSheet.Track track = tracks.get(i);
            MediaFile image = rip.files().get(track.start().file());
            dataTracks += track.data() ? 1 : 0;
            if (track.data() || image == null) {
                continue;
            }
            AudioFacts audio = requireNonNull(image.audio());
            long from = sample(audio, track.start().frame());
            boolean followed = i + 1 < tracks.size()
                    && tracks.get(i + 1).start().file() == track.start().file();
            long to = Math.min(
                    audio.samples(),
                    followed ? sample(audio, tracks.get(i + 1).start().frame()) : Long.MAX_VALUE);
            if (from >= to) {
                reportMisfit(rip.holder(), image);
                toCut.subList(waiting, toCut.size()).clear();
                masters.subList(planned, masters.size()).clear();
                return;
            }
            if (from > 0
                    && (i == 0
                            || tracks.get(i - 1).start().file() != track.start().file())) {
                planLeadIn(new TrackCut(image, 0, 0, from));
            }
            TrackCut cut = new TrackCut(image, track.number() - dataTracks, from, to);
            masters.add(new NameReading(
                    master(cut, rip.sheet(), track),
                    part.disc(),
                    part.side(),
                    cut.number(),
                    "",
                    NameReading.Form.OTHER));
        }
        if (toCut.size() > waiting) {
            report.add(
                    FolderCode.AUDIO_DISC_IMAGE,
                    rip.first().path(),
                    rip.first().name(),
                    rip.sheet().soundTracks().size(),
                    rip.holder().name(),
                    dossier.id());
        }
    }

    /** The disc and the side that an image holds: by its path, its sheet, or the number that tells it from the others. */
    private Optional<NameReading> part(Rip rip, List<Rip> all) {
        MediaFile image = rip.first();
        String path = image.directory() + "/" + image.stem();
        int side = rip.files().size() == 1 ? DiscNames.sideOf(path) : 0;
        int disc = DiscNames.discOf(path) > 0 || all.size() == 1
                ? DiscNames.discOf(path)
                : rip.sheet().disc();
        if (disc > 0 || side > 0 || all.size() == 1) {
            return Optional.of(new NameReading(image, disc, side, 0, "", NameReading.Form.OTHER));
        }
        return new NameReader(dossier.id(), Medium.SOUND, false)
                .read(all.stream().map(Rip::first).toList()).stream()
                        .filter(name -> name.file().equals(image) && name.number() > 0)
                        .map(name -> name.at(
                                name.side() > 0 || name.disc() > 0 ? name.disc() : name.number(), name.side(), 0))
                        .findFirst();
    }

    /** Only its samples can show whether it is silent, so it is cut like a track. */
    private void planLeadIn(TrackCut cut) {
        MediaFile lead = made.get(cut.path());
        if (lead == null) {
            toCut.add(cut);
        } else if (!lead.has(MediaCode.MEDIA_SILENT)) {
            report.add(
                    FolderCode.FILES_TRACK_ZERO,
                    cut.image().path(),
                    cut.image().name()
                            + String.format(
                                    Locale.ROOT,
                                    " (0 – %.2f s)",
                                    (double) cut.to()
                                            / requireNonNull(cut.image().audio())
                                                    .sampleRate()));
        }
    }

    private MediaFile master(TrackCut cut, CueSheet sheet, CueSheet.Track track) {
        MediaFile master = made.get(cut.path());
        if (master == null) {
            toCut.add(cut);
            AudioFacts image = requireNonNull(cut.image().audio());
            AudioFacts facts = new AudioFacts(
                    AudioFacts.Format.WAV_PCM,
                    image.sampleRate(),
                    cut.to() - cut.from(),
                    image.channels(),
                    image.mode(),
                    image.bitsPerSample(),
                    0,
                    false,
                    null,
                    null);
            master = new MediaFile(cut.path(), 0, "", null, cut.image().created(), facts, null, "", List.of());
        }
        master.findings().forEach(report::add);
        return master.with(new CueSheet(
                sheet.album(), sheet.performer(), sheet.catalogue(), sheet.disc(), sheet.files(), List.of(track)));
    }

    /** A whole disc that cannot be cut must not pass for one track: it is an MP3, or its sheet cannot be read. */
    private void checkUncut(MediaFile holder) {
        boolean unusable = holder.has(MediaCode.MEDIA_CUE_UNUSABLE);
        if (!unusable && !describesImage(holder)) {
            return;
        }
        Map<String, List<MediaFile>> kinds = sound.stream()
                .collect(Collectors.groupingBy(
                        file -> file.directory() + "/" + FileType.of(file), TreeMap::new, Collectors.toList()));
        for (List<MediaFile> kind : kinds.values()) {
            for (MediaFile file : kind) {
                boolean its = holder.audio() != null
                        ? file.equals(holder)
                        : kind.size() == 1 || file.stem().equalsIgnoreCase(holder.stem());
                if (!its || includes(file)) {
                    continue;
                }
                if (unusable && !requireNonNull(file.audio()).lossy()) {
                    reportMisfit(holder, file);
                } else if (!unusable && holdsAllTracks(file, holder)) {
                    report.add(FolderCode.AUDIO_DISC_UNCUT, file.path(), file.name(), holder.name());
                    if (!masters.isEmpty()) {
                        used.add(file.path());
                    }
                }
            }
        }
    }

    private void reportMisfit(MediaFile holder, MediaFile image) {
        report.add(FolderCode.AUDIO_CUE_MISFIT, holder.path(), holder.name(), image.name());
    }
}
