package org.magpipe.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a cell that says "idem" the value of the row above. */
final class DittoCells {
    private static final Pattern DITTO =
            Pattern.compile("(?i)idem\\.?|ditto|c\\. ?s\\.|come sopra|as above|''|(?:[\"“”„»〃″] ?){1,4}");
    private static final int LONGEST = 10;
    private @Nullable Row above;

    Row resolve(Row row) {
        Row earlier = above;
        if (row.cells().stream().noneMatch(DittoCells::isDitto)) {
            above = row;
            return row;
        }
        List<Cell> cells = new ArrayList<>(row.cells());
        for (int i = 0; i < cells.size(); i++) {
            if (isDitto(cells.get(i))) {
                cells.set(
                        i,
                        earlier == null ? new Cell(cells.get(i).text(), Cell.Nature.NOTHING_ABOVE) : earlier.cell(i));
            }
        }
        above = new Row(row.number(), cells, row.flaw());
        return above;
    }

    private static boolean isDitto(Cell cell) {
        return !cell.isEmpty()
                && cell.text().length() <= LONGEST
                && DITTO.matcher(cell.text()).matches();
    }
}
