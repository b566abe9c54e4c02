package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.finding.Finding;
import org.magpipe.intake.IntakeCode;
import org.magpipe.intake.Surveyor;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Zones;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.Zone;

/** Keeps one zone's reports in step with the ledger. */
final class ZoneReports {
    /** The summary of a large zone is costly, so writing it takes at most one part in this many of the time. */
    private static final int SUMMARY_SHARE = 30;

    private final Queue<ResourceId> forgotten = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private final Ledger ledger;
    private final Faults faults;
    private final String zone;
    private final String subject;

    private final ReportWriter writer;
    private volatile boolean unreported;
    private volatile boolean paused;
    private volatile @Nullable Basis summarised;
    private volatile boolean summaryStale;
    private volatile long nextSummary = System.nanoTime();

    /** What a summary depends on, besides the resources. A zone that has been paused since the start has no surveyor. */
    private record Basis(@Nullable Surveyor surveyor, long changes, boolean paused) {}

    ZoneReports(Ledger ledger, Faults faults, Path spool, Zone zone) {
        this.ledger = ledger;
        this.faults = faults;

        this.zone = zone.name();
        this.subject = "reports of " + zone.name();
        this.writer = new ReportWriter(
                ledger, spool, zone.files(), zone.name(), zone.settings().language());
    }

    void forget(ResourceId id) {
        forgotten.add(id);
    }

    void hear(Zones.ReportNews news) {
        unreported = news.unreported();
        paused = news.paused();
    }

    /** Asks neither the ledger nor the zone. */
    boolean due(@Nullable Surveyor surveyor) {
        return (surveyor != null || paused)
                && faults.due(subject)
                && (unreported || !forgotten.isEmpty() || faults.isOpen(subject) || summaryDue(basis(surveyor)));
    }

    private Basis basis(@Nullable Surveyor surveyor) {
        return new Basis(surveyor, surveyor == null ? 0 : surveyor.changes(), paused);
    }

    private boolean summaryDue(Basis now) {
        return (summaryStale || !now.equals(summarised)) && System.nanoTime() - nextSummary >= 0;
    }

    void write(@Nullable Surveyor surveyor) {
        if (!faults.due(subject) || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            for (ResourceId id = forgotten.peek(); id != null; id = forgotten.peek()) {
                writer.remove(id);
                forgotten.remove();
            }
            List<ResourceView> views = ledger.resources().unreported(zone);
            for (ResourceView view : views) {
                writer.write(view);
            }
            if (!views.isEmpty()) {
                ledger.resources().reported(views);
                summaryStale = true;
            }
            summarise(surveyor);
            faults.clear(subject);
        } catch (IOException | RuntimeException e) {
            faults.raise(Failures.subjectOf(e, subject), e);
        }
    }

    private void summarise(@Nullable Surveyor surveyor) throws IOException {
        Basis basis = basis(surveyor);
        long start = System.nanoTime();
        if (summaryDue(basis)) {
            List<Finding> notes = basis.paused()
                    ? List.of(IntakeCode.UPLOAD_ZONE_PAUSED.at(zone))
                    : surveyor == null ? List.of() : surveyor.findings();
            writer.writeSummary(
                    writer.summary(
                            () -> ledger.resources().in(zone),
                            surveyor == null ? List.of() : surveyor.arriving(),
                            notes),
                    ReportWriter.path("report.json"));
            summaryStale = false;
            summarised = basis;
            // A small zone's summary is slow only the first time, while its classes load.
            nextSummary =
                    start + (surveyor == null || surveyor.large() ? (System.nanoTime() - start) * SUMMARY_SHARE : 0);
        }
    }
}
