package org.magpipe.zone;

import java.util.stream.Stream;
import org.magpipe.internal.Internal;

/** Paths from a zone's root, which is "". */
@Internal
public final class ZonePaths {
    private ZonePaths() {}

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public static String join(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    public static boolean isIn(String path, String folder) {
        return folder.isEmpty() || path.startsWith(folder + "/");
    }

    public static String below(String folder, String path) {
        return folder.isEmpty() ? path : path.substring(folder.length() + 1);
    }

    /** The path, and then each folder above it but the root. */
    public static Stream<String> upwards(String path) {
        return Stream.iterate(path, each -> !each.isEmpty(), ZonePaths::parent);
    }
}
