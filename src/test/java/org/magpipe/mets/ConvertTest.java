package org.magpipe.mets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.cli.Magpipe;
import org.magpipe.media.SampleMedia;
import org.magpipe.validation.Packages;

class ConvertTest {
    private static final String[] IPAC = {
        "--set=mets.ipac=true", "--set=mets.record-source=SBN-BIB-007", "--set=mets.context=C1=Standard"
    };

    @TempDir
    Path folder;

    private MetsRig rig;

    @BeforeEach
    void write() throws IOException {
        rig = new MetsRig(folder.resolve("archive"));
    }

    @Test
    void theSameMagGivesTheSameValidMetsAndIsNeverChanged() throws IOException {
        String mag = Files.readString(rig.mag);
        assertThat(rig.convert().status()).isZero();
        String first = Files.readString(rig.mets);
        Files.delete(rig.mets);
        rig.convert();

        assertThat(rig.mets).hasContent(first);
        assertThat(rig.mag).hasContent(mag);
        assertThat(first)
                .contains(
                        "USE=\"ARCHIVE\"",
                        "USE=\"LOW\"",
                        "<mix:imageWidth>40<",
                        "<mix:imageHeight>30<",
                        "https://example.org/licenza");
        assertThat(MetsRig.run("validate", rig.mets).codes()).isEmpty();
    }

    @Test
    void inAnotherFolderTheHrefsStillLeadToTheMedia() throws IOException {
        rig.convert("--out", folder.resolve("mets"));

        assertThat(rig.mets).doesNotExist();
        assertThat(MetsRig.run("validate", folder.resolve("mets"), "--root", folder)
                        .codes())
                .isEmpty();
        assertThat(MetsRig.run("validate", folder.resolve("mets")).codes()).containsOnly("mag.href-outside");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (?s)<stru>.*</audio>        | ''                           | mets.no-files           | false
        <filesize>\\d+</filesize>    | ''                           | mets.source-incomplete  | false
        <md5>                       | <md5>z                       | mag.value-malformed     | false
        (<stop sequence_number=)"1" | $1"9"                        | mag.range-not-found     | false
        <usage>3</usage>            | <usage>b</usage>             | mets.usage-unknown      | true
        <access_rights>1            | <access_rights>0             | mets.access-not-stated  | true
        <niso:imagewidth>           | <niso:imagewidth>x           | mets.value-left-out     | true
        </bib>                      | <local_bib>x</local_bib></bib> | mets.left-behind      | true
        (?s)(<dc:identifier>)[^<]*.*(</bib>) | $1locale-7</dc:identifier>$2 | mets.not-catalogued | true
        """)
    void faultInAMagIsNamedWithItsLineAndStopsNoOtherFile(
            String regex, String replacement, String code, boolean written) throws IOException {
        MetsRig other = new MetsRig(rig.folder.resolve("other"));
        Packages.edit(rig.mag, regex, replacement);

        MetsRig.Said said = rig.convert("--no-media");

        assertThat(said.finding(code).get("where").asText()).matches(".*ID\\.xml:\\d+");
        assertThat(said.status()).isEqualTo(written ? 0 : 1);
        assertThat(Files.exists(rig.mets)).isEqualTo(written);
        assertThat(other.mets).exists();
    }

    @Test
    void damagedMediaGiveNoMets() throws IOException {
        Files.write(rig.folder.resolve("ID/tiff/ID_01.tif"), SampleMedia.tiff(40, 30, 300, "b"));

        assertThat(rig.convert().status()).isEqualTo(1);
        assertThat(rig.mets).doesNotExist();
    }

    @Test
    void anotherProducersMetsIsLeftAsItIs() throws IOException {
        Files.writeString(rig.mets, "<mets/>");

        assertThat(rig.convert().codes()).contains("mets.name-taken");
        assertThat(rig.mets).hasContent("<mets/>");
    }

    @Test
    void folderThatCannotBeMadeIsAFinding() throws IOException {
        assertThat(rig.convert("--out", rig.mag.resolve("below")).codes()).contains("mets.not-written");
    }

    @Test
    void ipacNeedsAnInventoryNumber() throws IOException {
        assertThat(rig.convert((Object[]) IPAC).status()).isZero();
        Packages.edit(rig.mag, "<inventory_number>[^<]*</inventory_number>", "");

        assertThat(rig.convert((Object[]) IPAC).codes()).contains("mets.no-inventory");
    }

    @Test
    void rangesThatWouldMakeAnEnormousMapAreRefused() throws IOException {
        String image = Pattern.compile("(?s)<img>.*</img>")
                .matcher(Files.readString(rig.mag))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        Packages.edit(
                rig.mag,
                "(?s)<img>.*</img>",
                "<stru start='1' stop='500'/>".repeat(1_001)
                        + IntStream.rangeClosed(1, 500)
                                .mapToObj(n -> image.replace("<sequence_number>1<", "<sequence_number>" + n + "<"))
                                .collect(Collectors.joining()));

        assertThat(rig.convert("--no-media").codes()).containsExactly("mets.map-too-large");
    }

    private Path analytic(Path place, int track) throws IOException {
        String host = Files.readString(rig.mag).replaceFirst("(?s).*?<dc:identifier>([^<]*).*", "$1");
        return Files.writeString(place.resolve("part.xml"), """
        <metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <bib level="a"><dc:identifier>TST0000009</dc:identifier><dc:title>Parte</dc:title></bib>
        <stru><element><dc:identifier>%s</dc:identifier><resource>audio</resource>
        <start sequence_number="%d"/></element></stru></metadigit>""".formatted(host, track));
    }

    @Test
    void analyticRecordIsDescribedInItsHostAndNeverAlone() throws IOException {
        Path part = analytic(rig.folder, 1);
        assertThat(MetsRig.run("convert", part).codes()).containsExactly("mets.host-missing");

        assertThat(rig.convert().status()).isZero();
        assertThat(rig.mets).content().contains("ID=\"TST0000009\"", "constituent_referenced", "DMDID=\"TST0000009\"");
        assertThat(rig.folder.resolve("part.mets.xml")).doesNotExist();

        Packages.edit(rig.mets, "DMDID=\"TST0000009\"", "");
        assertThat(MetsRig.run("validate", rig.mets).codes()).contains("mets.record-not-mapped");

        analytic(rig.folder, 7);
        assertThat(rig.convert().codes()).contains("mets.analytic-left-out", "mets.host-missing");
    }

    @Test
    void noLicenceIsAssumed() {
        StringWriter said = new StringWriter();

        assertThat(Magpipe.run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "convert",
                        rig.folder.toString(),
                        "--set=mets.institution=IT-TS0000"))
                .isEqualTo(2);
        assertThat(said.toString()).contains("mets.license, mets.rights");
    }
}
