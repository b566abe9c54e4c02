package org.magpipe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.marc.Dump;
import org.magpipe.marc.Iso2709Writer;
import org.magpipe.marc.RecordText;
import org.magpipe.marc.SampleDumps;

class InspectCommandTest {
    private static final String RECORDS = """
            00000njm2
            001 TST0000002
            005 20200101000000.0
            200 0  $aCD 2
            327 1  $a1. Alba ; 2. Tramonto
            461  1 $1001TST0000001$v2
            960  0 $aIstituto di prova$eDS   000000042$gCD 42

            00000njm2
            001 TST0000002
            005 20100101000000.0
            200 1  $aTitolo superato

            00000njm1
            001 TST0000001
            200 1  $aGiornata
            700  1 $aNeri$b, Anna

            00000nam0
            001 IT\\ICCU\\TST\\0000003
            200 1  $aCittà{U+001B}[2J
            899    $1XX0001

            00000dam0
            001 TST0000004
            """;
    private static final String TEI = """
            <TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><sourceDesc><msDesc xml:id="CNMD0000000001">
            <msIdentifier><repository>Istituto di prova</repository><idno>Ms. 1</idno></msIdentifier><msContents>
            <msItem><locus>cc. 1r-4v</locus><title>Rime</title></msItem>
            <msItem><locus>qua e là</locus><title>Lettere</title></msItem>
            </msContents></msDesc></sourceDesc></fileDesc></teiHeader></TEI>""";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private Path dump(byte[] extra) throws IOException {
        byte[] records = Dump.join(
                RecordText.parseAll(RECORDS).stream().map(Iso2709Writer::write).toArray(byte[][]::new));
        return Files.write(folder.resolve("export"), SampleDumps.gzip(Dump.join(records, extra)));
    }

    private int inspect(Path file, String language, String... more) {
        String[] arguments = Stream.concat(
                        Stream.of("inspect", file.toString(), "--set", "language=" + language), Stream.of(more))
                .toArray(String[]::new);
        return Magpipe.run(new PrintWriter(out), new PrintWriter(out), arguments);
    }

    @Test
    void dumpIsSummedUpWithTheReasonsForNoInventory() throws IOException {
        assertThat(inspect(dump(new byte[0]), "en", "--list")).isEqualTo(ExitStatus.ALL_WELL);
        assertThat(out.toString())
                .contains("ISO 2709, gzip", "SBN default export (4), SBN OPAC export (1)", "ASCII (4), UTF-8 (1)")
                .contains("5  read", "4  kept", "1  skipped", "1  inventoried (TST0000002)")
                .containsPattern("1  plain.*TST0000002")
                .contains("0  doubtful")
                .containsPattern("1  not inventoried: a set.*TST0000001")
                .containsPattern("TST0000003\tnot inventoried: .*\tCittà")
                .doesNotContain("\u001b");
    }

    @Test
    void damagedRecordIsNamedInItalianAndSetsTheStatus() throws IOException {
        assertThat(inspect(dump("rotto".getBytes(UTF_8)), "it")).isEqualTo(ExitStatus.FINDINGS);
        assertThat(out.toString()).contains("1  danneggiati", "record 6, byte ", "errore: Il record 6");
    }

    @Test
    void recordShowsItsLatestVersionWithWhatItsSetLends() throws IOException {
        assertThat(inspect(dump(new byte[0]), "en", "tst0000002")).isEqualTo(ExitStatus.ALL_WELL);
        assertThat(out.toString())
                .startsWith("TST0000002: Giornata. CD 2")
                .contains("single-artist-tracks", "Neri, Anna", "2. Tramonto", "inventory 42")
                .contains("TST0000002/audio128/TST0000002_02.mp3", "327 1  $a1. Alba")
                .doesNotContain("superato");
    }

    @Test
    void settingsDecideWhetherAMissingInventoryMatters() throws IOException {
        Path dump = dump(new byte[0]);

        assertThat(inspect(dump, "en", "TST0000003")).isEqualTo(ExitStatus.FINDINGS);
        assertThat(inspect(dump, "en", "TST0000003", "--set", "inventory.required=false"))
                .isEqualTo(ExitStatus.ALL_WELL);
        assertThat(out.toString()).doesNotContain("\u001b");
    }

    @Test
    void absentRecordSaysSo() throws IOException {
        assertThat(inspect(dump(new byte[0]), "en", "TST0000099")).isEqualTo(ExitStatus.FINDINGS);
        assertThat(out.toString()).contains("has no record TST0000099");
    }

    @Test
    void teiListsItsManuscriptsAndShowsHowEachLocusIsRead() throws IOException {
        Path tei = Files.writeString(folder.resolve("tei.xml"), TEI);

        assertThat(inspect(tei, "en")).isEqualTo(ExitStatus.ALL_WELL);
        assertThat(inspect(tei, "it", "CNMD0000000001")).isEqualTo(ExitStatus.ALL_WELL);
        assertThat(out.toString())
                .contains("CNMD0000000001 (manuscript-unitary)", "[1r-4v]", "non leggibili: qua e là");
    }

    @Test
    void otherFilesAreWrongUsage() throws IOException {
        assertThat(inspect(Files.writeString(folder.resolve("a.csv"), "id,title"), "en"))
                .isEqualTo(ExitStatus.USAGE);
        assertThat(inspect(folder.resolve("absent"), "en")).isEqualTo(ExitStatus.USAGE);
        assertThat(out.toString()).contains("neither a UNIMARC dump", "There is no file");
    }
}
