package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Settles each record's encoding from its bytes, because what a record declares is often untrue. Raw text comes in as
 * one character per byte. One decoder serves one file.
 */
final class Decoder {
    private final EightBitSets eightBit = new EightBitSets();

    private boolean fileHasUtf8;

    record Decoded(MarcRecord record, Encoding encoding) {}

    record Choice(Encoding encoding, UnaryOperator<String> decode) {}

    Decoded decode(MarcRecord raw) {
        List<String> texts = new ArrayList<>();
        for (MarcRecord.Field field : raw.fields()) {
            for (MarcRecord.Subfield subfield : field.subfields()) {
                if (!Utf8.isAscii(subfield.value())) {
                    texts.add(subfield.value());
                }
            }
        }
        if (texts.isEmpty()) {
            return new Decoded(raw, Encoding.ASCII);
        }
        Choice choice = choose(texts, () -> declaresIso5426(raw));
        return new Decoded(raw.withText(choice.decode()), choice.encoding());
    }

    /** @param texts those of one record that are not ASCII */
    Choice choose(List<String> texts, BooleanSupplier declaresIso5426) {
        Map<String, String> decoded = new HashMap<>();
        boolean twice = false;
        for (String raw : texts) {
            String once = Utf8.decode(raw);
            if (once == null) {
                return texts.stream().anyMatch(Utf8::showsIn) || fileHasUtf8 && isNoise(texts)
                        ? new Choice(Encoding.MIXED, Decoder::mixed)
                        : eightBit.choose(texts, declaresIso5426);
            }
            String text = Utf8.undouble(once);
            twice |= text.length() != once.length();
            decoded.put(raw, text);
        }
        fileHasUtf8 = true;
        return new Choice(
                twice ? Encoding.UTF_8_TWICE : Encoding.UTF_8,
                raw -> Utf8.isAscii(raw) ? raw : decoded.getOrDefault(raw, raw));
    }

    /** In a UTF-8 file, bytes that make sense in neither 8-bit set are damage, not a record from another source. */
    private static boolean isNoise(List<String> texts) {
        return texts.stream().mapToInt(Iso5426::evidence).sum() < 0
                && !texts.stream().allMatch(Windows1252::isOrdinary);
    }

    /** A whole subfield may have been added in Windows-1252. Any other stray byte becomes U+FFFD, never a guess. */
    private static String mixed(String raw) {
        String text = Utf8.decode(raw);
        if (text != null) {
            return Utf8.undouble(text);
        }
        return !Utf8.showsIn(raw) && Windows1252.isOrdinary(raw)
                ? Windows1252.decode(raw)
                : new String(raw.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
    }

    private static boolean declaresIso5426(MarcRecord record) {
        String coded = record.first("100").flatMap(field -> field.first('a')).orElse("");
        return coded.startsWith("03", 26) || coded.startsWith("03", 28);
    }
}
