package org.magpipe.derive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.cli.Magpipe;
import org.magpipe.folder.FolderCode;
import org.magpipe.media.FfmpegTool;
import org.magpipe.media.MediaCode;
import org.magpipe.rig.Programs;

/** The whole product, on a disc in one file. shnsplit is the judge of the cuts. */
class DiscImageIT {
    private static final String ID = "MI0185_MUS2015";
    private static final String SHEET = """
        FILE "CDImage.wav" WAVE
          TRACK 01 AUDIO
            INDEX 01 00:00:00
          TRACK 02 AUDIO
            INDEX 00 00:02:10
            INDEX 01 00:03:01
          TRACK 03 AUDIO
            INDEX 01 00:05:74
        """;

    @TempDir
    Path root;

    private Path folder;
    private Path sheet;

    @BeforeEach
    void describe() throws IOException {
        folder = Files.createDirectories(root.resolve("drop").resolve(ID));
        sheet = Files.writeString(folder.resolve("Giornata.cue"), SHEET);
        Files.writeString(
                folder.resolveSibling("resources.csv"),
                "id,title,creator,library,inventory\n" + ID + ",Prova,Coro,Biblioteca,123\n");
        Files.writeString(
                folder.resolveSibling("tracks.csv"),
                "id,track,title\n%1$s,1,Uno\n%1$s,2,Due\n%1$s,3,Tre\n".formatted(ID));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "flac"})
    void theMastersHaveTheSamplesThatShnsplitGives(String extension) throws IOException {
        Path image = image(extension, "");
        Path theirs = Files.createDirectory(root.resolve("theirs"));
        Programs.check("shnsplit", "-q", "-f", sheet.toString(), "-d", theirs.toString(), "-t", "%n", image.toString());

        build().orFail();

        for (int track = 1; track <= 3; track++) {
            assertThat(master(track)).hasSameBinaryContentAs(theirs.resolve("0" + track + ".wav"));
        }
        assertThat(root.resolve("out/" + ID + ".xml"))
                .content(UTF_8)
                .contains("Giornata." + extension, "audio128/" + ID + "_03.mp3")
                .doesNotContain("#0");
    }

    @Test
    void aHighResolutionImageLosesNoSample() throws IOException {
        Path image = image("flac", "-ar 96000 -sample_fmt s32");

        build().orFail();

        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (int track = 1; track <= 3; track++) {
            joined.write(FfmpegTool.run("-i", master(track).toString(), "-f s24le -"));
        }
        assertThat(Arrays.mismatch(joined.toByteArray(), FfmpegTool.run("-i", image.toString(), "-f s24le -")))
                .isEqualTo(-1);
    }

    @Test
    void soundBeforeTheFirstTrackGoesToReviewAndSilenceDoesNot() throws IOException {
        Files.writeString(sheet, SHEET.replace("00:00:00", "00:00:32"));
        Path image = image("wav", "");
        build();
        assertThat(root.resolve("out/report.json")).content(UTF_8).contains(FolderCode.FILES_TRACK_ZERO.id());

        Files.delete(image);
        image("flac", "-af adelay=500");
        build().orFail();
        assertThat(root.resolve("out/report.json"))
                .content(UTF_8)
                .doesNotContain(FolderCode.FILES_TRACK_ZERO.id(), MediaCode.MEDIA_SILENT.id());
    }

    @Test
    void aKillWhileCuttingLosesAndRepeatsNothing() throws IOException {
        image("flac", "");
        Path killing = Files.writeString(root.resolve("ffmpeg"), """
            #!/bin/sh
            case "$*" in *start_sample=*)
              echo cut >> "$0.log"
              if [ "$(wc -l < "$0.log")" = 2 ]; then echo half; kill -9 $PPID; exit 1; fi
            esac
            exec ffmpeg "$@"
            """);
        Files.setPosixFilePermissions(killing, PosixFilePermissions.fromString("rwx------"));

        assertThat(build("--set=derive.ffmpeg=" + killing).status()).isEqualTo(137);
        build("--set=derive.ffmpeg=" + killing).orFail();

        assertThat(Files.readAllLines(root.resolve("ffmpeg.log")))
                .as("three tracks, and the one that was cut short")
                .hasSize(4);
        assertThat(Files.size(master(1)) + Files.size(master(2)) + Files.size(master(3)))
                .isEqualTo(3 * 44 + 9 * 44_100 * 4);
    }

    private Path image(String extension, String options) throws IOException {
        return FfmpegTool.make(
                "-f lavfi -i anoisesrc=d=9:r=44100:seed=1 -ac 2 -sample_fmt s16 " + options,
                folder.resolve("Giornata." + extension));
    }

    private Path master(int track) {
        return root.resolve("out/%1$s/audiowav/%1$s_%2$02d.wav".formatted(ID, track));
    }

    private Programs.Result build(String... more) throws IOException {
        Stream<String> command = Stream.of(
                Programs.jdk("java"),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Magpipe.class.getName(),
                "build",
                root.resolve("drop").toString(),
                "--out",
                root.resolve("out").toString(),
                "--set=derive.enabled=true",
                "--set=mag.stprog=https://example.org/progetto",
                "--set=mag.agency=Istituto");
        return Programs.run("", Stream.concat(command, Stream.of(more)).toList());
    }
}
