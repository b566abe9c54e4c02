package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.ledger.Folders;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Snapshot;
import org.magpipe.marc.Dumps;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Probe;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.Sheets;
import org.magpipe.store.Store;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Upload;

/** Takes a resource's folder: copies, hashes and measures each new file in one pass, then tells the ledger. */
public final class FolderIntake implements AutoCloseable {
    static final int HEAD_BYTES = Dumps.HEAD_BYTES;

    /** More than the cores, so that hashing goes on while others wait for the disk or the network. */
    private static final int READERS_PER_ZONE =
            Math.max(4, Math.min(8, Runtime.getRuntime().availableProcessors()));

    private final Map<String, ExecutorService> readers = new ConcurrentHashMap<>();
    private final Map<Ref, CompletableFuture<Void>> turns = new ConcurrentHashMap<>();
    private final Ledger ledger;
    private final Store store;
    private final ZoneReader reader;

    public FolderIntake(Ledger ledger, Store store, ZoneReader reader) {
        this.ledger = ledger;
        this.store = store;
        this.reader = reader;
    }

    public void take(Arrival arrival) throws IOException {
        reader.requireRunning();
        Ref ref = new Ref(
                arrival.zone().name(), requireNonNull(arrival.upload().item().id()));
        // Two spellings of one identifier share a place in the store, so they take turns.
        CompletableFuture<Void> turn = new CompletableFuture<>();
        Optional.ofNullable(turns.put(ref, turn)).ifPresent(CompletableFuture::join);
        try {
            new Passage(arrival, ref).run();
        } finally {
            reader.end(arrival);
            turns.remove(ref, turn);
            turn.complete(null);
        }
    }

    @Override
    public void close() {
        readers.values().forEach(ExecutorService::shutdownNow);
    }

    /** One folder's passage. */
    private final class Passage {
        private final Arrival arrival;
        private final Upload upload;
        private final Ref ref;
        private final Optional<Folders.Taken> before;
        private final List<Finding> findings = new ArrayList<>();
        private final List<ChecksumList> lists = new ArrayList<>();

        Passage(Arrival arrival, Ref ref) {
            this.arrival = arrival;
            this.upload = arrival.upload();
            this.ref = ref;
            this.before = ledger.folders().of(ref).stream()
                    .filter(taken -> taken.gone() || taken.snapshot().folder().equals(upload.name()))
                    .findFirst();
        }

        void run() throws IOException {
            List<Entry> entries = readable();
            if (leftOverFromClearing(entries)) {
                Clearing.clear(arrival.zone(), upload);
                return;
            }
            Map<String, MediaFile> files = measure(entries);
            Map<String, Map<ResourceId, SheetRows>> sheets = new TreeMap<>();
            List<MediaFile> media = new ArrayList<>();
            for (MediaFile file : files.values()) {
                if (!readAsSheet(file, sheets)) {
                    media.add(file);
                }
            }
            lists.forEach(list -> findings.addAll(list.check(upload.name(), List.copyOf(files.values()))));
            before.filter(taken -> taken.gone() && taken.snapshot().files().size() > media.size())
                    .ifPresent(taken -> findings.add(IntakeCode.UPLOAD_FEWER_FILES.at(
                            upload.name(), taken.snapshot().files().size(), media.size())));
            arrival.requireUnchanged();
            store.secure(ref);
            ledger.folders()
                    .put(arrival.lease(), ref.id(), upload.stamp(), snapshot(entries, media, sheets.keySet()), sheets);
        }

        private boolean leftOverFromClearing(List<Entry> entries) {
            return arrival.zone().settings().get(Keys.CLEAR_DELIVERED)
                    && findings.isEmpty()
                    && !entries.isEmpty()
                    && before.filter(Folders.Taken::gone)
                            .filter(taken -> taken.snapshot()
                                    .stamps()
                                    .entrySet()
                                    .containsAll(stamps(entries).entrySet()))
                            .isPresent();
        }

        /** The files to be measured. Checksum lists are read on the way. */
        private List<Entry> readable() throws IOException {
            Optional<Finding> overLimit = arrival.overLimit();
            if (overLimit.isPresent()) {
                findings.add(overLimit.get());
                return List.of();
            }
            List<Entry> entries = new ArrayList<>();
            for (Entry entry : Stream.concat(upload.item().markers().stream(), upload.files().stream())
                    .toList()) {
                Optional<Finding> unfit = arrival.unfit(entry);
                if (unfit.isPresent()) {
                    findings.add(unfit.get());
                } else if (ChecksumList.isList(entry.name())) {
                    lists.add(ChecksumList.read(reader.smallFile(arrival, entry), entry.path()));
                } else if (!upload.item().markers().contains(entry)) {
                    entries.add(entry);
                }
            }
            return entries;
        }

        private Map<String, MediaFile> measure(List<Entry> entries) throws IOException {
            boolean sha256 = lists.stream().anyMatch(ChecksumList::needsSha256);
            Map<String, MediaFile> files = unchanged(entries, sha256);
            // The largest first, so that no core is left alone with it at the end.
            List<Entry> fresh = entries.stream()
                    .filter(entry -> !files.containsKey(below(entry)))
                    .sorted(Comparator.comparingLong(Entry::size).reversed())
                    .toList();
            long bytes = fresh.stream().mapToLong(Entry::size).sum();
            store.prepare(ref, bytes);
            reader.begin(arrival, bytes);
            ExecutorService pool =
                    readers.computeIfAbsent(ref.zone(), zone -> Parallel.pool("read-" + zone, READERS_PER_ZONE));
            Parallel.map(pool, fresh, entry -> read(entry, sha256)).forEach(file -> files.put(file.path(), file));
            return files;
        }

        /** Where a corrected file can keep its old size and time, a new marker is the depositor's way to say "look again". */
        private Map<String, MediaFile> unchanged(List<Entry> entries, boolean sha256) {
            Map<String, MediaFile> reusable = new TreeMap<>();
            Map<String, String> stamps = stamps(entries);
            before.map(Folders.Taken::snapshot)
                    .filter(earlier -> earlier.folder().equals(upload.name()))
                    .filter(earlier -> !ledger.olderUploads().hasFolder(ref.zone(), upload.name()))
                    .filter(earlier -> arrival.zone().files().hasChangeTimes()
                            || upload.markerStamp().isEmpty()
                            || earlier.marker().equals(upload.markerStamp()))
                    .ifPresent(earlier -> earlier.files().stream()
                            .filter(file -> Objects.equals(earlier.stamps().get(file.path()), stamps.get(file.path())))
                            .filter(file -> !sha256 || file.sha256() != null)
                            .filter(file ->
                                    store.locate(ref, upload.name(), file).isPresent())
                            .forEach(file -> reusable.put(file.path(), file)));
            return reusable;
        }

        private MediaFile read(Entry entry, boolean sha256) throws IOException {
            try (InputStream in = reader.open(arrival, entry)) {
                return store.admit(
                        ref,
                        entry,
                        in,
                        (stream, onDisk) ->
                                Probe.read(stream, below(entry), entry.path(), entry.modified(), sha256, onDisk));
            }
        }

        private boolean readAsSheet(MediaFile file, Map<String, Map<ResourceId, SheetRows>> sheets) throws IOException {
            if (file.audio() != null || file.image() != null) {
                return false;
            }
            String where = upload.name() + "/" + file.path();
            Path stored = store.locate(ref, upload.name(), file).orElseThrow(() -> new ChangedException(where));
            try (InputStream in = Files.newInputStream(stored)) {
                if (!Sheets.recognises(in.readNBytes(HEAD_BYTES))) {
                    return false;
                }
            }
            Sheets.Content content = Sheets.read(stored, where, ref.id());
            findings.addAll(content.findings());
            sheets.put(where, content.byResource());
            return true;
        }

        private Snapshot snapshot(List<Entry> entries, List<MediaFile> media, Set<String> sheets) {
            Map<String, Instant> firstSeen = new HashMap<>(
                    before.map(taken -> taken.snapshot().firstSeen()).orElse(Map.of()));
            List<MediaFile> dated = media.stream()
                    .map(file -> file.createdAt(firstSeen.computeIfAbsent(file.md5(), md5 -> file.created())))
                    .toList();
            // Files that were once vouched for are no less complete when they are read again.
            boolean vouchedBefore = before.map(Folders.Taken::snapshot)
                    .filter(earlier ->
                            earlier.confirmed() && checksums(earlier.files()).equals(checksums(media)))
                    .isPresent();
            return new Snapshot(
                    upload.name(),
                    dated,
                    stamps(entries),
                    upload.markerStamp(),
                    firstSeen,
                    List.copyOf(sheets),
                    arrival.vouched() || !lists.isEmpty() || vouchedBefore,
                    findings);
        }

        private static List<String> checksums(List<MediaFile> files) {
            return files.stream().map(MediaFile::md5).toList();
        }

        private Map<String, String> stamps(List<Entry> entries) {
            return entries.stream().collect(Collectors.toMap(this::below, Upload::stampOf));
        }

        private String below(Entry entry) {
            return entry.path().substring(upload.name().length() + 1);
        }
    }
}
