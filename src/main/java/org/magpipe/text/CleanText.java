package org.magpipe.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The one form in which text from any source enters a package. */
public final class CleanText {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u0085]+");
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u200B\\uFEFF\\uFFFE\\uFFFF&&[^\\s\\u0085]]");

    /** See {@link CodePages#undecoded}. */
    private static final Pattern UNDECODED = Pattern.compile("[\\uF780-\\uF7FF]");

    private CleanText() {}

    /** NFC, single spaces, no padding, and no character that XML or a reader cannot show. */
    public static String of(String raw) {
        if (isCleanAscii(raw)) {
            return raw;
        }
        String printable =
                UNDECODED.matcher(UNPRINTABLE.matcher(raw).replaceAll("")).replaceAll("\uFFFD");
        return Normalizer.normalize(SPACE.matcher(printable).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    private static boolean isCleanAscii(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next > '~' || (next == ' ' && previous == ' ')) {
                return false;
            }
            previous = next;
        }
        return previous != ' ';
    }
}
