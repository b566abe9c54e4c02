package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Surveyor;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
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
    private final Lull lull;
    private final ReportWriter writer;
    private @Nullable Surveyor summarisedBy;
    private long summarisedChanges;
    private boolean summaryStale;
    private long nextSummary = System.nanoTime();

    ZoneReports(Ledger ledger, Faults faults, Path spool, Zone zone) {
        this.ledger = ledger;
        this.faults = faults;
        this.lull = new Lull(ledger);
        this.zone = zone.name();
        this.subject = "reports of " + zone.name();
        this.writer = new ReportWriter(
                ledger, spool, zone.files(), zone.name(), zone.settings().language());
    }

    void forget(ResourceId id) {
        forgotten.add(id);
    }

    void write(Surveyor surveyor) {
        if (!faults.due(subject) || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            for (ResourceId id = forgotten.peek(); id != null; id = forgotten.peek()) {
                writer.remove(id);
                forgotten.remove();
            }
            List<ResourceView> views = lull.ask(() -> ledger.resources().unreported(zone));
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

    private void summarise(Surveyor surveyor) throws IOException {
        long changes = surveyor.changes();
        long start = System.nanoTime();
        if ((summaryStale || summarisedBy != surveyor || summarisedChanges != changes) && start - nextSummary >= 0) {
            writer.writeSummary(
                    writer.summary(() -> ledger.resources().in(zone), surveyor.arriving(), surveyor.findings()),
                    ReportWriter.path("report.json"));
            summaryStale = false;
            summarisedBy = surveyor;
            summarisedChanges = changes;
            // A small zone's summary is slow only the first time, while its classes load.
            nextSummary = start + (surveyor.large() ? (System.nanoTime() - start) * SUMMARY_SHARE : 0);
        }
    }
}
