package org.magpipe.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.media.Bytes.expect;
import static org.magpipe.media.Bytes.little;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavReaderTest {
    private static final byte[] MONO_8_BIT = format(1, 1, 8000, 8);
    private static final byte[] DATA = chunk("data", new byte[4000]);

    private static byte[] chunk(String id, Object... body) {
        return Bytes.of(id, little(4, Bytes.of(body).length), Bytes.of(body));
    }

    private static byte[] format(int tag, int channels, int rate, int bits, Object... more) {
        int frame = channels * bits / 8;
        return chunk(
                "fmt ",
                little(2, tag),
                little(2, channels),
                little(4, rate),
                little(4, (long) rate * frame),
                little(2, frame),
                little(2, bits),
                Bytes.of(more));
    }

    private static byte[] riff(Object... chunks) {
        return chunk("RIFF", "WAVE", Bytes.of(chunks));
    }

    @Test
    void chunksMayComeInAnyOrder() {
        byte[] junk = chunk("JUNK", new byte[50_000]);
        byte[] list = chunk("LIST", "INFO", chunk("IART", "Mina\0"), 0, chunk("INAM", "Città\0"));
        for (byte[] wav : List.of(riff(junk, MONO_8_BIT, list, DATA), riff(DATA, list, junk, MONO_8_BIT))) {
            AudioFacts facts = expect("a.wav", wav).audio();
            assertThat(facts.duration()).hasMillis(500);
            assertThat(facts.title() + "/" + facts.artist()).isEqualTo("Città/Mina");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0", " "})
    void oddChunksAreReadWithOrWithoutTheirPadByte(String pad) {
        byte[] odd = chunk("data", new byte[4001]);
        byte[] tags = chunk("LIST", "INFO", chunk("INAM", "Uno"));
        AudioFacts facts = expect("a.wav", riff(MONO_8_BIT, chunk("note", "abc"), pad, odd, pad, tags, pad))
                .audio();
        assertThat(facts.samples()).isEqualTo(4001);
        assertThat(facts.title()).isEqualTo("Uno");
        expect("a.wav", Bytes.cut(riff(MONO_8_BIT, odd, pad), pad.length()));
    }

    @Test
    void extensibleStatesTheBitsInUse() {
        byte[] format = format(0xFFFE, 2, 192_000, 32, little(2, 22), little(2, 24), little(4, 3), 1, new byte[15]);
        AudioFacts facts =
                expect("a.wav", riff(format, DATA), MediaCode.MEDIA_SILENT).audio();
        assertThat(List.of(facts.bitsPerSample(), facts.sampleRate(), facts.channels()))
                .containsExactly(24, 192_000, 2);
        assertThat(facts.samples()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({
        "2019-03-0410:20:30, 2019-03-04T10:20:30Z",
        "2019:03:0410.20.30, 2019-03-04T10:20:30Z",
        "2019-03-04--------, 2019-03-04T00:00:00Z",
        "0000-00-0000:00:00, 2024-05-06T07:08:09Z"
    })
    void theBroadcastDateOutranksTheFilesTimeIfItIsOne(String stated, Instant created) {
        byte[] bext = chunk("bext", new byte[320], stated, new byte[264]);
        assertThat(expect("a.wav", riff(bext, MONO_8_BIT, DATA)).created()).isEqualTo(created);
    }

    @Test
    void anId3ChunkGivesTheTitle() {
        byte[] tag = Bytes.id3(3, Bytes.id3Frame("TIT2", Bytes.of(0, "Due")));
        assertThat(expect("a.wav", riff(MONO_8_BIT, DATA, chunk("id3 ", tag)))
                        .audio()
                        .title())
                .isEqualTo("Due");
    }

    @Test
    void aCutAnywhereIsNoticed() {
        byte[] wav = riff(MONO_8_BIT, chunk("data", new byte[100]), chunk("LIST", "INFO", chunk("INAM", "Un")));
        for (int lost = 1; lost <= wav.length - 12; lost++) {
            expect("a.wav", Bytes.cut(wav, lost), MediaCode.MEDIA_TRUNCATED);
        }
    }

    @Test
    void aRiffSizeThatCountsItsOwnHeaderIsForgiven() {
        byte[] wav = riff(MONO_8_BIT, DATA);
        expect("a.wav", Bytes.patched(wav, 4, little(4, wav.length)));
    }

    @Test
    void aHeaderWithoutSoundIsEmpty() {
        expect("a.wav", riff(MONO_8_BIT, chunk("data")), MediaCode.MEDIA_EMPTY);
    }

    @Test
    void compressedSoundIsRefused() {
        expect("a.wav", riff(format(0x55, 2, 44_100, 0), DATA), MediaCode.MEDIA_UNSUPPORTED);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 0xFFFFFFFFL, 0x7FFFF000L, 0x7FFFEFFCL, 0x7FFFFFFFL, 0x80000000L})
    void aLengthThatWasNeverFilledInIsMeasured(long placeholder) {
        byte[] wav = Bytes.of(
                "RIFF", little(4, placeholder), "WAVE", MONO_8_BIT, "data", little(4, placeholder), new byte[800]);
        assertThat(expect("a.wav", wav, MediaCode.MEDIA_LENGTH_UNSTATED).audio().samples())
                .isEqualTo(800);
    }

    @Test
    void soundBeyondAStaleHeaderIsCounted() {
        byte[] wav = SampleMedia.wav(1, "a");
        byte[] stale = Bytes.of(Arrays.copyOf(SampleMedia.wav(0.5, "a"), 44), Arrays.copyOfRange(wav, 44, wav.length));
        assertThat(expect("a.wav", stale, MediaCode.MEDIA_LENGTH_UNSTATED)
                        .audio()
                        .samples())
                .isEqualTo(44_100);
    }

    @Test
    void anImpossibleDateIsPointedOut() {
        expect(
                "a.wav",
                riff(chunk("bext", new byte[320], "2019-02-3110:20:30", new byte[264]), MONO_8_BIT, DATA),
                MediaCode.MEDIA_DATE_UNCLEAR);
    }

    @Test
    void zerosBeyondTheStatedLengthArePointedOut() {
        expect("a.wav", Bytes.of(riff(MONO_8_BIT, DATA), new byte[9000]), MediaCode.MEDIA_EXTRA_BYTES);
    }

    @Test
    void fiveGigabytesAreMeasuredAsRf64AndWithAWrappedLength() throws Exception {
        long size = 5_000_000_000L;
        byte[] ds64 = chunk("ds64", little(8, size + 72), little(8, size), little(8, size), little(4, 0));
        byte[] rf64 = Bytes.of("RF64", little(4, -1), "WAVE", ds64, MONO_8_BIT, "data", little(4, -1));
        byte[] wrapped = Bytes.of("RIFF", little(4, size + 36), "WAVE", MONO_8_BIT, "data", little(4, size));
        for (byte[] header : List.of(rf64, wrapped)) {
            Notes notes = new Notes("a.wav", "a.wav");
            InputStream in = new SequenceInputStream(new ByteArrayInputStream(header), new NullInputStream(size));
            Cursor unhashed = new Cursor(in, List.of());
            unhashed.require(12);
            assertThat(new WavReader(unhashed, notes).read().samples()).isEqualTo(size);
            assertThat(notes.findings()).hasSize(Arrays.equals(header, wrapped) ? 1 : 0);
        }
    }
}
