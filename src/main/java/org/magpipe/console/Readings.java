package org.magpipe.console;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.broker.QueueStats;
import org.magpipe.broker.Queues;
import org.magpipe.fault.Faults;
import org.magpipe.finding.Text;
import org.magpipe.ledger.Totals;
import org.magpipe.settings.Keys;

/** Asks the ledger, the broker and the disk at the same time, and makes do with those that answer. */
final class Readings {
    /** Well inside the ten seconds that Prometheus gives a scrape. */
    private static final Duration LONGEST = Duration.ofSeconds(4);

    private final Running running;
    private final Desk desk;
    private final Map<List<String>, Patience.Probe<Totals>> ledger = new ConcurrentHashMap<>();
    private final Patience.Probe<List<QueueStats>> broker;
    private final Patience.Probe<Long> store;
    private volatile List<String> queues = Queues.ALL;

    Readings(Desk desk) {
        running = desk.running();
        this.desk = desk;
        broker = desk.patience().probe(() -> QueueStats.read(running.broker(), queues));
        store = desk.patience().probe(running::freeSpace);
    }

    /** For a user with zones, nothing that tells of another zone: no queue, and no fault but their own. */
    Vitals take(List<String> zones) {
        Instant deadline = Instant.now().plus(LONGEST);
        var askedLedger = ledger.computeIfAbsent(zones, any -> desk.patience().probe(() -> totals(zones)))
                .start(deadline);
        var askedBroker = broker.start(deadline);
        var askedStore = store.start(deadline);
        Map<String, Text> silent = new LinkedHashMap<>();
        Totals totals = value("ledger", askedLedger.get(), silent);
        List<QueueStats> depths = value("broker", askedBroker.get(), silent);
        Long free = value("store", askedStore.get(), silent);
        long uploads = totals == null
                ? 0
                : totals.zones().stream()
                        .mapToLong(zone -> running.uploads().open(zone.name()).size())
                        .sum();
        return new Vitals(
                running.ready(),
                totals,
                zones.isEmpty() ? depths : null,
                free,
                running.settings().get(Keys.MIN_FREE),
                silent,
                faultsOf(running, zones),
                running.transfers().active().stream()
                        .filter(transfer -> zones.isEmpty() || zones.contains(transfer.zone()))
                        .toList(),
                uploads);
    }

    /** The consumers' queues are noted here, so that reading the broker does not depend on the ledger. */
    private Totals totals(List<String> zones) {
        queues = Stream.concat(
                        Queues.ALL.stream(),
                        running.ledger().users().all().stream().flatMap(user -> Queues.ownedBy(user).stream()))
                .toList();
        return running.ledger().statistics().within(zones).totals();
    }

    /** A subject that concerns a zone ends with its name, or has it before a slash. */
    static List<Faults.Fault> faultsOf(Running running, List<String> zones) {
        return running.faults().open().stream()
                .filter(fault -> zones.isEmpty()
                        || zones.contains(
                                StringUtils.substringAfterLast(StringUtils.substringBefore(fault.subject(), '/'), ' ')))
                .toList();
    }

    private static <T> @Nullable T value(String part, Patience.Reading<T> reading, Map<String, Text> silent) {
        if (reading.problem() != null) {
            silent.put(part, reading.problem());
        }
        return reading.value();
    }
}
