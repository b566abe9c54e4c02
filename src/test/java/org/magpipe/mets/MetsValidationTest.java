package org.magpipe.mets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.Shared;
import org.magpipe.validation.Packages;

class MetsValidationTest {
    @TempDir
    Path folder;

    private Path mets(Object... options) throws IOException {
        MetsRig rig = new MetsRig(folder);
        rig.convert(options);
        return rig.mets;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ECO-MiC 1.2                     | ECO-MiC 1.1                     | mets.other-profile
        OBJID="METS_                    | OBJID="                         | mets.value-wrong
        <dct:license>[^<]*              | <dct:license>                   | mets.required-missing
        (<mods:identifier type="logicalId">[^>]*>) | $1$1                 | mets.field-repeated
        ID="FILEGRP_AUDIO"              | ID="FILEGRP_IMAGE"              | mets.id-repeated
        ADMID="[^"]*"                   | ADMID="FILEGRP_IMAGE"           | mets.reference-wrong
        (?s)<audioMD:AUDIOMD.*?</audioMD:AUDIOMD> | <audioMD:audioMD/>    | mets.block-unknown
        (?s)<mets:fileGrp ID="FILEGRP_LOW_AUDIO"[^>]*>(.*?)</mets:fileGrp> | $1 | mets.groups-misnested
        <mets:fptr [^>]*/>              | ''                              | mets.file-not-mapped
        (?s)(<mets:structMap [^>]*PHYSICAL.*?</mets:structMap>) | $1$1$1  | mets.maps-too-many
        TYPE="FILE"                     | TYPE="FOLDER"                   | mets.div-misplaced
        <mets:fptr (FILEID="[^"]*")/>   | <mets:fptr><mets:area $1/></mets:fptr> | mets.area-wrong
        USE="INTERNAL"                  | USE="EXTERNAL"                  | mets.external-map-wrong
        CHECKSUMTYPE="MD5"              | CHECKSUMTYPE="CRC32"            | mets.file-not-checked
        SIZE="                          | SIZE="1                         | mets.file-differs
        CHECKSUM="[^"]*"                | CHECKSUM="00"                   | mets.file-differs
        """)
    void eachRuleOfTheProfileIsCheckedAndNamesItsLine(String regex, String replacement, String code)
            throws IOException {
        Path mets = mets();
        Packages.edit(mets, regex, replacement);

        assertThat(MetsRig.run("validate", mets).finding(code).get("where").asText())
                .matches(".*ID\\.mets\\.xml:\\d+");
    }

    @Test
    void ipacsRulesApplyOnlyWhenAskedFor() throws IOException {
        Path mets = mets("--set=mets.record-source=SBN-BIB-007");
        Packages.edit(mets, "managementId", "localId");

        assertThat(MetsRig.run("validate", mets).status()).isZero();
        assertThat(MetsRig.run("validate", mets, "--set=mets.ipac=true").codes())
                .contains("mets.inventory-missing", "mets.required-missing");
    }

    @Test
    void schemaOfTheOperatorsChoiceMustPassToo() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("other.xsd"),
                "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='other'/></schema>");

        assertThat(MetsRig.run("validate", mets(), "--set=mets.schema=" + schema)
                        .codes())
                .contains("mets.schema-refuses");
    }

    @Test
    void theMinistrysExamplesAreValidWithoutTheirMedia() throws IOException {
        MetsRig.Said said = MetsRig.run("validate", "--no-media", Shared.path("data/mets/examples"));

        assertThat(said.status()).as("%s", said.json()).isZero();
        assertThat(said.json().toString())
                .contains("audio.xml", "audio-images-areas.xml", "book-complete.xml", "host-and-analytics.xml");
    }
}
