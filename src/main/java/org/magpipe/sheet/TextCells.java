package org.magpipe.sheet;

import java.util.regex.Pattern;
import org.magpipe.text.CleanText;

/** Judges the text of a cell: what a wrong encoding or a spreadsheet did to it, and how to keep them from doing it. */
final class TextCells {
    private static final String MONTH =
            "(?:gen|jan|feb|mar|apr|ma[gy]|giu|jun|lug|jul|ago|aug|se[tp]|ott|oct|nov|dic|dec)";
    /** Spreadsheets take a cell that starts with it for text, and it survives saving in any Western code page. */
    private static final String NO_BREAK_SPACE = "\u00A0";

    private static final Pattern FORMULA = Pattern.compile("[=+\\-@]");
    private static final Pattern CONVERTIBLE =
            Pattern.compile("(?i)\\P{L}|(?:true|false|vero|falso)$|" + MONTH + "\\p{L}{0,6}[ ./-]*\\d");
    private static final Pattern ERROR =
            Pattern.compile("#(?:[A-Z]{3}[A-Z\\d/_ ]{0,20}[!?]|N/[AD]|GETTING_DATA|#{3,})|Err:5\\d\\d");
    private static final Pattern DATE = Pattern.compile("(?i)\\d{1,2}-" + MONTH + "(?:-\\d\\d)?|" + MONTH + "-\\d\\d");
    /** A rounded number, a whole one with decimals, and what a formula makes of an empty cell. */
    private static final Pattern NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d\\d|\\d{2,}[.,]0|0");

    /** A letter that was lost, or UTF-8 that was read as Windows-1252. */
    private static final Pattern GARBLED =
            Pattern.compile("\uFFFD|[ÃÂ][\u00A0-\u00BF]|Ã[€‚ƒ„†‡ˆ‰Š‹Œ˜™š›œžŸ]|â€|Å[™¡¾‚›„‘“]|Ä[›‡…™]");

    private TextCells() {}

    static Cell ofWorkbook(String raw) {
        return new Cell(clean(raw), GARBLED.matcher(raw).find() ? Cell.Nature.GARBLED : Cell.Nature.TEXT);
    }

    /** {@code accents} is how far letters beyond ASCII can be trusted in this file. */
    static Cell ofCsv(String raw, Cell.Nature accents) {
        String text = clean(raw);
        if (text.isEmpty()) {
            return Cell.EMPTY;
        }
        if (text.startsWith("'")
                && !raw.startsWith(NO_BREAK_SPACE)
                && FORMULA.matcher(text.substring(1)).lookingAt()) {
            text = text.substring(1);
        } else if (raw.length() > 2 && raw.startsWith("=\"") && raw.indexOf('"', 2) == raw.length() - 1) {
            return new Cell(clean(raw.substring(2, raw.length() - 1)), encodingOf(raw, accents));
        }
        Cell.Nature converted = raw.startsWith(NO_BREAK_SPACE) ? Cell.Nature.TEXT : conversionOf(text);
        return new Cell(text, converted == Cell.Nature.TEXT ? encodingOf(raw, accents) : converted);
    }

    /** The spelling that a spreadsheet neither runs nor converts, and that {@link #ofCsv} reads back. */
    static String forCsv(String text) {
        if (FORMULA.matcher(text).lookingAt()) {
            return "'" + text;
        }
        return CONVERTIBLE.matcher(text).lookingAt() || conversionOf(text) != Cell.Nature.TEXT
                ? NO_BREAK_SPACE + text
                : text;
    }

    private static Cell.Nature conversionOf(String text) {
        if (ERROR.matcher(text).matches()) {
            return Cell.Nature.ERROR;
        }
        return DATE.matcher(text).matches() || NUMBER.matcher(text).matches() ? Cell.Nature.NUMBER : Cell.Nature.TEXT;
    }

    private static Cell.Nature encodingOf(String raw, Cell.Nature accents) {
        if (raw.chars().allMatch(c -> c < 0x80 || c == 0xA0)) {
            return Cell.Nature.TEXT;
        }
        return GARBLED.matcher(raw).find() ? Cell.Nature.GARBLED : accents;
    }

    /** Most cells are plain ASCII, and a sheet may have two million of them. */
    private static String clean(String raw) {
        boolean plain = raw.chars().allMatch(c -> c >= ' ' && c <= '~') && !raw.contains("  ");
        return plain ? raw.strip() : CleanText.of(raw);
    }
}
