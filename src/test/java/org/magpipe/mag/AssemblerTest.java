package org.magpipe.mag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.folder.TextFile;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.AudioFacts.Format;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.ImageFacts.Resolution;
import org.magpipe.media.ImageFacts.Unit;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Usage;

class AssemblerTest {
    @Test
    void ordinaryPackageStatesEveryValueAndNeedsNoNote() {
        Assembler.Input input = Samples.input(
                Samples.BIB,
                List.of(Samples.track(1, Samples.WAV, Samples.MP3)),
                List.of(Samples.image(1, Samples.TIFF)),
                true);

        assertThat(Assembler.assemble(input).findings()).isEmpty();
        assertThat(validXml(input))
                .contains(
                        "<gen creation=\"2020-03-04T05:06:07Z\" last_update=\"2020-03-04T05:07:07Z\">",
                        "<datetimecreated>2020-03-04T05:06:07<",
                        "<inventory_number>123<",
                        "<part_number>2<",
                        "<niso:imagelength>30<",
                        "<niso:imagewidth>40<",
                        "<ppi>300<",
                        "<samplingfrequency>44.1<")
                .containsSubsequence(
                        "<img>",
                        "<usage>1<",
                        "<altimg>",
                        "<usage>2<",
                        "<altimg>",
                        "<usage>3<",
                        "<audio>",
                        "<duration>00:01:01<",
                        "<bitpersample>16<",
                        "<duration>00:00:30<",
                        "<bitrate>128<")
                .doesNotContain("<note>", "dc:rights");
    }

    static Stream<Arguments> beyondTheLists() {
        AudioFacts variable = new AudioFacts(
                Format.MPEG1_LAYER3, 44_100, 44_100, 2, AudioFacts.Mode.STEREO, 0, 192, true, null, null);
        AudioFacts surround =
                new AudioFacts(Format.WAV_PCM, 48_000, 48_000, 6, AudioFacts.Mode.UNSTATED, 24, 0, false, null, null);
        return Stream.of(
                Arguments.of(
                        track(Samples.audio(Format.WAV_PCM, 192_000, 24, 0, 5)), "audio_metrics", "192 kHz, 24 bit"),
                Arguments.of(track(Samples.audio(Format.WAV_PCM, 88_200, 16, 0, 5)), "audio_metrics", "88.2 kHz"),
                Arguments.of(track(Samples.audio(Format.WAV_PCM, 96_000, 32, 0, 5)), "audio_metrics", "96 kHz, 32 bit"),
                Arguments.of(
                        track(Samples.audio(Format.WAV_FLOAT, 48_000, 32, 0, 5)), "audio_metrics", "virgola mobile"),
                Arguments.of(track(Samples.audio(Format.MPEG1_LAYER3, 44_100, 0, 224, 5)), "audio_metrics", "224 kbps"),
                Arguments.of(track(variable), "audio_metrics", "variabile con media di 192 kbps"),
                Arguments.of(
                        track(Samples.audio(Format.MPEG2_LAYER3, 22_050, 0, 32, 5)), "compression", "MPEG-2 layer 3"),
                Arguments.of(track(Samples.audio(Format.FLAC, 44_100, 16, 0, 5)), "<format>", "FLAC"),
                Arguments.of(track(surround), "channel_configuration", "6 canali"),
                Arguments.of(image(ImageFacts.Format.TIFF, 16, "LZW", null), "image_metrics", "per campione 16"),
                Arguments.of(image(ImageFacts.Format.TIFF, 8, "Deflate", null), "compression", "compressione Deflate"),
                Arguments.of(image(ImageFacts.Format.JPEG_2000, 8, "JPEG 2000", null), "<format>", "JPEG 2000"),
                Arguments.of(grey(new Resolution(299.5, 299.5, Unit.INCH)), "xsamplingfrequency", "299.5 x 299.5"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("beyondTheLists")
    void valueThatMagLacksIsLeftOutNotedAndWarnedOf(Assembler.Input input, String absent, String noted) {
        String xml = validXml(input);

        assertThat(xml.split("</proxies>|<altimg>")[0]).doesNotContain(absent);
        assertThat(xml.substring(xml.indexOf("<note>"))).contains(noted);
        assertThat(Assembler.assemble(input).findings())
                .extracting(Finding::code)
                .containsExactly(MagCode.MAG_VALUE_NOT_STATED.id());
    }

    @Test
    void oneWarningCoversAllFilesOfAKindAndEachNoteOnlyItsOwn() {
        AudioFacts high = Samples.audio(Format.WAV_PCM, 192_000, 24, 0, 5);
        List<Item> tracks = List.of(
                Samples.track(1, high, Samples.MP3),
                Samples.track(2, Samples.WAV, Samples.MP3),
                Samples.track(3, high, Samples.MP3));

        Assembler.Output output = Assembler.assemble(Samples.input(Samples.BIB, tracks, List.of(), false));

        assertThat(output.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message().en()).endsWith(": 2."));
        assertThat(output.document().audio)
                .extracting(audio -> audio.note)
                .containsExactly(
                        "audiowav/ID_1.wav: campionamento a 192 kHz, 24 bit.",
                        null,
                        "audiowav/ID_3.wav: campionamento a 192 kHz, 24 bit.");
    }

    @Test
    void resolutionIsStatedInTheUnitWhereItIsWhole() {
        assertThat(master(grey(new Resolution(118.11, 118.11, Unit.CENTIMETRE))))
                .contains("unit>2<", "xsamplingfrequency>300<", "<ppi>300<");
        assertThat(master(grey(new Resolution(118, 118, Unit.CENTIMETRE))))
                .contains("unit>3<", "xsamplingfrequency>118<")
                .doesNotContain("<ppi>");
        assertThat(master(grey(new Resolution(200, 100, Unit.INCH))))
                .contains("ysamplingfrequency>100<")
                .doesNotContain("<ppi>");
        assertThat(master(grey(null))).contains("unit>1<").doesNotContain("xsamplingfrequency", "<ppi>");
    }

    @Test
    void wholeDayIsRejected() {
        assertThat(Assembler.assemble(track(Samples.audio(Format.WAV_PCM, 8000, 8, 0, 86_399.9)))
                        .findings())
                .isEmpty();
        assertThat(Assembler.assemble(track(Samples.audio(Format.WAV_PCM, 8000, 8, 0, 86_400)))
                        .findings())
                .extracting(Finding::code)
                .containsExactly(MagCode.MAG_DURATION_TOO_LONG.id());
    }

    @Test
    void fullLengthWebCopyUnderClearedRightsSaysSoAndValidatesAnywhere() {
        Item whole = Samples.track(1, Samples.WAV, Samples.audio(Format.MPEG1_LAYER3, 44_100, 0, 128, 31));

        assertThat(validXml(Samples.input(Samples.BIB, List.of(whole), List.of(), true)))
                .contains("<dc:rights>" + Assembler.RIGHTS_CLEARED);
    }

    @Test
    void derivedFileIsNotedAndItsHrefIsItsVeryName() {
        MediaFile derived = new MediaFile(
                "audio  128/è#1.mp3",
                9,
                "a".repeat(32),
                null,
                Samples.TIME,
                Samples.MP3,
                null,
                "derivato dal master",
                List.of());
        Item track = new Item(1, 1, List.of(new Item.Version(Usage.INTERNET, derived)));

        assertThat(validXml(Samples.input(Samples.BIB, List.of(track), List.of(), false)))
                .contains("\"./ID/audio  128/è#1.mp3\"", "<note>audio 128/è#1.mp3: derivato dal master.<");
    }

    @Test
    void analyticRecordPointsIntoItsHostAndKeepsMarkupAsText() {
        Bib bib = new Bib(
                'a',
                Map.of(Bib.Dc.TITLE, List.of("<b>A</b> &\u001f\ud800\fB 𝄞")),
                List.of(),
                new Bib.Piece.Issue("1960", "3"));
        Stru stru = new Stru("Aria", List.of(new Stru.Span(true, 4, 6, "HOST")), List.of());
        Layout nothing = new Layout(List.of(), List.of(), List.of());

        assertThat(validXml(Samples.input(bib, nothing, new Contents(List.of(stru), List.of(), List.of()), false)))
                .contains("<dc:title>&lt;b&gt;A&lt;/b&gt; &amp; B 𝄞<", "<dc:identifier>HOST<", "<year>1960<");
    }

    private static String validXml(Assembler.Input input) {
        String xml = Samples.xml(input);
        assertThat(Samples.validate(xml)).isEmpty();
        return xml;
    }

    private static String master(Assembler.Input input) {
        return validXml(input).split("<altimg>")[0];
    }

    private static Assembler.Input track(AudioFacts master) {
        return Samples.input(Samples.BIB, List.of(Samples.track(1, master, Samples.MP3)), List.of(), false);
    }

    private static Assembler.Input grey(Resolution resolution) {
        return image(ImageFacts.Format.TIFF, 8, "LZW", resolution);
    }

    private static Assembler.Input image(
            ImageFacts.Format format, int bits, String compression, Resolution resolution) {
        ImageFacts master = new ImageFacts(format, 4, 3, List.of(bits), "BlackIsZero", compression, resolution);
        return Samples.input(Samples.BIB, List.of(), List.of(Samples.image(1, master)), false);
    }

    @Test
    void ocrNamesItsImageAndOtherTextsAreDocuments() {
        Function<String, MediaFile> file =
                path -> new MediaFile(path, 0, "a".repeat(32), null, Samples.TIME, null, null, null, List.of());
        List<TextFile> texts = List.of(
                new TextFile(file.apply("1.txt"), "ocr/ID_1.txt", 0),
                new TextFile(file.apply("Note.pdf"), "doc/Note.pdf", -1));
        Layout layout =
                new Layout(List.of(), List.of(Samples.image(1, Samples.TIFF)), List.of(), texts, List.of(), false);

        assertThat(validXml(Samples.input(
                        Samples.BIB, layout, new Contents(List.of(), List.of(), List.of("Carta 1r")), false)))
                .containsSubsequence(
                        "<ocr>",
                        "Carta 1r",
                        "./ID/ocr/ID_1.txt",
                        "<source",
                        "./ID/tiff/ID_1.tif",
                        "<doc>",
                        "Note",
                        "application/pdf");
    }
}
