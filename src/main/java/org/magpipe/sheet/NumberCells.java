package org.magpipe.sheet;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** A workbook's numbers and dates. They count as text only where every computer displays them alike. */
final class NumberCells {
    static final String GENERAL = "General";
    private static final String LOCAL = "[local]";
    private static final String LOCAL_NUMBER = "#";

    /** From twelve digits on, a spreadsheet shows 1.23457E+11. */
    private static final double LARGEST_PLAIN = 1e11;

    private static final int LAST_DAY = 2_958_465;

    /** A year typed into a cell with a date format is taken for a day of 1902 to 1905. */
    private static final int LAST_YEAR = 2100;

    private static final Pattern DATE_FIELD = Pattern.compile("yyyy|yy|mm?|dd?");
    private static final Pattern NUMERIC_DATE = Pattern.compile("(?:(?:yyyy|yy|mm?|dd?)(?:[/. -]|$)){1,3}");
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private NumberCells() {}

    /** The formats that a workbook names by number alone. Most follow the computer's regional settings. */
    static String builtIn(int id) {
        return switch (id) {
            case 0, 49 -> GENERAL;
            case 1 -> "0";
            case 14, 15, 22 -> LOCAL + "d-m-yyyy";
            case 16 -> LOCAL + "d-mmm";
            case 17 -> LOCAL + "mmm-yy";
            default -> LOCAL_NUMBER;
        };
    }

    static Cell of(String value, String format, boolean from1904) {
        double number = Double.parseDouble(value);
        boolean whole = number == Math.rint(number) && Math.abs(number) < LARGEST_PLAIN;
        String code = format.toLowerCase(Locale.ROOT).replace(";@", "");
        if (whole && (code.equals("general") || code.equals("@"))) {
            return new Cell(Long.toString((long) number), Cell.Nature.TEXT);
        }
        if (whole && number >= 0 && code.matches("0+")) {
            return new Cell(String.format(Locale.ROOT, "%0" + code.length() + "d", (long) number), Cell.Nature.TEXT);
        }
        String fields = DECORATION.matcher(code).replaceAll("");
        if ((fields.contains("y") || fields.contains("d")) && number >= 0 && number <= LAST_DAY) {
            LocalDate day = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays((long) number);
            return number > LAST_YEAR
                    ? date(day, code.replace("\\", "").replace("\"", ""), fields)
                    : new Cell(value, Cell.Nature.ERROR);
        }
        return new Cell(whole ? Long.toString((long) number) : value, Cell.Nature.NUMBER);
    }

    /** Only the parts that the format shows: a spreadsheet makes up the others. */
    private static Cell date(LocalDate day, String code, String fields) {
        if (!fields.contains("y")) {
            return new Cell(day.toString(), Cell.Nature.ERROR);
        }
        if (!NUMERIC_DATE.matcher(code).matches()) {
            int shown = fields.contains("d")
                    ? "yyyy-mm-dd".length()
                    : fields.contains("m") ? "yyyy-mm".length() : "yyyy".length();
            return new Cell(day.toString().substring(0, shown), Cell.Nature.DATE);
        }
        String pattern =
                DATE_FIELD.matcher(code).replaceAll(field -> field.group().replace('m', 'M'));
        return new Cell(DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(day), Cell.Nature.DATE);
    }
}
