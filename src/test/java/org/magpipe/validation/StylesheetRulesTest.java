package org.magpipe.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.mag.Contents;
import org.magpipe.mag.Samples;
import org.magpipe.mag.Stru;

class StylesheetRulesTest {
    static final String EVERY_SECTION = fixture();

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(ValidationCode.MAG_NOT_MAG, "xmlns=\"http://www.iccu.sbn.it/metaAG1.pdf\"", ""),
                fault(ValidationCode.MAG_ELEMENT_MISSING, "<agency>Istituto</agency>", ""),
                fault(ValidationCode.MAG_ELEMENT_MISSING, "<bitrate>128</bitrate>", ""),
                fault(ValidationCode.MAG_ELEMENT_UNKNOWN, "<bitrate>", "<bitpersample>16</bitpersample><bitrate>"),
                fault(ValidationCode.MAG_ELEMENT_REPEATED, "<agency>", "<agency/><agency>"),
                fault(ValidationCode.MAG_ELEMENT_OUT_OF_ORDER, "<dc:creator>", "<dc:date>1</dc:date><dc:creator>"),
                fault(ValidationCode.MAG_ATTRIBUTE_MISSING, "creation=\"2020-01-02T03:04:05\"", ""),
                fault(ValidationCode.MAG_ATTRIBUTE_UNKNOWN, "<agency>", "<agency xsi:nil='true'>"),
                fault(ValidationCode.MAG_NAMESPACE_WRONG, "http://www.w3.org/TR/xlink", "http://www.w3.org/1999/xlink"),
                fault(ValidationCode.MAG_TEXT_UNEXPECTED, "2.tif\"/>", "2.tif\"> </file>"),
                fault(ValidationCode.MAG_MARKUP_IN_TEXT, "Strappo", "<i>Strappo</i>"),
                fault(ValidationCode.MAG_VALUE_NOT_LISTED, ">44.1<", ">192<"),
                fault(ValidationCode.MAG_VALUE_MALFORMED, "00:10:00", "10:00"),
                fault(ValidationCode.MAG_VALUE_MALFORMED, "./ID/2.tif", "./ID/2[1].tif"),
                fault(ValidationCode.MAG_ID_REPEATED, "<local_bib>", "<holdings ID='copy'/><local_bib>"),
                fault(ValidationCode.MAG_ID_UNKNOWN, "imggroupID=\"scans\"", "imggroupID='masters'"),
                fault(ValidationCode.MAG_IDENTIFIER_EMPTY, ">ID<", "><"),
                fault(
                        ValidationCode.MAG_PIECE_MISSING,
                        "<year>1960</year><issue>n. 3</issue><stpiece_per>(196003)1:3</stpiece_per>",
                        ""),
                fault(ValidationCode.MAG_TEXT_PADDED, "Strappo", "\n Strappo\n"),
                fault(
                        ValidationCode.MAG_NUMBER_REPEATED,
                        "2</sequence_number><nomenclature>Pagine",
                        "01</sequence_number><nomenclature>Pagine"),
                fault(ValidationCode.MAG_GROUP_IGNORED, "<proxies audiogroupID=\"masters\">", "<proxies>"),
                fault(ValidationCode.MAG_RANGE_NOT_FOUND, "start=\"1\" stop=\"2\"", "start='1' stop='3'"),
                fault(
                        ValidationCode.MAG_RANGE_NOT_FOUND,
                        "<file xlink:href=\"HOST.xml\"/><dc:identifier>HOST",
                        "<dc:identifier>ID"),
                fault(ValidationCode.MAG_RANGE_REVERSED, "sequence_number=\"70\"", "sequence_number='90'"),
                fault(ValidationCode.MAG_RANGE_REVERSED, "00:00:01", "00:00:55"),
                fault(ValidationCode.MAG_RANGE_OUTSIDE_PARENT, "start=\"1\" stop=\"2\"", "start='1' stop='1'"),
                fault(
                        ValidationCode.MAG_NOMENCLATURE_DIFFERS,
                        "Saluto</nomenclature><element>",
                        "Addio</nomenclature><element>"),
                fault(ValidationCode.MAG_USAGE_REPEATED, "<usage>a<", "<usage>2<"),
                fault(ValidationCode.MAG_MD5_MALFORMED, "a1</md5>", "A1</md5>"),
                fault(ValidationCode.MAG_HREF_MISSING, "xlink:href=\"./ID/2.tif\"", ""),
                fault(ValidationCode.MAG_HREF_OUTSIDE, "./ID/2.tif", "./ID/../../2.tif"),
                fault(ValidationCode.MAG_HREF_OUTSIDE, "./ID/2.tif", "./%2E%2e%2F2.tif"),
                fault(ValidationCode.MAG_HREF_OUTSIDE, "./ID/2.tif", "C:\\scans\\2.tif"),
                fault(ValidationCode.MAG_HREF_OUTSIDE, "./ID/2.tif", "file:///scans/2.tif"),
                fault(
                        ValidationCode.MAG_WEB_COPY_MISSING,
                        "<usage>3</usage><file xlink:href=\"./ID/1.mp3",
                        "<usage>2</usage><file xlink:href=\"./ID/1.mp3"),
                fault(ValidationCode.MAG_WEB_COPY_TOO_LONG, "00:00:30", "00:00:31"),
                fault(ValidationCode.MAG_WEB_COPY_TOO_LONG, "00:00:30", "01:00:00"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("faults")
    void eachFaultRaisesItsCodeAndNoOther(ValidationCode code, String right, String wrong) {
        assertThat(Samples.validate(EVERY_SECTION.replace(right, wrong)))
                .extracting(Finding::code)
                .containsOnly(code.id());
    }

    @Test
    void fileOfEverySectionIsValid() {
        assertThat(Samples.validate(EVERY_SECTION)).isEmpty();
    }

    @Test
    void hrefMayClimbAsLongAsItStaysInside() {
        assertThat(Samples.validate(EVERY_SECTION.replace("./ID/2.tif", "ID/a/../../ID/2..tif")))
                .isEmpty();
    }

    @Test
    void repeatedImageNumberIsFoundThoughTheSchemaMissesIt() {
        String xml = EVERY_SECTION.replace(
                "2</sequence_number><nomenclature>Pagina", "1</sequence_number><nomenclature>Pagina");

        assertThat(Samples.validate(xml)).extracting(Finding::code).contains(ValidationCode.MAG_NUMBER_REPEATED.id());
    }

    @Test
    void parentsRangesCoverTogetherButNotAcrossAGap() {
        assertThat(childOneToFourUnder(Stru.Span.images(3, 4), Stru.Span.images(1, 2)))
                .isEmpty();
        assertThat(childOneToFourUnder(Stru.Span.images(1, 4), Stru.Span.images(2, 2)))
                .isEmpty();
        assertThat(childOneToFourUnder(Stru.Span.images(1, 2), Stru.Span.images(4, 4)))
                .extracting(Finding::code)
                .containsExactly(ValidationCode.MAG_RANGE_OUTSIDE_PARENT.id());
    }

    @Test
    void floodOfOneErrorIsCountedAndHidesNoOtherAndAFloodOfWarningsStaysAWarning() {
        List<Finding> findings = Samples.validate(EVERY_SECTION
                .replace("<dis>", "<dis>" + "<x/>".repeat(1100) + "<y/>")
                .replace("a1</md5>", "A1</md5>"));
        assertThat(findings)
                .hasSize(13)
                .last()
                .extracting(Finding::code)
                .isEqualTo(ValidationCode.MAG_MD5_MALFORMED.id());
        assertThat(findings.get(10).message().en()).contains("1090");
        assertThat(findings.get(11).message().en()).contains("<y>");
        String various = IntStream.range(0, 1100).mapToObj(n -> "<x" + n + "/>").collect(Collectors.joining());
        assertThat(Samples.validate(EVERY_SECTION.replace("<dis>", "<dis>" + various)))
                .hasSize(1001)
                .last()
                .extracting(Finding::code)
                .isEqualTo(ValidationCode.MAG_TOO_MANY_FINDINGS.id());
        String padded = EVERY_SECTION.replace("<dc:creator>", "<dc:title> a</dc:title>".repeat(1100) + "<dc:creator>");
        assertThat(Samples.validate(padded)).extracting(Finding::effect).containsOnly(Effect.WARN);
    }

    @Test
    void documentIsNotMistakenForAnEmptyReport() {
        assertThatThrownBy(() -> Violations.read("<metadigit/>", "ID.xml"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static List<Finding> childOneToFourUnder(Stru.Span... spans) {
        List<Item> images = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> Samples.image(n, Samples.TIFF))
                .toList();
        Stru parent = new Stru(
                "Opera", List.of(spans), List.of(new Stru("Parte", List.of(Stru.Span.images(1, 4)), List.of())));
        Contents contents = new Contents(List.of(parent), List.of(), List.of("1r", "1v", "2r", "2v"));
        return Samples.validate(
                Samples.xml(Samples.input(Samples.BIB, new Layout(List.of(), images, List.of()), contents, false)));
    }

    private static Arguments fault(ValidationCode code, String right, String wrong) {
        return Arguments.of(code, right, wrong);
    }

    private static String fixture() {
        try (InputStream in = StylesheetRulesTest.class.getResourceAsStream("/mag/every-section.xml")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
