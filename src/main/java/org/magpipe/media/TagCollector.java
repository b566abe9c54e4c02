package org.magpipe.media;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.CleanText;

/** Gathers a file's tags under their names in any of the tag formats. The first value offered stays. */
final class TagCollector {
    private static final int LONGEST_TEXT = 1000;
    /** "3", "03/12" or "3 of 12", but not a side's "A3". */
    private static final Pattern NUMBER = Pattern.compile("0*(\\d{1,4})(?: ?(?:/|of|di) ?\\d*)?");

    private enum Field {
        TITLE,
        ARTIST,
        ALBUM,
        ALBUM_ARTIST,
        COMPOSER,
        TRACK,
        DISC,
        WORK,
        MOVEMENT,
        MOVEMENT_NUMBER,
        GROUPING,
        MOVEMENT_NAME_OR_NUMBER
    }

    private final Map<Field, String> values = new EnumMap<>(Field.class);

    static boolean knows(String key) {
        return field(key) != null;
    }

    void offer(String key, String value) {
        Field field = field(key);
        String text = field == null || value.length() > 4 * LONGEST_TEXT ? "" : CleanText.of(value);
        if (field == null || text.isEmpty() || text.length() > LONGEST_TEXT || text.indexOf('\uFFFD') >= 0) {
            return;
        }
        if (field == Field.MOVEMENT_NAME_OR_NUMBER) {
            field = NUMBER.matcher(text).matches() ? Field.MOVEMENT_NUMBER : Field.MOVEMENT;
        }
        values.putIfAbsent(field, text);
    }

    AudioTags tags() {
        // iTunes keeps the work in the frame that others use for any grouping, so it counts only beside a movement.
        String grouping = values.containsKey(Field.MOVEMENT) ? values.get(Field.GROUPING) : null;
        return new AudioTags(
                values.get(Field.TITLE),
                values.get(Field.ARTIST),
                values.get(Field.ALBUM),
                values.get(Field.ALBUM_ARTIST),
                values.get(Field.COMPOSER),
                number(Field.TRACK),
                number(Field.DISC),
                values.getOrDefault(Field.WORK, grouping),
                values.get(Field.MOVEMENT),
                number(Field.MOVEMENT_NUMBER));
    }

    private int number(Field field) {
        Matcher number = NUMBER.matcher(values.getOrDefault(field, ""));
        return number.matches() ? Integer.parseInt(number.group(1)) : 0;
    }

    private static @Nullable Field field(String key) {
        return switch (key.toUpperCase(Locale.ROOT).replace(" ", "").replace("_", "")) {
            case "TITLE", "TIT2", "TT2", "INAM" -> Field.TITLE;
            case "ARTIST", "TPE1", "TP1", "IART" -> Field.ARTIST;
            case "ALBUM", "TALB", "TAL", "IPRD" -> Field.ALBUM;
            case "ALBUMARTIST", "TPE2", "TP2" -> Field.ALBUM_ARTIST;
            case "COMPOSER", "TCOM", "TCM", "IMUS" -> Field.COMPOSER;
            case "TRACKNUMBER", "TRACK", "TRCK", "TRK", "ITRK", "IPRT" -> Field.TRACK;
            case "DISCNUMBER", "DISC", "TPOS", "TPA" -> Field.DISC;
            case "WORK" -> Field.WORK;
            case "MOVEMENTNAME", "MVNM", "MVN" -> Field.MOVEMENT;
            case "MOVEMENTNUMBER", "MVIN", "MVI" -> Field.MOVEMENT_NUMBER;
            case "MOVEMENT" -> Field.MOVEMENT_NAME_OR_NUMBER;
            case "GROUPING", "TIT1", "TT1" -> Field.GROUPING;
            default -> null;
        };
    }
}
