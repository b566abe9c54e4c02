package org.magpipe.intake;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.magpipe.fault.Faults;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.zone.Completeness;
import org.magpipe.zone.Completeness.Verdict;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;
import org.magpipe.zone.ZonePaths;

/**
 * Compares each poll of one zone with what the ledger has taken. It lives for one tenure of the zone's lease.
 *
 * <p>A folder that has been taken is listed again at once when there is a sign of change, and otherwise by a {@link Rota}.
 */
public final class Surveyor {
    /** The longest that a large, calm zone goes without a poll, unless its interval is longer. */
    public static final Duration LONGEST_REST = Duration.ofMinutes(1);

    /** More complete folders than this wait in the zone, not in memory. */
    private static final int MOST_HANDED_OVER = 2_000;

    private final Zone zone;
    private final Lease lease;
    private final Ledger ledger;
    private final Faults faults;
    private final Transfers transfers;
    private final Completeness completeness;
    private final BuildHold hold;
    private final TakenUploads taken;
    private final ItemFinder finder;
    private final EarlyMarkers earlyMarkers = new EarlyMarkers();
    private final Rota rota = new Rota();
    private final Set<String> taking = ConcurrentHashMap.newKeySet();
    private final Set<String> arriving = ConcurrentHashMap.newKeySet();
    private final Set<String> deferred = new HashSet<>();
    private final Map<String, Integer> rootSigns = new HashMap<>();
    private final Consumer<ResourceId> forgotten;
    private final AtomicLong changes = new AtomicLong();
    private List<String> documentNames = List.of();
    private List<RootItem> present = List.of();

    /** {@code forgotten} is told of each resource that has left the zone without ever having had a package. */
    public Surveyor(
            Zone zone, Lease lease, Ledger ledger, Faults faults, Transfers transfers, Consumer<ResourceId> forgotten) {
        this(zone, lease, ledger, faults, transfers, forgotten, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** {@code spool} is a folder for work. */
    @Internal
    public Surveyor(
            Zone zone,
            Lease lease,
            Ledger ledger,
            Faults faults,
            Transfers transfers,
            Consumer<ResourceId> forgotten,
            Path spool) {
        this.forgotten = forgotten;
        this.finder = new ItemFinder(zone, ledger, faults, spool, true);
        this.zone = finder.zone();
        this.lease = lease;
        this.ledger = ledger;
        this.faults = faults;
        this.transfers = transfers;
        Duration quiet = zone.settings().get(Keys.QUIET_PERIOD);
        this.completeness = new Completeness(quiet, zone.files().hasChangeTimes(), System::nanoTime);
        this.hold = new BuildHold(
                ledger, lease, quiet.plus(zone.settings().get(Keys.POLL)).multipliedBy(2), System::nanoTime);
        this.taken = new TakenUploads(ledger, lease);
    }

    /** Whether nothing is arriving, and the embedded server has seen nothing change since it was last asked. */
    public boolean calm() {
        return !noteTouched() && arriving.isEmpty();
    }

    private boolean noteTouched() {
        Set<String> touched = zone.uploads().takeTouchedPaths(zone.name());
        if (!touched.isEmpty()) {
            Set<String> above = touched.stream().flatMap(ZonePaths::upwards).collect(Collectors.toSet());
            touched.forEach(finder::invalidate);
            present.stream()
                    .filter(item -> item.parts().stream()
                            .anyMatch(part -> above.contains(part.path())
                                    || ZonePaths.upwards(part.path()).anyMatch(touched::contains)))
                    .forEach(item -> rootSigns.remove(item.name()));
        }
        return !touched.isEmpty();
    }

    public Survey survey(List<Entry> root) throws IOException {
        return survey(root, 1);
    }

    /** {@code share} is this zone's part of the time that may go to folders which show no sign of change. */
    @Internal
    public Survey survey(List<Entry> root, double share) throws IOException {
        noteTouched();
        finder.beginPoll();
        present.stream()
                .filter(item -> arriving.contains(item.name())
                        && !taking.contains(item.name())
                        && !deferred.contains(item.name()))
                .forEach(this::examineAgain);
        List<RootItem> items = withoutTheGone(finder.find(root));
        present = items;
        List<Arrival> documents = new ArrayList<>();
        List<Arrival> folders = new ArrayList<>();
        List<RootItem> resting = new ArrayList<>();
        for (RootItem item : items) {
            boolean full = taking.size() + folders.size() >= MOST_HANDED_OVER;
            if (taking.contains(item.name()) || (full && deferred.contains(item.name()))) {
                continue;
            }
            deferred.remove(item.name());
            boolean signOfChange =
                    !Objects.equals(rootSigns.put(item.name(), item.hashCode()), item.hashCode()) || taken.isDue(item);
            if (item.id() == null) {
                look(item).ifPresent(documents::add);
            } else if (signOfChange || arriving.contains(item.name())) {
                look(item).ifPresent(full ? arrival -> deferred.add(item.name()) : folders::add);
            } else {
                resting.add(item);
            }
        }
        if (zone.settings().get(Keys.CLEAR_DELIVERED)) {
            clearDelivered(resting);
        }
        rota.visit(resting, share, item -> look(item).ifPresent(folders::add));
        documents.sort(
                Comparator.comparing(arrival -> arrival.upload().item().entry().changed()));
        documentNames = items.stream()
                .filter(item -> item.id() == null
                        && !item.isStrayMarker()
                        && item.context().handling() != ItemContext.Handling.NOTE)
                .map(RootItem::name)
                .toList();
        hold.update(documentArriving(), !documents.isEmpty());
        if (!documents.isEmpty() || hold.isHeld()) {
            // The records and sheets that are about to be loaded may show what these are.
            folders.removeIf(
                    arrival -> arrival.upload().item().context().handling() == ItemContext.Handling.READ_UNCONFIRMED);
        }
        if (arriving.isEmpty() && taking.isEmpty()) {
            finder.close();
        }
        return new Survey(documents, folders);
    }

    private void examineAgain(RootItem item) {
        item.parts().forEach(part -> finder.invalidate(part.path()));
    }

    /** What the zone's report should say about uploads that have not been taken yet. */
    @Internal
    public List<Finding> findings() {
        return earlyMarkers.findings();
    }

    private boolean documentArriving() {
        return documentNames.stream().anyMatch(arriving::contains);
    }

    /** The names that have been seen and not yet taken. */
    public List<String> arriving() {
        return arriving.stream().sorted().toList();
    }

    /** Rises whenever something begins to arrive, is taken, or leaves. */
    public long changes() {
        return changes.get();
    }

    /** How many folders have been taken. */
    @Internal
    public int folderCount() {
        return taken.folderCount();
    }

    /** The batches' folders, and then the documents and archives: few things, whose times show most new uploads. */
    @Internal
    public List<String> signPaths(int most) {
        return finder.signPaths().stream().limit(most).toList();
    }

    /** Whether listing it, or writing its summary, costs enough to be rationed. */
    public boolean large() {
        return taken.folderCount() + arriving.size() >= 500;
    }

    /** After the survey's documents: lets builds go on, unless more are still to come. */
    public void release() {
        hold.update(documentArriving(), false);
    }

    /** The arrival is about to be taken, and is left alone by polls until {@link #ended}. */
    public void began(Arrival arrival) {
        taking.add(arrival.upload().name());
    }

    public void ended(Arrival arrival, boolean isTaken) {
        String name = arrival.upload().name();
        if (isTaken) {
            taken.add(arrival.upload());
            examineAgain(arrival.upload().item());
            if (arrival.upload().item().id() == null
                    || arrival.upload().files().stream().anyMatch(FileContent::worthReading)) {
                finder.catalogueChanged();
            }
            forget(name);
        }
        taking.remove(name);
    }

    private void clearDelivered(List<RootItem> resting) throws IOException {
        Map<String, String> delivered = ledger.folders().delivered(zone.name());
        List<Upload> done = new ArrayList<>();
        for (RootItem item : resting) {
            Upload upload = delivered.containsKey(item.name()) ? listed(item).orElse(null) : null;
            if (upload != null && !upload.open() && upload.stamp().equals(delivered.get(item.name()))) {
                done.add(upload);
            }
        }
        List<Upload> cleared = Clearing.withWholeArchives(done, present);
        // The ledger first: what a crash leaves behind must not pass for a smaller version of the folder.
        for (Upload upload : cleared) {
            taken.removeFolder(upload.item());
            rootSigns.remove(upload.name());
            resting.remove(upload.item());
        }
        for (Upload upload : cleared) {
            Clearing.clear(zone, upload);
        }
    }

    private Optional<Arrival> look(RootItem item) throws IOException {
        String name = item.name();
        Upload upload = listed(item).orElse(null);
        if (upload == null) {
            return Optional.empty();
        }
        ResourceId id = item.id();
        String stampWhenTaken = taken.stampOf(item);
        boolean known = stampWhenTaken != null;
        boolean same = !upload.open() && upload.stamp().equals(stampWhenTaken);
        if (id != null && known && same == arriving.contains(name)) {
            ledger.folders().settling(lease, id, !same);
        }
        if (same) {
            forget(name);
            return Optional.empty();
        }
        changes.addAndGet(arriving.add(name) ? 1 : 0);
        transfers.begin(zone.name(), name, Transfers.Phase.ARRIVING, upload.bytes());
        Verdict verdict = completeness.judge(
                upload, id != null && known && !zone.files().hasChangeTimes() ? taken.markerOf(id, name) : "");
        changes.addAndGet(earlyMarkers.update(upload, completeness.quietLeft(name)) ? 1 : 0);
        // An export inside the folder must be seen before the folder is taken.
        boolean examined = id == null || finder.isFresh(item);
        return verdict == Verdict.ARRIVING || !examined || !faults.due(Arrival.subject(zone, name))
                ? Optional.empty()
                : Optional.of(new Arrival(zone, lease, upload, verdict == Verdict.VOUCHED, this));
    }

    /** One folder that we may not read is a fault of its own, and does not stop the poll. */
    private Optional<Upload> listed(RootItem item) throws IOException {
        try {
            return Upload.list(zone, item);
        } catch (AccessDeniedException e) {
            faults.raise(Arrival.subject(zone, item.name()), e);
            return Optional.empty();
        }
    }

    /** A listing can miss a name that is being replaced, so nothing counts as gone without a second look. */
    private List<RootItem> withoutTheGone(List<RootItem> watched) throws IOException {
        Predicate<String> spared = name -> taking.contains(name) || finder.isHidden(name);
        if (taken.allAmong(watched, spared) && allPresent(arriving, watched)) {
            return watched;
        }
        List<RootItem> items = finder.find(zone.files().list(""));
        if (taken.keepOnly(items, spared, forgotten)) {
            changes.incrementAndGet();
            finder.catalogueChanged();
        }
        Set<String> names = items.stream().map(RootItem::name).collect(Collectors.toSet());
        rootSigns.keySet().retainAll(names);
        deferred.retainAll(names);
        arriving().stream().filter(name -> !names.contains(name)).forEach(this::forget);
        return items;
    }

    private static boolean allPresent(Set<String> names, List<RootItem> items) {
        return items.stream().filter(item -> names.contains(item.name())).count() >= names.size();
    }

    private void forget(String name) {
        changes.addAndGet(arriving.remove(name) ? 1 : 0);
        completeness.forget(name);
        earlyMarkers.forget(name);
        transfers.end(zone.name(), name);
        faults.clear(Arrival.subject(zone, name));
    }
}
