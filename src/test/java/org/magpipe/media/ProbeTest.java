package org.magpipe.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.magpipe.media.Bytes.expect;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Finding;

class ProbeTest {
    private static final Map<String, byte[]> SAMPLES = Map.of(
            "a.wav", SampleMedia.wav(0.02, "a"),
            "a.mp3", Bytes.of(Bytes.id3(3, Bytes.id3Frame("TIT2", Bytes.of(0, "Uno"))), SampleMedia.mp3(0.2, 64, "a")),
            "a.jpg", SampleMedia.jpeg(16, 16, 300, "a"),
            "a.tif", SampleMedia.tiff(16, 16, 300, "a"));

    @Test
    void otherFilesAreOnlyHashed() {
        MediaFile file = Probe.read(Bytes.of("abc"), "notes.txt", "ID/notes.txt", Bytes.FILE_TIME, true);
        assertThat(file)
                .isEqualTo(new MediaFile(
                        "notes.txt",
                        3,
                        "900150983cd24fb0d6963f7d28e17f72",
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                        Bytes.FILE_TIME,
                        null,
                        null,
                        null,
                        List.of()));
        assertThat(expect("tracks.csv", "\uFEFFid;title\n".repeat(500).getBytes(StandardCharsets.UTF_16LE))
                        .audio())
                .isNull();
        expect("empty.txt", new byte[0]);
    }

    @Test
    void aLargeFileIsHashedToItsEndThoughItsStartIsDamaged() throws Exception {
        byte[] wav = Bytes.patched(SampleMedia.wav(6, "a"), 22, new byte[2]);
        MediaFile file = expect("a.wav", wav, MediaCode.MEDIA_DAMAGED);
        assertThat(file.md5())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("MD5").digest(wav)));
        assertThat(file.sha256()).isNull();
    }

    @Test
    void aStreamThatTricklesGivesTheSameResult(@TempDir Path folder) throws IOException {
        for (Map.Entry<String, byte[]> sample : SAMPLES.entrySet()) {
            InputStream trickle = new FilterInputStream(new ByteArrayInputStream(sample.getValue())) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    return super.read(bytes, offset, 1);
                }
            };
            Path stored = Files.write(folder.resolve("stored"), sample.getValue());
            assertThat(Probe.read(trickle, "version/" + sample.getKey(), "", Bytes.FILE_TIME, false, stored))
                    .isEqualTo(expect(sample.getKey(), sample.getValue()));
        }
    }

    @Test
    void aBrokenConnectionIsAFaultAndNoFinding() {
        InputStream breaking = new FilterInputStream(new ByteArrayInputStream(SampleMedia.wav(1, "a"))) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (available() < 150_000) {
                    throw new IOException("connection lost");
                }
                return super.read(bytes, offset, length);
            }
        };
        assertThatThrownBy(() -> Probe.read(breaking, "a.wav", "a.wav", Bytes.FILE_TIME, false, Path.of("unused")))
                .hasMessage("connection lost");
    }

    @Test
    void contentDecidesAndAFalseExtensionIsRejectedByName() {
        Finding finding = expect("a.mp3", SAMPLES.get("a.wav"), MediaCode.MEDIA_MISLABELLED)
                .findings()
                .get(0);
        assertThat(finding.message().en()).isEqualTo("a.mp3 is named .mp3, but its content is WAV.");
        assertThat(finding.where()).isEqualTo("ID/version/a.mp3");
        expect("a.wav", SAMPLES.get("a.mp3"), MediaCode.MEDIA_MISLABELLED);
        expect("a.tif", SAMPLES.get("a.jpg"), MediaCode.MEDIA_MISLABELLED);
        expect("a.mp3", Bytes.of("\0\0\0 ftypM4A ", SAMPLES.get("a.mp3")), MediaCode.MEDIA_MISLABELLED);
        assertThat(expect("a", SAMPLES.get("a.wav")).audio()).isNotNull();
        assertThat(expect("a.dng", SAMPLES.get("a.tif")).image()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wav", "a.MP3", "a.flac", "a.tiff", "a.jpeg", "a.png", "a.jp2"})
    void emptyFilesAndNoiseAreRejected(String name) {
        expect(name, new byte[0], MediaCode.MEDIA_EMPTY);
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        expect(name, noise, MediaCode.MEDIA_UNRECOGNISED);
    }

    @Test
    void mutatedFilesAreMeasuredOrRejected() {
        SAMPLES.forEach((name, content) -> Mutations.assertSurvived(name, content, 1500));
    }

    @Test
    void aPdfMustBeginAndEndAsOne() {
        Bytes.expect("a.pdf", Bytes.of("%PDF-1.4", new byte[300_000], "%%EOF\n"));
        Bytes.expect("a.pdf", Bytes.of("%PDF-1.4", new byte[300_000]), MediaCode.MEDIA_TRUNCATED);
        Bytes.expect("a.pdf", Bytes.of("<html>"), MediaCode.MEDIA_UNRECOGNISED);
    }
}
