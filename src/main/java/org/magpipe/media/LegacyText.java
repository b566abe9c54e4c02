package org.magpipe.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decodes a text file that names no encoding, as rippers write their cue sheets. */
final class LegacyText {
    /** The likeliest first. A later one is tried only where the earlier ones give nonsense. */
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "IBM850", "x-MacRoman", "windows-1250", "windows-1251");

    private static final String OTHER_LATIN = "[\\p{IsLatin}&&[^\\p{ASCII}ªº]]";
    private static final Pattern NONSENSE = Pattern.compile(String.join(
            "|",
            "[^\\p{ASCII}\\p{L}\\u00A0‘’“”„«»–—…°´·¡¿©®€£§½×]|ƒ|ˆ",
            "\\p{L}[„£§½©®×¡¿]\\p{L}",
            "\\p{Ll}[\\p{Lu}&&[^\\p{ASCII}]]",
            OTHER_LATIN + "{4}",
            "\\p{IsLatin}\\p{IsCyrillic}|\\p{IsCyrillic}\\p{IsLatin}"));

    private LegacyText() {}

    /** Empty where no encoding gives sensible text. */
    static Optional<String> decode(byte[] bytes) {
        if (bytes.length >= 2 && ((bytes[0] & 0xFE) == 0xFE || bytes[0] == 0 || bytes[1] == 0)) {
            boolean little = bytes[0] == (byte) 0xFF || bytes[1] == 0;
            return Optional.of(new String(bytes, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE));
        }
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notUtf8) {
            return CODE_PAGES.stream()
                    .filter(Charset::isSupported)
                    .map(name -> new String(bytes, Charset.forName(name)))
                    .filter(text -> !NONSENSE.matcher(text).find())
                    .findFirst();
        }
    }
}
