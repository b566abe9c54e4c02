package org.magpipe.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.media.Bytes.big;
import static org.magpipe.media.Bytes.expect;
import static org.magpipe.media.Bytes.id3;
import static org.magpipe.media.Bytes.id3Frame;
import static org.magpipe.media.Bytes.little;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.State;

class Mp3ReaderTest {
    private static final int FRAMES = 38;
    private static final byte[] SOUND = SampleMedia.mp3(1, 128, "a");
    private static final byte[] ID3V1 =
            Bytes.of("TAG", Arrays.copyOf(Bytes.of("Perché"), 30), Arrays.copyOf(Bytes.of("Mina"), 30), new byte[65]);

    private static byte[] summaryFrame(Object... body) {
        return Arrays.copyOf(Bytes.of(big(4, 0xFFFB9040L), new byte[32], Bytes.of(body)), 417);
    }

    private static byte[] info(int frames, int bytes) {
        return summaryFrame(
                "Info",
                big(4, 15),
                big(4, frames),
                big(4, bytes),
                new byte[104],
                "LAME3.100",
                new byte[12],
                big(3, 576 << 12 | 1000));
    }

    private static byte[] ape(boolean withHeader) {
        byte[] items = Bytes.of(
                little(4, 9000),
                little(4, 2),
                "Cover Art (Front)\0",
                new byte[9000],
                little(4, 3),
                little(4, 0),
                "Title\0Tre");
        byte[] start = Bytes.of("APETAGEX", little(4, 2000), little(4, items.length + 32), little(4, 2));
        byte[] header = withHeader ? Bytes.of(start, little(4, 0xA0000000L), new byte[8]) : new byte[0];
        return Bytes.of(header, items, start, little(4, withHeader ? 0x80000000L : 0), new byte[8]);
    }

    private static AudioFacts whole(Object... parts) {
        AudioFacts facts = expect("a.mp3", Bytes.of(parts)).audio();
        assertThat(facts.samples()).isEqualTo(FRAMES * 1152);
        return facts;
    }

    @Test
    void coverArtThatLooksLikeSoundIsNotCounted() {
        byte[] title = id3Frame("TIT2", Bytes.of(1, "Così è".getBytes(StandardCharsets.UTF_16), 0, 0));
        byte[] art = id3Frame("APIC", SampleMedia.mp3(20, 320, "art"));
        assertThat(whole(id3(3, Bytes.of(art, title, new byte[99])), SOUND, ID3V1)
                        .title())
                .isEqualTo("Così è");
    }

    @Test
    void everyKindOfTagGivesItsText() {
        assertThat(whole(SOUND, ID3V1).title()).isEqualTo("Perché");
        assertThat(whole(SOUND, ape(true), ID3V1).title()).isEqualTo("Tre");
        assertThat(whole(id3(2, Bytes.of("TT2", big(3, 4), 0, "Uno")), SOUND).title())
                .isEqualTo("Uno");
        assertThat(whole(id3(4, id3Frame("TPE1", Bytes.of(3, "Dalla\0De André".getBytes(UTF_8)))), SOUND)
                        .artist())
                .isEqualTo("Dalla ; De André");
    }

    @Test
    void anUnsynchronisedTagIsRestored() {
        byte[] tag = id3(3, Bytes.of("TIT2", big(4, 5), 0, 0, 1, 0xFF, 0, 0xFE, "A", 0));
        assertThat(whole(Bytes.patched(tag, 5, Bytes.of(0x80)), SOUND).title()).isEqualTo("A");
    }

    @Test
    void paddingAndTagsWithoutAHeaderAreNotDamage() {
        whole(id3(3, new byte[10]), new byte[3000], SOUND, new byte[100]);
        whole(SOUND, ape(false));
        whole(SOUND, "LYRICSBEGIN" + "la".repeat(2000), "004011LYRICS200", ID3V1);
    }

    @Test
    void theSummaryFrameAndTheEncodersDelayAndPaddingAreNotSound() {
        byte[] mp3 = Bytes.of(info(FRAMES, SOUND.length + 417), SOUND);
        assertThat(expect("a.mp3", mp3).audio().samples()).isEqualTo(FRAMES * 1152 - 576 - 1000);
        whole(summaryFrame("VBRI", new byte[6], big(4, SOUND.length + 417), big(4, FRAMES + 1)), SOUND);
    }

    @Test
    void aVariableBitrateIsAveraged() {
        AudioFacts facts =
                expect("a.mp3", Bytes.of(SOUND, SampleMedia.mp3(1, 256, "a"))).audio();
        assertThat(facts.variableBitrate()).isTrue();
        assertThat(facts.kbps()).isEqualTo(192);
        assertThat(facts.samples()).isEqualTo(2 * FRAMES * 1152);
    }

    @Test
    void aCutInsideAFrameIsNoticedEvenUnderALaterTag() {
        for (int lost = 1; lost < 417; lost++) {
            expect("a.mp3", Bytes.cut(SOUND, lost), MediaCode.MEDIA_TRUNCATED);
        }
        expect("a.mp3", Bytes.of(Bytes.cut(SOUND, 50), ID3V1), MediaCode.MEDIA_TRUNCATED);
        expect("a.mp3", Bytes.cut(id3(3, new byte[500]), 9), MediaCode.MEDIA_TRUNCATED);
    }

    @Test
    void aCutBetweenFramesIsNoticedByTheSummary() {
        expect("a.mp3", Bytes.of(info(FRAMES + 1, SOUND.length + 2 * 417), SOUND), MediaCode.MEDIA_TRUNCATED);
    }

    @Test
    void aHoleOrAnUnwrittenEndIsDamage() {
        expect("a.mp3", Bytes.patched(SOUND, 5000, new byte[1000]), MediaCode.MEDIA_DAMAGED);
        byte[] frame = Arrays.copyOf(SOUND, 417);
        Arrays.fill(frame, 300, 417, (byte) 0x55);
        expect(
                "a.mp3",
                Bytes.of(frame, frame, frame, frame, Arrays.copyOf(frame, 200), new byte[3000]),
                MediaCode.MEDIA_DAMAGED);
    }

    @Test
    void zerosAfterTheLastFrameAreNoDamageButManyAreADoubt() {
        assertThat(expect("a.mp3", Bytes.of(SOUND, new byte[3000])).audio())
                .isEqualTo(expect("a.mp3", SOUND).audio());
        assertThat(State.of(expect("a.mp3", Bytes.of(SOUND, new byte[100_000]), MediaCode.MEDIA_EXTRA_BYTES)
                        .findings()))
                .isEqualTo(State.REVIEW);
    }

    @Test
    void aLostBeginningIsPointedOut() {
        expect("a.mp3", Arrays.copyOfRange(SOUND, 2, SOUND.length), MediaCode.MEDIA_EXTRA_BYTES);
    }
}
