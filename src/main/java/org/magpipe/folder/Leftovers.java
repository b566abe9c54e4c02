package org.magpipe.folder;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.internal.Internal;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;

/** What rippers, editors and network disks leave in a folder. Nobody means it for the package, so it needs no review. */
@Internal
public final class Leftovers {
    private static final Set<String> EXTENSIONS = Set.of(
            "log",
            "m3u",
            "m3u8",
            "pls",
            "wpl",
            "xspf",
            "toc",
            "accurip",
            "nfo",
            "cdt",
            "ccd",
            "pk",
            "pkf",
            "sfk",
            "reapeaks",
            "asd",
            "gpk",
            "xmp",
            "url",
            "lnk");
    private static final Pattern PATH = Pattern.compile(
            "(?is)(?:.*/)?(?:\\.@__thumb|@eadir|\\.thumbnails|[@#]recycle|\\.wdmc)/.*|.*zone\\.identifier(?::\\$data)?"
                    + "|(?:.*/)?(?:foo_dr\\.txt|aucdtect\\.txt|folder\\.(?:jpe?g|png)|albumart[^/]*\\.jpg)");
    private static final Pattern COVER = Pattern.compile("(?is)(?:.*/)?(?:cover|front)\\.(?:jpe?g|png)");

    private Leftovers() {}

    /** A cover that lies among other pictures, away from any track, is one of them and no leftover. */
    static List<MediaFile> among(List<MediaFile> files) {
        Map<Boolean, Set<String>> folders = files.stream()
                .filter(file -> FileType.of(file).isPresent() && !includes(file.path()))
                .collect(Collectors.partitioningBy(
                        file -> FileType.of(file).orElseThrow().sound(),
                        Collectors.mapping(MediaFile::directory, Collectors.toSet())));
        Set<String> sound = folders.getOrDefault(true, Set.of());
        Set<String> pictures = folders.getOrDefault(false, Set.of());
        return files.stream()
                .filter(file -> includes(file.path()))
                .filter(file -> !COVER.matcher(file.path()).matches()
                        || PATH.matcher(file.path()).matches()
                        || !pictures.contains(file.directory())
                        || sound.contains(file.directory()))
                .toList();
    }

    /** The path has forward slashes. A cover in a folder of images, such as jpeg150, is meant as one of them. */
    public static boolean includes(String path) {
        String directory = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        return EXTENSIONS.contains(FileType.extensionOf(path))
                || PATH.matcher(path).matches()
                || (COVER.matcher(path).matches() && !new VersionFolder(directory, null, false).isNotFor(Medium.SOUND));
    }
}
