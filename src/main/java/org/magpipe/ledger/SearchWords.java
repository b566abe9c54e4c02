package org.magpipe.ledger;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The form in which text is indexed and searched: the letters of an Italian keyboard, and no punctuation. */
final class SearchWords {
    private static final String[] FOREIGN = {"ł", "ø", "œ", "ß", "æ", "đ", "ð", "þ", "ı", "ħ", "ς"};
    private static final String[] PLAIN = {"l", "o", "oe", "ss", "ae", "d", "d", "th", "i", "h", "σ"};
    private static final Pattern WORD = Pattern.compile("\\p{L}{1,40}|\\p{N}{1,40}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N} ]+");

    private SearchWords() {}

    /** Letters and digits are different words, so that "op.23" finds "op23" and "Op. 23". */
    static Stream<String> of(String text) {
        return WORD.matcher(StringUtils.replaceEach(Resources.searchForm(text), FOREIGN, PLAIN))
                .results()
                .map(MatchResult::group);
    }

    /** Also as they are without their punctuation: "1.234" is found by "1234". */
    static Stream<String> indexed(String text) {
        return Stream.concat(
                of(text), of(PUNCTUATION.matcher(Resources.searchForm(text)).replaceAll("")));
    }

    /** The index finds the starts of words. With every ending in it, it finds any part of these. */
    static Stream<String> withEndings(String text) {
        return indexed(text)
                .flatMap(word -> IntStream.range(0, word.length())
                        .filter(at -> !Character.isLowSurrogate(word.charAt(at)))
                        .mapToObj(word::substring));
    }
}
