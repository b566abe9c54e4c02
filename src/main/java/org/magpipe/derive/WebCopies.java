package org.magpipe.derive;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.folder.ImageRules;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.folder.Layouts;
import org.magpipe.folder.Medium;
import org.magpipe.folder.TrackRules;
import org.magpipe.internal.Internal;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Usage;

/** Decides which copies to make, after the masters that are to be cut from disc images. */
public final class WebCopies {
    private WebCopies() {}

    /**
     * Each copy comes from the best version that the folder has. Where that version lacks a file, or the file is
     * damaged, nothing is made from a lesser one: the depositor has to hear of it.
     */
    public static List<Derivation> plan(Dossier dossier) {
        return dossier.rules().derive() ? plan(dossier, Layouts.read(dossier)) : List.of();
    }

    @Internal
    public static List<Derivation> plan(Dossier dossier, Layout layout) {
        if (!dossier.rules().derive()) {
            return List.of();
        }
        Set<String> taken = dossier.files().stream().map(MediaFile::path).collect(Collectors.toSet());
        Stream<Derivation> copies = Stream.concat(plan(dossier, layout.tracks()), plan(dossier, layout.images()))
                .filter(copy -> !taken.contains(copy.path()) || copy.path().equals(copy.replaces()));
        return Stream.concat(layout.toCut().stream().map(Derivation::of), copies)
                .toList();
    }

    private static Stream<Derivation> plan(Dossier dossier, List<Item> items) {
        Usage best = items.stream()
                .map(item -> item.versions().get(0).usage())
                .min(Comparator.naturalOrder())
                .orElse(Usage.MASTER);
        boolean severalDiscs = items.stream().anyMatch(item -> item.disc() > 1);
        return items.stream()
                .filter(item ->
                        item.version(best).filter(WebCopies::isDecodable).isPresent())
                .flatMap(item -> Stream.of(Usage.INTRANET, Usage.INTERNET)
                        .filter(usage -> usage.compareTo(best) >= 0)
                        .flatMap(usage -> copy(dossier, item, usage, severalDiscs).stream()));
    }

    private static Optional<Derivation> copy(Dossier dossier, Item item, Usage usage, boolean severalDiscs) {
        AudioFacts sound = item.best().audio();
        boolean restricted = sound != null && usage == Usage.INTERNET && !dossier.rightsCleared();
        MediaFile uploaded = item.version(usage).orElse(null);
        if (uploaded != null && !(restricted && !uploaded.rejected() && TrackRules.longerThanExcerpt(uploaded))) {
            return Optional.empty();
        }
        String path = (sound != null ? Medium.SOUND : Medium.PICTURES).folder(usage) + "/"
                + Layouts.stemOfCopy(dossier.id(), item, severalDiscs) + (sound != null ? ".mp3" : ".jpg");
        boolean excerpt =
                restricted && sound != null && sound.samples() > (long) TrackRules.EXCERPT_SECONDS * sound.sampleRate();
        return Optional.of(
                new Derivation(item.best(), path, uploaded == null ? null : uploaded.path(), usage, excerpt));
    }

    private static boolean isDecodable(MediaFile file) {
        return !file.rejected()
                && (file.image() == null ? file.audio() != null : ImageRules.allowsCopies(file.image()));
    }
}
