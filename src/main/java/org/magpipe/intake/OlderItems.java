package org.magpipe.intake;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.OlderUploads;
import org.magpipe.zone.Entry;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;

/** What an earlier release took from a zone's root. It is seen as that release saw it, until it changes or is reread. */
final class OlderItems {
    private final Zone zone;
    private final @Nullable OlderUploads ledger;
    private final Map<String, String> stamps = new HashMap<>();
    private final Set<String> markers = new HashSet<>();
    private final Set<String> kept = new HashSet<>();
    private Map<String, RootItem> items = Map.of();
    private int count = -1;

    /** Without a ledger, nothing is older. */
    OlderItems(Zone zone, @Nullable OlderUploads ledger) {
        this.zone = zone;
        this.ledger = ledger;
    }

    /** True if some of them have been read again since the last poll. */
    boolean update(List<Entry> root) {
        if (ledger == null || count == 0) {
            return false;
        }
        int now = ledger.count(zone.name());
        boolean fewer = now != count;
        if (fewer) {
            count = now;
            stamps.clear();
            stamps.putAll(ledger.documents(zone.name()));
            stamps.putAll(ledger.folders(zone.name()));
            kept.retainAll(stamps.keySet());
        }
        items = RootItem.of(root).stream()
                .filter(item -> stamps.containsKey(item.name()))
                .collect(Collectors.toMap(RootItem::name, item -> item));
        markers.clear();
        items.values().stream().filter(item -> kept.contains(item.name())).forEach(this::noteMarkers);
        return fewer;
    }

    Optional<RootItem> unchanged(Entry entry) throws IOException {
        RootItem item = items.get(entry.path());
        if (item != null
                && Upload.list(zone, item)
                        .filter(upload -> upload.stamp().equals(stamps.get(item.name())))
                        .isPresent()) {
            kept.add(item.name());
            noteMarkers(item);
            return Optional.of(item);
        }
        kept.remove(entry.path());
        return Optional.empty();
    }

    /** For a change that its stamp does not show. */
    void release(String path) {
        stamps.computeIfPresent(path, (name, stamp) -> "");
    }

    private void noteMarkers(RootItem item) {
        item.markers().forEach(marker -> markers.add(marker.path()));
    }

    /** Whether it is such an item, or the marker of one. */
    boolean has(String path) {
        return kept.contains(path) || markers.contains(path);
    }

    /** Such an item with the markers that it has now. */
    Optional<RootItem> item(String path) {
        return kept.contains(path) ? Optional.ofNullable(items.get(path)) : Optional.empty();
    }
}
