package org.magpipe.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.mag.Contents;
import org.magpipe.mag.Samples;
import org.magpipe.mag.Stru;
import org.magpipe.media.ImageFacts;
import org.magpipe.resource.Usage;
import org.magpipe.settings.Settings;
import org.magpipe.store.Disk;

/** Each rule of ICCU's ingest, and what {@code validate} says of it. */
class IccuIngestTest {
    private static final Settings SETTINGS = Settings.of(Map.of());

    @TempDir
    Path temp;

    private Path xml;

    @BeforeEach
    void writePackage() throws IOException {
        xml = Packages.write(temp.resolve("package"));
    }

    private List<Finding> check(boolean iccu, Path root, boolean media) {
        return new Validator(new ValidationOptions(SETTINGS, iccu, root, media, false)).check(xml);
    }

    private static List<String> verdict(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.effect().severity() + " " + finding.code())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ID 01.wav|ID%2001.wav|mag.href-encoded",
                "ID 01.wav|'ID 01.wav '|mag.href-encoded",
                "<usage>1|<usage>master|mag.usage-unknown",
                "<usage>1|<usage>5|mag.usage-unknown",
                "<sequence_number>1|<sequence_number> 1|mag.number-padded",
                "sequence_number=.1|sequence_number=\" 1|mag.number-padded"
            })
    void legalMagThatIccuRefusesIsAWarningAndWithTheOptionAnError(String regex, String wrong, String code)
            throws IOException {
        Packages.edit(xml, regex, wrong);
        assertThat(verdict(check(false, null, true))).containsExactly("warning " + code);
        assertThat(verdict(check(true, null, true))).containsExactly("error " + code);
        assertThat(check(false, null, true).get(0).message().en()).contains("ICCU");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ID_01.tif|id_01.tif|mag.file-missing",
                "<md5>\\w+|<md5>00000000000000000000000000000000|mag.md5-differs",
                "<md5>\\w|<md5>A|mag.md5-malformed",
                "<usage>1</usage>|<usage>1</usage><usage>2</usage>|mag.usage-repeated",
                "<sequence_number>2|<sequence_number>1|mag.number-repeated",
                "stop sequence_number=.1|stop sequence_number=\"2|mag.range-not-found",
                "(?s)level=.m(.*)<piece>.*</piece>|level=\"s$1|mag.piece-missing"
            })
    void whatBothRefuseIsAnErrorWithoutTheOption(String regex, String wrong, String code) throws IOException {
        Packages.edit(xml, regex, wrong);
        assertThat(verdict(check(false, null, true))).contains("error " + code);
    }

    @ParameterizedTest
    @CsvSource({"filesize,7", "niso:imagewidth,30", "niso:mime,image/png", "duration,00:00:05"})
    void whatIccuOnlyWarnsOfStaysAWarning(String element, String value) throws IOException {
        Packages.edit(xml, "<" + element + ">[^<]*", "<" + element + ">" + value);
        assertThat(verdict(check(true, null, true))).containsExactly("warning mag.value-differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"città 1.tif", "a%20b.tif"})
    void hrefIsTheFilesVeryNameWithEitherSlash(String name) throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        Files.move(xml.resolveSibling(Packages.IMAGE), xml.resolveSibling("ID/tiff/" + name));
        Files.writeString(
                xml,
                Files.readString(xml)
                        .replace("./" + Packages.IMAGE, ".\\ID\\tiff\\" + name)
                        .replaceFirst("<usage>", "<usage>a</usage><usage>"));
        assertThat(check(true, null, true)).isEmpty();
    }

    @Test
    void withoutMediaRemoteAndEncodedHrefsAreStillRefused() throws IOException {
        Disk.deleteTree(xml.resolveSibling("ID"));
        assertThat(check(true, null, false)).isEmpty();
        Packages.edit(xml, "./" + Packages.IMAGE, "https://example.invalid/a.tif");
        Packages.edit(xml, "ID 01", "ID%2001");
        assertThat(verdict(check(true, null, false)))
                .containsExactly("error mag.href-remote", "error mag.href-encoded");
    }

    @Test
    void numberMissingInsideARangeIsFound() throws IOException {
        Files.writeString(
                xml,
                Samples.xml(Samples.input(
                                Samples.BIB,
                                new Layout(
                                        List.of(),
                                        List.of(Samples.image(1, Samples.TIFF), Samples.image(2, Samples.TIFF)),
                                        List.of()),
                                new Contents(
                                        List.of(new Stru("Tutto", List.of(Stru.Span.images(1, 4)), List.of())),
                                        List.of(),
                                        List.of("1r", "1v")),
                                false))
                        .replace("<sequence_number>2", "<sequence_number>4"));
        assertThat(check(false, null, false))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message().en()).contains("img number 2,"));
    }

    @Test
    void imageThatIccuCannotOpenIsRefused() {
        ImageFacts facts =
                new ImageFacts(ImageFacts.Format.TIFF, 1, 1, List.of(8), "BlackIsZero", "TIFF compression 50000", null);
        Comparison comparison = new Comparison(
                "ID.xml",
                new Claim(new Claim.Stated("a.tif", 1), Map.of(), true, false),
                Samples.version(Usage.MASTER, "a.tif", null, facts).file());
        assertThat(verdict(IccuRefusals.asErrors(comparison.findings(new byte[0], false))))
                .containsExactly("error mag.image-not-opened");
    }

    @Test
    void rootLetsHrefsClimbWithinItAndNoFurther() throws IOException {
        Path delivery = xml.getParent();
        String text = Files.readString(xml).replace("./ID/", "../ID/");
        Files.delete(xml);
        xml = Files.writeString(Files.createDirectory(delivery.resolve("xml")).resolve("ID.xml"), text);
        assertThat(check(true, null, true))
                .hasSize(3)
                .allMatch(finding -> finding.remedy().en().contains("--root"));
        assertThat(check(true, delivery, true)).isEmpty();
        Files.writeString(delivery.resolve("ID/tiff/other.tif"), "");
        assertThat(verdict(check(true, delivery, true))).containsExactly("error mag.file-not-named");
        Packages.edit(xml, "../ID/", "../../ID/");
        assertThat(verdict(check(true, delivery, false))).containsExactly("error mag.href-outside");
    }

    @Test
    void eachRecordOfAReplyIsCheckedAtItsOwnLinesWithoutMedia() throws IOException {
        String mag = Files.readString(xml).replaceFirst("<\\?xml.*?>", "");
        String record = "<record><header/><metadata>%s</metadata></record>";
        String reply = "<OAI-PMH xmlns='" + Validator.OAI + "'><ListRecords>%s</ListRecords></OAI-PMH>";
        xml = Files.writeString(
                Files.createDirectory(temp.resolve("harvest")).resolve("1.xml"),
                reply.formatted(record.formatted(mag) + "<record><header status='deleted'/></record>"
                        + record.formatted(mag.replace("<duration>00:00:01", "<duration>wrong"))));
        List<Finding> findings = check(true, null, true);
        assertThat(verdict(findings)).containsExactly("error mag.value-malformed");
        assertThat(Files.readAllLines(xml).get(new Verdict(xml, findings).line(findings.get(0)) - 1))
                .contains("wrong");
        Path empty = Files.writeString(xml.resolveSibling("2.xml"), reply.formatted(""));
        assertThat(MagFiles.checkableUnder(xml.getParent())).containsExactly(xml);
        assertThat(verdict(new Validator(false, null).check(empty)))
                .containsExactly("error " + ValidationCode.MAG_REPLY_EMPTY.id());
    }

    @Test
    void missingFilesAreCountedAndTheCountIsAsGraveAsTheyAre() throws IOException {
        List<Item> images = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> Samples.image(n, Samples.TIFF))
                .toList();
        Disk.deleteTree(xml.resolveSibling("ID"));
        Files.writeString(
                xml,
                Samples.xml(Samples.input(Samples.BIB, List.of(), images, false))
                        .replace("<usage>1<", "<usage>master<"));
        assertThat(check(true, null, true))
                .hasSize(22)
                .allMatch(finding -> finding.effect().isError())
                .last()
                .satisfies(count -> assertThat(count.message().en()).contains("not listed: 50"));
        assertThat(new Validator(new ValidationOptions(SETTINGS, false, null, true, true)).check(xml))
                .hasSize(80);
    }
}
