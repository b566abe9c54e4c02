package org.magpipe.marc;

import java.text.Normalizer;

/**
 * ISO 5426, which writes an accent before its letter. marc4j's converter knows only a list of pairs, and turns any
 * other into Latin-1 without a word: acute and {@code x} come out as {@code Âx}.
 */
final class Iso5426 {
    private static final char NONE = '\uFFFD';
    /** 0xA0 to 0xFF. */
    private static final String UPPER = ("\u00A0¡„£$¥†§′‘“«♭©℗®" + "ʻʼ‚___‡·″’”»♯ʹʺ¿"
                    + "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030A\u0315\u0313\u030B\u031B\u030C"
                    + "\u0327\u031C\u0326\u0328\u0325\u032E\u0323\u0324\u0332\u0333\u0329\u032D_\u0360__"
                    + "_ÆĐ___Ĳ_ŁØŒ_Þ___" + "_æđð_ıĳ_łøœßþ___")
            .replace('_', NONE);

    private static final int IMPOSSIBLE = -10;

    private Iso5426() {}

    static String decode(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        StringBuilder accents = new StringBuilder();
        for (char b : raw.toCharArray()) {
            if (isAccent(b)) {
                accents.append(character(b));
            } else {
                text.append(character(b)).append(accents);
                accents.setLength(0);
            }
        }
        return Normalizer.normalize(accents.isEmpty() ? text : text.append(NONE), Normalizer.Form.NFC);
    }

    /** Positive where the bytes read better as ISO 5426, negative where they read better as Windows-1252. */
    static int evidence(String raw) {
        String padded = " " + raw + " ";
        int sum = 0;
        for (int i = 1; i <= raw.length(); i++) {
            if (padded.charAt(i) >= 0x80) {
                sum += evidence(padded.substring(Math.max(0, i - 2), i), padded.charAt(i), padded.charAt(i + 1));
            }
        }
        return sum;
    }

    private static int evidence(String start, char b, char after) {
        char before = start.charAt(start.length() - 1);
        char meant = character(b);
        boolean afterSmall = before >= 'a' && before <= 'z';
        boolean wordGoesOn = Character.isLetter(after);
        if (meant == NONE || isAccent(b) && !wordGoesOn) {
            return IMPOSSIBLE;
        }
        if (isAccent(b)) {
            // In Windows-1252 these bytes are capitals, which do not follow a small letter.
            return afterSmall ? 3 : makesEverydayLetter(after, meant) ? 1 : Character.isLowerCase(after) ? -2 : -1;
        }
        return switch (meant) {
            case 'Æ', 'Đ', 'Ĳ', 'Ł', 'Ø', 'Œ', 'Þ' -> afterSmall || !wordGoesOn ? -3 : 0;
            case 'đ', 'ø' ->
                wordGoesOn ? 1 : meant == 'đ' || endsItalianWord(start) ? -2 : 0; // or ò and ù, which end Italian words
            case 'ð', 'þ' ->
                isVowel(before) && before != 'i' || isVowel(after) ? -1 : -2; // or the far commoner ó and ü
            case 'ĳ', 'ʻ', '‚' -> -2; // or ö, ° and ²
            case '’' -> wordGoesOn ? 1 : 0;
            default -> 0;
        };
    }

    /** The letters before the ù of più, virtù, Gesù, lassù, Perù and their like. */
    private static boolean endsItalianWord(String start) {
        return start.matches("(?i).?[itob]|es|ss|er|en|al|.?[ ']");
    }

    private static boolean isVowel(char letter) {
        return "aeiouAEIOU".indexOf(letter) >= 0;
    }

    private static boolean makesEverydayLetter(char base, char accent) {
        String composed = Normalizer.normalize("" + base + accent, Normalizer.Form.NFC);
        return composed.length() == 1 && composed.charAt(0) < 0x180;
    }

    private static boolean isAccent(char b) {
        return b >= 0xC0 && b <= 0xDF && character(b) != NONE;
    }

    private static char character(char b) {
        if (b < 0x80 || b == 0x88 || b == 0x89 || b == 0x98 || b == 0x9C) {
            return b;
        }
        return b < 0xA0 ? NONE : UPPER.charAt(b - 0xA0);
    }
}
