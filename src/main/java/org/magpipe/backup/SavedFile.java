package org.magpipe.backup;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Settings;

/**
 * A line of a backup's list: a file or a folder. The names of the components are part of the backup's format.
 *
 * @param path starts with {@code home/}, {@code ledger/}, {@code settings/} or {@code store/}
 * @param sha256 names its bytes in the backup; empty for a folder
 * @param stamp changes whenever the original does; empty where the original must be read again next time
 * @param unfinished whether it was being uploaded
 */
record SavedFile(
        String path, String sha256, long size, String modified, String mode, String stamp, boolean unfinished) {
    static final String HOME = "home/";
    static final String LEDGER = "ledger/" + Ledger.FILE_NAME;
    static final String SETTINGS = "settings/";
    static final String STORE = "store/";
    /** The order of a walk that takes each folder's names in order. */
    static final Comparator<String> ORDER = Comparator.comparing(path -> path.replace('/', '\0'));

    boolean folder() {
        return sha256.isEmpty();
    }

    SavedFile at(String otherPath) {
        return new SavedFile(otherPath, sha256, size, modified, mode, stamp, unfinished);
    }

    /** The same bytes, which are not to be taken on trust by the next backup. */
    SavedFile unstamped(boolean cutShort) {
        return new SavedFile(path, sha256, size, modified, mode, "", cutShort);
    }

    /** The zone and the path in it, for a file of the embedded server. */
    static Optional<Map.Entry<String, String>> inZone(String path) {
        String[] names = path.split("/", 4);
        return names.length == 4
                        && path.startsWith(HOME + "zones/")
                        && Settings.ZONE_NAME.matcher(names[2]).matches()
                ? Optional.of(Map.entry(names[2], names[3]))
                : Optional.empty();
    }
}
