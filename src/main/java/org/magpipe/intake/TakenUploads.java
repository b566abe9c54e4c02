package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Folders;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Snapshot;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;

/** The stamps of what the ledger has taken from one zone, kept at hand for each poll. */
final class TakenUploads {
    private final Ledger ledger;
    private final Lease lease;
    private final Map<String, String> folders = new ConcurrentHashMap<>();
    private final Map<String, ResourceId> ids = new ConcurrentHashMap<>();
    private final Map<String, String> documents = new ConcurrentHashMap<>();

    TakenUploads(Ledger ledger, Lease lease) {
        this.ledger = ledger;
        this.lease = lease;
        loadFolders();
        ledger.sources().of(lease.name()).forEach(source -> documents.put(source.path(), source.stamp()));
    }

    private void loadFolders() {
        folders.putAll(ledger.folders().stamps(lease.name()));
        ids.putAll(ledger.folders().ids(lease.name()));
    }

    /** Null for an item that has never been taken. */
    @Nullable
    String stampOf(RootItem item) {
        return stampsLike(item).get(item.name());
    }

    int folderCount() {
        return folders.size();
    }

    synchronized void add(Upload upload) {
        stampsLike(upload.item()).put(upload.name(), upload.stamp());
        ResourceId id = upload.item().id();
        if (id != null) {
            ids.put(upload.name(), id);
            // The ledger may be holding their places, and must hear of it if they leave.
            upload.item().context().rivals().forEach(rival -> ids.putIfAbsent(rival, id));
        }
    }

    void removeFolder(RootItem item) {
        ledger.folders().remove(lease, requireNonNull(item.id()), item.name());
        folders.remove(item.name());
        ids.remove(item.name());
    }

    boolean allAmong(List<RootItem> items, Predicate<String> spared) {
        return departures(items, spared).isEmpty();
    }

    /** Tells the ledger what has left the zone. False when nothing has. */
    synchronized boolean keepOnly(List<RootItem> items, Predicate<String> spared, Consumer<ResourceId> forgotten) {
        Departures departures = departures(items, spared);
        departures.record(ledger, lease, items).forEach(forgotten);
        folders.keySet().removeAll(departures.folders());
        documents.keySet().removeAll(departures.documents());
        ids.keySet().removeAll(departures.folders());
        if (!departures.folders().isEmpty()) {
            // An upload that was replaced may count again.
            loadFolders();
        }
        return !departures.isEmpty();
    }

    /** The stamp of the marker that a folder had when it was taken; empty without one. */
    String markerOf(ResourceId id, String name) {
        return ledger.folders().of(new Ref(lease.name(), id)).stream()
                .map(Folders.Taken::snapshot)
                .filter(snapshot -> snapshot.folder().equals(name))
                .map(Snapshot::marker)
                .findFirst()
                .orElse("");
    }

    private Departures departures(List<RootItem> items, Predicate<String> spared) {
        Departures departures = Departures.of(items, ids, documents.keySet());
        departures.folders().removeIf(spared);
        departures.documents().removeIf(spared);
        return departures;
    }

    private Map<String, String> stampsLike(RootItem item) {
        return item.id() == null ? documents : folders;
    }

    /** Whether the ledger wants it taken again, though it has not changed. */
    boolean isDue(RootItem item) {
        return "".equals(folders.get(item.name()));
    }
}
