package org.magpipe.folder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;

/** Gives each file its name in the package. ICCU takes an href letter for letter, so a name has nothing that needs encoding. */
final class PackageNames {
    /** What an href has always carried as it is. */
    private static final Pattern NEVER_ENCODED = Pattern.compile("[A-Za-z0-9._~/-]+");

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9._-]+");

    /** What the schema's anyURI refuses, and what a reader of the XML would change. */
    private static final Pattern NO_HREF = Pattern.compile("[\\[\\]\\\\\\p{Cntrl}]|%(?!\\p{XDigit}{2})|#.*#");

    private static final int LONGEST_LABEL = 80;

    private final Dossier dossier;
    private final FileName.Reader reader;

    PackageNames(Dossier dossier) {
        this.dossier = dossier;
        this.reader = new FileName.Reader(dossier.id());
    }

    /** Where names that are kept would collide with new ones, all are made anew. */
    List<Item> of(List<Item> items, Medium medium, boolean withDisc) {
        if (dossier.context().inPlace()) {
            return items;
        }
        List<Item> named =
                items.stream().map(item -> named(item, medium, withDisc, true)).toList();
        List<String> paths = named.stream()
                .flatMap(item -> item.versions().stream())
                .map(version -> version.packagePath().toLowerCase(Locale.ROOT))
                .toList();
        return Set.copyOf(paths).size() == paths.size()
                ? named
                : items.stream()
                        .map(item -> named(item, medium, withDisc, false))
                        .toList();
    }

    List<TextFile> of(List<TextFile> texts, List<Item> images) {
        if (dossier.context().inPlace()) {
            return texts;
        }
        Set<String> taken = new HashSet<>();
        List<TextFile> named = new ArrayList<>();
        for (TextFile text : texts) {
            String name = text.isOcr()
                    ? FilenameUtils.getBaseName(
                            images.get(text.image()).versions().get(0).packagePath())
                    : plain(text.file().stem());
            String stem = (text.isOcr() ? "ocr/" : "doc/")
                    + (name.isEmpty() ? dossier.id().value() : name);
            String extension = "." + FileType.extensionOf(text.file().path());
            String path = stem + extension;
            for (int twin = 2; !taken.add(path.toLowerCase(Locale.ROOT)); twin++) {
                path = stem + "-" + twin + extension;
            }
            named.add(new TextFile(text.file(), path, text.image()));
        }
        return named;
    }

    /** Of a package that is written beside its upload. */
    void reportImpossible(List<MediaFile> files, Report report) {
        List<MediaFile> impossible = files.stream()
                .filter(file -> dossier.context().inPlace()
                        && NO_HREF.matcher(dossier.folder() + "/" + file.path()).find())
                .toList();
        report.addFor(impossible, FolderCode.FILES_NAME_IN_PLACE, Listing.names(impossible));
    }

    private Item named(Item item, Medium medium, boolean withDisc, boolean keeping) {
        List<Item.Version> versions = new ArrayList<>();
        for (Item.Version version : item.versions()) {
            MediaFile file = version.file();
            String folder = keeping && !DiscImages.isCut(file) && VersionFolder.isUsual(file.directory())
                    ? file.directory()
                    : medium.folder(version.usage());
            Item.Version model =
                    file.derivation() == null ? version : item.versions().get(0);
            String extension = FileType.of(file).orElseThrow().extension();
            String path = keeping && isPublished(file)
                    ? file.path()
                    : folder + "/" + stem(item, model, withDisc, keeping) + "." + extension;
            versions.add(new Item.Version(version.usage(), file, path, version.nameText()));
        }
        return new Item(item.disc(), item.number(), List.copyOf(versions));
    }

    private boolean isPublished(MediaFile file) {
        return dossier.context().latestFiles().containsKey(file.path())
                && NEVER_ENCODED.matcher(file.path()).matches();
    }

    private String stem(Item item, Item.Version version, boolean withDisc, boolean keeping) {
        Position position = new Position(item.disc(), item.number());
        boolean manuscript = dossier.tei() != null;
        String uploaded = version.file().stem();
        FileName name = reader.read(uploaded)
                .filter(FileName::regular)
                .filter(any -> keeping && version.file().derivation() == null)
                .orElse(null);
        if (name != null) {
            boolean pair = name.numbers().equals(List.of(item.disc(), item.number()))
                    && (manuscript || name.text().isEmpty());
            boolean single = !withDisc
                    && name.numbers().get(0) == item.number()
                    && name.afterFirstNumber().equals(version.nameText())
                    && (manuscript || version.nameText().isEmpty());
            if (pair || single) {
                return PLAIN.matcher(uploaded).matches() ? uploaded : plain(uploaded);
            }
        }
        String label = manuscript ? plain(version.nameText()) : "";
        return FileName.stem(dossier.id(), position, withDisc, manuscript ? 4 : 2)
                + (label.isEmpty() ? "" : "_" + label);
    }

    /** "Però 1r" becomes "Pero_1r". */
    private String plain(String text) {
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9.-]+", "_");
        return bare.substring(0, Math.min(bare.length(), dossier.id().value().length() + LONGEST_LABEL))
                .replaceAll("^[_.-]+|[_.-]+$", "");
    }
}
