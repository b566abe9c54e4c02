package org.magpipe.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.CleanText;

/** The rows of one worksheet. A cell that is merged downwards is given to every row that it covers. */
final class Worksheet {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

    private final Workbook workbook;
    private final String part;
    private final Queue<Merge> merges = new PriorityQueue<>(Comparator.comparingInt(Merge::top));
    private final Map<Integer, Covering> coverings = new HashMap<>();
    private int number;

    private record Merge(int column, int top, int bottom) {}

    private record Covering(Cell cell, int bottom) {}

    Worksheet(Workbook workbook, String part) {
        this.workbook = workbook;
        this.part = part;
    }

    /** Takes two passes, because the list of merged cells comes after the cells. */
    void read(Consumer<Row> table) throws IOException {
        workbook.read(part, element -> {
            if (element.is("mergeCell")) {
                merge(element.attribute("ref").split(":"));
            }
        });
        workbook.read(part, element -> {
            if (element.is("row")) {
                table.accept(row(element));
            }
        });
    }

    private void merge(String[] corners) {
        Matcher from = reference(corners[0]);
        int top = Integer.parseInt(from.group(2));
        int bottom = Integer.parseInt(reference(corners[corners.length - 1]).group(2));
        if (bottom > top) {
            merges.add(new Merge(column(from), top, bottom));
            Limit.MERGED_RANGES.check(merges.size());
        }
    }

    private Row row(Part element) throws XMLStreamException {
        number = element.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(element.attribute("r"));
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        long length = 0;
        for (int own = element.depth(); element.nextInside(own); ) {
            if (element.is("c")) {
                column = element.attribute("r").isEmpty() ? column + 1 : column(reference(element.attribute("r")));
                Cell cell = cell(element);
                Limit.ROW_CHARACTERS.check(length += cell.text().length());
                put(cells, column, cell);
            }
        }
        boolean saysSomething = !cells.isEmpty();
        coverings.values().removeIf(covering -> covering.bottom() < number);
        if (saysSomething) {
            coverings.forEach((place, covering) -> put(cells, place, covering.cell()));
        }
        Row row = new Row(number, cells, null);
        while (!merges.isEmpty() && merges.element().top() <= number) {
            Merge merge = merges.remove();
            if (merge.top() == number) {
                coverings.put(merge.column(), new Covering(row.cell(merge.column()), merge.bottom()));
            }
        }
        return row;
    }

    private Cell cell(Part element) throws XMLStreamException {
        String type = element.attribute("t");
        int style = element.attribute("s").isEmpty() ? 0 : Integer.parseInt(element.attribute("s"));
        String value = "";
        String formula = null;
        for (int own = element.depth(); element.nextInside(own); ) {
            if (element.is("v")) {
                value = element.text();
            } else if (element.is("is")) {
                value = element.richText();
            } else if (element.is("f")) {
                formula = element.text();
            }
        }
        if (value.isEmpty()) {
            boolean neverCalculated = formula != null && !type.equals("str");
            return neverCalculated ? new Cell(CleanText.of("=" + formula), Cell.Nature.ERROR) : Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> TextCells.ofWorkbook(workbook.sharedText(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> TextCells.ofWorkbook(value);
            case "b" -> new Cell(value.equals("0") ? "FALSE" : "TRUE", Cell.Nature.BOOLEAN);
            case "e" -> new Cell(CleanText.of(value), Cell.Nature.ERROR);
            case "d" -> new Cell(CleanText.of(value.split("T", 2)[0]), Cell.Nature.DATE);
            default -> calculated(workbook.number(value.strip(), style), formula);
        };
    }

    /** A title such as "-1-2" is taken for a sum. */
    private static Cell calculated(Cell number, @Nullable String formula) {
        if (formula != null
                && number.text().equals("0")
                && (formula.isEmpty() || formula.chars().anyMatch(Character::isLetter))) {
            return new Cell("0", Cell.Nature.COMPUTED_ZERO);
        }
        boolean mayBeTyped =
                formula != null && !formula.isEmpty() && formula.chars().noneMatch(Character::isLetter);
        return mayBeTyped ? new Cell(number.text(), Cell.Nature.NUMBER) : number;
    }

    private static void put(List<Cell> cells, int column, Cell cell) {
        if (!cell.isEmpty()) {
            Limit.COLUMNS.check(column + 1);
            while (cells.size() <= column) {
                cells.add(Cell.EMPTY);
            }
            cells.set(column, cell);
        }
    }

    private static Matcher reference(String name) {
        Matcher reference = REFERENCE.matcher(name);
        if (!reference.matches()) {
            throw Refusal.damaged();
        }
        return reference;
    }

    private static int column(Matcher reference) {
        return reference.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
    }
}
