package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.text.CleanText;

class RecordRepairTest {
    private static String raw(String text, String charset) {
        return new String(text.getBytes(Charset.forName(charset)), ISO_8859_1);
    }

    private static MarcRecord read(String raw) throws IOException {
        return Dump.read(SampleDumps.isoOfBytes(raw)).records().get(0);
    }

    private static String title(MarcRecord record) {
        return record.first("200").orElseThrow().first('a').orElseThrow();
    }

    /** A record that declares ISO 5426 in field 100. */
    private static Dump declared(String raw) throws IOException {
        String placeholder = "~".repeat(raw.length());
        byte[] record = Iso2709Writer.write(RecordText.parse(
                "00000njm0\n001 A1\n100    $a20200101d2000    ||||0itac0103    ba\n200 1  $a" + placeholder));
        return Dump.read(
                new String(record, ISO_8859_1).replace(placeholder, raw).getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Perché no", "La città è vuota", "Così", "Müller", "Però è tardi"})
    void dosTextIsReadWhereNothingElseMakesSense(String text) throws IOException {
        assertThat(title(read(raw(text, "IBM850")))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "Lutosławski, windows-1250",
        "La città, x-MacRoman",
        "Perché no, x-MacRoman",
        "Ännchen von Tharau, windows-1252",
        "SÃO PAULO, windows-1252",
        "Щелкунчик, windows-1251"
    })
    void uncertainTextWaitsUntilTheZoneNamesItsEncoding(String text, String charset) throws IOException {
        MarcRecord stored = RecordCodec.decode(RecordCodec.encode(read(raw(text, charset))));
        RecordRepair unnamed = RecordRepair.of(stored, null, "A1");
        assertThat(unnamed.findings()).extracting(Finding::code).containsExactly(DumpCode.DUMP_ENCODING_UNKNOWN.id());
        assertThat(CleanText.of(title(unnamed.record()))).contains("\uFFFD");
        RecordRepair named = RecordRepair.of(stored, charset, "A1");
        assertThat(title(named.record())).isEqualTo(text);
        assertThat(named.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Tromsù, Tromsø",
        "ÒStefan, Ștefan",
        "Änandu, ñandu",
        "Però, Però",
        "Più, Più",
        "Müller, Müller",
        "Città, Città"
    })
    void declarationStandsUnlessTheBytesContradictIt(String raw, String text) throws IOException {
        assertThat(declared(raw).titles()).containsExactly(text);
    }

    @Test
    void textAfterAStrayDelimiterIsPutBackForReview() throws IOException {
        RecordRepair repair = RecordRepair.of(read(raw("La giornata \u001fè finita", "UTF-8")), null, "A1");
        assertThat(title(repair.record())).isEqualTo("La giornata è finita");
        assertThat(repair.findings())
                .extracting(Finding::code, Finding::effect)
                .containsExactly(tuple(DumpCode.DUMP_STRAY_TEXT.id(), Effect.REVIEW));
    }

    @Test
    void controlCharactersAndEmptyCodesInXmlCostNoRecord() throws IOException {
        Dump dump = Dump.read(SampleDumps.collection(
                        SampleDumps.xml("A1", "prima\u000bdopo&#7;"),
                        SampleDumps.xml("A2", "Due").replace("code=\"a\"", "code=\"\""))
                .getBytes(UTF_8));
        assertThat(dump.records())
                .map(record -> title(RecordRepair.of(record, null, "").record()))
                .containsExactly("prima dopo", "Due");
    }

    @Test
    void indicatorOfTwoBytesCostsNoRecord() throws IOException {
        byte[] record = Iso2709Writer.write(RecordText.parse("00000njm0\n001 A1\n200 é  $aUno"));
        assertThat(Dump.read(record).titles()).containsExactly("Uno");
    }
}
