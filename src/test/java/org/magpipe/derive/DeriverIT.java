package org.magpipe.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.finding.Finding;
import org.magpipe.media.FfmpegTool;
import org.magpipe.media.MediaFile;
import org.magpipe.media.SampleMedia;
import org.magpipe.media.WavLayout;
import org.magpipe.resource.Usage;

class DeriverIT {
    @TempDir
    Path folder;

    /** Stored files have no extension, and a home's path may hold anything. */
    private Path master(String extension, String options) throws IOException {
        return Files.move(FfmpegTool.make(options, folder.resolve("a." + extension)), folder.resolve("-a 'b' %d;$c"));
    }

    private Path tone(double seconds) throws IOException {
        return Files.write(folder.resolve("master"), SampleMedia.wav(seconds, "a"));
    }

    @Test
    void anExcerptLastsThirtySecondsAndFadesOut() throws IOException {
        Path master = tone(35);
        MediaFile copy = Copies.make(master, "wav", Usage.INTERNET);
        assertThat(copy.audio().duration()).hasSeconds(30);
        assertThat(copy.audio().kbps()).isEqualTo(128);
        assertThat(copy.derivation()).contains("dal file WAV", "30 secondi");
        short[] sound = FfmpegTool.decode(Copies.target(master));
        assertThat(FfmpegTool.peak(sound, 26 * 44_100, 27 * 44_100)).isGreaterThan(1500);
        assertThat(FfmpegTool.peak(sound, sound.length - 4410, sound.length)).isLessThan(150);
        assertThat(Copies.make(master, "wav", Usage.INTERNET)).isEqualTo(copy);
    }

    @Test
    void clearedRightsGiveTheWholeTrack() throws IOException {
        Path master = tone(32);
        MediaFile copy = Copies.DERIVER.make(
                Copies.plan(master, "wav", Usage.INTERNET, true), master, Copies.target(master), "");
        assertThat(copy.audio().duration()).hasSeconds(32);
    }

    @ParameterizedTest
    @CsvSource({
        "wav, -ar 192000 -ac 6 -c:a pcm_f32le -rf64 always, 48000, 2",
        "wav, -ar 8000 -ac 1 -c:a pcm_u8, 44100, 1",
        "flac, -ar 88200 -ac 2 -sample_fmt s32, 44100, 2"
    })
    void anyMasterGivesAnMp3ThatMagCanState(String extension, String options, int rate, int channels)
            throws IOException {
        MediaFile copy = Copies.make(master(extension, "-f lavfi -i sine=d=2 " + options), extension, Usage.INTRANET);
        assertThat(List.of(
                        copy.audio().kbps(),
                        copy.audio().sampleRate(),
                        copy.audio().channels()))
                .containsExactly(256, rate, channels);
        assertThat(copy.audio().duration().toMillis()).isBetween(1999L, 2001L);
    }

    @Test
    void soundThatIsNotWhatWasMeasuredIsAFinding() throws IOException {
        Derivation copy = Copies.plan(tone(3), "wav", Usage.INTRANET, false);
        Map.of(
                        DeriveCode.DERIVE_UNSUPPORTED,
                        SampleMedia.wav(1, "a"),
                        DeriveCode.DERIVE_UNDECODABLE,
                        SampleMedia.mp3(3, 128, "a"))
                .forEach((code, content) -> assertThat(assertDoesNotThrow(() -> Copies.DERIVER.make(
                                        copy,
                                        Files.write(folder.resolve("master"), content),
                                        folder.resolve("copy"),
                                        ""))
                                .findings())
                        .extracting(Finding::code)
                        .containsExactly(code.id()));
    }

    @ParameterizedTest
    @CsvSource({"2, 4, 24, 3", "3, 2, 16, 0", "6, 2, 16, 63", "10, 2, 16, 0"})
    void theLastChannelIsHeardHoweverItIsStored(int channels, int bytes, int bits, int mask) throws IOException {
        WavLayout layout = new WavLayout(0, channels, 44_100, bytes, bits, false, mask, false);
        byte[] header = layout.header(44_100);
        ByteBuffer wav = ByteBuffer.allocate(header.length + 44_100 * layout.frameBytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        for (int sample = 1; sample <= 44_100; sample++) {
            wav.putShort(header.length + sample * layout.frameBytes() - 2, (short) (20_000 * Math.sin(sample / 16.0)));
        }
        Path master = Files.write(folder.resolve("master"), wav.array());

        assertThat(Copies.make(master, "wav", Usage.INTERNET).findings()).isEmpty();
        assertThat(FfmpegTool.peak(FfmpegTool.decode(Copies.target(master)), 0, 44_100))
                .isGreaterThan(1500);
    }

    @Test
    void aCopyThatComesOutSilentIsNeverDelivered() throws IOException {
        Path master = tone(2);
        Path muting = Files.writeString(folder.resolve("ffmpeg"), """
    #!/bin/sh
    for word; do
      shift
      if [ "$word" = -c:a ]; then set -- "$@" -af volume=0; fi
      set -- "$@" "$word"
    done
    exec ffmpeg "$@"
    """);
        Files.setPosixFilePermissions(muting, PosixFilePermissions.fromString("rwx------"));

        MediaFile copy = new Deriver(muting.toString(), Duration.ofMinutes(1))
                .make(Copies.plan(master, "wav", Usage.INTERNET, false), master, Copies.target(master), "");

        assertThat(copy.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message().en()).contains("-85.0 dB"));
        assertThat(copy.rejected()).isTrue();
    }

    @Test
    void theMachinesFailuresAreFaults() throws IOException {
        Path master = tone(20);
        Path target = Copies.target(master);
        Derivation copy = Copies.plan(master, "wav", Usage.INTRANET, false);
        Deriver without = new Deriver(folder.resolve("absent").toString(), Duration.ofMinutes(1));

        assertThat(Copies.DERIVER.problem()).isEmpty();
        assertThat(without.problem().orElseThrow()).contains("absent", "Install ffmpeg");
        assertThatThrownBy(() -> without.make(copy, master, target, "")).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> Copies.DERIVER.make(copy, master, folder.resolve("absent/copy"), ""))
                .isInstanceOf(IOException.class);
        assertThatThrownBy(() -> new Deriver("ffmpeg", Duration.ofMillis(1)).make(copy, master, target, ""))
                .hasMessageContaining("derive.timeout");
        assertThat(target).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "tif, -pix_fmt rgb48le -compression_algo lzw -s 9000x6000 -dpi 600",
        "tif, -pix_fmt rgb24 -compression_algo deflate",
        "tif, -pix_fmt rgba64le -compression_algo raw",
        "tif, -pix_fmt gray16le -compression_algo lzw",
        "tif, -pix_fmt ya8",
        "tif, -pix_fmt pal8",
        "tif, -pix_fmt monow",
        "tif, -pix_fmt monob",
        "png, -pix_fmt rgb48be",
        "png, -pix_fmt monob"
    })
    void anyPictureKeepsItsLightAndDark(String extension, String options) throws IOException {
        String halves = "-f lavfi -i color=white:s=64x32,pad=64:64:0:0:black -frames:v 1 -sws_flags neighbor ";
        Path master = master(extension, halves + options);
        assertThat(Copies.make(master, extension, Usage.INTERNET).findings()).isEmpty();
        BufferedImage copy = ImageIO.read(Copies.target(master).toFile());
        assertThat(copy.getRaster().getSample(5, copy.getHeight() / 2 - 9, 0)).isGreaterThan(240);
        assertThat(copy.getRaster().getSample(5, copy.getHeight() / 2 + 9, 0)).isLessThan(15);
    }
}
