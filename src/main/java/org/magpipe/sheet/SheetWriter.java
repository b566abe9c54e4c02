package org.magpipe.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.internal.Internal;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/** The sheet that a waiting resource is given to complete. {@link Sheets} reads every text of it back unchanged, but for a placeholder or an HTML entity. */
public final class SheetWriter {
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;
    private static final int TO_FILL = 36;
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** The first row is the header. A cell is an Integer, a Duration or a String. */
    private record Grid(String name, List<List<Object>> rows) {}

    private SheetWriter() {}

    /** UTF-8 with a byte-order mark, and with the delimiter that Excel expects in that language. */
    public static byte[] csv(ResourceId id, SheetToFill sheet, Language language) {
        return csv(id, sheet, List.of(), language);
    }

    /** With these rows of a resources sheet too. */
    @Internal
    public static byte[] csv(
            ResourceId id, SheetToFill sheet, List<SheetRows.ResourceRow> resources, Language language) {
        // No sep= line: with one, Excel ignores the byte-order mark and garbles the accents.
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(language == Language.IT ? ';' : ',')
                .setQuoteMode(QuoteMode.NON_NUMERIC)
                .get();
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            for (Grid grid : grids(id, sheet, resources, language)) {
                for (List<Object> row : grid.rows()) {
                    printer.printRecord(row.stream().map(SheetWriter::forCsv));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Its cells are formatted as text, so that what is typed into them stays as typed. */
    public static byte[] xlsx(ResourceId id, SheetToFill sheet, Language language) {
        return xlsx(id, sheet, List.of(), language);
    }

    /** With these rows of a resources sheet too. */
    @Internal
    public static byte[] xlsx(
            ResourceId id, SheetToFill sheet, List<SheetRows.ResourceRow> resources, Language language) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "magpipe", "1.0")) {
            for (Grid grid : grids(id, sheet, resources, language)) {
                fill(workbook.newWorksheet(grid.name()), grid.rows());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(org.dhatim.fastexcel.Worksheet worksheet, List<List<Object>> rows) {
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            int width = NARROWEST;
            for (int row = 0; row < rows.size(); row++) {
                Object cell = rows.get(row).get(column);
                String text = asText(cell);
                if (cell instanceof Integer number) {
                    worksheet.value(row, column, number);
                } else {
                    worksheet.value(row, column, LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_"));
                    worksheet.style(row, column).format("@").set();
                }
                width = Math.max(width, text.isEmpty() ? TO_FILL : text.length() + 2);
            }
            worksheet.width(column, Math.min(width, WIDEST));
        }
        worksheet.range(0, 0, 0, columns - 1).style().bold().fillColor("E8E8E8").set();
        worksheet.freezePane(0, 1);
    }

    private static List<Grid> grids(
            ResourceId id, SheetToFill sheet, List<SheetRows.ResourceRow> resources, Language language) {
        List<Grid> grids = new ArrayList<>();
        if (!sheet.tracks().isEmpty() || (sheet.images().isEmpty() && resources.isEmpty())) {
            List<Object> header = headings(
                    language,
                    Column.ID,
                    Column.DISC,
                    Column.TRACK,
                    Column.TITLE,
                    Column.ARTIST,
                    Column.WORK,
                    Column.MOVEMENT,
                    Column.FILE);
            header.add(header.size() - 1, word("length", language));
            grids.add(grid(
                    word("tracks", language), header, sheet.tracks().stream().map(track -> row(id, track))));
        }
        if (!sheet.images().isEmpty()) {
            grids.add(grid(
                    word("images", language),
                    headings(language, Column.ID, Column.FILE, Column.LABEL),
                    sheet.images().stream().map(image -> List.of(id.value(), image.file(), image.label()))));
        }
        if (!resources.isEmpty()) {
            grids.add(grid(
                    word("resources", language),
                    headings(
                            language,
                            Column.ID,
                            Column.TITLE,
                            Column.CREATOR,
                            Column.PUBLISHER,
                            Column.DATE,
                            Column.LIBRARY,
                            Column.INVENTORY,
                            Column.SHELFMARK,
                            Column.RIGHTS),
                    resources.stream().map(resource -> row(id, resource, language))));
        }
        return grids;
    }

    private static List<Object> row(ResourceId id, SheetRows.ResourceRow row, Language language) {
        Boolean cleared = row.rightsCleared();
        return List.of(
                id.value(),
                row.title(),
                row.creator(),
                row.publisher(),
                row.date(),
                row.library(),
                row.inventory(),
                row.shelfmark(),
                cleared == null ? "" : word(cleared ? "yes" : "no", language));
    }

    private static List<Object> row(ResourceId id, SheetToFill.Track track) {
        return List.of(
                id.value(),
                track.disc() == 0 ? "" : track.disc(),
                track.track(),
                track.title(),
                track.artist(),
                track.work(),
                track.movement(),
                Duration.ofSeconds(track.seconds()),
                track.file());
    }

    private static Grid grid(String name, List<Object> header, Stream<List<Object>> rows) {
        return new Grid(name, Stream.concat(Stream.of(header), rows).toList());
    }

    private static List<Object> headings(Language language, Column... columns) {
        return Arrays.stream(columns)
                .map(column -> column.heading().in(language))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String word(String key, Language language) {
        return Messages.text("sheet", "word." + key).in(language);
    }

    private static Object forCsv(Object cell) {
        if (cell instanceof Integer) {
            return cell;
        }
        return cell instanceof String ? TextCells.forCsv(asText(cell)) : asText(cell);
    }

    private static String asText(Object cell) {
        if (cell instanceof Duration length) {
            return String.format(
                    Locale.ROOT, "%02d:%02d:%02d", length.toHours(), length.toMinutesPart(), length.toSecondsPart());
        }
        return CleanText.of(cell.toString());
    }
}
