package org.magpipe.text;

import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;

/** What other programs leave in a text: HTML entities, a question mark for a letter, a word for an empty value. */
@Internal
public final class DamagedText {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z][A-Za-z\\d]{1,30});");
    private static final int MOST_LAYERS = 3;
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[-–—]{1,3}|n/[ad]|#n/[ad]|null|\\(null\\)|(?-i:NaN)");

    /** Inside a word, before one, or at the end of an Italian word that is nothing without its accent. */
    private static final Pattern LOST_LETTER = Pattern.compile(
            "\\p{L}\\?{1,3}\\p{Ll}|\\p{Lu}\\?{1,3}\\p{Lu}{2}|(?<![^ ])\\?\\p{Ll}{2}"
                    + "|(?i:\\b(?:perch|poich|finch|citt|pi|pu|gi|sar|libert|verit|felicit|universit|societ|caff|giovent|virt))\\?");

    private static final Pattern ADDRESS = Pattern.compile("(?:https?://|www\\.)\\S++");

    private DamagedText() {}

    /** Also where the text was escaped more than once. */
    public static String withoutEntities(String text) {
        String plain = text;
        for (int i = 0;
                i < MOST_LAYERS
                        && plain.indexOf('&') >= 0
                        && ENTITY.matcher(plain).find();
                i++) {
            plain = ENTITY.matcher(plain).replaceAll(found -> Matcher.quoteReplacement(decoded(found.group())));
        }
        return plain;
    }

    private static String decoded(String entity) {
        try {
            return entity.equals("&apos;") ? "'" : org.apache.commons.text.StringEscapeUtils.unescapeHtml4(entity);
        } catch (IllegalArgumentException noSuchCharacter) {
            return "\uFFFD";
        }
    }

    /** Where a question mark seems to stand for a letter, or an entity that HTML 4 lacks is left. */
    public static OptionalInt lostLetter(String text) {
        if (text.indexOf('?') < 0 && text.indexOf('&') < 0) {
            return OptionalInt.empty();
        }
        String words = ADDRESS.matcher(text)
                .replaceAll(address -> " ".repeat(address.group().length()));
        return Stream.concat(
                        LOST_LETTER.matcher(words).results(),
                        ENTITY.matcher(words)
                                .results()
                                .filter(found -> found.group().matches("&[A-Za-z][a-z]{3,};")))
                .mapToInt(MatchResult::start)
                .findFirst();
    }

    public static boolean isPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).matches();
    }
}
