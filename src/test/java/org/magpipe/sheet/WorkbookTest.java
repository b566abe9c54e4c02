package org.magpipe.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.sheet.Reading.finding;
import static org.magpipe.sheet.Xlsx.row;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.resource.ResourceId;

class WorkbookTest {
    private static final String HEADER = row("id", "track", "title");

    private final Xlsx workbook = new Xlsx();

    private Reading read() throws IOException {
        assertThat(Sheets.recognises(workbook.bytes())).isTrue();
        return Reading.of(workbook.bytes(), null);
    }

    @Test
    void everyWorksheetIsReadAndNamed() throws IOException {
        workbook.worksheet("Tracce", row("Consegna di marzo") + HEADER + row("A", "1", "Uno"))
                .worksheet("Note", row("Da ricontrollare"))
                .worksheet("Vuoto", "")
                .worksheet("Carte", row("id", "file", "carta") + row("A", "a.tif", "1r"));
        Reading reading = read();
        assertThat(reading.rows("A").tracks().get(0).origin()).hasToString("s[Tracce]:3");
        assertThat(reading.rows("A").images().get(0).label()).isEqualTo("1r");
        assertThat(reading.findings()).containsExactly(finding("-", SheetCode.SHEET_NO_HEADER, "s[Note]"));
    }

    @Test
    void aMergedWorkCoversItsRowsAndNoMore() throws IOException {
        workbook.worksheet(
                "1",
                row("id", "disc", "track", "work", "movement")
                        + row("A", "2", "1", "BWV 1053", "Allegro")
                        + row("", "", "2", "", "Siciliano")
                        + row("", "", "3", "", "Bis"),
                "A2:A4",
                "D2:D3");
        assertThat(read().tracks())
                .containsExactly("A 2.1 ||BWV 1053|Allegro", "A 2.2 ||BWV 1053|Siciliano", "A 2.3 |||Bis");
    }

    @ParameterizedTest
    @CsvSource({"1999,0,1999", "7,000,007", "1999.0,49,1999"})
    void aNumberThatLooksTheSameEverywhereIsItsText(String value, String format, String title) throws IOException {
        workbook.worksheet("1", HEADER + row("A", workbook.number("1", "2"), workbook.number(value, format)));
        assertThat(read().tracks()).containsExactly("A 0.1 " + title);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5,0",
        "15769,14",
        "15769,d/m/yyyy",
        "15769,dd\\-mm\\-yy;@",
        "15769,d\\-mmm",
        "0.18958,20",
        "1,9",
        "123456789012,0",
        "5,d/m/yyyy"
    })
    void aNumberThatDependsOnTheComputerIsAFinding(String value, String format) throws IOException {
        workbook.worksheet("1", HEADER + row("A", "1", workbook.number(value, format)));
        Reading reading = read();
        assertThat(reading.findings()).containsExactly(finding("A", SheetCode.SHEET_CELL_CONVERTED, "s:2"));
        assertThat(reading.rows("A").findings().get(0).remedy().en()).contains("C2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='e'><f>-Intro</f><v>#NAME?</v></c>",
                "<c t='b'><v>1</v></c>",
                "<c><f>A1</f></c>",
                "<c><f>-1-2</f><v>-3</v></c>"
            })
    void aTitleThatBecameAFormulaOrATruthValueIsAFinding(String cell) throws IOException {
        workbook.worksheet("1", HEADER + row("A", "1", cell));
        assertThat(read().findings()).containsExactly(finding("A", SheetCode.SHEET_CELL_CONVERTED, "s:2"));
    }

    @Test
    void numbersAndIdentifiersMayBeCalculated() throws IOException {
        workbook.worksheet(
                "1", HEADER + row("<c t='str'><f>Z1</f><v>A</v></c>", "<c><f>ROW()-1</f><v>1</v></c>", "Uno"));
        assertThat(read().tracks()).containsExactly("A 0.1 Uno");
    }

    @Test
    void datesAndTruthValuesSuitTheirOwnColumns() throws IOException {
        workbook.worksheet(
                "1", row("id", "date", "rights") + row("A", workbook.number("15769", "14"), "<c t='b'><v>0</v></c>"));
        SheetRows.ResourceRow resource = read().rows("A").resources().get(0);
        assertThat(resource.date()).isEqualTo("1943-03-04");
        assertThat(resource.rightsCleared()).isFalse();
    }

    @Test
    void richTextIsJoinedWithoutItsPhoneticGuide() throws IOException {
        workbook.sharing("<si><r><t>Casta_x000D_</t></r><r><rPr/><t>diva</t></r><rPh><t>x</t></rPh></si>")
                .worksheet("1", HEADER + row("A", "1", "<c t='s'><v>0</v></c>"));
        assertThat(read().tracks()).containsExactly("A 0.1 Casta diva");
    }

    @Test
    void aWorkbookCutShortIsDamagedAndHoldsBackItsFolder() throws IOException {
        byte[] whole = workbook.worksheet("1", HEADER).bytes();
        assertThat(Reading.of(Arrays.copyOf(whole, whole.length - 30), new ResourceId("F"))
                        .findings())
                .containsExactly(finding("F", SheetCode.SHEET_DAMAGED, "s"));
    }

    static Stream<String> unsoundWorksheets() {
        return Stream.of(
                "<!DOCTYPE worksheet [<!ENTITY a 'b'>]><worksheet>&a;</worksheet>",
                "<a>".repeat(100) + "</a>".repeat(100),
                "<worksheet a='" + "x".repeat(5_000_000) + "'/>",
                "<worksheet>" + row("<c t='s'><v>9</v></c>") + "</worksheet>",
                "<worksheet><row>");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("unsoundWorksheets")
    void whatNoSpreadsheetWritesIsRefused(String xml) throws IOException {
        workbook.raw("1", xml);
        assertThat(read().findings()).containsExactly(finding("-", SheetCode.SHEET_DAMAGED, "s"));
    }

    @Test
    void otherZipsAndOfficeFilesAreNotSheets() throws IOException {
        Map<String, String> document = new LinkedHashMap<>(Map.of("[Content_Types].xml", ""));
        document.put("word/document.xml", "");
        assertThat(List.of(Xlsx.zip(Map.of("dump.mrc", "id,title")), Xlsx.zip(document), compound("Catalog")))
                .noneMatch(Sheets::recognises);
    }

    @Test
    void oldAndForeignFormatsAreRefusedByName() throws IOException {
        byte[] ods =
                ("PK\3\4" + "\0".repeat(26) + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet").getBytes(UTF_8);
        for (var format : Map.of("ODS", ods, "XLS", compound("Workbook"), "password", compound("EncryptedPackage"))
                .entrySet()) {
            assertThat(Sheets.recognises(format.getValue())).isTrue();
            Reading reading = Reading.of(format.getValue(), null);
            assertThat(reading.findings()).containsExactly(finding("-", SheetCode.SHEET_FORMAT, "s"));
            assertThat(reading.content().findings().get(0).message().en()).contains(format.getKey());
        }
    }

    private static byte[] compound(String stream) {
        return ByteBuffer.allocate(1_024)
                .putInt(0xD0CF11E0)
                .put(512, stream.getBytes(StandardCharsets.UTF_16LE))
                .array();
    }
}
