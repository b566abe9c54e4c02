package org.magpipe.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.marc.Iso2709Writer;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordText;
import org.magpipe.media.SampleMedia;

/** A drop folder that tests fill with small, made-up CDs. */
public record Drop(Path root) {
    public static final Map<String, String> NAMED_INSTITUTION =
            Map.of("mag.stprog", "https://example.org/progetto", "mag.agency", "Istituto di prova");

    public static final Map<String, String> METS_TERMS = Map.of(
            "mets.institution",
            "IT-TS0000",
            "mets.license",
            "https://example.org/licenza",
            "mets.rights",
            "https://example.org/diritti");

    public static Drop at(Path root) throws IOException {
        return new Drop(Files.createDirectories(root));
    }

    public static String bid(int number) {
        return "TST%07d".formatted(number);
    }

    /** An inventoried CD of songs by Tosti. {@code more} are further fields, a line each. */
    public static MarcRecord record(String id, String title, int tracks, String... more) {
        String contents = IntStream.rangeClosed(1, tracks)
                .mapToObj(n -> n + ". Romanza " + (char) ('A' + n - 1))
                .collect(Collectors.joining(" ; "));
        return RecordText.parse(String.join(
                "\n",
                Stream.concat(
                                Stream.of(
                                        "00000njm0 22000003i 450 ",
                                        "001 " + id,
                                        "100    $a20200101d2020    ||||0itac50      ba",
                                        "200 1  $a" + title,
                                        "215    $a1 compact disc",
                                        tracks == 0 ? "" : "327 1  $a" + contents,
                                        "700  1 $aTosti$b, Francesco Paolo",
                                        "995    $bIstituto di prova$f" + Math.abs(id.hashCode() % 100_000)),
                                Stream.of(more))
                        .toList()));
    }

    public Drop dump(String name, MarcRecord... records) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Stream.of(records).map(Iso2709Writer::write).forEach(bytes::writeBytes);
        return file(name, bytes.toByteArray());
    }

    public Drop folder(String id, int tracks) throws IOException {
        for (int track = 1; track <= tracks; track++) {
            track(id, track, id + track);
        }
        return this;
    }

    public Drop track(String id, int number, String salt) throws IOException {
        return file(trackPath(id, number), SampleMedia.mp3(1.2, 128, salt));
    }

    public static String trackPath(String id, int number) {
        return "%s/audio128/%s_%02d.mp3".formatted(id, id, number);
    }

    public Drop ready(String name) throws IOException {
        return file(name + ".ready", new byte[0]);
    }

    public Drop text(String path, String... lines) throws IOException {
        return file(path, (String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    public Drop file(String path, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.write(root.resolve(path), content);
        return this;
    }

    public Path path(String relative) {
        return root.resolve(relative);
    }
}
