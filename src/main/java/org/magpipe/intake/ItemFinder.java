package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.magpipe.fault.Faults;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.zone.ArchiveFiles;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext.Handling;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Zone;
import org.magpipe.zone.ZonePaths;

/**
 * Finds the resources and documents of a zone, at its root, in batches and in archives. It remembers what each folder
 * turned out to be, and looks again when the folder changes, when the catalogue does, or when it is told to.
 */
@Internal
public final class ItemFinder implements AutoCloseable {
    /** How many folders may stand above a resource's own. */
    static final int DEEPEST_BATCH = 6;

    static final int MOST_IN_A_BATCH = 20_000;
    private static final int MISNAMED_SHARE = 10;

    /** {@code answers} are those of the catalogue that the verdict rests on. */
    private record Verdict(
            Entry entry,
            List<Sighted> found,
            Map<String, Optional<ResourceNames.Match>> answers,
            long born,
            long lapses) {}

    private final Zone zone;
    private final ArchiveFiles files;
    private final FileSniffer sniffer;
    private final Faults faults;
    private final OlderItems older;
    private final boolean polled;
    private final ResourceNames.Catalogue catalogue;
    private final Map<String, Optional<ResourceNames.Match>> matches = new HashMap<>();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();
    private final Set<String> examined = new HashSet<>();
    private final Set<String> closed = new HashSet<>();
    private final AtomicBoolean catalogueChanged = new AtomicBoolean();
    private Map<String, Verdict> verdicts = new HashMap<>();
    private Map<String, Verdict> earlier = Map.of();
    private Map<String, Optional<ResourceNames.Match>> answers = new HashMap<>();
    private final Set<String> wasOlder = new HashSet<>();
    private int inThisBatch;
    private List<String> signPaths = List.of();
    /** For how many nanoseconds the verdict that is being reached holds without a sign of change. */
    private long lasts;

    /** @param polled whether uploads may still be under way, and an earlier release's are to be left as they are */
    public ItemFinder(Zone plain, Ledger ledger, Faults faults, Path spool, boolean polled) {
        this.files = new ArchiveFiles(plain.files(), spool, plain.settings().get(Keys.MIN_FREE));
        this.zone = new Zone(plain.name(), plain.settings(), files, plain.uploads());
        this.sniffer = new FileSniffer(files, spool);
        this.faults = faults;
        this.polled = polled;
        this.older = new OlderItems(zone, polled ? ledger.olderUploads() : null);
        this.catalogue = new ResourceNames.Catalogue() {
            @Override
            public boolean describes(ResourceId id) {
                return ledger.records().describes(new Ref(plain.name(), id));
            }

            @Override
            public List<ResourceId> withBarcode(String spelling) {
                return ledger.records().withBarcode(plain.name(), spelling);
            }
        };
    }

    /** The zone in which the paths of the items can be read. */
    public Zone zone() {
        return zone;
    }

    /** In the order of their names. */
    public List<RootItem> find(List<Entry> root) throws IOException {
        if (catalogueChanged.getAndSet(false) || matches.size() > 10 * MOST_IN_A_BATCH) {
            matches.clear();
        }
        if (older.update(root)) {
            verdicts.keySet().stream()
                    .filter(path -> !older.has(path) && wasOlder.remove(path))
                    .toList()
                    .forEach(verdicts::remove);
        }
        earlier = verdicts;
        verdicts = new HashMap<>();
        closed.clear();
        List<Sighted> found = new ArrayList<>();
        try {
            for (Entry entry : root) {
                if (!RootItem.ignored(entry.name())) {
                    visitAtTheRoot(entry, found);
                }
            }
        } catch (IOException | RuntimeException e) {
            earlier.forEach(verdicts::putIfAbsent);
            throw e;
        } finally {
            earlier = Map.of();
        }
        stale.retainAll(verdicts.keySet());
        signPaths = verdicts.values().stream()
                .filter(verdict -> verdict.entry().kind() == Entry.Kind.FOLDER
                        ? verdict.found().get(0).kind() != Sighted.Kind.RESOURCE
                        : !verdict.entry().name().endsWith(".ready"))
                .map(Verdict::entry)
                .sorted(Comparator.comparing((Entry entry) -> entry.kind() != Entry.Kind.FOLDER)
                        .thenComparing(Entry::path))
                .map(Entry::path)
                .toList();
        files.keepOpen(found.stream()
                .filter(one -> one.kind() == Sighted.Kind.ARCHIVE)
                .map(Sighted::path)
                .collect(Collectors.toSet()));
        found.stream()
                .filter(one -> one.entry().kind() == Entry.Kind.FILE
                        && one.handling() != Handling.READ
                        && one.handling() != Handling.READ_UNCONFIRMED)
                .forEach(one -> closed.add(one.path()));
        return new ItemAssembler(found, older, !zone.settings().get(Keys.CLEAR_DELIVERED)).items();
    }

    private void visitAtTheRoot(Entry entry, List<Sighted> found) throws IOException {
        int before = found.size();
        inThisBatch = 0;
        visit(entry, 0, false, found);
        if (inThisBatch > MOST_IN_A_BATCH) {
            found.subList(before, found.size()).clear();
            found.add(Sighted.refused(entry, null, tooLarge(entry)));
            closed.add(entry.path());
        }
    }

    private static Finding tooLarge(Entry entry) {
        return IntakeCode.UPLOAD_BATCH_TOO_LARGE.at(entry.path(), entry.path(), MOST_IN_A_BATCH, DEEPEST_BATCH);
    }

    private void visit(Entry entry, int depth, boolean inArchive, List<Sighted> found) throws IOException {
        try {
            List<Sighted> own = inArchive ? examine(entry, depth, true) : remembered(entry, depth);
            found.addAll(own);
            if (entry.kind() == Entry.Kind.FOLDER && own.get(0).kind() == Sighted.Kind.BATCH) {
                visitEntries(entry, depth, inArchive, found);
            }
        } catch (NoSuchFileException gone) {
            verdicts.remove(entry.path());
        } catch (AccessDeniedException e) {
            // Listing it as an upload raises the fault.
            closed.add(entry.path());
            ResourceId id = entry.kind() == Entry.Kind.FOLDER
                    ? match(entry.name())
                            .map(ResourceNames.Match::id)
                            .or(() -> RootItem.plainId(entry.name()))
                            .orElse(null)
                    : null;
            found.add(Sighted.of(id == null ? Sighted.Kind.DOCUMENT : Sighted.Kind.RESOURCE, entry, id));
        }
    }

    private void visitEntries(Entry batch, int depth, boolean inArchive, List<Sighted> found) throws IOException {
        if (depth == DEEPEST_BATCH) {
            found.add(Sighted.refused(batch, null, tooLarge(batch)));
            return;
        }
        List<Entry> entries = files.list(batch.path(), MOST_IN_A_BATCH);
        inThisBatch += entries.size();
        for (Entry entry : entries) {
            if (inThisBatch <= MOST_IN_A_BATCH && !RootItem.ignored(entry.name())) {
                visit(entry, depth + 1, inArchive, found);
            }
        }
    }

    private List<Sighted> remembered(Entry entry, int depth) throws IOException {
        Verdict before = earlier.get(entry.path());
        long now = System.nanoTime();
        boolean changed = before != null
                && ((stale.remove(entry.path()) && entry.kind() == Entry.Kind.FOLDER)
                        | !before.entry().equals(entry));
        if (before != null
                && !changed
                && now - before.lapses() < 0
                && before.answers().entrySet().stream()
                        .allMatch(answer -> match(answer.getKey()).equals(answer.getValue()))) {
            verdicts.put(entry.path(), before);
            return before.found();
        }
        if (changed
                && requireNonNull(before).found().get(0).kind() == Sighted.Kind.DOCUMENT
                && entry.kind() == Entry.Kind.FOLDER) {
            older.release(entry.path());
        }
        long born = before == null || changed ? now : before.born();
        answers = new HashMap<>();
        lasts = Long.MAX_VALUE / 2;
        List<Sighted> found = firstLook(entry, depth, before != null && !changed);
        if (entry.kind() == Entry.Kind.FOLDER
                && found.get(0).kind() == Sighted.Kind.DOCUMENT
                && !older.has(entry.path())) {
            // No listing of a misnamed folder is compared, and a resource may yet appear deep inside it.
            lasts = Math.min((now - born) / MISNAMED_SHARE, Surveyor.LONGEST_REST.toNanos());
        }
        verdicts.put(entry.path(), new Verdict(entry, found, Map.copyOf(answers), born, now + lasts));
        examined.add(entry.path());
        return found;
    }

    private List<Sighted> firstLook(Entry entry, int depth, boolean steady) throws IOException {
        Optional<RootItem> kept = older.unchanged(entry);
        if (kept.isPresent()) {
            wasOlder.add(entry.path());
            ResourceId id = kept.get().id();
            Sighted plain = Sighted.of(id == null ? Sighted.Kind.DOCUMENT : Sighted.Kind.RESOURCE, entry, id);
            return id == null && sniffer.contentOf(entry).checksums()
                    ? List.of(plain, sniffer.list(entry, null))
                    : List.of(plain);
        }
        if (sniffer.contentOf(entry).format() == null) {
            return examine(entry, depth, false);
        }
        String subject = Arrival.subject(zone, entry.path());
        if (!polled
                || (steady
                        && faults.due(subject)
                        && !zone.uploads().open(zone.name()).contains(entry.path()))) {
            try {
                return examine(entry, depth, false);
            } catch (NoSuchFileException e) {
                throw e;
            } catch (IOException e) {
                faults.raise(subject, e);
            }
        }
        lasts = 0;
        return List.of(Sighted.of(Sighted.Kind.DOCUMENT, entry, null).handled(Handling.WAIT, List.of()));
    }

    private List<Sighted> examine(Entry entry, int depth, boolean inArchive) throws IOException {
        if (entry.kind() == Entry.Kind.FOLDER && !UnfinishedNames.known(entry.name())) {
            FolderExaminer examiner = new FolderExaminer(zone, sniffer, this::ask, entry);
            List<Sighted> found = examiner.examine();
            lasts = !inArchive && examiner.foundNoMedia() && found.get(0).kind() == Sighted.Kind.BATCH ? 0 : lasts;
            return found;
        }
        FileContent content = sniffer.contentOf(entry);
        Sighted document = Sighted.of(Sighted.Kind.DOCUMENT, entry, null);
        if (content.checksums()) {
            return content.kind() == FileContent.Kind.SHEET
                    ? List.of(document, sniffer.list(entry, null))
                    : List.of(sniffer.list(entry, null));
        }
        if (content.format() == null) {
            return List.of(document);
        }
        Optional<Sighted> unopened =
                new ArchiveExaminer(files, sniffer, this::ask).unopened(entry, content.format(), inArchive);
        if (unopened.isPresent()) {
            return List.of(unopened.get());
        }
        List<Sighted> found = new ArrayList<>(new FolderExaminer(zone, sniffer, this::ask, entry).examine());
        if (found.get(0).kind() == Sighted.Kind.BATCH) {
            int outside = inThisBatch;
            visitEntries(entry, depth, true, found);
            if (inThisBatch > MOST_IN_A_BATCH) {
                found = new ArrayList<>(List.of(Sighted.refused(entry, null, tooLarge(entry))));
            }
            inThisBatch = outside;
        }
        found.add(Sighted.of(Sighted.Kind.ARCHIVE, entry, null));
        return found;
    }

    private Optional<ResourceNames.Match> match(String name) {
        return matches.computeIfAbsent(name, any -> ResourceNames.match(name, catalogue));
    }

    private Optional<ResourceNames.Match> ask(String name) {
        Optional<ResourceNames.Match> match = match(name);
        if (match.filter(found -> found.exact() && found.isBid()).isEmpty()) {
            answers.put(name, match);
        }
        return match;
    }

    /** Records or sheets have come or gone. From any thread. */
    public void catalogueChanged() {
        catalogueChanged.set(true);
    }

    /** Whether other records or sheets could have changed what was last found. */
    public boolean dependsOnCatalogue() {
        return verdicts.values().stream()
                .anyMatch(verdict -> !verdict.answers().isEmpty()
                        && verdict.found().stream().anyMatch(one -> one.kind() != Sighted.Kind.BATCH));
    }

    /** Has the folders on the way to this path examined again. From any thread. */
    void invalidate(String path) {
        ZonePaths.upwards(path).forEach(stale::add);
    }

    /** All that the last look met, but for resources' folders and markers. Folders come first. */
    List<String> signPaths() {
        return signPaths;
    }

    void beginPoll() {
        examined.clear();
    }

    /** Whether the exports inside it are known as of this poll. */
    boolean isFresh(RootItem item) {
        return item.parts().stream()
                .allMatch(part -> examined.contains(part.path())
                        || !verdicts.containsKey(part.path())
                        || part.kind() == Entry.Kind.FILE);
    }

    /** Whether the path is in something that could not be looked into, so that its absence means nothing. */
    boolean isHidden(String path) {
        return !closed.isEmpty() && ZonePaths.upwards(path).anyMatch(closed::contains);
    }

    /** Frees the room that it takes on the disk. It can still be used afterwards. */
    @Override
    public void close() throws IOException {
        files.rest();
    }
}
