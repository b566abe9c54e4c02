package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.magpipe.intake.Arrival;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Sources;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;

/** Takes again, through the intake routes, the uploads of one zone that older readers took and that are still as they were. */
final class UploadRereader implements AutoCloseable {
    private final Ledger ledger;
    private final Engine engine;
    private final Zone zone;
    private final Map<String, String> olderFolders;
    private final List<RootItem> items;
    private final Map<ResourceId, List<RootItem>> foldersById;
    private final Lease lease;
    private final AtomicLong read = new AtomicLong();

    /** The zone is paused until this is closed. */
    UploadRereader(Ledger ledger, Engine engine, Zone zone) throws IOException {
        this.ledger = ledger;
        this.engine = engine;
        this.zone = zone;
        this.olderFolders = ledger.olderUploads().folders(zone.name());
        this.items = RootItem.of(zone.files().list(""));
        this.foldersById = items.stream()
                .filter(item -> item.id() != null)
                .collect(Collectors.groupingBy(item -> requireNonNull(item.id())));
        this.lease = ledger.olderUploads().beginRereading(zone.name());
    }

    /** From the first older one on, in the order of their arrival, so that a later dump still outranks an earlier one. */
    void documents() throws IOException {
        Set<String> older = ledger.olderUploads().documents(zone.name()).keySet();
        Map<String, String> stamps = ledger.sources().of(zone.name()).stream()
                .collect(Collectors.toMap(Sources.Source::path, Sources.Source::stamp));
        List<RootItem> documents = items.stream()
                .filter(item -> item.id() == null)
                .sorted(Comparator.comparing(item -> item.entry().changed()))
                .dropWhile(item -> !older.contains(item.name()))
                .toList();
        for (RootItem item : documents) {
            Optional<Arrival> arrival = unchanged(item, stamps);
            if (arrival.isPresent()) {
                ledger.olderUploads().forgetChecksum(zone.name(), item.name());
                engine.send("take-document", arrival.get());
                read.addAndGet(older.contains(item.name()) ? 1 : 0);
            }
        }
    }

    void folderOf(ResourceId id) throws IOException {
        for (RootItem item : foldersById.getOrDefault(id, List.of())) {
            Optional<Arrival> arrival = unchanged(item, olderFolders);
            if (arrival.isPresent()) {
                engine.send("take-folder", arrival.get());
                read.incrementAndGet();
            }
        }
    }

    /** How many older uploads it has read. */
    long count() {
        return read.get();
    }

    /** One that has changed may be half written, and is the service's to take. */
    private Optional<Arrival> unchanged(RootItem item, Map<String, String> stamps) throws IOException {
        return stamps.containsKey(item.name())
                ? Upload.list(zone, item)
                        .filter(upload -> upload.stamp().equals(stamps.get(item.name())))
                        .map(upload -> new Arrival(zone, lease, upload, false, null))
                : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        ledger.olderUploads().endRereading(zone.name());
        zone.files().close();
    }
}
