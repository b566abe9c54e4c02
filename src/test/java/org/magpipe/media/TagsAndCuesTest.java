package org.magpipe.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.media.Bytes.expect;
import static org.magpipe.media.Bytes.id3;
import static org.magpipe.media.Bytes.id3Frame;
import static org.magpipe.media.Bytes.of;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagsAndCuesTest {
    private static final byte[] SOUND = SampleMedia.mp3(0.3, 128, "a");
    private static final String SHEET = """
            TITLE "Giornata"
            FILE "C:\\Rip\\..\\01.wav" WAVE
              TRACK 01 AUDIO
                TITLE "Perché no"
                INDEX 01 00:00:00
              TRACK 02 AUDIO
                TITLE "La città è vuota"
                INDEX 00 03:01:20
            FILE "02.wav" WAVE
                INDEX 01 00:00:00
              TRACK 03 MODE1/2352
                INDEX 01 05:00:00
            """;

    @Test
    void readsNumbersWorksAndMovementsFromId3() {
        byte[] tag = id3(
                3,
                of(
                        id3Frame("TIT2", of(0, "Adagio")),
                        id3Frame("TALB", of(0, "Sonate")),
                        id3Frame("TRCK", of(0, "02/12")),
                        id3Frame("TPOS", of(0, "3")),
                        id3Frame("TXXX", of(0, "WORK", 0, "Sonata op. 13")),
                        id3Frame("MVNM", of(0, "Adagio cantabile"))));

        assertThat(expect("a.mp3", of(tag, SOUND)).audio().tags())
                .isEqualTo(new AudioTags(
                        "Adagio", null, "Sonate", null, null, 2, 3, "Sonata op. 13", "Adagio cantabile", 0));
    }

    @Test
    void textThatIsNotInItsDeclaredEncodingIsNoTitle() {
        byte[] tag = id3(4, id3Frame("TIT2", of(3, "Perché no")));

        assertThat(expect("a.mp3", of(tag, SOUND)).audio().tags().title()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "IBM850", "x-MacRoman"})
    void aSheetIsReadInAnyEncodingAndATitleGoesWithItsStart(String encoding) {
        CueSheet sheet = expect("a.cue", SHEET.replace("\n", "\r\n").getBytes(Charset.forName(encoding)))
                .cueSheet();

        assertThat(sheet.files()).containsExactly("01.wav", "02.wav");
        assertThat(sheet.soundTracks())
                .extracting(CueSheet.Track::title)
                .containsExactly("Perché no", "La città è vuota");
        assertThat(sheet.soundTracks())
                .filteredOn(track -> track.start().file() == 1)
                .extracting(CueSheet.Track::number)
                .containsExactly(2);
    }

    @Test
    void aSheetThatIsHugeCutShortOrOutOfOrderCostsAWarning() {
        for (String text : List.of(
                SHEET + "REM x\n".repeat(50_000),
                SHEET.substring(0, SHEET.indexOf("INDEX 00")),
                SHEET.replace("TRACK 02", "TRACK 01"),
                "")) {
            assertThat(expect("a.cue", text.getBytes(StandardCharsets.UTF_8), MediaCode.MEDIA_CUE_UNUSABLE)
                            .cueSheet())
                    .isNull();
        }
    }

    @Test
    void aSheetInAnUnknownEncodingKeepsItsTimesAndLosesItsTitles() {
        MediaFile sheet = Bytes.expect(
                "a.cue",
                Bytes.of(
                        "FILE a.wav WAVE\nTRACK 01 AUDIO\nTITLE \"",
                        0x83,
                        0x81,
                        0x83,
                        0x8D,
                        0x83,
                        0x90,
                        "\"\nINDEX 01 00:00:00\n"),
                MediaCode.MEDIA_CUE_ENCODING);

        assertThat(sheet.cueSheet().tracks())
                .singleElement()
                .extracting(CueSheet.Track::title)
                .isNull();
    }
}
