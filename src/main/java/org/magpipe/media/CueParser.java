package org.magpipe.media;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.text.CleanText;

/** Reads a cue sheet. One that is too large, cut short or out of order is not used at all, and costs a warning. */
final class CueParser {
    static final int LARGEST_BYTES = 256 << 10;
    private static final int MOST_TRACKS = 999;
    private static final int LONGEST_LINE = 1000;
    private static final Pattern LINE = Pattern.compile("(?i)(?:REM )?([A-Z]+) (.*)");
    private static final Pattern FILE = Pattern.compile("(?i)(.+?)(?: (?:WAVE?|MP3|AIFF|FLAC|BINARY|MOTOROLA))?");
    private static final Pattern TRACK = Pattern.compile("(\\d{1,3}) (\\S+)");
    private static final Pattern INDEX = Pattern.compile("(\\d{1,2}) (\\d{1,4}):([0-5]?\\d):([0-6]?\\d|7[0-4])");

    /** The lines of one track, or those before the first. */
    private record Section(int number, boolean data, Map<String, String> texts, List<CueSheet.Index> indexes) {
        Section(int number, boolean data) {
            this(number, data, new HashMap<>(), new ArrayList<>());
        }
    }

    private final List<String> files = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>(List.of(new Section(0, false)));

    private CueParser() {}

    static void read(Cursor in, Notes notes) throws IOException {
        if (in.has(LARGEST_BYTES + 1)) {
            notes.raise(MediaCode.MEDIA_CUE_UNUSABLE, "> " + (LARGEST_BYTES >> 10) + " kB");
            return;
        }
        byte[] bytes = in.bytes(0, in.available());
        Optional<String> text = LegacyText.decode(bytes);
        if (text.isEmpty()) {
            notes.raise(MediaCode.MEDIA_CUE_ENCODING, "");
        }
        parse(text.orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1)), text.isPresent(), notes);
    }

    static void parse(String text, Notes notes) {
        parse(text, true, notes);
    }

    private static void parse(String text, boolean withTitles, Notes notes) {
        CueParser parser = new CueParser();
        for (String raw : text.lines().toList()) {
            String line = raw.length() > LONGEST_LINE ? "" : CleanText.of(raw);
            Matcher parts = LINE.matcher(line);
            boolean remark = line.regionMatches(true, 0, "REM ", 0, 4);
            if (parts.matches()
                    && !parser.accept(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2), remark, withTitles)) {
                notes.raise(MediaCode.MEDIA_CUE_UNUSABLE, line.substring(0, Math.min(line.length(), 80)));
                return;
            }
        }
        CueSheet sheet = parser.sheet();
        if (sheet.isInOrder()) {
            notes.offerCueSheet(sheet);
        } else {
            notes.raise(MediaCode.MEDIA_CUE_UNUSABLE, "TRACK, INDEX 01");
        }
    }

    private boolean accept(String command, String rest, boolean remark, boolean withTitles) {
        Section section = sections.get(sections.size() - 1);
        switch (remark ? "REM " + command : command) {
            case "FILE" -> {
                Matcher file = FILE.matcher(rest);
                String path = file.matches() ? unquoted(file.group(1)).replace('\\', '/') : "";
                files.add(path.substring(path.lastIndexOf('/') + 1));
                return files.size() <= MOST_TRACKS;
            }
            case "TRACK" -> {
                Matcher track = TRACK.matcher(rest);
                return track.matches()
                        && sections.size() <= MOST_TRACKS
                        && sections.add(new Section(
                                Integer.parseInt(track.group(1)),
                                !track.group(2).matches("(?i)AUDIO|CDG")));
            }
            case "INDEX" -> {
                Matcher index = INDEX.matcher(rest);
                return index.matches()
                        && !files.isEmpty()
                        && sections.size() > 1
                        && section.indexes().add(index(index));
            }
            case "TITLE", "PERFORMER", "SONGWRITER", "COMPOSER", "REM COMPOSER", "CATALOG", "REM DISCNUMBER" -> {
                boolean whole = !rest.startsWith("\"") || (rest.length() > 1 && rest.endsWith("\""));
                if (whole && !unquoted(rest).isEmpty() && (withTitles || command.matches("CATALOG|DISCNUMBER"))) {
                    section.texts().putIfAbsent(command, unquoted(rest));
                }
                return true;
            }
            default -> {
                return true;
            }
        }
    }

    private CueSheet.Index index(Matcher time) {
        long seconds = Long.parseLong(time.group(2)) * 60 + Long.parseLong(time.group(3));
        return new CueSheet.Index(
                Integer.parseInt(time.group(1)),
                files.size() - 1,
                seconds * CueSheet.FRAMES_A_SECOND + Long.parseLong(time.group(4)));
    }

    private CueSheet sheet() {
        Map<String, String> head = sections.get(0).texts();
        String disc = head.getOrDefault("DISCNUMBER", "");
        List<CueSheet.Track> tracks = sections.stream()
                .skip(1)
                // Rippers list a data track that they did not read with no start.
                .filter(track -> !track.data() || track.indexes().stream().anyMatch(index -> index.number() == 1))
                .map(track -> new CueSheet.Track(
                        track.number(),
                        track.data(),
                        track.texts().get("TITLE"),
                        track.texts().get("PERFORMER"),
                        track.texts().getOrDefault("COMPOSER", track.texts().get("SONGWRITER")),
                        List.copyOf(track.indexes())))
                .toList();
        return new CueSheet(
                head.get("TITLE"),
                head.get("PERFORMER"),
                head.get("CATALOG"),
                disc.matches("\\d{1,3}") ? Integer.parseInt(disc) : 0,
                List.copyOf(files),
                tracks);
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }
}
