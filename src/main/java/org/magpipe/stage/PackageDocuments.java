package org.magpipe.stage;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.text.Digests;

/**
 * The texts of a package.
 *
 * @param others those that stand beside the MAG, by file name
 */
public record PackageDocuments(String mag, SortedMap<String, String> others) {
    private static final Pattern LAST_UPDATE = Pattern.compile(" (last_update|LASTMODDATE)=\"([^\"]*)\"");

    public static PackageDocuments of(String mag) {
        return new PackageDocuments(mag, new TreeMap<>());
    }

    /** Equal for the same package, whenever it was made.  */
    public String fingerprint() {
        return Digests.sha256(undated(mag)
                + others.entrySet().stream()
                        .map(other -> other.getKey() + undated(other.getValue()))
                        .collect(Collectors.joining()));
    }

    /** Without the one value that differs between two builds of the same input. */
    public static String undated(String mag) {
        return LAST_UPDATE.matcher(mag).replaceFirst("");
    }

    public PackageDocuments with(String name, String text) {
        SortedMap<String, String> all = new TreeMap<>(others);
        all.put(name, text);
        return new PackageDocuments(mag, all);
    }

    /** The other documents as they were when that MAG, of the same fingerprint, was written. */
    public Map<String, String> othersDatedAs(String earlierMag) {
        Matcher date = LAST_UPDATE.matcher(earlierMag);
        return !date.find()
                ? others
                : others.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                other -> LAST_UPDATE
                                        .matcher(other.getValue())
                                        .replaceFirst(" $1=\"" + date.group(2) + "\"")));
    }

    public Map<String, String> checksumsOfOthers() {
        return others.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, other -> Digests.md5(other.getValue())));
    }
}
