package org.magpipe.folder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.magpipe.internal.Internal;
import org.magpipe.media.CueSheet;
import org.magpipe.media.MediaFile;
import org.magpipe.text.CleanText;

/** Finds each track's entry in the cue sheets of its folder: by the name of its file, or else by its place on its disc. */
@Internal
public final class CueEntries {
    private final List<Item> tracks;
    private final Map<Integer, CueEntry> entries = new TreeMap<>();

    private CueEntries(List<Item> tracks) {
        this.tracks = tracks;
    }

    /** By the track's index in {@code tracks}. A track that no sheet certainly names has no entry. */
    public static Map<Integer, CueEntry> of(List<MediaFile> files, List<Item> tracks) {
        CueEntries found = new CueEntries(tracks);
        for (int i = 0; i < tracks.size(); i++) {
            found.addOwn(i);
        }
        List<MediaFile> renamed = new ArrayList<>();
        for (MediaFile file :
                files.stream().sorted(Comparator.comparing(MediaFile::path)).toList()) {
            if (file.cueSheet() != null && file.audio() == null && !found.addByName(file, file.cueSheet())) {
                renamed.add(file);
            }
        }
        renamed.forEach(file -> found.addByPlace(file, requireNonNull(file.cueSheet())));
        return found.entries;
    }

    /** A master that was cut from an image carries its own part of the sheet. */
    private void addOwn(int index) {
        MediaFile file = tracks.get(index).best();
        CueSheet sheet = file.cueSheet();
        if (sheet != null && sheet.soundTracks().size() == 1) {
            entries.put(
                    index, new CueEntry(file.path(), sheet, sheet.soundTracks().get(0)));
        }
    }

    private boolean addByName(MediaFile file, CueSheet sheet) {
        Map<String, Set<Integer>> byStem = new HashMap<>();
        for (int index : within(file, sheet)) {
            for (Item.Version version : tracks.get(index).versions()) {
                byStem.computeIfAbsent(stemKey(version.file().name()), unused -> new HashSet<>())
                        .add(index);
            }
        }
        Map<Integer, CueEntry> named = new HashMap<>();
        for (CueSheet.Track track : sheet.soundTracks()) {
            Set<Integer> matches =
                    byStem.getOrDefault(stemKey(sheet.files().get(track.start().file())), Set.of());
            if (matches.size() == 1
                    && named.put(matches.iterator().next(), new CueEntry(file.path(), sheet, track)) != null) {
                return false;
            }
        }
        named.forEach(entries::putIfAbsent);
        return named.size() == sheet.soundTracks().size();
    }

    private void addByPlace(MediaFile file, CueSheet sheet) {
        List<Integer> disc = within(file, sheet);
        List<CueSheet.Track> listed = sheet.soundTracks();
        if (disc.size() == listed.size()) {
            for (int i = 0; i < disc.size(); i++) {
                entries.putIfAbsent(disc.get(i), new CueEntry(file.path(), sheet, listed.get(i)));
            }
        }
    }

    /** The indexes of the tracks that the sheet may be about. */
    private List<Integer> within(MediaFile file, CueSheet sheet) {
        int named = DiscNames.discOf(file.directory() + "/" + file.stem());
        int disc = named > 0 ? named : sheet.disc();
        List<Integer> ofDisc = indexes(track -> track.disc() == disc);
        if (disc > 0 && (named > 0 || !ofDisc.isEmpty())) {
            return ofDisc;
        }
        List<Integer> beside = indexes(track -> track.versions().stream()
                .anyMatch(version -> version.file().directory().equals(file.directory())));
        return beside.isEmpty() ? indexes(track -> true) : beside;
    }

    private List<Integer> indexes(Predicate<Item> wanted) {
        return IntStream.range(0, tracks.size())
                .filter(i -> wanted.test(tracks.get(i)))
                .boxed()
                .toList();
    }

    /** A sheet often names the WAV of which the folder has the FLAC or the MP3. */
    static String stemKey(String name) {
        return CleanText.of(FilenameUtils.removeExtension(name.replace('\0', ' ')))
                .toLowerCase(Locale.ROOT);
    }
}
