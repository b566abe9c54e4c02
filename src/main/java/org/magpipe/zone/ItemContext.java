package org.magpipe.zone;

import java.util.List;
import java.util.Map;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.internal.Internal;

/**
 * What the rest of the zone says about an item.
 *
 * @param name its path, or for a resource in several folders a name made from theirs
 * @param discs its folders, if each holds one disc; otherwise empty
 * @param archives those that it lies in, or is
 * @param rivals the names of the other uploads that claim its identifier
 */
@Internal
public record ItemContext(
        String name,
        Handling handling,
        List<Entry> discs,
        List<Entry> archives,
        List<ListUse> lists,
        List<Finding> findings,
        List<String> rivals) {
    public enum Handling {
        READ,
        /** Read, though nothing confirms its name yet: a record or a sheet may show it to be something else. */
        READ_UNCONFIRMED,
        /** The findings say all that there is to say. */
        NOTE,
        /** An archive that is still changing, and has not been opened. */
        WAIT
    }

    /** For an item of which only its own markers say anything. */
    static ItemContext of(Entry entry, List<Entry> markers) {
        return new ItemContext(
                entry.path(),
                Handling.READ,
                List.of(),
                List.of(),
                markers.stream()
                        .filter(marker -> ChecksumList.isList(marker.name()))
                        .map(list ->
                                new ListUse(list, entry.path(), entry.kind() == Entry.Kind.FILE, true, Map.of(), 0))
                        .toList(),
                List.of(),
                List.of());
    }

    public boolean isRead() {
        return handling == Handling.READ || handling == Handling.READ_UNCONFIRMED;
    }
}
