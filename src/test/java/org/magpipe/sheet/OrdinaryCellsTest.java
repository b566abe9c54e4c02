package org.magpipe.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryCellsTest {
    private static final String HEADER = "id,track,title,artist\n";

    @ParameterizedTest
    @ValueSource(strings = {"-", "n/a", "NULL", "NaN", "#N/D"})
    void placeholderSaysNothing(String placeholder) throws IOException {
        Reading read = Reading.of(HEADER + "A,1,Alba," + placeholder + "\nA,2," + placeholder + ",Neri\n");
        assertThat(read.tracks()).containsExactly("A 0.1 Alba", "A 0.2 |Neri");
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void placeholderIsNotTheIdentifierAbove() throws IOException {
        Reading read = Reading.of(HEADER + "A,1,Alba,\n-,2,Sera,\n");
        assertThat(read.tracks()).containsExactly("A 0.1 Alba");
        assertThat(read.findings()).containsExactly(Reading.finding("-", SheetCode.SHEET_IDENTIFIER, "s:3"));
    }

    @Test
    void dittoIsTheRowAboveAndNeedsOne() throws IOException {
        assertThat(Reading.of(HEADER + "A,1,Alba,Neri\nidem,2,Sera,Idem\nA,3,Notte,\"\"\"\"\n")
                        .tracks())
                .containsExactly("A 0.1 Alba|Neri", "A 0.2 Sera|Neri", "A 0.3 Notte|Neri");
        assertThat(Reading.of(HEADER + "A,1,Alba,idem\n").findings())
                .containsExactly(Reading.finding("A", SheetCode.SHEET_NOTHING_ABOVE, "s:2"));
    }

    @Test
    void entitiesAreReadAndLostLettersGoToReview() throws IOException {
        Reading read = Reading.of(HEADER + "A,1,Perch&eacute; no,Lutos?awski\nA,2,Chi sei?,R&B\n");
        assertThat(read.tracks()).containsExactly("A 0.1 Perché no|Lutos?awski", "A 0.2 Chi sei?|R&B");
        assertThat(read.findings()).containsExactly(Reading.finding("A", SheetCode.SHEET_LOST_LETTER, "s:2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#SPILL!", "#ERROR!", "#ESPANSIONE!", "0", "1950.0"})
    void whatASpreadsheetComputedIsNoTitle(String cell) throws IOException {
        assertThat(Reading.of(HEADER + "A,1," + cell + ",\n").findings())
                .containsExactly(Reading.finding("A", SheetCode.SHEET_CELL_CONVERTED, "s:2"));
    }

    @Test
    void formulaOverAnEmptyCellSaysNothing() throws IOException {
        byte[] workbook = new Xlsx()
                .worksheet(
                        "1",
                        Xlsx.row("id", "track", "title", "artist")
                                + Xlsx.row("A", "1", "Alba", "<c><f>Dati!B2</f><v>0</v></c>"))
                .bytes();
        assertThat(Reading.of(workbook, null).tracks()).containsExactly("A 0.1 Alba");
    }

    @Test
    void wholeNumberLosesItsDecimalsOnlyWhereItIsANumber() throws IOException {
        Reading read = Reading.of("id,inventory,shelfmark\nA,12345.0,X\nB,1,780.0\nC,2,12/03/2004\n");
        assertThat(read.rows("A").resources().get(0).inventory()).isEqualTo("12345");
        assertThat(read.findings())
                .containsExactly(
                        Reading.finding("B", SheetCode.SHEET_CELL_CONVERTED, "s:3"),
                        Reading.finding("C", SheetCode.SHEET_CELL_CONVERTED, "s:4"));
    }

    @ParameterizedTest
    @CsvSource({
        "27454,17,1975-03",
        "27454,mmmm yyyy,1975-03",
        "27454,yyyy,1975",
        "15769,d/m/yyyy,4/3/1943",
        "46085,16,",
        "46085,d mmmm,",
        "1975,14,"
    })
    void dateHasOnlyThePartsThatItsFormatShows(String day, String format, String published) throws IOException {
        Xlsx workbook = new Xlsx();
        Reading read = Reading.of(
                workbook.worksheet(
                                "1",
                                Xlsx.row("id", "date", "inventory") + Xlsx.row("A", workbook.number(day, format), "7"))
                        .bytes(),
                null);
        assertThat(read.rows("A").resources().stream()
                        .map(SheetRows.ResourceRow::date)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(published);
        assertThat(read.findings()).hasSize(published == null ? 1 : 0);
    }

    @Test
    void quotedCellMayHaveALineBreakAndThenAComma() throws IOException {
        assertThat(Reading.of(HEADER + "A,1,\"Sonata\nop.13,n.2\",Neri\nA,2,Sera,\n")
                        .tracks())
                .containsExactly("A 0.1 Sonata op.13,n.2|Neri", "A 0.2 Sera");
    }

    @Test
    void barcodeNamesTheDiscUnlessItWasRounded() throws IOException {
        Reading read = Reading.of(
                "UPC/EAN;Traccia;Titolo\n886974080121;1;Alba\n;2;Sera\n8,86974E+11;1;Notte\n8,86974E+11;2;Luna\n");
        assertThat(read.tracks()).containsExactly("0886974080121 0.1 Alba", "0886974080121 0.2 Sera");
        assertThat(read.findings()).containsExactly(Reading.finding("-", SheetCode.SHEET_BARCODE, "s:4"));
    }

    @Test
    void barcodeBesideAnIdentifierIsOnlyInformation() throws IOException {
        assertThat(Reading.of("id,ean,track,title\nA,886974080121,1,Alba\n,886974080121,2,Sera\n")
                        .tracks())
                .containsExactly("A 0.1 Alba", "A 0.2 Sera");
    }
}
