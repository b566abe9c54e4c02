package org.magpipe.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.magpipe.internal.Internal;

/** Tells the encoding of file names, which archives and checksum lists seldom declare. */
@Internal
public final class NameCharsets {
    private static final String USUAL = "àèéìòùáíóúâêîôûäëïöüçñãõßÀÈÉ’°";

    private NameCharsets() {}

    /** UTF-8 if they all are. Otherwise the Windows or the DOS code page of western Europe, whichever gives more usual letters. */
    public static Charset of(List<byte[]> texts) {
        if (texts.stream().allMatch(NameCharsets::isUtf8)) {
            return UTF_8;
        }
        Charset windows = Charset.forName("windows-1252");
        Charset dos = Charset.forName("IBM850");
        return usualLetters(texts, windows) > usualLetters(texts, dos) ? windows : dos;
    }

    public static boolean isUtf8(byte[] text) {
        return Arrays.equals(text, new String(text, UTF_8).getBytes(UTF_8));
    }

    private static long usualLetters(List<byte[]> texts, Charset charset) {
        return texts.stream()
                .flatMapToInt(text -> new String(text, charset).chars())
                .filter(letter -> USUAL.indexOf(letter) >= 0)
                .count();
    }
}
