package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Sources;
import org.magpipe.report.OfferedSheet;
import org.magpipe.report.ReportJson;
import org.magpipe.report.ReportPages;
import org.magpipe.report.ZoneReport;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.SheetToFill;
import org.magpipe.sheet.SheetWriter;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.ZoneFiles;

/** Writes a zone's {@code _reports} folder. */
final class ReportWriter {
    private static final List<String> SHEET_ENDINGS = List.of(".csv", ".xlsx");

    private final Ledger ledger;
    private final Path spool;
    private final ZoneFiles files;
    private final String zone;
    private final Language language;

    ReportWriter(Ledger ledger, Path spool, ZoneFiles files, String zone, Language language) {
        this.ledger = ledger;
        this.spool = spool;
        this.files = files;
        this.zone = zone;
        this.language = language;
    }

    void write(ResourceView view) throws IOException {
        ResourceId id = view.ref().id();
        if (!view.settled() && (view.sheet() != null || OfferedSheet.of(view) == OfferedSheet.RESOURCES)) {
            writeSheets(view);
        } else if (view.changes() > 1) {
            delete(id, SHEET_ENDINGS);
        }
        String xml = view.state().hasPackage()
                ? ledger.revisions().xml(view.ref(), view.revision()).orElse(null)
                : null;
        files.write(path(id + ".html"), ReportPages.resource(view, xml, language));
        files.write(path(id + ".json"), ReportJson.entry(view, language).getBytes(UTF_8));
    }

    /** Uploaded under its own name, a sheet replaces the one that was offered before it. So it repeats what that one said. */
    private void writeSheets(ResourceView view) throws IOException {
        ResourceId id = view.ref().id();
        SheetRows said = ledger.sheets().of(view.ref());
        Predicate<SheetRows.Origin> replaced = origin ->
                SHEET_ENDINGS.stream().anyMatch(ending -> origin.sheet().contains(id + ending));
        List<SheetRows.ResourceRow> rows = said.resources().stream()
                .filter(row -> replaced.test(row.origin()))
                .distinct()
                .toList();
        SheetToFill nothing = new SheetToFill(List.of(), List.of());
        SheetToFill contents = Objects.requireNonNullElse(view.sheet(), nothing);
        if (OfferedSheet.of(view) == OfferedSheet.RESOURCES) {
            if (rows.isEmpty()) {
                rows = List.of(new SheetRows.ResourceRow(
                        new SheetRows.Origin("", 0), OfferedSheet.knownTitle(view), "", "", "", "", "", "", null));
            }
            if (Stream.concat(
                            said.tracks().stream().map(SheetRows.TrackRow::origin),
                            said.images().stream().map(SheetRows.ImageRow::origin))
                    .noneMatch(replaced)) {
                contents = nothing;
            }
        }
        files.write(path(id + ".csv"), SheetWriter.csv(id, contents, rows, language));
        files.write(path(id + ".xlsx"), SheetWriter.xlsx(id, contents, rows, language));
    }

    void remove(ResourceId id) throws IOException {
        delete(id, SHEET_ENDINGS);
        delete(id, List.of(".html", ".json"));
    }

    ZoneReport summary(Supplier<Stream<ResourceView>> resources, List<String> arriving, List<Finding> notes) {
        List<Sources.Source> sources = ledger.sources().of(zone);
        return new ZoneReport(
                zone,
                sources.stream().map(Sources.Source::counts).reduce(RecordCounts.ZERO, RecordCounts::plus),
                Stream.concat(sources.stream().flatMap(source -> source.findings().stream()), notes.stream())
                        .distinct()
                        .toList(),
                resources,
                arriving);
    }

    /** {@code jsonPath} is from the zone's root. */
    void writeSummary(ZoneReport report, String jsonPath) throws IOException {
        writeLarge(path("index.html"), out -> ReportPages.index(out, report, language));
        writeLarge(jsonPath, out -> ReportJson.write(out, report, language));
    }

    /** By way of the spool, since a summary grows with its zone. */
    private void writeLarge(String path, IOConsumer<OutputStream> content) throws IOException {
        Path draft = spool.resolve("summary-" + zone);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.accept(out);
            }
            files.write(path, () -> Files.newInputStream(draft));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static String path(String name) {
        return RootItem.REPORTS + "/" + name;
    }

    private void delete(ResourceId id, List<String> endings) throws IOException {
        for (String ending : endings) {
            files.delete(path(id + ending));
        }
    }
}
