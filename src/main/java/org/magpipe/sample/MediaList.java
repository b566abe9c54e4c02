package org.magpipe.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.media.SampleMedia;

/**
 * Reads {@code files.txt}: a path on each line. {@code {01..12}} stands for a run of numbers, {@code folder/@list.txt} for
 * the names in another file, and a final {@code 45s} gives a track's length.
 */
final class MediaList {
    private static final Pattern LINE = Pattern.compile("(.+?)(?: (\\d{1,4})s)?");
    private static final Pattern RUN = Pattern.compile("\\{(\\d{1,4})\\.\\.(\\d{1,4})}");
    private static final Pattern QUALITY = Pattern.compile("(?i)/(?:audio|jpeg) ?(\\d{2,3})/");
    private static final int USUAL_SECONDS = 3;

    record Entry(String path, int seconds) {
        byte[] content() {
            return switch (path.substring(path.lastIndexOf('.') + 1)) {
                case "wav" -> SampleMedia.wav(seconds, salt());
                case "mp3" -> SampleMedia.mp3(seconds, quality(), salt());
                case "tif" -> SampleMedia.tiff(400, 400, 600, salt());
                case "log", "m3u" -> ("# " + salt() + "\r\n").getBytes(UTF_8);
                case "jpg" ->
                    path.endsWith("/folder.jpg")
                            ? SampleMedia.jpeg(200, 200, 72, salt())
                            : SampleMedia.jpeg(quality() * 2, quality() * 2, quality(), salt());
                case "ready" -> new byte[0];
                default -> throw new IllegalArgumentException("No sample of this kind can be made: " + path);
            };
        }

        /** The versions of a track or an image share it, so that they sound or look alike. */
        private String salt() {
            return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
        }

        private int quality() {
            Matcher folder = QUALITY.matcher(path);
            if (!folder.find()) {
                throw new IllegalArgumentException("The folder's name must give the bitrate or resolution: " + path);
            }
            return Integer.parseInt(folder.group(1));
        }
    }

    private MediaList() {}

    static List<Entry> read(Map<String, String> texts) {
        List<Entry> entries = new ArrayList<>();
        for (String line : lines(texts, "files.txt")) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                int seconds = parts.group(2) == null ? USUAL_SECONDS : Integer.parseInt(parts.group(2));
                paths(parts.group(1), texts).forEach(path -> entries.add(new Entry(path, seconds)));
            }
        }
        return entries;
    }

    private static Stream<String> paths(String pattern, Map<String, String> texts) {
        int list = pattern.indexOf('@');
        if (list >= 0) {
            return lines(texts, pattern.substring(list + 1)).stream().map(name -> pattern.substring(0, list) + name);
        }
        Matcher run = RUN.matcher(pattern);
        if (!run.find()) {
            return Stream.of(pattern);
        }
        String format = "%0" + run.group(1).length() + "d";
        return IntStream.rangeClosed(Integer.parseInt(run.group(1)), Integer.parseInt(run.group(2)))
                .mapToObj(number -> run.replaceFirst(String.format(Locale.ROOT, format, number)));
    }

    private static List<String> lines(Map<String, String> texts, String file) {
        return requireNonNull(texts.get(file), () -> "The sample lacks " + file)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
