package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes whole readings out of the alternatives of each disc, without multiplying them. */
final class Alternatives {
    private static final int MOST = 5;

    private Alternatives() {}

    /** The first alternative of every disc, then the second of those that have one, and so on. */
    static <T> List<SortedMap<Place, T>> joined(List<List<SortedMap<Place, T>>> byDisc) {
        List<SortedMap<Place, T>> whole = new ArrayList<>();
        int count = Math.min(MOST, byDisc.stream().mapToInt(List::size).max().orElse(0));
        for (int i = 0; i < count; i++) {
            SortedMap<Place, T> all = new TreeMap<>();
            for (List<SortedMap<Place, T>> disc : byDisc) {
                all.putAll(disc.get(i < disc.size() ? i : 0));
            }
            whole.add(all);
        }
        return whole;
    }
}
