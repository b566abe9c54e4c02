package org.magpipe.folder;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Usage;

/** The rules about the versions of an image: they show the same thing, ICCU can open them, and the web has one. */
@Internal
public final class ImageRules {
    /** A master often has a colour target or a ruler, which its copies leave out. */
    private static final double PROPORTIONS_OF_VERSIONS = 1.3;

    private static final double PROPORTIONS_OF_OTHER_FOLDERS = 1.1;

    private static final Pattern VERSION_WORD = Pattern.compile(
            "(?i)tif|jpe?g|jp2|png|master|web|cop[iy]|deriv|original|archiv|intranet|internet|access|preserv|conserv|consult"
                    + "|(?<!\\p{L})(?:alta|bassa|media|high|low|hi|lo|hr|lr|hires|lowres|[dp]pi|72|150|300|400|600)(?!\\p{L})");
    private static final Pattern SUBJECT_WORD = Pattern.compile(
            "(?i)copertin|cover|librett|booklet|etichett|label|inlay|insert|allegat|legatur|binding|bust[ae]|sleeve|custodi");
    private static final Pattern LEAF = Pattern.compile("(?<!\\d)0*(\\d+) ?(bis|ter|) ?([rv])(?:ecto|erso)?(?!\\p{L})");
    private static final Map<String, String> NOT_OPENED = Map.of(
            "JPEG 2000",
            "JPEG 2000",
            "TIFF compression 34712",
            "JPEG 2000",
            "TIFF compression 50000",
            "TIFF Zstandard",
            "TIFF compression 34926",
            "TIFF Zstandard");

    private ImageRules() {}

    /** The name of the image's format, where ICCU's ingest cannot open it. */
    public static Optional<String> notOpenedByIccu(ImageFacts image) {
        return Optional.ofNullable(NOT_OPENED.get(image.compression()));
    }

    /** Java reads neither JPEG 2000 nor a CMYK JPEG. */
    public static boolean allowsCopies(ImageFacts image) {
        return image.format() != ImageFacts.Format.JPEG_2000
                && !(image.format() == ImageFacts.Format.JPEG
                        && image.photometric().equals("CMYK"));
    }

    static void check(Dossier dossier, List<Item> images, Report report) {
        compareVersions(dossier, images, report);
        images.stream()
                .flatMap(item -> item.versions().stream())
                .map(Item.Version::file)
                .filter(file -> file.image() != null
                        && NOT_OPENED.containsKey(file.image().compression()))
                .collect(Collectors.groupingBy(
                        file -> requireNonNull(
                                NOT_OPENED.get(requireNonNull(file.image()).compression())),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((format, files) ->
                        report.addFor(files, FolderCode.IMAGES_NOT_OPENED, Listing.names(files), format));
        String folder = report.where(Medium.PICTURES.folder(Usage.INTERNET));
        List<MediaFile> uncopied = images.stream()
                .filter(item ->
                        dossier.rules().derive() && item.version(Usage.INTERNET).isEmpty())
                .map(Item::best)
                .filter(file -> file.image() != null && !allowsCopies(file.image()))
                .toList();
        report.addFor(uncopied, FolderCode.IMAGES_COPY_IMPOSSIBLE, Listing.names(uncopied), folder);
        if (dossier.tei() != null
                && !dossier.rules().derive()
                && !images.isEmpty()
                && images.stream()
                        .flatMap(item -> item.versions().stream())
                        .allMatch(version -> version.usage() == Usage.MASTER)) {
            report.add(FolderCode.IMAGES_NO_WEB_COPY, "", folder);
        }
    }

    private static void compareVersions(Dossier dossier, List<Item> images, Report report) {
        Set<String> commonWords = commonWords(images);
        List<MediaFile> doubtful = new ArrayList<>();
        List<String> pairs = new ArrayList<>();
        Set<String> unrelated = new TreeSet<>();
        for (Item image : images) {
            Item.Version best = image.versions().get(0);
            for (Item.Version copy :
                    image.versions().subList(1, image.versions().size())) {
                if (copy.file().derivation() != null) {
                    continue;
                }
                if (!subjects(best.file()).equals(subjects(copy.file()))
                        && !(namesVersion(best.file())
                                && namesVersion(copy.file())
                                && (subjects(best.file()).isEmpty()
                                        || subjects(copy.file()).isEmpty()))) {
                    unrelated.addAll(List.of(
                            report.where(best.file().directory()),
                            report.where(copy.file().directory())));
                } else if (foldersDiffer(dossier, best.file(), copy.file())
                        || proportionsDiffer(best.file(), copy.file())
                        || labelsDiffer(best, copy, commonWords)) {
                    doubtful.add(copy.file());
                    pairs.add(best.file().path() + " ≠ " + copy.file().path());
                }
            }
        }
        if (!unrelated.isEmpty()) {
            report.add(FolderCode.IMAGES_FOLDERS_UNRELATED, "", Listing.of(List.copyOf(unrelated)));
        }
        report.addFor(doubtful, FolderCode.IMAGES_VERSIONS_DIFFER, Listing.of(pairs));
    }

    private static Set<String> subjects(MediaFile file) {
        return SUBJECT_WORD
                .matcher(file.directory().toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static boolean namesVersion(MediaFile file) {
        return VERSION_WORD.matcher(file.directory()).find();
    }

    /** Two folders of which neither is known as a version. One guideline's name in both means one image. */
    private static boolean foldersDiffer(Dossier dossier, MediaFile best, MediaFile copy) {
        return !best.directory().equals(copy.directory())
                && !(best.stem().equals(copy.stem())
                        && best.stem().contains(dossier.id().value()))
                && Stream.of(best, copy)
                        .noneMatch(file -> namesVersion(file)
                                || dossier.rules()
                                        .usageByFolder()
                                        .containsKey(file.directory().toLowerCase(Locale.ROOT)));
    }

    /** The longer side over the shorter, since a copy may be turned. */
    private static boolean proportionsDiffer(MediaFile best, MediaFile copy) {
        if (best.image() == null || copy.image() == null) {
            return false;
        }
        double limit =
                namesVersion(best) && namesVersion(copy) ? PROPORTIONS_OF_VERSIONS : PROPORTIONS_OF_OTHER_FOLDERS;
        return Math.abs(elongation(best.image()) - elongation(copy.image())) > Math.log(limit);
    }

    private static double elongation(ImageFacts image) {
        return Math.abs(Math.log((double) image.width() / image.height()));
    }

    /** "Carta_1r" and "c001r" agree, and so do "Piatto" and "Piatto anteriore". */
    private static boolean labelsDiffer(Item.Version best, Item.Version copy, Set<String> commonWords) {
        if (!leaves(best).isEmpty() && !leaves(copy).isEmpty()) {
            return !leaves(best).equals(leaves(copy));
        }
        List<String> one =
                words(best).stream().filter(word -> !commonWords.contains(word)).toList();
        List<String> other =
                words(copy).stream().filter(word -> !commonWords.contains(word)).toList();
        return !one.containsAll(other) && !other.containsAll(one);
    }

    private static List<String> leaves(Item.Version version) {
        return LEAF.matcher(String.join(" ", words(version)))
                .results()
                .map(leaf -> leaf.group(1) + leaf.group(2) + leaf.group(3))
                .toList();
    }

    private static List<String> words(Item.Version version) {
        String text = Normalizer.normalize(version.nameText(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}|(?<!\\d)0+(?=\\d)", "");
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A word that every name of a version has, such as "web", is no label. */
    private static Set<String> commonWords(List<Item> images) {
        Map<Usage, Set<String>> common = new EnumMap<>(Usage.class);
        images.stream()
                .flatMap(item -> item.versions().stream())
                .filter(version -> version.file().derivation() == null)
                .forEach(version -> common.computeIfAbsent(version.usage(), unused -> new HashSet<>(words(version)))
                        .retainAll(words(version)));
        return common.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
}
