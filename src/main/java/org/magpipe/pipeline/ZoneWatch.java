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
import org.magpipe.settings.Keys;
import org.magpipe.settings.ZoneRules;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Zone;

/** The steps of routes/watch.yaml for one zone, and the gate that says whether its consumer may poll. */
public final class ZoneWatch implements PollingConsumerPollStrategy {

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
    private final PollPace pace;
    private final RebuildLog rebuildLog;

    ZoneWatch(
            Ledger ledger,
            Faults faults,
            Transfers transfers,
            Zone zone,
            Tenures tenures,
            ZoneReports reports,
            Path spool,
            PollPace.Shared shared) {
        this.pace = new PollPace(zone, shared);
        this.rebuildLog = new RebuildLog(ledger.zones(), zone.name());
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
            faults.forget(subject);
            return false;
        }
        if (!faults.due(subject)
                || faults.isOpen(Attempts.LEDGER)
                || ledger.zones().paused(zone.name())) {
            return false;
        }
        if (surveyingAs != tenure.get()) {
            ledger.zones().register(zone.name(), ZoneRules.of(zone.settings()).stored());
            rebuildLog.begin();
            pace.wake();
            surveyor =
                    new Surveyor(zone, tenures.lease(zone.name()), ledger, faults, transfers, reports::forget, spool);
            surveyingAs = tenure.get();
        }
        rebuildLog.follow();
        return !pace.mayRest(requireNonNull(surveyor));
    }

    @Override
    public void commit(Consumer consumer, Endpoint endpoint, int polled) {}

    @Override
    public boolean rollback(Consumer consumer, Endpoint endpoint, int retries, Exception failure) {
        failed(failure);
        return false;
    }

    public Survey survey() throws IOException {
        Surveyor current = requireNonNull(surveyor);
        Survey survey = current.survey(zone.files().list(""), pace.share());
        faults.clear(subject);
        pace.polled(current);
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
        if (tenures.holding(zone.name()).isPresent()) {
            reports.write(surveyor);
        }
    }

    boolean reportsDue() {
        return tenures.holding(zone.name()).isPresent() && reports.due(surveyor);
    }

    boolean onEmbeddedServer() {
        return zone.settings().find(Keys.ZONE_URL).isEmpty()
                && zone.settings().find(Keys.ZONE_PATH).isEmpty();
    }
}
