package org.magpipe.marc;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.magpipe.text.CodePages;

/** Chooses among the 8-bit character sets for the records of one file. Raw text has one character for each byte. */
final class EightBitSets {
    private static final int SEVERAL_RECORDS = 5;
    /** Bytes that Windows-1252 does not assign, and a non-sort mark that opens inside a word and never closes. */
    private static final Pattern NOT_WINDOWS = Pattern.compile(
            "[\\x81\\x8D\\x8F\\x90\\x9D]|[A-Za-z][\\x88\\x98](?![^\\x88\\x98]*[\\x89\\x9C])|[À-Þ][A-Z][a-z]{2}");
    /** Capitals that are as likely in Windows-1252 as the accents of the same bytes are in ISO 5426. */
    private static final Pattern EITHER = Pattern.compile("(?<!\\p{L})(?:[ÄÂ][nlrsu]|Éo)|(?<=[A-Z])(?:Ã[OE]|Ä[NU])");

    private static final Decoder.Choice ISO_5426 = new Decoder.Choice(Encoding.ISO_5426, Iso5426::decode);
    private static final Decoder.Choice WINDOWS = new Decoder.Choice(Encoding.WINDOWS_1252, Windows1252::decode);
    private static final Decoder.Choice DOS = new Decoder.Choice(Encoding.DOS, raw -> decode(raw, "IBM850"));
    private static final Decoder.Choice UNKNOWN = new Decoder.Choice(Encoding.UNKNOWN, CodePages::undecoded);

    /** Where the bytes of a record could be either of two sets, the file's earlier records decide. */
    private long fileLeansToIso5426;

    private boolean fileHasDos;

    /** @param texts those of one record that are not ASCII */
    Decoder.Choice choose(List<String> texts, BooleanSupplier declaresIso5426) {
        int evidence = texts.stream()
                .mapToInt(raw -> Iso5426.evidence(EITHER.matcher(raw).replaceAll("a")))
                .sum();
        long context = fileLeansToIso5426;
        fileLeansToIso5426 += Integer.signum(evidence);
        if (context != 0) {
            // The context only breaks a tie, unless several records back it: then it outweighs one weak sign too.
            long weight = Math.abs(context) >= SEVERAL_RECORDS ? 3 : 1;
            return 2L * evidence + weight * Long.signum(context) > 0 ? ISO_5426 : other(texts);
        }
        if (evidence > 0) {
            return ISO_5426;
        }
        if (!declaresIso5426.getAsBoolean()) {
            return evidence == 0
                            && texts.stream()
                                    .anyMatch(raw -> EITHER.matcher(raw).find())
                    ? UNKNOWN
                    : other(texts);
        }
        Decoder.Choice other = other(texts);
        boolean possible = texts.stream().noneMatch(raw -> Iso5426.decode(raw).indexOf('\uFFFD') >= 0);
        if (evidence == 0 || possible && other == UNKNOWN && evidence >= -texts.size()) {
            return ISO_5426;
        }
        return possible && evidence == -1 ? UNKNOWN : other;
    }

    private Decoder.Choice other(List<String> texts) {
        boolean windows = texts.stream()
                .noneMatch(raw -> NOT_WINDOWS.matcher(raw).find() || CodePages.betraysAnother(Windows1252.decode(raw)));
        if (windows && !fileHasDos) {
            return WINDOWS;
        }
        if (isWestern(texts, "IBM850") && (fileHasDos || !isWestern(texts, "x-MacRoman"))) {
            fileHasDos = true;
            return DOS;
        }
        return windows ? WINDOWS : UNKNOWN;
    }

    private static boolean isWestern(List<String> texts, String charset) {
        return texts.stream().allMatch(raw -> CodePages.isWestern(decode(raw, charset)));
    }

    static String decode(String raw, String charset) {
        return new String(raw.getBytes(StandardCharsets.ISO_8859_1), Charset.forName(charset));
    }
}
