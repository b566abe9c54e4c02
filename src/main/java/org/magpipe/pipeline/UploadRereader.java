package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Arrival;
import org.magpipe.intake.ItemFinder;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Sources;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.Entry;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;

/** Takes again, through the intake routes, the uploads of one zone that older readers took and that are still as they were. */
final class UploadRereader implements AutoCloseable {
    private final Ledger ledger;
    private final Engine engine;
    private final Zone zone;
    private final Map<String, String> olderFolders;
    private final Map<String, String> olderDocuments;
    private final ItemFinder finder;
    private final List<RootItem> items;

    /** The older uploads that are unchanged, as the first release saw them: one item for each name at the zone's root. */
    private final Map<String, RootItem> asFirstSeen = new TreeMap<>();

    private final Map<ResourceId, List<RootItem>> foldersById;
    private final Lease lease;
    private final AtomicLong read = new AtomicLong();

    /** The zone is paused until this is closed. */
    UploadRereader(Ledger ledger, Engine engine, Zone plain, Faults faults, Path spool) throws IOException {
        this.ledger = ledger;
        this.engine = engine;
        this.finder = new ItemFinder(plain, ledger, faults, spool, false);
        this.zone = finder.zone();
        this.olderFolders = ledger.olderUploads().folders(zone.name());
        this.olderDocuments = ledger.olderUploads().documents(zone.name());
        List<Entry> root = zone.files().list("");
        for (RootItem item : RootItem.of(root)) {
            if (hasStamp(item, item.id() == null ? olderDocuments : olderFolders)) {
                asFirstSeen.put(item.name(), item);
            }
        }
        this.items = olderFolders.isEmpty() && olderDocuments.isEmpty() ? List.of() : finder.find(root);
        this.foldersById = items.stream()
                .filter(item -> item.id() != null)
                .collect(Collectors.groupingBy(item -> requireNonNull(item.id())));
        this.lease = ledger.olderUploads().beginRereading(zone.name());
    }

    /** From the first older one on, in the order of their arrival, so that a later dump still outranks an earlier one. */
    void documents() throws IOException {
        Set<String> older = olderDocuments.keySet();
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
        RootItem before = asFirstSeen.get(item.name());
        // A checksum list that only today's readers see is part of today's stamp, and is no change.
        boolean same = before != null ? Objects.equals(before.id(), item.id()) : hasStamp(item, stamps);
        return same
                ? Upload.list(zone, item)
                        .filter(upload -> !upload.open())
                        .map(upload -> new Arrival(zone, lease, upload, false, null))
                : Optional.empty();
    }

    private boolean hasStamp(RootItem item, Map<String, String> stamps) throws IOException {
        return stamps.containsKey(item.name())
                && Upload.list(zone, item)
                        .filter(upload -> upload.stamp().equals(stamps.get(item.name())))
                        .isPresent();
    }

    /**
     * Leaves to the service each older upload that today's readers see as something else, such as a batch or an archive. It
     * takes what is in them as new uploads. {@code wanted} is asked of a folder's former identifier, and of null for a file.
     */
    List<Recheck.Regrouped> releaseRegrouped(Predicate<@Nullable ResourceId> wanted) {
        Map<String, List<RootItem>> byTop = items.stream()
                .collect(Collectors.groupingBy(item -> item.entry().path().split("/", -1)[0]));
        List<Recheck.Regrouped> regrouped = new ArrayList<>();
        asFirstSeen.forEach((name, before) -> {
            List<RootItem> now = byTop.getOrDefault(name, List.of());
            if (wanted.test(before.id())
                    && now.stream()
                            .noneMatch(item -> item.name().equals(name) && Objects.equals(item.id(), before.id()))) {
                ledger.olderUploads().release(zone.name(), name);
                read.incrementAndGet();
                List<ResourceId> ids = now.stream()
                        .map(RootItem::id)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList();
                if (!ids.isEmpty()) {
                    regrouped.add(new Recheck.Regrouped(zone.name(), name, ids));
                }
            }
        });
        return regrouped;
    }

    @Override
    public void close() throws IOException {
        ledger.olderUploads().endRereading(zone.name());
        finder.close();
        zone.files().close();
    }
}
