package org.magpipe.text;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.magpipe.internal.Internal;

/** Tells whether 8-bit text makes sense as it was decoded. */
@Internal
public final class CodePages {
    /** A byte whose character set is not known is kept as this private character plus its value. */
    private static final int UNDECODED = 0xF700;
    /** What accented letters of the Macintosh, DOS and non-Latin code pages look like in Windows-1252. */
    private static final Pattern OTHER_CODE_PAGE = Pattern.compile(
            "[ƒˆ˜‰‡¤¢¨¯¸¦¬\uFFFD]|\\p{L}[‚„‹•]|\\p{Ll}[ŠŽŒŸÀ-Þ](?<!Mc.|Mac.)"
                    + "|\\p{L}[“”™›£¥§©®±³µ¶¹¼½¾¿¡]\\p{L}|\\p{L}[“—](?:[\\s,;]|$)|(?:^|[\\s,;])[ŠŽ](?:[\\s,;]|$)|[À-ÿ]{4}|(?:t|[a-z]{3}i)t…");
    /** Anything but a Western letter, a capital inside a word, and a letter that ends no word or is none. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[^\\x00-\\x7FÀ-ÖØ-öø-üß«»°ºª]|[ÐÞðþ]|\\p{Ll}[À-Þ]|\\p{Lu}[À-Þ]\\p{Ll}|[À-Þ]\\p{Lu}\\p{Ll}|[çñ](?!\\p{L})|(?<!\\p{L})[À-ü&&[^àèéôÀÈÉÔ]](?!\\p{L})");

    private CodePages() {}

    /** Whether Windows-1252 makes nonsense of this text, as it does of Macintosh and DOS text. */
    public static boolean betraysAnother(CharSequence asWindows1252) {
        return OTHER_CODE_PAGE.matcher(asWindows1252).find();
    }

    /** Whether every character beyond ASCII is a letter where a Western European language would have it. */
    public static boolean isWestern(String text) {
        return !NOT_WESTERN.matcher(text).find();
    }

    /** Keeps the bytes of {@code raw}, which has one in each character, until someone names their character set. */
    public static String undecoded(String raw) {
        return shifted(raw, c -> c >= 0x80, UNDECODED);
    }

    public static boolean hasUndecoded(String text) {
        return text.chars().anyMatch(CodePages::isUndecoded);
    }

    /** The reverse of {@link #undecoded}. */
    public static String raw(String text) {
        return shifted(text, CodePages::isUndecoded, -UNDECODED);
    }

    private static boolean isUndecoded(int c) {
        return c >= UNDECODED + 0x80 && c <= UNDECODED + 0xFF;
    }

    private static String shifted(String text, IntPredicate which, int by) {
        StringBuilder shifted = new StringBuilder(text.length());
        text.chars().forEach(c -> shifted.append((char) (which.test(c) ? c + by : c)));
        return shifted.toString();
    }
}
