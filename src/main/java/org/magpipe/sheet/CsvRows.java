package org.magpipe.sheet;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into rows. Commons CSV gives up on the whole file at one stray quote or, when lenient, drops the
 * quotes of {@code "Heroes" (live)} and swallows the rows that follow an unclosed one. Here such a quote costs one row.
 */
final class CsvRows {
    /** The longest cell that a spreadsheet can hold. */
    private static final int LONGEST_QUOTED = 32_767;

    private final PushbackReader in;
    private final char delimiter;
    private final Cell.Nature accents;
    private List<Cell> cells = List.of();
    private int widthAbove;
    private int number;
    private boolean unclosedQuote;

    CsvRows(Reader text, char delimiter, Cell.Nature accents) {
        this.in = new PushbackReader(text, 2 * LONGEST_QUOTED);
        this.delimiter = delimiter;
        this.accents = accents;
    }

    /** The next row, or null at the end. */
    @Nullable
    Row next() throws IOException {
        if (peek() < 0) {
            return null;
        }
        widthAbove = cells.size();
        cells = new ArrayList<>();
        unclosedQuote = false;
        int length = 0;
        int end;
        do {
            String raw = cell();
            length += raw.length();
            Limit.ROW_CHARACTERS.check(length);
            cells.add(TextCells.ofCsv(raw, accents));
            Limit.COLUMNS.check(cells.size());
            end = in.read();
        } while (end == delimiter);
        if (end == '\r' && peek() == '\n') {
            in.read();
        }
        return new Row(++number, cells, unclosedQuote ? SheetCode.SHEET_QUOTE : null);
    }

    private String cell() throws IOException {
        StringBuilder text = new StringBuilder();
        while (peek() == ' ') {
            in.read();
        }
        boolean opensWithQuote = peek() == '"';
        String quoted = opensWithQuote ? quoted() : null;
        if (quoted != null) {
            return quoted;
        }
        int c;
        while (!endsCell(c = in.read())) {
            Limit.ROW_CHARACTERS.check(text.append((char) c).length());
        }
        unread(c);
        unclosedQuote |= opensWithQuote && text.chars().filter(q -> q == '"').count() % 2 == 1;
        return text.toString();
    }

    /** The text of a properly quoted cell. Otherwise null, with nothing consumed. */
    private @Nullable String quoted() throws IOException {
        StringBuilder seen = new StringBuilder().append((char) in.read());
        int c;
        while (seen.length() < LONGEST_QUOTED && (c = in.read()) >= 0) {
            seen.append((char) c);
            if (c == '"' && peek() == '"') {
                seen.append((char) in.read());
            } else if (c == '"') {
                String text = seen.substring(1, seen.length() - 1).replace("\"\"", "\"");
                while (peek() == ' ' && seen.length() < LONGEST_QUOTED) {
                    seen.append((char) in.read());
                }
                if (endsCell(peek()) && !holdsRows(text)) {
                    return text;
                }
                break;
            }
        }
        in.unread(seen.toString().toCharArray());
        return null;
    }

    /** Two stray quotes on different lines look like one cell, except that a line between them starts as this row does. */
    private boolean holdsRows(String text) {
        return text.lines()
                .skip(1)
                .map(line -> StringUtils.splitPreserveAllTokens(line, delimiter))
                .anyMatch(this::startsLikeThisRow);
    }

    private boolean startsLikeThisRow(String[] parts) {
        if (cells.stream().allMatch(Cell::isEmpty)) {
            return widthAbove > 2 && parts.length == widthAbove;
        }
        return parts.length > cells.size()
                && IntStream.range(0, cells.size())
                        .anyMatch(i -> !parts[i].isBlank()
                                && (parts[i].strip().equals(cells.get(i).text())
                                        || StringUtils.isNumeric(parts[i].strip())
                                                && StringUtils.isNumeric(
                                                        cells.get(i).text())));
    }

    private boolean endsCell(int c) {
        return c < 0 || c == delimiter || c == '\n' || c == '\r';
    }

    private int peek() throws IOException {
        int c = in.read();
        unread(c);
        return c;
    }

    private void unread(int c) throws IOException {
        if (c >= 0) {
            in.unread(c);
        }
    }
}
