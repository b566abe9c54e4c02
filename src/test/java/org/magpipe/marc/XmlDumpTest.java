package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.marc.SampleDumps.collection;
import static org.magpipe.marc.SampleDumps.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Effect;

class XmlDumpTest {
    private static final String CLEAN = collection(xml("A1", "Perché l’età"), xml("A2", "Due &amp; tre"));

    private static Dump read(String text) throws IOException {
        return Dump.read(text.getBytes(UTF_8));
    }

    static Stream<byte[]> waysOfSaving() {
        String records = CLEAN.replaceAll("</?collection[^>]*>", "");
        Charset windows = Charset.forName("windows-1252");
        Stream<String> utf8 = Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n") + "\u001a",
                "\n\n<?xml version='1.0' encoding='ISO-8859-1'?>" + CLEAN,
                CLEAN.replaceAll("<(/?)", "<$1marc:").replace("xmlns", "xmlns:marc"),
                CLEAN.replace("http://www.loc.gov/MARC21/slim", "info:lc/xmlns/marcxchange-v2"),
                CLEAN.replace("Due &amp; tre", "<![CDATA[Due & tre]]><!-- </record> -->"),
                CLEAN.replace("é", "&#233;"),
                CLEAN.replace("\"a\">", "\"a\">\n    ").replace("</subfield>", "\n  </subfield>"),
                CLEAN.replace("é", "&#195;&#169;")
                        .replace("’", "&#226;&#128;&#153;")
                        .replace("à", "&#195;&#160;"),
                CLEAN.replace("00000njm0", " njm0"),
                "<!DOCTYPE collection SYSTEM 'absent.dtd'>" + CLEAN,
                new String(CLEAN.getBytes(UTF_8), windows),
                records,
                "<OAI-PMH><ListRecords>"
                        + records.replace("<record>", "<record><header><identifier/></header><metadata><record>")
                                .replace("</record>", "</record></metadata></record>")
                        + "</ListRecords></OAI-PMH>",
                "<s:searchRetrieveResponse><s:records>"
                        + records.replace("<record>", "<s:record><s:recordData><record>")
                                .replace("</record>", "</record></s:recordData></s:record>")
                        + "</s:records></s:searchRetrieveResponse>");
        return Stream.concat(
                utf8.map(text -> text.getBytes(UTF_8)),
                Stream.of(
                        CLEAN.getBytes(windows),
                        CLEAN.getBytes(StandardCharsets.UTF_16),
                        CLEAN.getBytes(StandardCharsets.UTF_16LE),
                        ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                        ("<?xml version='1.0' encoding='windows-1250'?>" + CLEAN.replace("à", "&#224;"))
                                .getBytes(Charset.forName("windows-1250"))));
    }

    @ParameterizedTest(name = "way {index}")
    @MethodSource("waysOfSaving")
    void everyWayOfSavingGivesTheSameRecords(byte[] saved) throws IOException {
        Dump dump = Dump.read(saved);

        assertThat(dump.records()).hasSize(2).isEqualTo(read(CLEAN).records());
        assertThat(dump.findings()).allMatch(finding -> finding.effect() == Effect.INFO);
    }

    static Stream<String> damagedRecords() {
        String good = xml("A2", "Due");
        return Stream.of(
                xml("A2", "Simon & Garfunkel"),
                xml("A2", "a < b"),
                xml("A2", "<!DOCTYPE x>"),
                xml("A2", "<![ never closed"),
                good.replace("</record>", ""),
                good.replace("<record>", "<recor>"),
                good.replace(" tag=\"200\"", ""),
                good.replace("<leader>", "<x>".repeat(50_000) + "<leader>"),
                good.substring(0, 120),
                "<record></record>");
    }

    @ParameterizedTest(name = "damage {index}")
    @MethodSource("damagedRecords")
    void malformedRecordCostsOnlyItself(String damaged) throws IOException {
        Dump dump = read(collection(xml("A1", "Uno"), damaged, xml("A3", "Tre")));

        assertThat(dump.ids()).containsExactly("A1", "A3");
        assertThat(dump.codes()).containsExactly(DumpCode.DUMP_DAMAGED_RECORD.id());
        assertThat(dump.findings().get(0).where()).startsWith("export, record 2, byte ");
    }

    @Test
    void offsetsCountBytesNotCharacters() throws IOException {
        byte[] bytes = CLEAN.getBytes(UTF_8);
        int offset = (int) ((DumpItem.Read) Dump.read(bytes).items().get(1)).offset();

        assertThat(new String(bytes, offset, 8, UTF_8)).isEqualTo("<record>");
    }

    @Test
    void fileThatBreaksOffKeepsTheRecordsBefore() throws IOException {
        Dump inside = read(CLEAN.substring(0, CLEAN.indexOf("Due")));
        Dump between = read(CLEAN.substring(0, CLEAN.lastIndexOf("<record>")));

        assertThat(inside.ids()).containsExactly("A1");
        assertThat(inside.codes()).containsExactly(DumpCode.DUMP_DAMAGED_RECORD.id(), DumpCode.DUMP_BREAKS_OFF.id());
        assertThat(between.ids()).containsExactly("A1");
        assertThat(between.codes()).containsExactly(DumpCode.DUMP_BREAKS_OFF.id());
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "outside");
        Dump dump = read("<!DOCTYPE collection [<!ENTITY in 'inside'><!ENTITY out SYSTEM '" + other.toUri() + "'>]>"
                + collection(xml("A1", "&in;"), xml("A2", "&out;"), xml("A3", "Tre")));

        assertThat(dump.titles()).containsExactly("Tre");
        assertThat(dump.findings()).hasSize(2);
    }

    @Test
    void overlongRecordIsRefusedAndTheNextIsRead() throws IOException {
        Dump dump = read(collection(xml("A1", "x".repeat(XmlCutter.LONGEST)), xml("A2", "Due")));

        assertThat(dump.ids()).containsExactly("A2");
        assertThat(dump.codes()).containsExactly(DumpCode.DUMP_RECORD_TOO_LARGE.id());
    }

    @Test
    void escapeMarksSurviveThoughXmlForbidsThem() throws IOException {
        assertThat(read(collection(xml("A1", "\u001bHIl &#27;Imare"))).titles()).containsExactly("\u0088Il \u0089mare");
    }

    @Test
    void nestedLinkIsFlattened() throws IOException {
        Dump dump = read("""
                <collection><rec><lab>00000nam2</lab><df t="461" i1=" " i2="1">
                <s1><cf t="001">B1</cf></s1><s1><df t="200" i1="1" i2=" "><sf c="a">Opere</sf></df></s1>
                </df></rec></collection>""");

        assertThat(dump.containers()).containsExactly(Container.UNIMARCSLIM);
        assertThat(RecordText.of(dump.records().get(0))).contains("461  1 $1001B1$12001 $aOpere");
    }

    @Test
    void deletionInAnOaiHeaderIsReported() throws IOException {
        Dump dump = read("<OAI-PMH><record><header status=\"deleted\"/></record>" + xml("A1", "Uno") + "</OAI-PMH>");

        assertThat(dump.ids()).containsExactly("A1");
        assertThat(dump.codes()).containsExactly(DumpCode.DUMP_DELETION_WITHOUT_RECORD.id());
    }

    @Test
    void emptyCollectionSaysSo() throws IOException {
        assertThat(read(collection()).codes()).containsExactly(DumpCode.DUMP_NO_RECORDS.id());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "id,title\n123456789012345678901234567890123456,<record><leader>",
                "<metadigit><bib/></metadigit>",
                "<?xml version='1.0'?><TEI><xenoData><record><leader>x</leader></record></xenoData></TEI>",
                "<records><record><title>Uno</title></record></records>"
            })
    void otherFilesAreNotDumps(String text) {
        assertThat(Dumps.recognises(text.getBytes(UTF_8))).isFalse();
    }
}
