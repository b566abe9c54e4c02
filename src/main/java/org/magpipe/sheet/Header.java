package org.magpipe.sheet;

import static org.magpipe.sheet.Column.ARTIST;
import static org.magpipe.sheet.Column.CREATOR;
import static org.magpipe.sheet.Column.DATE;
import static org.magpipe.sheet.Column.DISC;
import static org.magpipe.sheet.Column.FILE;
import static org.magpipe.sheet.Column.ID;
import static org.magpipe.sheet.Column.INVENTORY;
import static org.magpipe.sheet.Column.LABEL;
import static org.magpipe.sheet.Column.LIBRARY;
import static org.magpipe.sheet.Column.MOVEMENT;
import static org.magpipe.sheet.Column.PUBLISHER;
import static org.magpipe.sheet.Column.RIGHTS;
import static org.magpipe.sheet.Column.SHELFMARK;
import static org.magpipe.sheet.Column.TITLE;
import static org.magpipe.sheet.Column.TRACK;
import static org.magpipe.sheet.Column.WORK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A row that names at least two of our columns, and the kind of sheet that it heads.
 *
 * @param places a column may be there twice, as with "autore" beside "interprete"
 */
record Header(Row row, Kind kind, Map<Column, List<Integer>> places) {
    /** How many filled rows may stand above the header. */
    static final int SEARCHED_ROWS = 50;

    enum Kind {
        TRACKS(TITLE, ARTIST, WORK, MOVEMENT),
        RESOURCES(TITLE, CREATOR, PUBLISHER, DATE, LIBRARY, INVENTORY, SHELFMARK, RIGHTS),
        IMAGES(LABEL);

        private final List<Column> values;

        Kind(Column... values) {
            this.values = List.of(values);
        }

        /** The columns that say something, as against those that say what it is said of. */
        List<Column> statements() {
            return values;
        }
    }

    static Optional<Header> of(Row row) {
        Map<Column, List<Integer>> places = placesIn(row, UnaryOperator.identity());
        placesIn(row, Header::withoutHint).forEach(places::putIfAbsent);

        if (places.size() < 2) {
            return Optional.empty();
        }
        Kind kind = kindOf(places.keySet());
        if (kind == Kind.TRACKS && places.containsKey(CREATOR)) {
            places.computeIfAbsent(ARTIST, column -> new ArrayList<>()).addAll(places.remove(CREATOR));
        }
        return Optional.of(new Header(row, kind, places));
    }

    /** The first complete header or, failing that, the fullest. A title above it may name a column or two by chance. */
    static Optional<Header> among(List<Row> rows) {
        List<Header> headers = rows.stream()
                .limit(SEARCHED_ROWS)
                .map(Header::of)
                .flatMap(Optional::stream)
                .toList();
        return headers.stream()
                .filter(Header::isBeyondDoubt)
                .findFirst()
                .or(() -> headers.stream().max(Comparator.comparingInt(header -> header.places.size())));
    }

    private static Map<Column, List<Integer>> placesIn(Row row, UnaryOperator<String> reading) {
        Map<Column, List<Integer>> places = new EnumMap<>(Column.class);
        for (int i = 0; i < row.cells().size(); i++) {
            int place = i;
            Column.headed(reading.apply(row.cell(i).text()))
                    .ifPresent(column -> places.computeIfAbsent(column, c -> new ArrayList<>())
                            .add(place));
        }
        return places;
    }

    /** "Diritti (sì/no)". */
    private static String withoutHint(String heading) {
        int bracket = heading.indexOf('(');
        return bracket > 0 ? heading.substring(0, bracket) : "";
    }

    private static Kind kindOf(Set<Column> columns) {
        Predicate<List<Column>> any = wanted -> !Collections.disjoint(columns, wanted);
        if (any.test(List.of(TRACK, MOVEMENT))) {
            return Kind.TRACKS;
        }
        if (columns.contains(FILE) && columns.contains(LABEL)) {
            return Kind.IMAGES;
        }
        if (any.test(List.of(PUBLISHER, LIBRARY, INVENTORY, SHELFMARK, RIGHTS))) {
            return Kind.RESOURCES;
        }
        if (any.test(List.of(DISC, WORK, ARTIST))) {
            return Kind.TRACKS;
        }
        return columns.contains(FILE) || columns.contains(LABEL) && !columns.contains(TITLE)
                ? Kind.IMAGES
                : Kind.RESOURCES;
    }

    boolean isBeyondDoubt() {
        return missing(kind == Kind.RESOURCES).isEmpty();
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** The columns without which its rows mean nothing. */
    List<Column> missing(boolean needsId) {
        List<Column> needed = new ArrayList<>(needsId ? List.of(ID) : List.of());
        switch (kind) {
            case TRACKS -> needed.add(TRACK);
            case IMAGES -> needed.add(FILE);
            case RESOURCES -> {}
        }
        // Identifier and track alone say which tracks an analytic record covers.
        boolean onlyPlaces = has(ID)
                && has(TRACK)
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == places.size();
        if (!onlyPlaces && kind.statements().stream().noneMatch(this::has)) {
            needed.add(kind.statements().get(0));
        }
        needed.removeIf(column -> has(column) || column == ID && has(Column.BARCODE));
        return needed;
    }

    /** With nothing but identifier, title and author, this may be a track sheet whose numbers go by another name. */
    boolean mayListTracks() {
        return kind == Kind.RESOURCES
                && Set.of(ID, Column.BARCODE, TITLE, CREATOR, DATE, LABEL).containsAll(places.keySet());
    }

    /** Headings that we ignore although they look like an absent column of this kind of sheet. */
    Map<String, Column> misspelt() {
        Map<String, Column> found = new LinkedHashMap<>();
        for (Cell cell : row.cells()) {
            Stream.concat(kind.statements().stream(), Stream.of(DISC, TRACK))
                    .filter(column -> !has(column) && Column.headed(cell.text()).isEmpty())
                    .filter(column -> column.resembles(cell.text()))
                    .findFirst()
                    .ifPresent(column -> found.put(cell.text(), column));
        }
        return found;
    }
}
