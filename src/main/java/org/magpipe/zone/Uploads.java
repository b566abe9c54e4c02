package org.magpipe.zone;

import java.util.Set;
import org.magpipe.internal.Internal;

/** What the embedded SFTP server knows about uploads that no listing shows. Paths are from the zone's root. */
public interface Uploads {
    /** For zones that magpipe does not serve. */
    Uploads UNKNOWN = new Uploads() {
        @Override
        public Set<String> open(String zone) {
            return Set.of();
        }

        @Override
        public Set<String> interrupted(String zone) {
            return Set.of();
        }

        @Override
        public Set<String> takeTouched(String zone) {
            return Set.of();
        }
    };

    /** The files that are open for writing now. */
    Set<String> open(String zone);

    /** The files whose connection broke while they were open, and that have not been finished or removed since. */
    Set<String> interrupted(String zone);

    /** The names at the zone's root under which anything was written, renamed or removed since the last call. */
    Set<String> takeTouched(String zone);

    /** As {@link #takeTouched}, and instead of it, but with whole paths where they are known. */
    @Internal
    default Set<String> takeTouchedPaths(String zone) {
        return takeTouched(zone);
    }
}
