package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.main.BaseMainSupport;
import org.apache.camel.main.MainListenerSupport;
import org.apache.camel.model.errorhandler.NoErrorHandlerDefinition;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.jspecify.annotations.Nullable;
import org.magpipe.intake.DocumentIntake;
import org.magpipe.intake.FolderIntake;
import org.magpipe.intake.ZoneReader;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.sheet.Corrections;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.Draft;
import org.magpipe.stage.FileArranger;
import org.magpipe.stage.RenderedPackage;
import org.magpipe.stage.ResourceDescriber;
import org.magpipe.stage.SourceReconciler;
import org.magpipe.store.Store;
import org.magpipe.validation.SchemaCheck;

/** Camel, with the routes that {@code build}, {@code serve} and {@code recheck} share. */
final class Engine implements AutoCloseable {
    static final List<String> INTAKE_ROUTES = List.of("intake");
    static final List<String> BUILD_ROUTES = List.of("stru", "render", "build");

    private static final int DRAIN_SECONDS = 20;

    private final LeanCamel main = new LeanCamel();
    private final Taking taking;
    private final Dossiers dossiers;
    private final LookUpSender lookUpSender;
    private @Nullable ProducerTemplate producer;

    Engine(Parts parts, RunMode mode) throws IOException {
        Settings settings = parts.settings();
        Ledger ledger = parts.ledger();
        Store store = parts.store();
        Map<String, Settings> byZone = new ConcurrentHashMap<>();
        Function<String, Settings> zoneSettings = zone -> byZone.computeIfAbsent(zone, settings::forZone);
        ZoneReader reader = new ZoneReader(parts.transfers());
        taking = new Taking(
                parts.faults(),
                reader,
                new DocumentIntake(ledger, reader, parts.spool(), settings.get(Keys.MIN_FREE)),
                new FolderIntake(ledger, store, reader));
        dossiers = new Dossiers(ledger, store, zoneSettings, mode.hostIsOut());
        SlowLane slowLane =
                new SlowLane(ledger.work(), settings.find(Keys.STORE_URL).isPresent(), mode.slowBuilds());
        bind("taking", taking);
        bind("keepRecord", (Processor) taking::keepRecord);
        bind(
                "attempts",
                new Attempts(
                        ledger.work(),
                        parts.faults(),
                        slowLane,
                        mode.crashesAllowed(),
                        mode.announces(),
                        mode.faultSubject()));
        bind("dossiers", dossiers);
        bind("fileArranger", new FileArranger());
        bind("deriving", new Deriving(ledger.folders(), store, Deriving.deriver(settings)));
        bind("resourceDescriber", new ResourceDescriber());
        SourceReconciler reconciler = new SourceReconciler();
        lookUpSender = new LookUpSender(ledger, parts.faults(), zoneSettings, this::requestOnDemand);
        bind(
                "lookUpJoiner",
                new LookUpJoiner(
                        ledger.lookUps(), reconciler, mode.announces() ? question -> {} : lookUpSender::askAndWait));
        bind("sourceReconciler", reconciler);
        bind("lookUpReply", (Processor) reply -> LookUpSender.readBody(reply.getMessage(), settings.get(Keys.TIMEOUT)));
        main.addInitialProperty(
                "lookup.timeout", Long.toString(settings.get(Keys.TIMEOUT).toMillis()));
        bind("deciding", new Deciding(store));
        bind(
                "drafting",
                new Drafting(
                        ledger,
                        store,
                        zoneSettings,
                        settings.find(Keys.SCHEMA).map(SchemaCheck::new),
                        mode.provisionalSettings()));
        bind("metsDrafting", new MetsDrafting(settings, store, zoneSettings, this::draftAnalytics));
        bind("publishing", new Publishing(ledger, store, mode.announces()));
        main.addInitialProperty(
                "worker.threads", parts.settings().get(Keys.WORKER_THREADS).toString());
    }

    void bind(String name, Object bean) {
        main.bind(name, bean);
    }

    /** {@code prepare} sees the context before any route is added to it. */
    void start(List<String> routes, Consumer<CamelContext> prepare) {
        main.setDefaultPropertyPlaceholderLocation("false");
        main.configure()
                .withName("magpipe")
                .withRoutesIncludePattern(routes.stream().map(Engine::location).collect(Collectors.joining(",")))
                .withAutoConfigurationEnabled(false)
                .withBasePackageScanEnabled(false)
                .withJmxEnabled(false)
                // Stream caching would read a whole master into the heap or a second file.
                .withStreamCachingEnabled(false)
                .withShutdownTimeout(DRAIN_SECONDS);
        main.addMainListener(new MainListenerSupport() {
            @Override
            public void beforeConfigure(BaseMainSupport configuring) {
                CamelContext context = configuring.getCamelContext();
                // Each route catches its own failures, and the retries are the ledger's, which outlast a restart.
                context.getCamelContextExtension().setErrorHandlerFactory(new NoErrorHandlerDefinition());
                prepare.accept(context);
            }
        });
        main.start();
        producer = context().createProducerTemplate();
    }

    /** Adds routes to those that are running. */
    void add(List<String> routes) {
        try {
            PluginHelper.getRoutesLoader(context())
                    .loadRoutes(routes.stream()
                            .map(name -> ResourceHelper.resolveResource(context(), location(name)))
                            .toList());
        } catch (Exception e) {
            throw new IllegalStateException("The routes " + routes + " cannot be started", e);
        }
    }

    private static String location(String routes) {
        return "classpath:routes/" + routes + ".yaml";
    }

    CamelContext context() {
        return main.getCamelContext();
    }

    LookUpSender lookUpSender() {
        return lookUpSender;
    }

    /** For a route that most runs never need. Its file has its name, and is loaded at the first call. */
    private Exchange requestOnDemand(String route, Processor request) {
        synchronized (main) {
            if (context().getRoute(route) == null) {
                main.loadHttpConverters();
                add(List.of(route));
            }
        }
        return requireNonNull(producer).send("direct:" + route, request);
    }

    /** Runs a route to its end on this thread. */
    void send(String route, Object body) {
        requireNonNull(producer).sendBody("direct:" + route, body);
    }

    /** What today's rules make of a resource, with its input as {@code adjust} leaves it. The ledger's state is not touched. */
    Draft draft(Claim claim, UnaryOperator<BuildInput> adjust) {
        return draft(adjust.apply(dossiers.gatherInput(claim)));
    }

    /** The same, with these cells in place of those that are saved. */
    Draft draftTyped(Claim claim, Corrections typed) {
        return draft(dossiers.gatherTrying(claim, typed));
    }

    private List<RenderedPackage> draftAnalytics(BuildInput host) {
        return dossiers.analyticsOf(host).stream()
                .map(this::draft)
                .filter(RenderedPackage.class::isInstance)
                .map(RenderedPackage.class::cast)
                .toList();
    }

    private Draft draft(BuildInput input) {
        return requireNonNull(requireNonNull(producer).requestBody("direct:draft", input, Draft.class));
    }

    /** Stops reading uploads, and lets the builds that are under way finish. */
    @Override
    public void close() {
        taking.stop();
        main.stop();
        taking.close();
    }
}
