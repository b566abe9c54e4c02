package org.magpipe.console;

import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;
import org.magpipe.report.Advice;
import org.magpipe.report.Words;

/** The resources that pass a filter, for a spreadsheet, in the order that was chosen. */
record ListExport(Desk desk) {
    private static final int BATCH = 500;
    private static final String STARTS_A_FORMULA = "=+-@\t\r＝＋－＠";
    private static final List<String> COLUMNS =
            List.of("zone", "id", "title", "state", "case", "revision", "since", "codes", "message", "remedy");
    private static final List<Integer> WIDTHS = List.of(14, 18, 50, 14, 30, 10, 18, 30, 60, 60);
    private static final int MOST_ROWS = 1_048_575;

    /** Excel needs the byte-order mark to read UTF-8 and, in Italian, semicolons to find the columns. */
    void csv(Context context) throws IOException {
        Words words = Page.of(context).words();
        Iterable<ResourceView> views = listed(context);
        Downloads.attach(context, "resources.csv", "text/csv; charset=utf-8");
        Writer out =
                new BufferedWriter(new OutputStreamWriter(context.res().getOutputStream(), StandardCharsets.UTF_8));
        out.write('\uFEFF');
        CSVPrinter csv = CSVFormat.RFC4180
                .builder()
                .setDelimiter(words.language() == Language.IT ? ';' : ',')
                .get()
                .print(out);
        csv.printRecord(COLUMNS);
        for (ResourceView view : views) {
            csv.printRecord(
                    cells(
                                    view,
                                    words,
                                    view.state().label(),
                                    view.kind() == null ? "" : view.kind().label())
                            .stream()
                            .map(cell -> asText(cell.toString())));
        }
        out.flush();
    }

    void xlsx(Context context) throws IOException {
        Page page = Page.of(context);
        Words words = page.words();
        Filter filter = Asked.filter(context);
        if (desk.ask(ledger -> ledger.search().count(filter)) > MOST_ROWS) {
            throw new Refusal(400, "rows", MOST_ROWS);
        }
        Iterable<ResourceView> views = listed(context);
        Downloads.attach(
                context, "resources.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        // Finished only when whole, so that half an export cannot be opened.
        Workbook workbook = new Workbook(context.res().getOutputStream(), "magpipe", "1.0");
        Worksheet sheet = workbook.newWorksheet(page.say("resources"));
        sheet.freezePane(0, 1);
        for (int column = 0; column < COLUMNS.size(); column++) {
            sheet.width(column, WIDTHS.get(column));
            sheet.inlineString(0, column, page.say("column." + COLUMNS.get(column)));
            sheet.style(0, column).bold().set();
        }
        int row = 0;
        for (ResourceView view : views) {
            put(
                    sheet,
                    ++row,
                    cells(view, words, words.of(view.state()), view.kind() == null ? "" : words.of(view.kind())));
            if (row % BATCH == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private static void put(Worksheet sheet, int row, List<Object> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Integer number) {
                sheet.value(row, column, number);
            } else if (cell instanceof Instant time) {
                sheet.value(row, column, LocalDateTime.ofInstant(time, ZoneId.systemDefault()));
                sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
            } else {
                sheet.inlineString(row, column, cell.toString().replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            }
        }
    }

    /** The first batch is read at once, so that a refusal comes before any byte of the file. */
    private Iterable<ResourceView> listed(Context context) {
        Filter filter = Asked.filter(context);
        Search.Order order =
                Asked.choice(context, "order", Search.Order.values()).orElse(Search.Order.ID);
        List<ResourceView> first = desk.ask(ledger -> ledger.search().page(filter, order, 0, BATCH));
        return Stream.iterate(first, batch -> !batch.isEmpty(), batch -> {
                    ResourceView last = batch.get(batch.size() - 1);
                    return desk.ask(ledger -> ledger.search().after(filter, order, last.ref(), last.since(), BATCH));
                })
                .flatMap(List::stream)::iterator;
    }

    private static List<Object> cells(ResourceView view, Words words, String state, String kind) {
        Optional<Finding> gravest = Advice.gravest(view.findings());
        return List.of(
                view.ref().zone(),
                view.ref().id().value(),
                view.title(),
                state,
                kind,
                view.revision(),
                view.since().truncatedTo(ChronoUnit.SECONDS),
                view.findings().stream().map(Finding::code).distinct().collect(Collectors.joining(" ")),
                gravest.map(finding -> words.of(finding.message())).orElse(""),
                gravest.map(finding -> words.of(finding.remedy())).orElse(""));
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    private static String asText(String cell) {
        String bare = cell.stripLeading();
        return !bare.isEmpty() && STARTS_A_FORMULA.indexOf(bare.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
