package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.Processor;
import org.apache.camel.component.jms.JmsComponent;
import org.jspecify.annotations.Nullable;
import org.magpipe.console.Console;
import org.magpipe.console.Running;
import org.magpipe.fault.Faults;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Outcomes;
import org.magpipe.ledger.Revision;
import org.magpipe.ledger.SheetTable;
import org.magpipe.mag.Contents;
import org.magpipe.media.MediaFile;
import org.magpipe.oai.OaiProvider;
import org.magpipe.plan.Classification;
import org.magpipe.resource.Ref;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.SettingsWarnings;
import org.magpipe.settings.UsageException;
import org.magpipe.sftp.Accounts;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;
import org.magpipe.stage.Draft;
import org.magpipe.stage.PackageDocuments;
import org.magpipe.stage.RenderedPackage;
import org.magpipe.store.RevisionStore;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Uploads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code serve} command: the routes, with the servers around them. */
public final class Service implements Running, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final List<String> SERVICE_ROUTES = List.of("watch", "queues", "housekeeping", "released");

    private final Deque<AutoCloseable> opened;
    private final Instant startedAt = Instant.now();
    private final Parts parts;
    private final RevisionStore store;
    private final Engine engine;
    private final Servers servers;
    private final Accounts accounts;
    private @Nullable Console console;
    private volatile boolean ready;

    private Service(
            Deque<AutoCloseable> opened,
            Parts parts,
            RevisionStore store,
            Engine engine,
            Servers servers,
            Accounts accounts) {
        this.accounts = accounts;
        this.opened = opened;
        this.parts = parts;
        this.store = store;
        this.engine = engine;
        this.servers = servers;
    }

    /** Returns once the service takes uploads. */
    public static Service start(Settings settings, Path home) throws IOException {
        return start(settings, home, context -> {});
    }

    /** {@code prepare} sees the Camel context before any route is added to it. */
    public static Service start(Settings given, Path homeAsGiven, Consumer<CamelContext> prepare) throws IOException {
        Path home = homeAsGiven.toAbsolutePath().normalize();
        if (!Files.isDirectory(home)) {
            Files.createDirectories(home);
        }
        Deque<AutoCloseable> opened = new ArrayDeque<>();
        try {
            opened.push(HomeLock.take(
                    home,
                    "Another magpipe is already serving from " + home
                            + ". Stop it, or give this one a home of its own."));
            if (Files.exists(home.resolve(HomeLock.RESTORING))) {
                throw new UsageException("The restore into " + home + " did not end. Run magpipe restore again.");
            }
            Accounts accounts = new Accounts(home);
            ZoneRoutes.check(given, accounts);
            Faults faults = new Faults(Clock.systemUTC());
            Ledger ledger = openWhenUp(given, home, faults);
            opened.push(ledger);
            LastStart last = LastStart.of(home);
            Settings settings = Secrets.complete(last.complete(given, ledger.zones()::rules), home);
            Preflight.check(settings).forEach(LOG::warn);
            Preflight.keptSettings(settings).ifPresent(LOG::warn);
            Preflight.unknownZones(settings, accounts.zones(), ledger).forEach(warning -> LOG.warn(warning.en()));
            Servers servers = Servers.start(settings, home, accounts, opened);
            SftpMirror mirror = settings.find(Keys.STORE_URL).isPresent() ? new SftpMirror(settings) : null;
            if (mirror != null) {
                opened.push(mirror);
            }
            RevisionStore store = new RevisionStore(
                    Files.createDirectories(RevisionStore.rootOf(settings, home)), settings.get(Keys.MIN_FREE), mirror);
            Parts parts = new Parts(settings, ledger, store, faults, new Transfers(), home.resolve("spool"));
            Service service =
                    new Service(opened, parts, store, new Engine(parts, RunMode.service(settings)), servers, accounts);
            last.note(settings);
            Tenures tenures = service.startRoutes(home, prepare);
            service.startOptionalRoutes(tenures, mirror);
            return service;
        } catch (IOException | RuntimeException e) {
            Closing.all(opened);
            throw e;
        }
    }

    /** An outside database that is not up yet is waited for, as it would be later. */
    private static Ledger openWhenUp(Settings settings, Path home, Faults faults) throws InterruptedIOException {
        for (int failures = 1; ; failures++) {
            try {
                Ledger ledger = Ledger.open(settings, home);
                faults.clear(Attempts.LEDGER);
                return ledger;
            } catch (RuntimeException e) {
                if (settings.find(Keys.LEDGER_URL).isEmpty() || !Ledger.unreachable(e)) {
                    throw e;
                }
                faults.raise(Attempts.LEDGER, e);
            }
            try {
                Thread.sleep(Faults.backOff(failures).toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("stopped while waiting for the ledger");
            }
        }
    }

    /** Mail and the copying of older revisions are loaded only where the settings ask for them. */
    private void startOptionalRoutes(Tenures tenures, @Nullable SftpMirror mirror) {
        if (mirror != null) {
            engine.context()
                    .getRegistry()
                    .bind("olderRevisionCopier", new OlderRevisionCopier(parts, tenures, store, mirror.prefix()));
            engine.add(List.of("mirror"));
        }
        if (settings().find(Keys.MAIL_URL).isPresent()) {
            MailRoutes.start(parts, engine, tenures, startedAt);
        }
    }

    private Tenures startRoutes(Path home, Consumer<CamelContext> prepare) throws IOException {
        Console started = Console.start(this);
        console = started;
        opened.push(started);
        Tenures tenures =
                new Tenures(ledger(), faults(), workerName(home), settings().get(Keys.LEASE));
        opened.push(tenures::releaseAll);
        tenures.want(Tenures.SENDING);
        ZoneRoutes zones = new ZoneRoutes(parts, accounts, uploads(), tenures, engine::context);
        opened.push(zones);
        engine.bind("tenures", tenures);
        engine.bind("zoneRoutes", zones);
        engine.bind("askLookUps", (Processor) exchange -> tenures.holding(Tenures.SENDING)
                .ifPresent(tenure -> engine.lookUpSender().askDue()));
        engine.bind("dispatcher", new Dispatcher(ledger(), faults(), tenures));
        OutboxRoutes outbox = new OutboxRoutes(parts, engine, servers, tenures, home);
        engine.bind("followUsers", (Processor) tick -> {
            if (ready) {
                outbox.followUsers();
            }
        });
        engine.bind("harvestFollower", new BackgroundTask("harvest list", ledger(), faults(), tenures, () -> {
            if (settings().harvested()) {
                OaiProvider.follow(ledger(), settings());
            }
            return List.of();
        }));
        engine.bind(
                "searchIndexer",
                new BackgroundTask("search index", ledger(), faults(), tenures, ledger().wordIndex()::catchUp));
        opened.push(engine);
        engine.start(
                Stream.of(Engine.INTAKE_ROUTES, Engine.BUILD_ROUTES, SERVICE_ROUTES)
                        .flatMap(List::stream)
                        .toList(),
                context -> {
                    JmsComponent jms = JmsComponent.jmsComponent(servers.pooledBroker());
                    jms.getConfiguration().setListenerConnectionFactory(servers.broker());
                    context.addComponent("jms", jms);
                    JobConverters.addTo(context);
                    prepare.accept(context);
                });
        outbox.start();
        zones.startAll();
        ready = true;
        return tenures;
    }

    /** The same after a restart, so that a worker gets its own leases back at once. */
    private String workerName(Path home) throws IOException {
        if (ledger().isEmbedded()) {
            return "embedded";
        }
        Path file = home.resolve("worker-name");
        if (!Files.exists(file)) {
            PrivateFiles.write(file, UUID.randomUUID().toString());
        }
        return Files.readString(file).strip() + " " + home;
    }

    /** 0 when the embedded server is switched off. */
    public int sftpPort() {
        return servers.sftp() == null ? 0 : servers.sftp().port();
    }

    /** 0 with an outside broker. */
    public int brokerPort() {
        return servers.embeddedBroker() == null ? 0 : servers.embeddedBroker().port();
    }

    public URI consoleUri() {
        return requireNonNull(console).uri();
    }

    @Override
    public Settings settings() {
        return parts.settings();
    }

    @Override
    public Ledger ledger() {
        return parts.ledger();
    }

    @Override
    public Faults faults() {
        return parts.faults();
    }

    @Override
    public Transfers transfers() {
        return parts.transfers();
    }

    @Override
    public Uploads uploads() {
        return servers.sftp() == null ? Uploads.UNKNOWN : servers.sftp().uploads();
    }

    @Override
    public ConnectionFactory broker() {
        return servers.broker();
    }

    @Override
    public boolean ready() {
        return ready;
    }

    @Override
    @Internal
    public List<Text> warnings() {
        return Stream.concat(
                        SettingsWarnings.quotes(settings()).stream(),
                        Preflight.unknownZones(settings(), accounts.zones(), ledger()).stream())
                .toList();
    }

    @Override
    public long freeSpace() throws IOException {
        return store.freeSpace();
    }

    @Override
    public List<MediaFile> files(Ref ref) {
        return Stream.concat(
                        ledger().folders().of(ref).stream()
                                .limit(1)
                                .flatMap(taken -> taken.snapshot().files().stream()),
                        ledger().folders().derived(ref).values().stream())
                .toList();
    }

    @Override
    public Optional<Path> media(Ref ref, String md5) {
        return store.media(ref, md5);
    }

    @Override
    public Optional<Path> document(Revision revision, String name) {
        return Optional.of(store.xmlOf(revision).resolveSibling(name)).filter(Files::isRegularFile);
    }

    @Override
    public Preview preview(Ref ref, SheetRows typed) {
        return previewOf(engine.draft(
                ledger().work().peek(ref).orElseThrow(),
                input -> input.with(
                        input.dossier().files(),
                        SheetTable.outranking(typed, input.dossier().rows()))));
    }

    @Override
    public Forecast forecast(Ref ref, Corrections typed) {
        Draft draft = engine.draftTyped(ledger().work().peek(ref).orElseThrow(), typed);
        State next = Outcomes.effectOf(
                        ledger().outcomes().status(ref).orElseThrow(),
                        ref,
                        draft.gravestFirst(),
                        draft.validDocuments()
                                .map(PackageDocuments::fingerprint)
                                .orElse(null),
                        true)
                .next()
                .verdict();
        return new Forecast(previewOf(draft), requireNonNull(next));
    }

    private static Preview previewOf(Draft draft) {
        Classification decision = draft.classified().decision();
        Contents contents = draft instanceof RenderedPackage rendered
                        && rendered.validDocuments().isPresent()
                ? rendered.structured().contents()
                : null;
        return new Preview(
                new Classification(
                        contents == null ? null : decision.plan(),
                        decision.title(),
                        draft.findings(),
                        decision.sheet()),
                contents);
    }

    /** Drains: builds under way finish, and what is half read is left for the next start. */
    @Override
    public synchronized void close() {
        ready = false;
        Closing.all(opened);
    }
}
