package org.magpipe.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Assembler;
import org.magpipe.mag.Samples;
import org.magpipe.media.Probe;
import org.magpipe.media.SampleMedia;
import org.magpipe.settings.UsageException;

class ValidatorTest {
    private static final Validator VALIDATOR = new Validator(false, null);

    @TempDir
    Path temp;

    private Path folder;
    private Path xml;

    @BeforeEach
    void writePackage() throws IOException {
        folder = temp.resolve("package");
        xml = Packages.write(folder);
    }

    @Test
    void ourPackageIsValidBesideSheetsAndLitter() throws IOException {
        Files.writeString(folder.resolve("ID/tracks.csv"), "id");
        Files.writeString(folder.resolve("ID/tiff/Thumbs.db"), "");

        assertFinds();
    }

    @Test
    void changedByteIsFoundAtTheLineOfItsChecksum() throws IOException {
        Files.write(folder.resolve(Packages.IMAGE), SampleMedia.tiff(40, 30, 301, "a"));
        int line = Files.readString(xml).split("<md5>")[0].split("\n").length;

        assertFinds(ValidationCode.MAG_MD5_DIFFERS);
        assertThat(VALIDATOR.check(xml).get(0).where()).isEqualTo(xml + ":" + line);
    }

    @ParameterizedTest
    @CsvSource({
        "filesize,7",
        "niso:imagelength,40",
        "niso:imagewidth,30",
        "niso:mime,image/png",
        "mime,audio/mp3",
        "duration,00:00:02",
        "samplingfrequency,48",
        "bitpersample,24",
        "bitrate,256"
    })
    void misstatedValueIsAWarning(String element, String value) throws IOException {
        Packages.edit(xml, "<" + element + ">[^<]*", "<" + element + ">" + value);

        assertFinds(ValidationCode.MAG_VALUE_DIFFERS);
        assertThat(new Verdict(xml, VALIDATOR.check(xml)).valid()).isTrue();
    }

    @Test
    void groupsValuesAreHeldAgainstItsFiles() throws IOException {
        Packages.edit(
                xml,
                "(?s)</gen>(.*?)<proxies>(.*?)(<audio_metrics>.*?</format>)",
                "<audio_group ID='g'>$3</audio_group></gen>$1<proxies audiogroupID='g'>$2");
        assertFinds();

        Packages.edit(xml, "audio/wav", "audio/mpeg");
        assertFinds(ValidationCode.MAG_VALUE_DIFFERS);
    }

    @Test
    void sectionsThatWeDoNotWriteAreCheckedWithTheirFiles() throws IOException {
        byte[] text = "only text".getBytes(UTF_8);
        Files.write(folder.resolve("ID/a+b.pdf"), text);
        Packages.edit(xml, "</metadigit>", """
                <ocr><sequence_number>1</sequence_number><nomenclature>Testo</nomenclature><usage>3</usage>
                <file xlink:href="ID/a+b.pdf"/><md5>%s</md5><source xlink:href="ID/gone.tif"/>
                <format><niso:name>PDF</niso:name><niso:mime>application/pdf</niso:mime></format>
                <datetimecreated>2020-01-01T00:00:00</datetimecreated></ocr></metadigit>""".formatted(
                        Probe.read(text, "a", "a", Samples.TIME, false).md5()));

        assertFinds(ValidationCode.MAG_FILE_MISSING, ValidationCode.MAG_VALUE_DIFFERS);
    }

    @Test
    void truncatedMasterIsDamagedEvenIfItsChecksumAgrees() throws IOException {
        byte[] cut = Arrays.copyOf(SampleMedia.wav(1, "a"), 1000);
        Files.write(folder.resolve(Packages.MASTER), cut);
        Packages.edit(
                xml,
                "(?<=wav\"/>)\\s*<md5>.*\\s*<filesize>.*",
                "<md5>" + Probe.read(cut, "a", "a", Samples.TIME, false).md5() + "</md5>");

        assertFinds(ValidationCode.MAG_FILE_DAMAGED);
    }

    @Test
    void renamedFileIsBothMissingAndNotNamed() throws IOException {
        Files.move(folder.resolve(Packages.IMAGE), folder.resolve("ID/tiff/other.tif"));

        assertFinds(ValidationCode.MAG_FILE_MISSING, ValidationCode.MAG_FILE_NOT_NAMED);
    }

    @Test
    void folderThatDocumentsMayShareIsNotSearchedForStrays() throws IOException {
        Files.move(folder.resolve("ID"), folder.resolve("media"));
        Files.writeString(xml, Files.readString(xml).replace("./ID/", "./media/"));
        Files.writeString(folder.resolve("media/tiff/other.tif"), "");
        assertFinds(ValidationCode.MAG_FILE_NOT_NAMED);

        Files.writeString(folder.resolve("other.xml"), "");
        assertFinds();
    }

    @Test
    void fileOutsideThePackageIsNotReadByPathOrThroughALink() throws IOException {
        Path outside = Files.writeString(temp.resolve("outside.tif"), "would fail its checksum");
        Files.delete(folder.resolve(Packages.IMAGE));
        Files.createSymbolicLink(folder.resolve(Packages.IMAGE), outside);
        assertFinds(ValidationCode.MAG_HREF_OUTSIDE);

        Files.delete(folder.resolve(Packages.IMAGE));
        Packages.edit(xml, Packages.IMAGE, "ID/%2e%2e/../outside.tif");
        assertFinds(ValidationCode.MAG_HREF_OUTSIDE);
    }

    @Test
    void remoteFileIsAWarningAndIsNotFetched() throws IOException {
        try (var server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress("127.0.0.1", 0)).configureBlocking(false);
            Files.delete(folder.resolve(Packages.IMAGE));
            Packages.edit(
                    xml,
                    "./" + Packages.IMAGE,
                    "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.tif");

            assertFinds(ValidationCode.MAG_HREF_REMOTE);
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void longWebCopyIsFoundOnceWhateverTheXmlSays() throws IOException {
        Packages.write(folder, 40.5);
        assertFinds(ValidationCode.MAG_WEB_COPY_TOO_LONG);
        assertThat(new Validator(true, null).check(xml)).isEmpty();

        Packages.edit(xml, "00:00:40", "00:00:30");
        assertFinds(ValidationCode.MAG_VALUE_DIFFERS, ValidationCode.MAG_WEB_COPY_TOO_LONG);

        Packages.edit(xml, "<holdings>", "<dc:rights>" + Assembler.RIGHTS_CLEARED + "</dc:rights><holdings>");
        assertFinds(ValidationCode.MAG_VALUE_DIFFERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "windows-1252", "UTF-16"})
    void declaredEncodingIsHonouredAndAFalseOneNamed(String encoding) throws IOException {
        String text = Files.readString(xml).replace("Canti", "Città");
        Files.writeString(xml, text.replace("UTF-8", encoding), Charset.forName(encoding));
        assertFinds();

        Files.writeString(xml, text, StandardCharsets.ISO_8859_1);
        assertFinds(ValidationCode.MAG_NOT_XML);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<metadigit>", "<?xml version='1.0' encoding='nonesuch'?><a/>"})
    void brokenXmlIsAFinding(String text) throws IOException {
        Files.writeString(xml, text);

        assertFinds(ValidationCode.MAG_NOT_XML);
    }

    @Test
    void doctypeIsRefusedBeforeAnyEntityIsRead() throws IOException {
        Packages.edit(xml, "(?s)<!--.*?-->(.*)Canti", "<!DOCTYPE metadigit [<!ENTITY e SYSTEM 'absent.txt'>]>$1&e;");

        assertFinds(ValidationCode.MAG_DOCTYPE);
    }

    @Test
    void documentPastALimitIsRefused() throws IOException {
        Files.writeString(xml, "<a>".repeat(GuardedReader.DEEPEST + 1));
        assertFinds(ValidationCode.MAG_TOO_DEEP);

        Files.writeString(xml, "<a>" + "<b/>".repeat(GuardedReader.MOST_ELEMENTS));
        assertFinds(ValidationCode.MAG_TOO_MANY_ELEMENTS);

        Files.writeString(xml, "<a b='" + "c".repeat(GuardedReader.LONGEST_VALUE_KB << 10) + "'/>");
        assertFinds(ValidationCode.MAG_VALUE_TOO_LONG);

        try (RandomAccessFile file = new RandomAccessFile(xml.toFile(), "rw")) {
            file.setLength((Validator.MOST_MEGABYTES << 20) + 1);
        }
        assertFinds(ValidationCode.MAG_TOO_LARGE);

        Files.delete(xml);
        assertFinds(ValidationCode.MAG_UNREADABLE);
    }

    @Test
    void schemaOfTheSettingsHasItsSay() throws IOException {
        Path xsd = Files.writeString(temp.resolve("strict.xsd"), "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>");

        assertThat(new Validator(false, xsd).check(xml)).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(ValidationCode.MAG_SCHEMA_REFUSES.id());
            assertThat(finding.where()).isEqualTo(xml + ":3");
        });
        assertThatThrownBy(() -> new SchemaCheck(xml))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("mag.schema");
    }

    private void assertFinds(ValidationCode... codes) {
        assertThat(VALIDATOR.check(xml))
                .extracting(Finding::code)
                .containsExactlyElementsOf(Stream.of(codes).map(Code::id).toList());
    }

    @Test
    void whatAPackageLeavesOutOnPurposeOnlyWarns() throws IOException {
        for (String name : List.of("libretto.pdf", "film.mp4", "rip.log", "cover.jpg", "ID_00.mp3")) {
            Files.writeString(folder.resolve("ID").resolve(name), "");
        }

        assertThat(VALIDATOR.check(xml)).hasSize(5).allMatch(finding -> finding.effect() == Effect.WARN);
    }
}
