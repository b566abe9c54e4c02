package org.magpipe.derive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.Shared;
import org.magpipe.cli.Magpipe;
import org.magpipe.media.FfmpegTool;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Programs;

/** The whole product, on a delivery that has no usable web copies. */
class MastersOnlyIT {
    private static final String ID = "MI0185_MUS2015";

    @TempDir
    Path root;

    private Path drop;
    private Path out;

    @BeforeEach
    void deliverMasters() throws IOException {
        drop = root.resolve("drop");
        out = root.resolve("out");
        put("audiowav/ID_01.wav", SampleMedia.wav(33, "1"));
        put("audiowav/ID_02.wav", SampleMedia.wav(2, "2"));
        put("tiff/ID_01.tif", SampleMedia.tiff(400, 400, 600, "1"));
        Files.writeString(
                drop.resolve("resources.csv"),
                "id,title,creator,library,inventory\n" + ID + ",Prova,Coro,Biblioteca,123\n");
        Files.writeString(drop.resolve("tracks.csv"), "id,track,title\n%1$s,1,Uno\n%1$s,2,Due\n".formatted(ID));
        Path counting =
                Files.writeString(root.resolve("ffmpeg"), "#!/bin/sh\necho \"$*\" >> \"$0.log\"\nexec ffmpeg \"$@\"\n");
        Files.setPosixFilePermissions(counting, PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void mastersAloneMakeAValidPackageAndAreConvertedOnce() throws IOException {
        build();
        assertThat(out.resolve(ID + ".xml"))
                .content(UTF_8)
                .contains("audio256/", "audio128/", "jpeg300/", "jpeg150/", "00:00:33", "00:00:30", "Copia derivata");
        assertThat(conversions()).isEqualTo(4);

        Files.writeString(drop.resolve("tracks.csv"), "id,track,title\n%1$s,1,Uno\n%1$s,2,Corretto\n".formatted(ID));
        build();
        assertThat(out.resolve(ID + ".xml")).content(UTF_8).contains("Corretto");
        assertThat(conversions()).isEqualTo(4);
        checkIndependently();
    }

    @Test
    void anOverLongCopyIsReplacedInThePackageButNotInTheZone() throws IOException {
        byte[] whole = SampleMedia.mp3(33, 128, "1");
        Path uploaded = put("audio128/ID_01.mp3", whole);
        build();
        assertThat(uploaded).hasBinaryContent(whole);
        assertThat(FfmpegTool.decode(out.resolve(drop.relativize(uploaded)))).hasSize(30 * 44_100);
        checkIndependently();
    }

    private Path put(String path, byte[] content) throws IOException {
        Path file = drop.resolve(ID).resolve(path.replace("ID", ID));
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    private void build() throws IOException {
        Programs.check(
                Programs.jdk("java"),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Magpipe.class.getName(),
                "build",
                drop.toString(),
                "--out",
                out.toString(),
                "--set=derive.enabled=true",
                "--set=derive.ffmpeg=" + root.resolve("ffmpeg"),
                "--set=mag.stprog=https://example.org/progetto",
                "--set=mag.agency=Istituto");
    }

    private long conversions() throws IOException {
        return Files.readAllLines(root.resolve("ffmpeg.log")).stream()
                .filter(line -> line.contains("-c:a libmp3lame"))
                .count();
    }

    private void checkIndependently() throws IOException {
        Programs.check(
                "python3",
                "-B",
                Shared.path("kit/check_package.py").toString(),
                out.resolve(ID + ".xml").toString());
    }
}
