package org.magpipe.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.magpipe.finding.Language;
import org.magpipe.resource.ResourceId;

class SheetWriterTest {
    private static final ResourceId ID = new ResourceId("MIL0792458");
    private static final List<String> TITLES = List.of(
            "=1",
            "-1",
            "+39",
            "@home",
            "007",
            "4/3/1943",
            "'39",
            "'O sole mio",
            "'=1",
            "\"Heroes\"",
            "a;b,c",
            "1,5",
            "04-mar",
            "#NAME?",
            "TRUE",
            "1E+10",
            "Dvořák",
            "_x0041_",
            "<b>&",
            "=\"7\"",
            "Err:502",
            "title",
            "𝄞");

    @TempDir
    Path directory;

    private static SheetToFill tracks(List<String> titles) {
        return new SheetToFill(
                IntStream.range(0, titles.size())
                        .mapToObj(
                                i -> new SheetToFill.Track(2, i + 1, titles.get(i), "", "", "", 205, "audio128/a.mp3"))
                        .toList(),
                List.of());
    }

    private List<Sheets.Content> readBack(SheetToFill sheet, Language language) throws IOException {
        List<Sheets.Content> contents = new ArrayList<>();
        for (byte[] bytes : List.of(SheetWriter.csv(ID, sheet, language), SheetWriter.xlsx(ID, sheet, language))) {
            assertThat(Sheets.recognises(bytes)).isTrue();
            contents.add(Sheets.read(Files.write(directory.resolve("sheet"), bytes), "sheet", null));
        }
        return contents;
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyTitleReadsBackUnchanged(Language language) throws IOException {
        for (Sheets.Content content : readBack(tracks(TITLES), language)) {
            SheetRows rows = content.byResource().get(ID);
            assertThat(content.findings()).isEmpty();
            assertThat(rows.findings()).isEmpty();
            assertThat(rows.tracks()).map(SheetRows.TrackRow::title).isEqualTo(TITLES);
            assertThat(rows.tracks()).map(SheetRows.TrackRow::disc).containsOnly(2);
        }
    }

    @Test
    void noCsvCellStartsLikeAFormula() {
        String csv = new String(SheetWriter.csv(ID, tracks(TITLES), Language.IT), UTF_8);
        assertThat(csv)
                .startsWith("\uFEFF\"identificativo\";")
                .contains("\"'=1\"", "\"\u00A0007\"", "00:03:25")
                .doesNotContainPattern(";\"?[=+@-]");
    }

    @Test
    void rowsLeftUnfilledAreHarmless() throws IOException {
        SheetToFill sheet =
                new SheetToFill(tracks(List.of("", "")).tracks(), List.of(new SheetToFill.Image("a.jpg", "")));
        for (Sheets.Content content : readBack(sheet, Language.EN)) {
            Reading reading = new Reading(content);
            assertThat(reading.findings()).isEmpty();
            assertThat(reading.tracks()).containsExactly("MIL0792458 2.1 ", "MIL0792458 2.2 ");
            assertThat(reading.rows(ID.value()).images()).isEmpty();
        }
    }

    @Test
    void tracksAndImagesShareOneFile() throws IOException {
        SheetToFill sheet =
                new SheetToFill(tracks(List.of("Uno")).tracks(), List.of(new SheetToFill.Image("001.jpg", "1r")));
        for (Sheets.Content content : readBack(sheet, Language.IT)) {
            SheetRows rows = content.byResource().get(ID);
            assertThat(rows.tracks()).map(SheetRows.TrackRow::title).containsExactly("Uno");
            assertThat(rows.images()).map(row -> row.file() + " " + row.label()).containsExactly("001.jpg 1r");
        }
    }
}
