package org.magpipe.mag;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How values are spelt in MAG. */
public final class Lexical {
    private static final DateTimeFormatter TO_THE_SECOND =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Lexical() {}

    /** Rounded down. */
    public static String duration(Duration length) {
        return String.format(
                Locale.ROOT, "%02d:%02d:%02d", length.toHours(), length.toMinutesPart(), length.toSecondsPart());
    }

    public static String kilohertz(int hertz) {
        return BigDecimal.valueOf(hertz, 3).stripTrailingZeros().toPlainString();
    }

    static String utc(Instant time) {
        return TO_THE_SECOND.format(time) + "Z";
    }

    /** The date inside a file names no zone, so we claim none. */
    static String zoneless(Instant time) {
        return TO_THE_SECOND.format(time);
    }

    static String decimal(double number) {
        return BigDecimal.valueOf(number)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Never percent-encoded: ICCU's ingest takes it as a path, letter for letter. */
    static String href(String folder, String path) {
        return (folder.equals(".") ? "./" : "./" + folder + "/") + path;
    }

    /** Without the characters that no XML parser would pass on to normalise.xsl, which does the rest. */
    static String text(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        raw.codePoints()
                .map(point -> point >= '\t' && point <= '\r' ? ' ' : point)
                .filter(point -> point >= ' ' && point < 0xD800 || point >= 0xE000 && point < 0xFFFE || point > 0xFFFF)
                .forEach(text::appendCodePoint);
        return text.toString();
    }
}
