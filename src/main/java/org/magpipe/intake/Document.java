package org.magpipe.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.catalogue.Tally;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Records;
import org.magpipe.ledger.Sources;
import org.magpipe.manuscript.TeiItem;
import org.magpipe.manuscript.TeiReader;
import org.magpipe.marc.DumpItem;
import org.magpipe.marc.DumpReader;
import org.magpipe.sheet.Sheets;

/** A file at a zone's root, recognised by its content, on its way into the ledger. */
public final class Document implements Closeable {
    private static final int BATCH_BYTES = 8 << 20;

    public enum Kind {
        UNIMARC,
        TEI,
        SHEET,
        /** Not input: a stray, someone's MAG, or an upload that did not finish. */
        OTHER,
        /** The same bytes as when it was last read. */
        SAME
    }

    private final Arrival arrival;
    private final Ledger ledger;
    private final Kind kind;
    private final Path copy;
    private final Closeable cleanUp;
    private final Sources.Source source;
    private final Tally tally;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Records.Row> batch = new ArrayList<>();
    private final List<TeiItem.Described> descriptions = new ArrayList<>();
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private long batchBytes;
    private long described;

    Document(Arrival arrival, Ledger ledger, Kind kind, Sources.Source source, Path copy, Closeable cleanUp) {
        this.arrival = arrival;
        this.ledger = ledger;
        this.kind = kind;
        this.source = source;
        this.copy = copy;
        this.cleanUp = cleanUp;
        this.tally = new Tally(source.path());
    }

    public Kind kind() {
        return kind;
    }

    /** Its records or descriptions, one at a time. */
    public Iterator<?> items() throws IOException {
        return kind == Kind.TEI ? TeiReader.open(copy, source.path()) : DumpReader.open(copy, source.path());
    }

    public void accept(Object item) {
        if (item instanceof DumpItem record) {
            tally.accept(record).ifPresent(kept -> add(Records.Row.marc(kept.heading(), kept.record())));
        } else if (item instanceof TeiItem.Described description) {
            described++;
            descriptions.add(description);
            add(Records.Row.tei(description.id(), description.xml()));
        } else if (item instanceof TeiItem.Damaged damaged) {
            tally.accept(new DumpItem.Damaged(damaged.finding()));
        }
    }

    public void finishDump() {
        flush();
        writing.join();
        findings.addAll(source.findings());
        findings.addAll(tally.findings());
        RecordCounts counts = tally.counts().plus(new RecordCounts(described, described, 0, 0, 0));
        ledger.sources()
                .finishDump(
                        arrival.lease(),
                        new Sources.Source(source.path(), source.stamp(), source.md5(), counts, findings));
    }

    public void loadSheet() throws IOException {
        Sheets.Content content = Sheets.read(copy, source.path(), null);
        ledger.sources()
                .putSheet(
                        arrival.lease(),
                        new Sources.Source(
                                source.path(),
                                source.stamp(),
                                source.md5(),
                                RecordCounts.ZERO,
                                Stream.concat(source.findings().stream(), content.findings().stream())
                                        .toList()),
                        content.byResource());
    }

    /** A file that is not input holds no rows, whatever stood under its name before. */
    public void note() {
        if (kind == Kind.SAME) {
            ledger.sources().note(arrival.lease(), source);
        } else {
            ledger.sources().putSheet(arrival.lease(), source, Map.of());
        }
    }

    @Override
    public void close() throws IOException {
        // No batch may reach the ledger after a later dump has begun. Its failure has been reported already.
        writing.exceptionally(failure -> null).join();
        cleanUp.close();
    }

    private void add(Records.Row row) {
        batch.add(row);
        batchBytes += row.bytes();
        if (batchBytes >= BATCH_BYTES) {
            flush();
        }
    }

    /** Parsing and writing cost about the same, so one batch is written while the next is parsed. */
    private void flush() {
        List<Records.Row> rows = List.copyOf(batch);
        batch.clear();
        batchBytes = 0;
        writing.join();
        if (!descriptions.isEmpty()) {
            ledger.descriptions().add(arrival.lease(), source.path(), descriptions);
            descriptions.clear();
        }
        writing = CompletableFuture.runAsync(
                () -> ledger.records().put(arrival.lease(), rows), task -> new Thread(task, "records").start());
    }
}
