package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.TemplatedRouteBuilder;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Parallel;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Zones;
import org.magpipe.remote.SftpAddress;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.sftp.Accounts;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;
import org.magpipe.zone.ZoneFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each zone its own route, and threads while it has work, so that a stuck one holds up no other. */
public final class ZoneRoutes implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ZoneRoutes.class);
    private static final String SUBJECT = "zones";
    private static final String REPORTS = "reports";

    private static final int FOLDERS_AT_ONCE = 3;

    private record Started(
            ZoneFiles files,
            ZoneWatch watch,
            ZoneReports reports,
            ExecutorService folderThreads,
            AtomicBoolean reporting)
            implements AutoCloseable {
        @Override
        public void close() throws IOException {
            folderThreads.shutdownNow();
            files.close();
        }
    }

    private final Map<String, Started> started = new ConcurrentSkipListMap<>();
    private final ZoneThreads threads = new ZoneThreads();
    private final Lull lull;
    private final PollPace.Shared pace = new PollPace.Shared();
    private final Parts parts;
    private final Accounts accounts;
    private final ZoneOpener opener;
    private final Tenures tenures;
    private final Supplier<CamelContext> camel;

    ZoneRoutes(Parts parts, Accounts accounts, Uploads uploads, Tenures tenures, Supplier<CamelContext> camel) {
        this.parts = parts;
        this.accounts = accounts;
        this.opener = new ZoneOpener(parts.settings(), accounts, uploads, camel);
        this.tenures = tenures;
        this.camel = camel;
        this.lull = new Lull(parts.ledger());
    }

    /** Refuses settings that give a zone two places. */
    static void check(Settings settings, Accounts accounts) {
        for (String name : settings.zones()) {
            Settings own = settings.forZone(name);
            if (Stream.of(
                                    own.find(Keys.ZONE_PATH).isPresent(),
                                    own.find(Keys.ZONE_URL).isPresent(),
                                    accounts.zones().contains(name))
                            .filter(given -> given)
                            .count()
                    > 1) {
                throw new UsageException(
                        "The zone " + name + " must be in one place: an account of the embedded server, or zones."
                                + name + ".path, or zones." + name + ".url.");
            }
            if (own.find(Keys.ZONE_URL).isPresent()) {
                SftpAddress.ofZone(own);
            }
        }
    }

    public void startNew() {
        try {
            if (parts.faults().due(SUBJECT) && camel.get().isStarted()) {
                startAll();
                parts.faults().clear(SUBJECT);
            }
        } catch (IOException | RuntimeException e) {
            parts.faults().raise(SUBJECT, e);
        }
    }

    synchronized void startAll() throws IOException {
        Set<String> names = new TreeSet<>(parts.settings().zones());
        Set<String> withAccount = accounts.zones();
        names.addAll(withAccount);
        names.stream()
                .filter(name -> !started.containsKey(name))
                .forEach(name -> opener.open(name).ifPresent(this::start));
        for (String name : List.copyOf(started.keySet())) {
            if (!withAccount.contains(name)
                    && requireNonNull(started.get(name)).watch().onEmbeddedServer()) {
                stop(name);
            }
        }
    }

    /** Asks the ledger once for all zones, and troubles only those that have news. */
    @Internal
    public void writeStaleReports() {
        Faults faults = parts.faults();
        if (faults.isOpen(Attempts.LEDGER) || !faults.due(REPORTS)) {
            return;
        }
        try {
            lull.ask(() -> {
                List<Zones.ReportNews> all = parts.ledger().zones().reportNews();
                all.forEach(news -> Optional.ofNullable(started.get(news.zone()))
                        .ifPresent(zone -> zone.reports().hear(news)));
                return all.stream().filter(Zones.ReportNews::unreported).toList();
            });
            faults.clear(REPORTS);
        } catch (RuntimeException e) {
            faults.raise(Failures.subjectOf(e, REPORTS), e);
        }
        started.values().stream()
                .filter(zone -> zone.watch().reportsDue())
                .forEach(zone -> threads.start(zone.reporting(), zone.watch()::writeReports));
    }

    private void stop(String name) throws IOException {
        tenures.giveUp(name);
        try (Started zone = requireNonNull(started.remove(name))) {
            zone.folderThreads().shutdownNow();
            camel.get().getRouteController().stopRoute("watch-" + name, 1, TimeUnit.SECONDS);
            camel.get().removeRoute("watch-" + name);
            // Camel would keep the endpoint, and give it to a zone of this name that is added later.
            camel.get().removeEndpoints("ref://watcher-" + name);
            Stream.of("zone-", "watcher-", "folders-")
                    .forEach(bean -> camel.get().getRegistry().unbind(bean + name));
        } catch (Exception e) {
            throw new IOException("The watching of zone " + name + " could not be ended", e);
        }
        parts.transfers().endAll(name);
        Stream.of("zone ", "reports of ").forEach(subject -> parts.faults().forget(subject + name));
        LOG.info("No longer watching zone {}.", name);
    }

    private void start(Zone zone) {
        ZoneReports reports = new ZoneReports(parts.ledger(), parts.faults(), parts.spool(), zone);
        ZoneWatch watch = new ZoneWatch(
                parts.ledger(), parts.faults(), parts.transfers(), zone, tenures, reports, parts.spool(), pace);
        CamelContext context = camel.get();
        context.getRegistry().bind("zone-" + zone.name(), watch);
        context.getRegistry()
                .bind(
                        "watcher-" + zone.name(),
                        new PollEndpoint(
                                context, zone.name(), watch, zone.settings().get(Keys.POLL), threads));
        ExecutorService folderThreads = Parallel.pool("folders-" + zone.name(), FOLDERS_AT_ONCE);
        context.getRegistry().bind("folders-" + zone.name(), folderThreads);
        tenures.want(zone.name());
        started.put(zone.name(), new Started(zone.files(), watch, reports, folderThreads, new AtomicBoolean()));
        TemplatedRouteBuilder.builder(context, "watch")
                .routeId("watch-" + zone.name())
                .parameter("zone", zone.name())
                .add();
        LOG.info("Watching zone {}.", zone.name());
    }

    @Override
    public synchronized void close() {
        threads.close();
        Closing.all(new ArrayDeque<>(started.values()));
    }
}
