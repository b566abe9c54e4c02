package org.magpipe.classify;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Bib;
import org.magpipe.sheet.SheetRows.ResourceRow;
import org.magpipe.tracklist.Words;

/** The rows of resources sheets about one resource, merged. They fill a record's gaps, and never overrule it. */
final class ResourceSheet {
    private enum Column {
        TITLE(ResourceRow::title),
        CREATOR(ResourceRow::creator),
        PUBLISHER(ResourceRow::publisher),
        DATE(ResourceRow::date),
        LIBRARY(ResourceRow::library),
        INVENTORY(ResourceRow::inventory),
        SHELFMARK(ResourceRow::shelfmark),
        RIGHTS(row -> row.rightsCleared() == null ? "" : row.rightsCleared() ? "yes" : "no");

        @SuppressWarnings("ImmutableEnumChecker") // accessors hold no state
        private final Function<ResourceRow, String> cell;

        Column(Function<ResourceRow, String> cell) {
            this.cell = cell;
        }
    }

    private final Map<Column, ResourceRow> firstFilled = new EnumMap<>(Column.class);
    private final Map<Column, Finding> contradictions = new EnumMap<>(Column.class);

    ResourceSheet(List<ResourceRow> rows) {
        for (Column column : Column.values()) {
            rows.stream().filter(row -> !column.cell.apply(row).isEmpty()).forEach(row -> merge(column, row));
        }
    }

    List<Finding> findings() {
        return List.copyOf(contradictions.values());
    }

    boolean hasTitle() {
        return value(Column.TITLE) != null;
    }

    Optional<Finding> otherInventory(Description record) {
        ResourceRow row = firstFilled.get(Column.INVENTORY);
        if (row == null
                || !record.inventoried()
                || record.bib().holdings().stream().anyMatch(this::sameCopy)) {
            return Optional.empty();
        }
        String catalogued = record.bib().holdings().stream()
                .map(Bib.Holding::inventoryNumber)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return Optional.of(ClassifyCode.INVENTORY_DIFFERS.at(row.origin().toString(), row.inventory(), catalogued));
    }

    Description fill(Description record) {
        List<String> creators = Stream.of(
                        Objects.toString(value(Column.CREATOR), "").split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !Words.same(name, "AA. VV.") && !Words.same(name, "Autori vari"))
                .toList();
        Map<Bib.Dc, List<String>> elements = new EnumMap<>(Bib.Dc.class);
        elements.putAll(record.bib().elements());
        fillGap(elements, Bib.Dc.TITLE, values(Column.TITLE));
        fillGap(elements, Bib.Dc.CREATOR, record.creators().isEmpty() ? creators : List.of());
        fillGap(elements, Bib.Dc.PUBLISHER, values(Column.PUBLISHER));
        fillGap(elements, Bib.Dc.DATE, values(Column.DATE));
        return new Description(
                new Bib(
                        record.bib().level(),
                        elements,
                        holdings(record),
                        record.bib().piece()),
                record.title().isEmpty() ? Objects.toString(value(Column.TITLE), "") : record.title(),
                record.creators().isEmpty()
                        ? creators.stream().map(ResourceSheet::unqualified).toList()
                        : record.creators(),
                record.sound(),
                record.boxVolume(),
                record.box(),
                record.discs(),
                record.contentsNotes(),
                record.generalNotes(),
                record.containedTitles(),
                record.works(),
                record.host(),
                record.findings(),
                record.hints());
    }

    /** The sheet completes the copy that it is about. Where the record has none such, it adds one, or stays out. */
    private List<Bib.Holding> holdings(Description record) {
        List<Bib.Holding> holdings = new ArrayList<>(record.bib().holdings());
        Bib.Holding stated = new Bib.Holding(value(Column.LIBRARY), value(Column.INVENTORY), value(Column.SHELFMARK));
        List<Bib.Holding> meant = holdings.stream()
                .filter(holding -> record.inventoried() && stated.inventoryNumber() != null
                        ? sameCopy(holding)
                        : agree(holding.library(), stated.library()) && agree(holding.shelfmark(), stated.shelfmark()))
                .toList();
        if (meant.size() == 1) {
            Bib.Holding copy = meant.get(0);
            holdings.set(
                    holdings.indexOf(copy),
                    new Bib.Holding(
                            either(copy.library(), stated.library()),
                            either(copy.inventoryNumber(), stated.inventoryNumber()),
                            either(copy.shelfmark(), stated.shelfmark())));
        } else if (!record.inventoried() && !stated.equals(new Bib.Holding(null, null, null))) {
            holdings.add(stated);
        }
        return holdings;
    }

    private boolean sameCopy(Bib.Holding holding) {
        return holding.inventoryNumber() != null && agree(holding.inventoryNumber(), value(Column.INVENTORY));
    }

    private void merge(Column column, ResourceRow row) {
        ResourceRow first = firstFilled.putIfAbsent(column, row);
        if (first != null && !column.cell.apply(first).equals(column.cell.apply(row))) {
            contradictions.putIfAbsent(
                    column,
                    ClassifyCode.RESOURCE_CONTRADICTION.at(
                            row.origin().toString(),
                            ClassifyCode.phrase("column." + column.name().toLowerCase(Locale.ROOT)),
                            column.cell.apply(first),
                            first.origin(),
                            column.cell.apply(row),
                            row.origin()));
        }
    }

    private @Nullable String value(Column column) {
        ResourceRow row = firstFilled.get(column);
        return row == null ? null : column.cell.apply(row);
    }

    private List<String> values(Column column) {
        return Stream.ofNullable(value(column)).toList();
    }

    private static void fillGap(Map<Bib.Dc, List<String>> elements, Bib.Dc element, List<String> values) {
        if (!values.isEmpty() && elements.getOrDefault(element, List.of()).isEmpty()) {
            elements.put(element, values);
        }
    }

    private static String unqualified(String name) {
        return name.indexOf('<') > 0 ? name.substring(0, name.indexOf('<')).strip() : name;
    }

    private static boolean agree(@Nullable String one, @Nullable String other) {
        return one == null || other == null || Words.same(one, other);
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first != null ? first : second;
    }
}
