package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.RootItem;

/** The folders and documents that the ledger has taken, and that are no longer in the zone. */
public record Departures(Set<String> folders, Set<String> documents) {
    public static Departures among(List<RootItem> present, Set<String> takenFolders, Set<String> takenDocuments) {
        Set<String> folders = new HashSet<>(takenFolders);
        Set<String> documents = new HashSet<>(takenDocuments);
        present.forEach(item -> (item.id() == null ? documents : folders).remove(item.name()));
        return new Departures(folders, documents);
    }

    /** A folder that now stands for another resource has left the one that it was taken for. */
    @Internal
    public static Departures of(
            List<RootItem> present, Map<String, ResourceId> takenFolders, Set<String> takenDocuments) {
        return among(
                present.stream()
                        .filter(item -> item.id() == null || item.id().equals(takenFolders.get(item.name())))
                        .toList(),
                takenFolders.keySet(),
                takenDocuments);
    }

    boolean isEmpty() {
        return folders.isEmpty() && documents.isEmpty();
    }

    /** Tells the ledger, and gives the resources that it forgets. */
    public List<ResourceId> record(Ledger ledger, Lease lease) {
        return record(ledger, lease, List.of());
    }

    @Internal
    public List<ResourceId> record(Ledger ledger, Lease lease, List<RootItem> present) {
        List<ResourceId> forgotten = new ArrayList<>();
        documents.forEach(path -> ledger.sources().remove(lease, path));
        Map<String, ResourceId> ids =
                folders.isEmpty() ? Map.of() : ledger.folders().ids(lease.name());
        Set<String> replaced = folders.isEmpty() ? Set.of() : ledger.rivals().replaced(lease.name());
        // Those that were replaced go first, lest one be brought back as its correction leaves with it.
        for (String name : folders.stream()
                .sorted(Comparator.comparing(name -> !replaced.contains(name)))
                .toList()) {
            ResourceId id = ids.get(name);
            if (id != null && ledger.folders().remove(lease, id, name)) {
                forgotten.add(id);
            }
        }
        present.stream()
                .filter(item -> item.id() != null && folders.contains(item.name()))
                .forEach(item -> ledger.rivals().expectBeside(lease, requireNonNull(item.id()), item.name()));
        return forgotten;
    }
}
