package org.magpipe.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.magpipe.internal.Internal;

/** A workbook as plain text, for a table that is not one of our sheets, such as a checksum list. */
@Internal
public final class WorkbookText {
    private WorkbookText() {}

    public static boolean isWorkbook(byte[] head) {
        return Container.of(head).filter(Container.XLSX::equals).isPresent();
    }

    /** A line for each row, with tabs between the cells, until there are {@code enough} characters. Empty if it is damaged. */
    public static String of(byte[] workbook, int enough) throws IOException {
        StringBuilder text = new StringBuilder();
        Path copy = Files.createTempFile("magpipe-", ".xlsx");
        try {
            Workbook.eachWorksheet(
                    Files.write(copy, workbook),
                    "",
                    (name, worksheet) -> worksheet.read(row -> {
                        if (text.length() < enough) {
                            text.append(
                                    row.cells().stream().map(Cell::text).collect(Collectors.joining("\t", "", "\n")));
                        }
                    }));
            return text.toString();
        } catch (Refusal damaged) {
            return "";
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
