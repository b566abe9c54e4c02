package org.magpipe.pipeline;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.TemplatedRouteBuilder;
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

/** Gives each zone its own routes and threads, so that a stuck one holds up no other. */
public final class ZoneRoutes implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ZoneRoutes.class);
    private static final String SUBJECT = "zones";

    private final Map<String, ZoneFiles> started = new TreeMap<>();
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
        Stream.concat(parts.settings().zones().stream(), accounts.zones().stream())
                .filter(name -> !started.containsKey(name))
                .forEach(name -> opener.open(name).ifPresent(this::start));
    }

    private void start(Zone zone) {
        ZoneReports reports = new ZoneReports(parts.ledger(), parts.faults(), parts.spool(), zone);
        ZoneWatch watch =
                new ZoneWatch(parts.ledger(), parts.faults(), parts.transfers(), zone, tenures, reports, parts.spool());
        CamelContext context = camel.get();
        context.getRegistry().bind("zone-" + zone.name(), watch);
        context.getRegistry()
                .bind(
                        "watcher-" + zone.name(),
                        new PollEndpoint(
                                context, zone.name(), watch, zone.settings().get(Keys.POLL)));
        tenures.want(zone.name());
        started.put(zone.name(), zone.files());
        Stream.of("folders", "reports", "watch")
                .forEach(template -> TemplatedRouteBuilder.builder(context, template)
                        .routeId(template + "-" + zone.name())
                        .parameter("zone", zone.name())
                        .add());
        LOG.info("Watching zone {}.", zone.name());
    }

    @Override
    public synchronized void close() {
        Closing.all(new ArrayDeque<>(started.values()));
    }
}
