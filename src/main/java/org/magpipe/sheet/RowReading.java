package org.magpipe.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.finding.Finding;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;
import org.magpipe.text.DamagedText;

/** Reads the cells of one row by column, and collects what is wrong with those that were asked for. */
final class RowReading {
    private static final int LONGEST_CELL = 4_000;
    private static final int LONGEST_QUOTE = 120;
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:(?:cd|dis[ck]o?|track|traccia|tr|n)[.°]? ?)?0{0,4}([1-9]\\d{0,3})(?:[.,]0*|[)°])?");
    /** How a spreadsheet counts days, which shows when a date loses its format. */
    private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}");

    /** What a table library makes of a column of whole numbers that has a gap. */
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(\\d{3,})[.,]00?");

    private static final Set<Column> WHOLE_NUMBERS = Set.of(Column.ID, Column.BARCODE, Column.INVENTORY, Column.DATE);
    private static final Pattern FULL_DATE = Pattern.compile("[0-3]\\d/[0-3]\\d/(?:19|20)\\d\\d");

    private static final Set<String> YES = Set.of("yes", "y", "sì", "si", "sí", "si'", "s", "true", "vero", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "falso", "0");

    private final SheetRows.Origin origin;
    private final Header header;
    private final Row row;
    private final List<Finding> findings = new ArrayList<>(0);
    private int characters;

    RowReading(SheetRows.Origin origin, Header header, Row row) {
        this.origin = origin;
        this.header = header;
        this.row = row;
    }

    boolean isFilled(Column column) {
        return place(column) >= 0;
    }

    boolean isNumber(Column column) {
        return isFilled(column)
                && NUMBER.matcher(row.cell(place(column)).text()).matches();
    }

    String text(Column column) {
        int place = place(column);
        if (place < 0) {
            return "";
        }
        Cell cell = row.cell(place);
        if (cell.text().length() > LONGEST_CELL) {
            report(SheetCode.SHEET_CELL_TOO_LONG, row.nameOf(place), LONGEST_CELL);
            return "";
        }
        for (int other : header.places().getOrDefault(column, List.of())) {
            if (saysSomething(column, row.cell(other))
                    && !row.cell(other).text().equals(cell.text())) {
                report(SheetCode.SHEET_COLUMNS_DISAGREE, row.nameOf(place), row.nameOf(other), column.heading());
            }
        }
        characters += cell.text().length();
        Matcher whole = WHOLE_WITH_DECIMALS.matcher(cell.text());
        if (WHOLE_NUMBERS.contains(column) && whole.matches()) {
            return whole.group(1);
        }
        judge(column, cell, row.nameOf(place));
        if (column == Column.FILE) {
            return cell.text();
        }
        String text =
                cell.text().indexOf('&') < 0 ? cell.text() : CleanText.of(DamagedText.withoutEntities(cell.text()));
        if (header.kind().statements().contains(column)
                && DamagedText.lostLetter(text).isPresent()) {
            report(SheetCode.SHEET_LOST_LETTER, row.nameOf(place), text);
        }
        return text;
    }

    private void judge(Column column, Cell cell, String name) {
        boolean meaningIsPlain = switch (column) {
            case DISC, TRACK -> cell.nature() == Cell.Nature.NUMBER;
            case DATE -> cell.nature() == Cell.Nature.DATE;
            case RIGHTS -> cell.nature() != Cell.Nature.GARBLED && cell.nature() != Cell.Nature.NOTHING_ABOVE;
            default -> false;
        };
        boolean mark = column == Column.SHELFMARK || column == Column.INVENTORY;
        if (column == Column.DATE && DAY_NUMBER.matcher(cell.text()).matches()
                || mark
                        && cell.nature() != Cell.Nature.DATE
                        && FULL_DATE.matcher(cell.text()).matches()) {
            report(SheetCode.SHEET_CELL_CONVERTED, name, cell.text());
        }
        if (meaningIsPlain) {
            return;
        }
        switch (cell.nature()) {
            case TEXT -> {}
            case CODE_PAGE -> report(SheetCode.SHEET_CODE_PAGE, name, cell.text());
            case GARBLED -> report(SheetCode.SHEET_GARBLED, name, cell.text());
            case NOTHING_ABOVE -> report(SheetCode.SHEET_NOTHING_ABOVE, name, cell.text());
            case NUMBER, DATE, BOOLEAN, ERROR, COMPUTED_ZERO ->
                report(SheetCode.SHEET_CELL_CONVERTED, name, cell.text());
        }
    }

    String required(Column column) {
        if (!isFilled(column)) {
            report(SheetCode.SHEET_CELL_EMPTY, column.heading());
        }
        return text(column);
    }

    /** Null where the cell holds no identifier. */
    @Nullable
    ResourceId id() {
        String spelling = text(Column.ID);
        if (!findings.isEmpty()) {
            return null;
        }
        Optional<ResourceId> id = ResourceId.parse(spelling);
        if (id.isEmpty()) {
            report(SheetCode.SHEET_IDENTIFIER, row.nameOf(place(Column.ID)), spelling);
        }
        return id.orElse(null);
    }

    /** Null where the cell holds no barcode. */
    @Nullable
    ResourceId barcode() {
        int place = place(Column.BARCODE);
        String written = row.cell(place).text();
        // A workbook keeps every digit of a number that it displays rounded.
        Optional<String> code =
                Barcodes.parse(WHOLE_WITH_DECIMALS.matcher(written).replaceFirst("$1"));
        if (code.isEmpty()) {
            report(SheetCode.SHEET_BARCODE, row.nameOf(place), written);
        }
        return code.map(ResourceId::new).orElse(null);
    }

    /** 0 where the cell holds no number. */
    int number(Column column) {
        int before = findings.size();
        String text = required(column);
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        if (findings.size() == before) {
            report(SheetCode.SHEET_NUMBER, row.nameOf(place(column)), text, column.heading());
        }
        return 0;
    }

    @Nullable
    Boolean yesOrNo(Column column) {
        String text = text(column);
        String answer = text.toLowerCase(Locale.ROOT);
        if (YES.contains(answer) || NO.contains(answer)) {
            return YES.contains(answer);
        }
        if (!answer.isEmpty()) {
            report(SheetCode.SHEET_RIGHTS, row.nameOf(place(column)), text);
        }
        return null;
    }

    /** Where the cells are out of place, that is the one thing worth saying. */
    List<Finding> findings() {
        SheetCode flaw = row.flaw();
        return flaw == null ? findings : List.of(flaw.at(origin.toString()));
    }

    boolean isSound() {
        return row.flaw() == null
                && findings.stream().noneMatch(finding -> finding.effect().isError());
    }

    int characters() {
        return characters;
    }

    private int place(Column column) {
        for (int place : header.places().getOrDefault(column, List.of())) {
            if (saysSomething(column, row.cell(place))) {
                return place;
            }
        }
        return -1;
    }

    /** An identifier that is left blank means "as above", which a placeholder does not. A zero is an answer about rights. */
    private static boolean saysSomething(Column column, Cell cell) {
        if (cell.isEmpty() || column == Column.ID || column == Column.BARCODE) {
            return !cell.isEmpty();
        }
        return !DamagedText.isPlaceholder(cell.text())
                && (cell.nature() != Cell.Nature.COMPUTED_ZERO || column == Column.RIGHTS);
    }

    private void report(SheetCode code, Object... arguments) {
        Object[] brief = Arrays.stream(arguments)
                .map(argument -> argument instanceof String text ? brief(text) : argument)
                .toArray();
        findings.add(code.at(origin.toString(), brief));
    }

    private static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }
}
