package org.magpipe.folder;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.media.FileType;
import org.magpipe.resource.Usage;

/**
 * The folder that says which version a file is, without any folder for its disc.
 *
 * @param usage null where neither the guideline nor the zone knows the name
 * @param lossy parts masters from copies in a folder of unknown name; false in the others
 */
record VersionFolder(String path, @Nullable Usage usage, boolean lossy) {

    private static final Pattern USUAL = Pattern.compile("audio(?:wav|flac|\\d{2,3})|tiff|jpeg\\d{2,4}");
    private static final Pattern NUMBERED = Pattern.compile("(?:audio|mp3|audiomp3|jpeg)(\\d{2,4})(?:k|kbps|[dp]pi)?");
    private static final Pattern SEPARATORS = Pattern.compile("[ _-]");
    private static final Map<String, String> SPELLINGS = Map.of("tif", "tiff", "audioway", "audiowav");

    static VersionFolder of(String directory, FileType type, Map<String, Usage> zoneUsages) {
        List<String> parts = Stream.of(directory.split("/"))
                .flatMap(part -> withoutDisc(part, type, zoneUsages).stream())
                .toList();
        String path = String.join("/", parts);
        Usage usage = zoneUsages.get(path.toLowerCase(Locale.ROOT));
        for (int i = parts.size() - 1; i >= 0 && usage == null; i--) {
            usage = zoneUsages.getOrDefault(
                    parts.get(i).toLowerCase(Locale.ROOT),
                    Medium.of(type).usageOf(plain(parts.get(i))).orElse(null));
        }
        return new VersionFolder(path, usage, usage == null && type.lossy());
    }

    /** Of a disc's or a side's folder, only what names a version counts, as in "audio128 CD2". */
    private static Optional<String> withoutDisc(String part, FileType type, Map<String, Usage> zoneUsages) {
        if (zoneUsages.containsKey(part.toLowerCase(Locale.ROOT))
                || (type.sound() ? !DiscNames.namesPart(part) : DiscNames.discOf(part) == 0)) {
            return Optional.of(part);
        }
        return Optional.of(plain(DiscNames.without(part)))
                .filter(rest -> Medium.of(type).usageOf(rest).isPresent()
                        || NUMBERED.matcher(rest).matches());
    }

    /** Whether the name has the guideline's form: the kind of file, and its quality. */
    static boolean isUsual(String path) {
        return USUAL.matcher(path).matches();
    }

    static String plain(String name) {
        String plain = SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
        return SPELLINGS.getOrDefault(plain, plain.replace("jpg", "jpeg"));
    }

    /** The kbps or ppi in the name; 0 where it has none. */
    int namedQuality() {
        Matcher name = NUMBERED.matcher(plainName());
        return name.matches() ? Integer.parseInt(name.group(1)) : 0;
    }

    /** Whether the name is that of a folder for the other medium, as where a ripper leaves a cover among the tracks. */
    boolean isNotFor(Medium medium) {
        String name = plainName();
        return medium == Medium.SOUND ? name.matches("tiff|jpeg\\d+") : name.matches("audio(wav|flac|\\d+)");
    }

    private String plainName() {
        return plain(path.substring(path.lastIndexOf('/') + 1));
    }
}
