package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.apache.camel.spi.PollingConsumerPollStrategy;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Arrival;
import org.magpipe.intake.Survey;
import org.magpipe.intake.Surveyor;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.ZoneRules;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Zone;

/** The steps of routes/watch.yaml for one zone, and the gate that says whether its consumer may poll. */
public final class ZoneWatch implements PollingConsumerPollStrategy {
    private static final int REST_PER_WORK = 50;

    private final Ledger ledger;
    private final Faults faults;
    private final Transfers transfers;
    private final Zone zone;
    private final Tenures tenures;

    private final ZoneReports reports;
    private final String subject;
    private final Path spool;
    private volatile @Nullable Surveyor surveyor;
    private long surveyingAs;
    private Optional<Entry> root = Optional.empty();
    private long pollBegan;
    private long restUntil = System.nanoTime();

    ZoneWatch(
            Ledger ledger,
            Faults faults,
            Transfers transfers,
            Zone zone,
            Tenures tenures,
            ZoneReports reports,
            Path spool) {
        this.spool = spool;
        this.ledger = ledger;
        this.faults = faults;
        this.transfers = transfers;
        this.zone = zone;
        this.tenures = tenures;

        this.reports = reports;
        this.subject = "zone " + zone.name();
    }

    @Override
    public boolean begin(Consumer consumer, Endpoint endpoint) {
        Optional<Long> tenure = tenures.holding(zone.name());
        if (tenure.isEmpty()) {
            transfers.endAll(zone.name());
            faults.clear(subject);
            return false;
        }
        if (!faults.due(subject)
                || faults.isOpen(Attempts.LEDGER)
                || ledger.zones().paused(zone.name())) {
            return false;
        }
        if (surveyingAs != tenure.get()) {
            ledger.zones().register(zone.name(), ZoneRules.of(zone.settings()).stored());
            surveyor =
                    new Surveyor(zone, tenures.lease(zone.name()), ledger, faults, transfers, reports::forget, spool);
            surveyingAs = tenure.get();
        }
        if (mayRest(requireNonNull(surveyor))) {
            return false;
        }
        pollBegan = System.nanoTime();

        return true;
    }

    /** A large zone in which nothing stirs skips polls. A new name at its root changes the root's own time, and wakes it. */
    private boolean mayRest(Surveyor current) {
        if (!current.large()) {
            return false;
        }
        try {
            Optional<Entry> before = root;
            root = zone.files().stat("");
            return current.calm() && root.isPresent() && root.equals(before) && System.nanoTime() - restUntil < 0;
        } catch (IOException e) {
            // The poll itself will say what is wrong.
            return false;
        }
    }

    @Override
    public void commit(Consumer consumer, Endpoint endpoint, int polled) {}

    @Override
    public boolean rollback(Consumer consumer, Endpoint endpoint, int retries, Exception failure) {
        failed(failure);
        return false;
    }

    public Survey survey() throws IOException {
        Survey survey = requireNonNull(surveyor).survey(zone.files().list(""));
        faults.clear(subject);
        long now = System.nanoTime();
        restUntil = now + Math.min((now - pollBegan) * REST_PER_WORK, Surveyor.LONGEST_REST.toNanos());
        return survey;
    }

    public void releaseBuilds() {
        requireNonNull(surveyor).release();
    }

    public List<Arrival> handOver(Survey survey) {
        survey.folders().forEach(requireNonNull(surveyor)::began);
        return survey.folders();
    }

    public void failed(@ExchangeProperty(Exchange.EXCEPTION_CAUGHT) Throwable failure) {
        faults.raise(Failures.subjectOf(failure, subject), Failures.unwrap(failure));
    }

    public void writeReports() {
        Surveyor current = surveyor;
        if (current != null && tenures.holding(zone.name()).isPresent()) {
            reports.write(current);
        }
    }
}
