package org.magpipe.catalogue;

import java.util.regex.Pattern;
import org.magpipe.text.CleanText;
import org.magpipe.text.DamagedText;

/** Turns catalogued text into text for readers: the filing marks go, the words stay. */
final class Transcription {
    private static final Pattern CONTROL_MARK = Pattern.compile("[\\x88\\x89\\x98\\x9C]|\\x1B[HI]");
    /** The last two are the control marks after a trip through Windows-1252. */
    private static final Pattern PAIRED_MARKS = Pattern.compile("<<([^<>]{0,80})>>|˜([^˜œ]{1,40})œ|ˆ([^ˆ‰]{1,40})‰");

    private static final String STAR_BEFORE_WORD = "(?<![^\\s'’\"«“(\\[-])\\*(?![^\\s*]{1,40}\\*)";
    private static final Pattern FILING_STAR = Pattern.compile(STAR_BEFORE_WORD + "(?=[\\p{L}\\p{N}\"'«“(\\[¿¡])");
    /** In a note, a star is more often a printer's signature, as in {@code *4 A-Z8}. */
    private static final Pattern FILING_STAR_IN_NOTE = Pattern.compile(STAR_BEFORE_WORD + "(?=\\p{L}\\p{M}?\\p{Ll})");
    /** Windows punctuation that an earlier system took for Latin-1, where it is invisible. */
    private static final String INVISIBLE = "\u0080\u0091\u0092\u0093\u0094\u0096\u0097";

    private static final String MEANT = "€‘’“”–—";

    private Transcription() {}

    /** One subfield of a title or a name. Its brackets may close in another subfield, so they wait. */
    static String heading(String raw) {
        return FILING_STAR.matcher(plain(raw)).replaceAll("");
    }

    static String note(String raw) {
        return Brackets.restore(FILING_STAR_IN_NOTE.matcher(plain(raw)).replaceAll(""));
    }

    static String plain(String raw) {
        String text = PAIRED_MARKS
                .matcher(CONTROL_MARK.matcher(DamagedText.withoutEntities(raw)).replaceAll(""))
                .replaceAll("$1$2$3");
        for (int i = 0; i < INVISIBLE.length(); i++) {
            text = text.replace(INVISIBLE.charAt(i), MEANT.charAt(i));
        }
        return CleanText.of(text);
    }
}
