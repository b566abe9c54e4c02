package org.magpipe.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.finding.Text;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows.ImageRow;
import org.magpipe.sheet.SheetRows.Origin;
import org.magpipe.sheet.SheetRows.ResourceRow;
import org.magpipe.sheet.SheetRows.TrackRow;

/** The rows under one header. It remembers the identifier and the disc, for cells that mean "as above". */
final class Section {
    private static final Pattern TOTAL = Pattern.compile("(?i)total[ei]?:?");

    private final String sheet;
    private final Header header;
    private final @Nullable ResourceId folder;
    private final Harvest harvest;
    private final @Nullable Finding unusable;
    private @Nullable ResourceId id;
    private final List<Finding> misspelt;
    private List<Finding> aboutId = List.of();
    private final DittoCells dittos = new DittoCells();
    private String barcodeAbove = "";
    private int disc;
    private String titleAbove = "";

    Section(String sheet, Header header, @Nullable ResourceId folder, Harvest harvest) {
        this.sheet = sheet;
        this.header = header;
        this.folder = folder;
        this.harvest = harvest;
        this.id = folder;
        List<Column> missing = header.missing(folder == null);
        unusable = missing.isEmpty() ? null : lacking(missing);
        if (unusable != null && (folder == null || listsOnlyFiles())) {
            harvest.note(null, listsOnlyFiles() ? unusable.as(Effect.WARN) : unusable);
        }
        misspelt = header.misspelt().entrySet().stream()
                .map(slip -> SheetCode.SHEET_COLUMN_MISSPELT.at(
                        headerPlace(), slip.getKey(), slip.getValue().heading()))
                .toList();
    }

    /** Where the same header is merely repeated, "as above" reaches across it. */
    Section under(Header next) {
        return next.places().equals(header.places()) ? this : new Section(sheet, next, folder, harvest);
    }

    void read(Row written) {
        Row row = dittos.resolve(written);
        Origin origin = new Origin(sheet, row.number());
        if (isTotal(row)) {
            return;
        }
        identify(new RowReading(origin, header, row), row);
        if (unusable != null) {
            if (id != null && !listsOnlyFiles()) {
                harvest.note(id, unusable);
            }
            return;
        }
        RowReading cells = new RowReading(origin, header, row);
        if (header.kind() == Header.Kind.TRACKS && cells.isFilled(Column.DISC)) {
            disc = cells.number(Column.DISC);
        }
        if (saysNothing(cells) && row.flaw() == null) {
            cells.findings().forEach(aboutDisc -> harvest.note(id, aboutDisc));
            return;
        }
        aboutId.forEach(finding -> harvest.note(id, finding));
        misspelt.forEach(finding -> harvest.note(id, finding));
        if (id == null && aboutId.isEmpty()) {
            cells.required(Column.ID);
        }
        SheetRows said = statement(origin, cells);
        cells.findings().forEach(finding -> harvest.note(id, finding));
        if (id != null && cells.isSound()) {
            harvest.add(id, said, cells.characters());
        }
    }

    /** Only where the word cannot be a title or a name. */
    private boolean isTotal(Row row) {
        return Stream.of(Column.ID, Column.DISC, Column.TRACK)
                .flatMap(column -> header.places().getOrDefault(column, List.of()).stream())
                .anyMatch(place -> TOTAL.matcher(row.cell(place).text()).matches());
    }

    /** A track's number alone still counts: it shows where a disc ends. */
    private boolean saysNothing(RowReading cells) {
        boolean namesTrack = header.kind() == Header.Kind.TRACKS && id != null && cells.isNumber(Column.TRACK);
        return !namesTrack && header.kind().statements().stream().noneMatch(cells::isFilled);
    }

    private void identify(RowReading cells, Row row) {
        String barcode = cells.isFilled(Column.BARCODE)
                ? row.cell(header.places()
                                .getOrDefault(Column.BARCODE, List.of())
                                .get(0))
                        .text()
                : barcodeAbove;
        // Inside a resource's folder, or beside an identifier, a barcode is only more information.
        boolean byBarcode = folder == null && !barcode.equals(barcodeAbove) && !(barcodeAbove.isEmpty() && id != null);
        barcodeAbove = barcode;
        if (!cells.isFilled(Column.ID) && !byBarcode) {
            return;
        }
        ResourceId named = cells.isFilled(Column.ID) ? cells.id() : cells.barcode();
        if (named == null || !named.equals(id)) {
            disc = 0;
            titleAbove = "";
        }
        aboutId = named == null ? cells.findings() : List.of();
        id = named == null ? folder : named;
    }

    private SheetRows statement(Origin origin, RowReading cells) {
        return switch (header.kind()) {
            case TRACKS -> new SheetRows(List.of(track(origin, cells)), List.of(), List.of(), List.of());
            case RESOURCES -> new SheetRows(List.of(), List.of(resource(origin, cells)), List.of(), List.of());
            case IMAGES ->
                new SheetRows(
                        List.of(),
                        List.of(),
                        List.of(new ImageRow(origin, cells.required(Column.FILE), cells.text(Column.LABEL))),
                        List.of());
        };
    }

    private TrackRow track(Origin origin, RowReading cells) {
        return new TrackRow(
                origin,
                disc,
                cells.number(Column.TRACK),
                cells.text(Column.TITLE),
                harvest.shared(cells.text(Column.ARTIST)),
                harvest.shared(cells.text(Column.WORK)),
                harvest.shared(cells.text(Column.MOVEMENT)));
    }

    private ResourceRow resource(Origin origin, RowReading cells) {
        String title = cells.text(Column.TITLE);
        if (header.mayListTracks() && !title.isEmpty() && !titleAbove.isEmpty() && !title.equals(titleAbove)) {
            harvest.note(id, lacking(List.of(Column.TRACK)));
        }
        titleAbove = title;
        return new ResourceRow(
                origin,
                title,
                harvest.shared(cells.text(Column.CREATOR)),
                harvest.shared(cells.text(Column.PUBLISHER)),
                harvest.shared(cells.text(Column.DATE)),
                harvest.shared(cells.text(Column.LIBRARY)),
                cells.text(Column.INVENTORY),
                cells.text(Column.SHELFMARK),
                cells.yesOrNo(Column.RIGHTS));
    }

    /** A list of files without labels is most likely a packing list, which should hold nothing up. */
    private boolean listsOnlyFiles() {
        return header.kind() == Header.Kind.IMAGES && !header.has(Column.LABEL) && !header.has(Column.TITLE);
    }

    private Finding lacking(List<Column> columns) {
        Function<Language, String> names = language ->
                columns.stream().map(column -> column.heading().in(language)).collect(Collectors.joining(", "));
        return SheetCode.SHEET_COLUMN_MISSING.at(
                headerPlace(), new Text(names.apply(Language.EN), names.apply(Language.IT)));
    }

    private String headerPlace() {
        return new Origin(sheet, header.row().number()).toString();
    }
}
