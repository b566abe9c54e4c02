package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Arrival;
import org.magpipe.intake.Departures;
import org.magpipe.intake.ItemFinder;
import org.magpipe.intake.Parallel;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Sources.Source;
import org.magpipe.report.ZoneReport;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.store.InPlace;
import org.magpipe.store.OutFolder;
import org.magpipe.store.Store;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;

/** The {@code build} command: one pass over a local folder, taken as complete, through the service's own routes. */
public final class OnePass implements AutoCloseable {
    private static final String ZONE = "drop";
    private static final int MOST_ROUNDS = 5;
    private static final String STATE_FOLDER = ".magpipe";
    private static final Lease LEASE = new Lease(ZONE, "build");

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Faults faults = new Faults(Clock.systemUTC());
    private final Transfers transfers = new Transfers();
    private final ExecutorService pool =
            Parallel.pool("build", Math.max(2, Runtime.getRuntime().availableProcessors()));
    private final Settings settings;
    private final Path drop;
    private final @Nullable Path out;

    /** Told how far the pass has come. */
    public interface Progress {
        /** {@code done} may be asked from any thread until the next stage begins. */
        void stage(Stage stage, long total, LongSupplier done);

        enum Stage {
            /** In bytes. */
            READING,
            /** In resources. */
            BUILDING
        }
    }

    /** The report can be read until the pass is closed. */
    public record Result(ZoneReport report, Path reportPage, List<Faults.Fault> faults) {}

    public OnePass(Settings settings, Path drop, @Nullable Path out) {
        this.settings = settings;
        this.drop = drop;
        this.out = out;
    }

    public Result run(Progress progress) throws IOException {
        Path target = out == null ? drop : out;
        Path state = Files.createDirectories(
                out == null ? drop.resolve(RootItem.REPORTS).resolve(STATE_FOLDER) : out.resolve(STATE_FOLDER));
        opened.push(HomeLock.take(state, "Another magpipe build is writing to " + target + ". Wait for it to end."));
        Ledger ledger = Ledger.embedded(state);
        opened.push(ledger);
        ledger.zones().register(ZONE, "");
        ledger.leases().take(LEASE, Duration.ZERO);
        Store store = out == null
                ? new InPlace(drop)
                : new OutFolder(out, state.resolve("media"), settings.get(Keys.MIN_FREE), ledger.revisions()::latest);
        Parts parts = new Parts(settings, ledger, store, faults, transfers, state.resolve("spool"));
        Engine engine = new Engine(parts, RunMode.ONE_PASS);
        opened.push(engine);
        engine.start(Engine.INTAKE_ROUTES, context -> {});
        // These routes wait for the stylesheets, so they start while the media is read.
        CompletableFuture<Void> buildRoutes = CompletableFuture.runAsync(() -> engine.add(Engine.BUILD_ROUTES));
        opened.push(buildRoutes::join);

        ReportWriter reports =
                new ReportWriter(ledger, parts.spool(), new LocalFiles(target), ZONE, settings.language());
        Zone zone = new Zone(ZONE, settings, new LocalFiles(drop), Uploads.UNKNOWN);
        Set<ResourceId> taken;
        try (ItemFinder finder = new ItemFinder(zone, ledger, faults, parts.spool(), false)) {
            taken = take(finder, ledger, engine, reports, progress);
        }
        buildRoutes.join();
        Set<ResourceId> built = build(taken, ledger, engine, progress);

        Supplier<Stream<ResourceView>> resources = () -> ledger.resources()
                .in(ZONE)
                .filter(view -> built.contains(view.ref().id()) && !view.rebuilding());
        Parallel.map(pool, List.copyOf(built), id -> {
            Ref ref = new Ref(ZONE, id);
            Optional<ResourceView> view = ledger.resources().find(ref).filter(found -> !found.rebuilding());
            if (view.isPresent()) {
                reports.write(view.get());
            }
            if (store instanceof OutFolder folder) {
                folder.keepOnly(ref, ledger.folders().checksums(ref));
            }
            return id;
        });
        ZoneReport report = reports.summary(resources, List.of(), List.of());
        reports.writeSummary(report, out == null ? ReportWriter.path("report.json") : "report.json");
        return new Result(report, target.resolve(ReportWriter.path("index.html")), faults.all());
    }

    /** Gives the resources whose folders were taken without a fault. */
    private Set<ResourceId> take(
            ItemFinder finder, Ledger ledger, Engine engine, ReportWriter reports, Progress progress)
            throws IOException {
        Map<RootItem, Arrival> listed = new HashMap<>();
        List<Arrival> arrivals = survey(finder, listed);
        progress.stage(
                Progress.Stage.READING,
                arrivals.stream().mapToLong(arrival -> arrival.upload().bytes()).sum(),
                transfers::bytesRead);
        List<Arrival> unread = unreadDocuments(arrivals, ledger);
        // Records and sheets may show what a folder is, and so where more of them lie.
        for (int round = 0;
                round < MOST_ROUNDS && finder.dependsOnCatalogue() && (round == 0 || !unread.isEmpty());
                round++) {
            unread.forEach(arrival -> engine.send("take-document", arrival));
            finder.catalogueChanged();
            arrivals = survey(finder, listed);
            unread = unreadDocuments(arrivals, ledger);
        }
        List<Arrival> documents = arrivals.stream()
                .filter(arrival -> arrival.upload().item().id() == null)
                .toList();
        List<Arrival> folders = arrivals.stream()
                .filter(arrival -> arrival.upload().item().id() != null)
                .toList();
        List<RootItem> present =
                arrivals.stream().map(arrival -> arrival.upload().item()).toList();
        for (ResourceId forgotten :
                Departures.of(present, ledger.folders().ids(ZONE), Set.of()).record(ledger, LEASE, present)) {
            reports.remove(forgotten);
        }
        Map<String, String> replaced = new HashMap<>(ledger.folders().stamps(ZONE));
        replaced.keySet().retainAll(ledger.rivals().replaced(ZONE));

        // Nothing is built before all is read, so the dumps and sheets, in their order, can go beside the folders.
        List<List<Arrival>> batches = Stream.concat(
                        Stream.of(unread),
                        folders.stream()
                                .filter(arrival ->
                                        !replaced.containsKey(arrival.upload().name())
                                                || !arrival.upload()
                                                        .stamp()
                                                        .equals(replaced.get(
                                                                arrival.upload().name())))
                                .map(List::of))
                .toList();
        Parallel.map(pool, batches, batch -> {
            batch.forEach(arrival ->
                    engine.send(arrival.upload().item().id() == null ? "take-document" : "take-folder", arrival));
            return batch;
        });

        Set<String> failed = faults.all().stream().map(Faults.Fault::subject).collect(Collectors.toSet());
        if (documents.stream().map(Arrival::subject).anyMatch(failed::contains)) {
            // Any package might be wrong without that dump or sheet.
            return Set.of();
        }
        return folders.stream()
                .filter(arrival -> !failed.contains(arrival.subject()))
                .map(arrival -> requireNonNull(arrival.upload().item().id()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** {@code listed} has what earlier rounds have listed already. */
    private List<Arrival> survey(ItemFinder finder, Map<RootItem, Arrival> listed) throws IOException {
        Zone zone = finder.zone();
        List<Arrival> arrivals = new ArrayList<>();
        for (RootItem item : finder.find(zone.files().list(""))) {
            try {
                if (!listed.containsKey(item)) {
                    Upload.list(zone, item)
                            .ifPresent(upload -> listed.put(item, new Arrival(zone, LEASE, upload, true, null)));
                }
                Optional.ofNullable(listed.get(item)).ifPresent(arrivals::add);
            } catch (AccessDeniedException e) {
                faults.raise("upload " + item.name(), e);
            }
        }
        return arrivals;
    }

    /** Oldest first. The ledger forgets the documents that have gone. */
    private static List<Arrival> unreadDocuments(List<Arrival> arrivals, Ledger ledger) {
        List<Arrival> documents = arrivals.stream()
                .filter(arrival -> arrival.upload().item().id() == null)
                .sorted(Comparator.comparing(
                        arrival -> arrival.upload().item().entry().modified()))
                .toList();
        Map<String, String> unchanged = sourcesStillTrue(ledger, documents);
        Departures.among(
                        documents.stream()
                                .map(arrival -> arrival.upload().item())
                                .toList(),
                        Set.of(),
                        unchanged.keySet())
                .record(ledger, LEASE);
        return documents.stream()
                .filter(arrival -> !arrival.upload().open()
                        && !arrival.upload()
                                .stamp()
                                .equals(unchanged.get(arrival.upload().name())))
                .toList();
    }

    /** A pass knows only the records that are in the folder now, so when a dump has changed or gone, all are read again. */
    private static Map<String, String> sourcesStillTrue(Ledger ledger, List<Arrival> documents) {
        Map<String, String> stamps = documents.stream()
                .collect(Collectors.toMap(
                        arrival -> arrival.upload().name(),
                        arrival -> arrival.upload().stamp()));
        List<Source> dumps = ledger.sources().of(ZONE).stream()
                .filter(source -> source.counts().read() > 0)
                .toList();
        // Each run builds by today's rules, so it also reads by them.
        Set<String> older = ledger.olderUploads().documents(ZONE).keySet();
        older.forEach(path -> ledger.olderUploads().forgetChecksum(ZONE, path));
        if (dumps.stream()
                .anyMatch(dump -> older.contains(dump.path()) || !dump.stamp().equals(stamps.get(dump.path())))) {
            ledger.sources().forgetDumps(LEASE, dumps);
        }
        return ledger.sources().of(ZONE).stream()
                .collect(Collectors.toMap(Source::path, source -> older.contains(source.path()) ? "" : source.stamp()));
    }

    private Set<ResourceId> build(Set<ResourceId> taken, Ledger ledger, Engine engine, Progress progress)
            throws IOException {
        ledger.work().rebuildAll(ZONE);
        AtomicLong done = new AtomicLong();
        progress.stage(Progress.Stage.BUILDING, taken.size(), done::get);
        Parallel.Step<ResourceId, ResourceId> one = id -> {
            engine.send("build", new Ref(ZONE, id));
            done.incrementAndGet();
            return id;
        };
        Set<ResourceId> built = new TreeSet<>(Parallel.map(pool, List.copyOf(taken), one));
        if (settings.get(Keys.ANALYTICS)) {
            built.addAll(Parallel.map(
                    pool,
                    taken.stream()
                            .flatMap(host -> ledger.records().analyticsOf(new Ref(ZONE, host)).stream())
                            .filter(id -> !taken.contains(id))
                            .toList(),
                    one));
        }
        return built;
    }

    @Override
    public void close() {
        pool.shutdownNow();
        Closing.all(opened);
    }
}
