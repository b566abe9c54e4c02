package org.magpipe.stage;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.text.Digests;

/**
 * The texts of a package.
 *
 * @param others those that stand beside the MAG, by file name
 */
public record PackageDocuments(String mag, SortedMap<String, String> others) {
    private static final Pattern LAST_UPDATE = Pattern.compile(" last_update=\"[^\"]*\"");

    public static PackageDocuments of(String mag) {
        return new PackageDocuments(mag, new TreeMap<>());
    }

    /** Equal for the same package, whenever it was made. The other documents follow from the MAG, so their names are enough. */
    public String fingerprint() {
        return Digests.sha256(undated(mag) + String.join("/", others.keySet()));
    }

    /** Without the one value that differs between two builds of the same input. */
    public static String undated(String mag) {
        return LAST_UPDATE.matcher(mag).replaceFirst("");
    }

    public Map<String, String> checksumsOfOthers() {
        return others.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, other -> Digests.md5(other.getValue())));
    }
}
