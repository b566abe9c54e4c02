package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.fixity.FolderCheck;
import org.magpipe.fixity.HashedFile;
import org.magpipe.fixity.HashingStream;
import org.magpipe.ledger.Folders;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.RivalUploads;
import org.magpipe.ledger.Snapshot;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Probe;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.Sheets;
import org.magpipe.store.Store;
import org.magpipe.zone.ArchiveCode;
import org.magpipe.zone.ArchiveException;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;
import org.magpipe.zone.Upload;
import org.magpipe.zone.ZonePaths;

/** One upload's way into the store and the ledger. */
final class FolderReading {
    private static final Set<String> IN_MEDIA_FILE = Set.of("MD5", "SHA-256");

    private final Ledger ledger;
    private final Store store;
    private final ZoneReader reader;
    private final ExecutorService pool;
    private final Arrival arrival;
    private final Upload upload;
    private final ItemContext context;
    private final Ref ref;
    private final UploadLayout layout;
    private final RivalUploads.Standing standing;
    private final Optional<Folders.Taken> before;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Map<Entry, List<ChecksumList>> lists = new LinkedHashMap<>();
    private final Map<Entry, FileContent> contents = new HashMap<>();
    private final Map<String, Map<String, String>> digests = new ConcurrentHashMap<>();
    private final Map<String, Map<ResourceId, SheetRows>> sheets = new TreeMap<>();

    FolderReading(Ledger ledger, Store store, ZoneReader reader, ExecutorService pool, Arrival arrival, Ref ref) {
        this.ledger = ledger;
        this.store = store;
        this.reader = reader;
        this.pool = pool;
        this.arrival = arrival;
        this.ref = ref;
        this.upload = arrival.upload();
        this.context = upload.item().context();
        this.layout = new UploadLayout(upload);
        this.standing = ledger.rivals().standing(ref, upload.name());
        this.before = ledger.folders().of(ref).stream()
                .filter(taken -> taken.gone()
                        || taken.snapshot().folder().equals(upload.name())
                        || taken.snapshot().equals(standing.corrected()))
                .findFirst();
    }

    void run() throws IOException {
        findings.addAll(context.findings());
        List<Entry> entries = List.of();
        List<MediaFile> media = List.of();
        try {
            entries = mayBeRead() ? readable() : List.of();
            if (leftOverFromClearing(entries)) {
                Clearing.clear(arrival.zone(), upload);
                return;
            }
            media = sortOut(check(measure(entries)));
        } catch (ArchiveException e) {
            findings.add(e.finding());
        }
        Snapshot snapshot = snapshot(entries, media);
        arrival.requireUnchanged();
        store.secure(ref);
        ledger.folders().put(arrival.lease(), ref.id(), upload.stamp(), snapshot, sheets, context.rivals());
    }

    private boolean mayBeRead() throws IOException {
        Optional<Finding> obstacle = arrival.overLimit()
                .or(() -> context.archives().stream()
                        .filter(any -> store.inPlace())
                        .findFirst()
                        .map(archive -> ArchiveCode.ARCHIVE_NEEDS_OUT.at(archive.path(), archive.path())));
        List<Finding> found =
                obstacle.isPresent() ? List.of(obstacle.get()) : reader.lists().checkArchives(arrival);
        findings.addAll(found);
        return context.isRead() && State.of(found).hasPackage();
    }

    private boolean leftOverFromClearing(List<Entry> entries) {
        return arrival.zone().settings().get(Keys.CLEAR_DELIVERED)
                && findings.isEmpty()
                && !entries.isEmpty()
                && context.archives().isEmpty()
                && before.filter(Folders.Taken::gone)
                        .filter(taken -> taken.snapshot()
                                .stamps()
                                .entrySet()
                                .containsAll(stamps(entries).entrySet()))
                        .isPresent();
    }

    /** The files to be measured. Checksum lists are read on the way, since they say which checksums to compute. */
    private List<Entry> readable() throws IOException {
        upload.item().markers().stream()
                .filter(arrival::interrupted)
                .forEach(marker -> findings.add(Arrival.unfinished(marker)));
        Set<String> paths = upload.files().stream().map(Entry::path).collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>();
        for (Entry part : upload.item().parts()) {
            List<ChecksumList> own = reader.lists()
                    .about(arrival, use -> !use.ofFile() && use.subject().equals(part.path()), findings);
            lists.put(part, own);
            for (Entry entry : upload.files().stream()
                    .filter(file -> ZonePaths.isIn(file.path(), part.path()))
                    .toList()) {
                Optional<Finding> unfit = arrival.unfit(entry);
                FileContent content = unfit.isEmpty() && FileContent.worthReading(entry)
                        ? FileContent.of(entry.path(), bytes -> reader.head(arrival, entry, bytes))
                        : FileContent.OTHER;
                if (unfit.isPresent()
                        || (content.checksums()
                                ? arrival.interrupted(entry)
                                : UnfinishedNames.among(entry.path(), paths))) {
                    findings.add(unfit.orElseGet(() -> Arrival.unfinished(entry)));
                    continue;
                }
                contents.put(entry, content);
                if (content.checksums()) {
                    own.add(FileContent.list(entry.path(), reader.smallFile(arrival, entry)));
                }
                if (!ChecksumList.isList(entry.name())) {
                    entries.add(entry);
                }
            }
        }
        findings.addAll(layout.bagFindings(allLists()));
        if (allLists().isEmpty()) {
            entries.stream().filter(arrival::interrupted).forEach(entry -> findings.add(Arrival.unfinished(entry)));
            entries.removeIf(arrival::interrupted);
        }
        return entries;
    }

    private List<ChecksumList> allLists() {
        return lists.values().stream().flatMap(List::stream).toList();
    }

    private Map<Entry, MediaFile> measure(List<Entry> entries) throws IOException {
        Set<String> algorithms = OutsideLists.algorithms(allLists());
        Map<Entry, MediaFile> files =
                new TreeMap<>(Comparator.comparing(layout::inResource).thenComparing(Entry::path));
        earlierSnapshot().ifPresent(earlier -> reuse(earlier, entries, algorithms, files));
        // The largest first, so that no core is left alone with it at the end.
        List<Entry> fresh = entries.stream()
                .filter(entry -> !files.containsKey(entry))
                .sorted(Comparator.comparingLong(Entry::size).reversed())
                .toList();
        long bytes = fresh.stream().mapToLong(Entry::size).sum();
        store.prepare(ref, bytes);
        reader.begin(arrival, bytes);
        Parallel.map(pool, fresh, entry -> Map.entry(entry, read(entry, algorithms)))
                .forEach(read -> files.put(read.getKey(), read.getValue()));
        return files;
    }

    /** Where a corrected file can keep its old size and time, a new marker beside it is the depositor's way to say "look again". */
    private Optional<Snapshot> earlierSnapshot() {
        boolean marked = upload.item().markers().stream()
                .anyMatch(marker -> ZonePaths.parent(marker.path()).equals(ZonePaths.parent(upload.name()))
                        || !context.archives().isEmpty());
        return before.map(Folders.Taken::snapshot)
                .filter(earlier -> earlier.folder().equals(upload.name()))
                .filter(earlier -> !ledger.olderUploads().hasFolder(ref.zone(), upload.name()))
                .filter(earlier -> arrival.zone().files().hasChangeTimes()
                        || !marked
                        || earlier.marker().equals(upload.markerStamp()));
    }

    private void reuse(Snapshot earlier, List<Entry> entries, Set<String> algorithms, Map<Entry, MediaFile> files) {
        Map<String, MediaFile> known =
                earlier.files().stream().collect(Collectors.toMap(MediaFile::path, file -> file));
        for (Entry entry : entries) {
            MediaFile file = layout.isTagFile(entry) ? null : known.get(layout.inResource(entry));
            Map<String, String> more = earlier.digests() == null
                    ? Map.of()
                    : earlier.digests().getOrDefault(layout.below(entry), Map.of());
            if (file != null
                    && Upload.stampOf(entry).equals(earlier.stamps().get(layout.below(entry)))
                    && HashedFile.of("", file, more).digests().keySet().containsAll(algorithms)
                    && store.locate(ref, earlier.start(), file).isPresent()) {
                files.put(entry, file);
                digests.put(layout.below(entry), more);
            }
        }
    }

    private MediaFile read(Entry entry, Set<String> algorithms) throws IOException {
        Set<String> more = algorithms.stream()
                .filter(algorithm -> !IN_MEDIA_FILE.contains(algorithm))
                .collect(Collectors.toSet());
        try (HashingStream in = new HashingStream(reader.open(arrival, entry), more)) {
            MediaFile file = store.admit(
                    ref,
                    entry,
                    in,
                    (stream, onDisk) -> Probe.read(
                            stream,
                            layout.inResource(entry),
                            entry.path(),
                            entry.modified(),
                            algorithms.contains("SHA-256"),
                            onDisk));
            digests.put(layout.below(entry), in.finish());
            return file;
        }
    }

    /** Gives the files without those whose upload broke off and that no list shows to be whole. */
    private Map<Entry, MediaFile> check(Map<Entry, MediaFile> files) {
        lists.forEach((part, own) -> {
            Map<String, Entry> entries = new TreeMap<>();
            files.keySet().stream()
                    .filter(entry -> !own.isEmpty() && ZonePaths.isIn(entry.path(), part.path()))
                    .forEach(entry -> entries.put(ZonePaths.below(part.path(), entry.path()), entry));
            List<HashedFile> hashed = entries.entrySet().stream()
                    .map(each -> HashedFile.of(
                            each.getKey(),
                            requireNonNull(files.get(each.getValue())),
                            digests.getOrDefault(layout.below(each.getValue()), Map.of())))
                    .toList();
            Set<String> interrupted = upload.interrupted().stream()
                    .filter(path -> ZonePaths.isIn(path, part.path()))
                    .map(path -> ZonePaths.below(part.path(), path))
                    .collect(Collectors.toSet());
            FolderCheck.Result result =
                    new FolderCheck(part.path(), FolderExaminer.nameOf(part), hashed, interrupted).run(own);
            findings.addAll(result.findings());
            for (Entry entry : files.keySet().stream()
                    .filter(entry -> arrival.interrupted(entry) && ZonePaths.isIn(entry.path(), part.path()))
                    .toList()) {
                if (!result.confirmed().contains(ZonePaths.below(part.path(), entry.path()))) {
                    findings.add(Arrival.unfinished(entry));
                    files.remove(entry);
                }
            }
        });
        return files;
    }

    /** Reads the sheets, and leaves out what is no part of the resource. An export is a document of the zone. */
    private List<MediaFile> sortOut(Map<Entry, MediaFile> files) throws IOException {
        List<MediaFile> media = new ArrayList<>();
        for (Map.Entry<Entry, MediaFile> each : files.entrySet()) {
            Entry entry = each.getKey();
            MediaFile file = each.getValue();
            FileContent content = file.audio() != null || file.image() != null
                    ? FileContent.OTHER
                    : contents.getOrDefault(entry, FileContent.OTHER);
            if (content.kind() == FileContent.Kind.SHEET) {
                Path stored = store.locate(ref, layout.root(), file.at(layout.below(entry)))
                        .orElseThrow(() -> new ChangedException(entry.path()));
                Sheets.Content sheet = Sheets.read(stored, entry.path(), ref.id());
                findings.addAll(sheet.findings());
                sheets.put(entry.path(), sheet.byResource());
            } else if (content.kind() != FileContent.Kind.EXPORT && !content.checksums() && !layout.isTagFile(entry)) {
                media.add(file);
            }
        }
        return media;
    }

    private Snapshot snapshot(List<Entry> entries, List<MediaFile> media) {
        Optional<Snapshot> earlier = before.map(Folders.Taken::snapshot);
        Map<String, Instant> firstSeen =
                new HashMap<>(earlier.map(Snapshot::firstSeen).orElse(Map.of()));
        List<MediaFile> dated = media.stream()
                .map(file -> file.createdAt(firstSeen.computeIfAbsent(file.md5(), md5 -> file.created())))
                .toList();
        boolean sameFiles = earlier.filter(
                        snapshot -> checksums(snapshot.files()).equals(checksums(media)))
                .isPresent();
        Snapshot.Corrected corrects = corrects(media, sameFiles);
        if (corrects != null) {
            findings.addAll(CorrectionCheck.findings(upload.name(), corrects, media));
        } else {
            before.filter(taken -> taken.gone() && taken.snapshot().files().size() > media.size())
                    .ifPresent(taken -> findings.add(IntakeCode.UPLOAD_FEWER_FILES.at(
                            upload.name(), taken.snapshot().files().size(), media.size())));
        }
        digests.values().removeIf(Map::isEmpty);
        // Files that were once vouched for are no less complete when they are read again. An archive shows its own end.
        boolean confirmed = arrival.vouched()
                || !allLists().isEmpty()
                || !context.archives().isEmpty()
                || (sameFiles && earlier.orElseThrow().confirmed());
        return new Snapshot(
                upload.name(),
                dated,
                stamps(entries),
                upload.markerStamp(),
                firstSeen,
                List.copyOf(sheets.keySet()),
                confirmed,
                List.copyOf(findings),
                layout.base(store.inPlace()),
                digests.isEmpty() ? null : Map.copyOf(digests),
                corrects);
    }

    /** Another upload corrects this resource whole, and so does a new archive under the old name. */
    private Snapshot.@Nullable Corrected corrects(List<MediaFile> media, boolean sameFiles) {
        Snapshot earlier = before.map(Folders.Taken::snapshot).orElse(null);
        if (earlier == null || (earlier.files().isEmpty() && earlier.corrects() == null)) {
            return null;
        }
        boolean sameName = earlier.folder().equals(upload.name());
        if (standing.corrected() != null
                || (!sameFiles
                        && (sameName
                                ? !context.archives().isEmpty() && earlier.corrects() == null
                                : context.discs().isEmpty()))) {
            return CorrectionCheck.of(earlier, media);
        }
        Snapshot.Corrected old = earlier.corrects();
        return old == null
                ? null
                : new Snapshot.Corrected(old.folder(), old.tracks(), old.images(), old.undone() && sameFiles);
    }

    private static List<String> checksums(List<MediaFile> files) {
        return files.stream().map(MediaFile::md5).toList();
    }

    private Map<String, String> stamps(List<Entry> entries) {
        return entries.stream().collect(Collectors.toMap(layout::below, Upload::stampOf));
    }
}
