package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.magpipe.broker.QueueStats;
import org.magpipe.fault.Faults;
import org.magpipe.finding.State;
import org.magpipe.ledger.Totals;
import org.magpipe.report.Words;
import org.magpipe.zone.Transfers;

/** Prometheus metrics. Each scrape starts afresh, so a figure that cannot be read is absent, never stale or zero. */
record Metrics(Running running, Readings readings, Gate gate) {

    void scrape(Context context) {
        List<String> zones = Page.of(context).zones();
        Vitals vitals = readings.take(zones);
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        try {
            service(registry, vitals);
            if (zones.isEmpty()) {
                counters(registry);
            }
            if (vitals.totals() != null) {
                ledger(registry, vitals.totals());
            }
            for (QueueStats queue : Objects.requireNonNullElse(vitals.queues(), List.<QueueStats>of())) {
                gauge(registry, "queue.messages", "Messages on a queue", queue.depth(), "queue", queue.name());
                gauge(registry, "queue.consumers", "Consumers of a queue", queue.consumers(), "queue", queue.name());
            }
            new JvmMemoryMetrics().bindTo(registry);
            new FileDescriptorMetrics().bindTo(registry);
            new UptimeMetrics().bindTo(registry);
            context.contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(registry.scrape().getBytes(UTF_8));
        } finally {
            registry.close();
        }
    }

    private void service(MeterRegistry registry, Vitals vitals) {
        gauge(registry, "ready", "1 when the service has started in full and is not stopping", vitals.ready() ? 1 : 0);
        for (String part : List.of("ledger", "broker", "store")) {
            gauge(
                    registry,
                    "up",
                    "1 when that part answered this scrape",
                    vitals.silent().containsKey(part) ? 0 : 1,
                    "part",
                    part);
        }
        if (vitals.freeBytes() != null) {
            gauge(registry, "store.free.bytes", "Free space where packages are stored", vitals.freeBytes());
        }
        gauge(
                registry,
                "open.faults",
                "Faults that have not healed",
                vitals.faults().size());
        vitals.faults()
                .forEach(fault -> gauge(
                        registry,
                        "fault.age.seconds",
                        "How long a fault has lasted",
                        age(fault.since()),
                        "subject",
                        fault.subject()));
        for (Transfers.Phase phase : Transfers.Phase.values()) {
            long count = vitals.transfers().stream()
                    .filter(transfer -> transfer.phase() == phase)
                    .count();
            gauge(
                    registry,
                    "transfers",
                    "Folders and files that are arriving or being read",
                    count,
                    "phase",
                    Words.label(phase));
        }
    }

    /** They count every zone's work. */
    private void counters(MeterRegistry registry) {
        counter(registry, "failures", "Failed attempts behind the faults", running.faults(), Faults::total);
        counter(registry, "read.bytes", "Bytes read from zones", running.transfers(), Transfers::bytesRead);
        counter(registry, "failed.logins", "Failed logins to the console", gate, Gate::failedLogins);
    }

    private void ledger(MeterRegistry registry, Totals totals) {
        for (Totals.Zone zone : totals.zones()) {
            gauge(registry, "zone.paused", "1 while a zone is paused", zone.paused() ? 1 : 0, "zone", zone.name());
            for (State state : State.values()) {
                String[] labels = {"zone", zone.name(), "state", state.label()};
                gauge(registry, "resources", "Resources in a state", zone.count(state), labels);
                Instant oldest = zone.oldest().get(state);
                if (oldest != null && state != State.DELIVERED) {
                    gauge(
                            registry,
                            "longest.wait.seconds",
                            "The longest that a resource has been in a state",
                            age(oldest),
                            labels);
                }
            }
        }
        gauge(registry, "dead.letters", "Resources that were set aside", totals.deadLetters());
        gauge(registry, "backlog", "Resources that wait for a build", totals.backlog());
        gauge(registry, "unsent.messages", "Messages that wait for the broker", totals.unsent());
        counter(
                registry,
                "deliveries",
                "Packages announced, revisions and repeats included",
                this,
                held -> totals.deliveries());
    }

    private static long age(Instant since) {
        return Duration.between(since, Instant.now()).toSeconds();
    }

    private static void gauge(MeterRegistry registry, String name, String help, long value, String... labels) {
        Gauge.builder("magpipe." + name, () -> value)
                .description(help)
                .tags(labels)
                .register(registry);
    }

    /** Micrometer holds the owner weakly, so it must outlive the scrape. */
    private static <T> void counter(
            MeterRegistry registry, String name, String help, T owner, ToDoubleFunction<T> count) {
        FunctionCounter.builder("magpipe." + name, owner, count)
                .description(help)
                .register(registry);
    }
}
