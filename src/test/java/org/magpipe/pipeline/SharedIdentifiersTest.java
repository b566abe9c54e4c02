package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.cli.Magpipe;
import org.magpipe.manuscript.ManuscriptCode;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.sheet.SheetCode;

class SharedIdentifiersTest {
    @TempDir
    Path root;

    private Drop drop;

    @BeforeEach
    void emptyDrop() throws IOException {
        drop = Drop.at(root.resolve("drop"));
    }

    private void describe(String file, String rootId, String id, String shelfmark) throws IOException {
        drop.text(
                file,
                "<TEI xml:id='%s'><msDesc xml:id='%s'><msIdentifier><idno>%s</idno></msIdentifier></msDesc></TEI>"
                        .formatted(rootId, id, shelfmark));
    }

    private JsonNode build(String id) throws IOException {
        Path out = root.resolve("out");
        PrintWriter ignored = new PrintWriter(new StringWriter());
        Magpipe.run(ignored, ignored, "build", drop.root().toString(), "--out", out.toString());
        return new ObjectMapper()
                .readTree(out.resolve("report.json").toFile())
                .get("resources")
                .valueStream()
                .filter(entry -> entry.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void scan(String id) throws IOException {
        drop.file(id + "/jpeg150/" + id + "_0001_Carta_1r.jpg", SampleMedia.jpeg(40, 60, 150, id));
    }

    @Test
    void twoCodicesGoToReviewUntilOneGetsAnIdentifierOfItsOwn() throws IOException {
        scan("COD7");
        describe("a.xml", "a", "COD7", "ms. 7 A");
        describe("b.xml", "b", "COD7", "ms. 7 B");
        assertThat(build("COD7").findValuesAsText("code")).contains(ManuscriptCode.TEI_SHARED_IDENTIFIER.id());
        describe("b.xml", "b", "COD7B", "ms. 7 B");
        JsonNode mended = build("COD7");
        assertThat(mended.get("state").asText()).isEqualTo("delivered");
        assertThat(mended.get("title").asText()).isEqualTo("ms. 7 A");
    }

    @Test
    void laterFileWithTheSameShelfmarkIsACorrection() throws IOException {
        scan("COD7");
        describe("a.xml", "a", "COD7", "ms. 7");
        build("COD7");
        describe("b.xml", "b", "COD7", "Ms 7");
        JsonNode corrected = build("COD7");
        assertThat(corrected.get("state").asText()).isEqualTo("delivered");
        assertThat(corrected.get("title").asText()).isEqualTo("Ms 7");
    }

    @Test
    void documentsIdentifierServesWhereTheDescriptionsSaysNothing() throws IOException {
        scan("COD7");
        describe("a.xml", "COD7", "ms", "ms. 7");
        assertThat(build("COD7").get("state").asText()).isEqualTo("delivered");
    }

    @Test
    void rowsUnderABarcodeThatTwoRecordsHaveNameNoTrack() throws IOException {
        String barcode = "073    $a0886974080121";
        drop.dump(
                        "export.mrc",
                        Drop.record(Drop.bid(1), "Uno", 0, barcode),
                        Drop.record(Drop.bid(2), "Due", 0, barcode))
                .folder(Drop.bid(1), 2)
                .text("magazzino.csv", "ean,track,title", "886974080121,1,Alba", "886974080121,2,Sera");
        JsonNode entry = build(Drop.bid(1));
        assertThat(entry.get("state").asText()).isEqualTo("waiting");
        assertThat(entry.findValuesAsText("code")).contains(SheetCode.SHEET_BARCODE_SHARED.id());
    }
}
