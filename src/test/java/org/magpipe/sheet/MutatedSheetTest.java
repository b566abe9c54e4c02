package org.magpipe.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.sheet.Xlsx.row;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.Language;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

class MutatedSheetTest {
    private static final List<String> WORDS = List.of(
            "\"",
            "\"\"",
            ",",
            ";",
            "\n",
            "\r",
            "\0",
            "'",
            "=",
            "sep=",
            "-",
            "9999999999",
            "E99",
            ":",
            " ",
            "id",
            "_x",
            "yyyy",
            "[",
            "\\",
            "NaN");

    private static Xlsx workbook() {
        Xlsx workbook = new Xlsx().sharing("<si><r><t>Uno_x000D_</t></r></si>");
        return workbook.worksheet(
                "1",
                row("id", "track", "title", "work")
                        + row(
                                "A",
                                workbook.number("1", "0"),
                                "<c r='C2' t='s'><v>0</v></c>",
                                workbook.number("7", "000"))
                        + row("", "2", workbook.number("1943", "0000")),
                "D2:D3");
    }

    private static Reading survives(byte[] bytes, int seed) throws IOException {
        Sheets.recognises(bytes);
        Reading reading = Reading.of(bytes, seed % 2 == 0 ? null : new ResourceId("A"));
        reading.content()
                .byResource()
                .values()
                .forEach(rows -> assertThat(rows.tracks())
                        .as("seed %d", seed)
                        .allMatch(row -> row.track() > 0 && row.title().equals(CleanText.of(row.title()))));
        assertThat(reading.findings().isEmpty()
                        && reading.content().byResource().values().stream().allMatch(SheetRows.NONE::equals))
                .as("seed %d gives neither rows nor findings", seed)
                .isFalse();
        return reading;
    }

    @Test
    void aSheetThatHasLostAllItsRowsSaysSo() throws IOException {
        assertThat(Reading.of("id,track,title\n").findings())
                .containsExactly(Reading.finding("-", SheetCode.SHEET_NO_ROWS, "s"));
    }

    @Test
    void mutatedTextGivesCleanRowsOrFindings() throws IOException {
        byte[] sample =
                "sep=;\r\nid;cd;traccia;titolo\r\nA;1;1;\"Perché; \"\"no\"\"\"\r\n;;2;'=2\r\nid;file;carta\r\nB;a.tif;1r\r\n"
                        .getBytes(UTF_8);
        assertThat(Reading.of(sample, null).tracks()).containsExactly("A 1.1 Perché; \"no\"", "A 1.2 =2");
        int withRows = 0;
        for (int seed = 0; seed < Damage.rounds(); seed++) {
            withRows += survives(Damage.of(sample, seed, WORDS), seed).tracks().isEmpty() ? 0 : 1;
        }
        assertThat(withRows).as("most damage leaves some rows readable").isGreaterThan(Damage.rounds() / 4);
    }

    @Test
    void aWorkbookWithAMutatedPartGivesCleanRowsOrFindings() throws IOException {
        int withRows = 0;
        for (int seed = 0; seed < Damage.rounds(); seed++) {
            Map<String, String> parts = workbook().parts();
            String part = List.copyOf(parts.keySet()).get(1 + seed % (parts.size() - 1));
            parts.put(part, new String(Damage.of(parts.get(part).getBytes(UTF_8), seed, WORDS), UTF_8));
            withRows += survives(Xlsx.zip(parts), seed).tracks().isEmpty() ? 0 : 1;
        }
        assertThat(withRows).as("some damage is harmless").isGreaterThan(Damage.rounds() / 50);
    }

    @Test
    void aWorkbookDamagedInTransitIsReadRightOrNotAtAll() throws IOException {
        byte[] sample = workbook().bytes();
        List<String> tracks = Reading.of(sample, null).tracks();
        assertThat(tracks).hasSize(2);
        for (int seed = 0; seed < Damage.rounds(); seed++) {
            Reading reading = survives(Damage.of(sample, seed, WORDS), seed);
            assertThat(reading.tracks())
                    .as("seed %d", seed)
                    .isEqualTo(reading.findings().isEmpty() ? tracks : List.of());
        }
    }

    @Test
    void anyTitleSurvivesBeingWrittenAndRead() throws IOException {
        ResourceId id = new ResourceId("A");
        List<SheetToFill.Track> tracks = IntStream.range(0, Math.min(Damage.rounds(), 9_999))
                .mapToObj(seed ->
                        new String(Damage.of("4 mar".getBytes(UTF_8), seed, WORDS), StandardCharsets.ISO_8859_1))
                .map(title -> new SheetToFill.Track(1, 1, CleanText.of(title), "", "", "", 1, "a.mp3"))
                .toList();
        SheetToFill sheet = new SheetToFill(tracks, List.of());
        for (byte[] bytes :
                List.of(SheetWriter.csv(id, sheet, Language.IT), SheetWriter.xlsx(id, sheet, Language.EN))) {
            Reading reading = Reading.of(bytes, null);
            assertThat(reading.findings()).isEmpty();
            assertThat(reading.rows("A").tracks())
                    .map(SheetRows.TrackRow::title)
                    .isEqualTo(tracks.stream().map(SheetToFill.Track::title).toList());
        }
    }
}
