package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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
    private final Map<String, String> folders;
    private final Map<String, String> documents = new ConcurrentHashMap<>();

    TakenUploads(Ledger ledger, Lease lease) {
        this.ledger = ledger;
        this.lease = lease;
        this.folders = new ConcurrentHashMap<>(ledger.folders().stamps(lease.name()));
        ledger.sources().of(lease.name()).forEach(source -> documents.put(source.path(), source.stamp()));
    }

    /** Null for an item that has never been taken. */
    @Nullable
    String stampOf(RootItem item) {
        return stampsLike(item).get(item.name());
    }

    int folderCount() {
        return folders.size();
    }

    void add(Upload upload) {
        stampsLike(upload.item()).put(upload.name(), upload.stamp());
    }

    void removeFolder(RootItem item) {
        ledger.folders().remove(lease, requireNonNull(item.id()), item.name());
        folders.remove(item.name());
    }

    boolean allAmong(List<RootItem> items) {
        return departures(items).isEmpty();
    }

    /** Tells the ledger what has left the zone. False when nothing has. */
    boolean keepOnly(List<RootItem> items, Consumer<ResourceId> forgotten) {
        Departures departures = departures(items);
        departures.record(ledger, lease).forEach(forgotten);
        folders.keySet().removeAll(departures.folders());
        documents.keySet().removeAll(departures.documents());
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

    private Departures departures(List<RootItem> items) {
        return Departures.among(items, folders.keySet(), documents.keySet());
    }

    private Map<String, String> stampsLike(RootItem item) {
        return item.id() == null ? documents : folders;
    }
}
