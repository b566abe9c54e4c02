package org.magpipe.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.magpipe.text.CodePages;

/** The encoding of a text file: the one that it marks, else UTF-8 if every byte agrees, else Windows-1252. */
final class Encoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 64;

    private Encoding() {}

    /** From the first bytes alone, which is enough to read a header. */
    static Charset of(byte[] head) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(head)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            if (in.hasBOM()) {
                return Charset.forName(in.getBOMCharsetName());
            }
        }
        int[] zeros = new int[2];
        int length = Math.min(head.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 4) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    static Charset of(Path file, byte[] head) throws IOException {
        Charset marked = of(head);
        return !marked.equals(UTF_8) || hasUtf8Mark(head) || isUtf8(file) ? marked : WINDOWS;
    }

    /** One sign of another code page condemns every accent in the file: others may look harmless. */
    static Cell.Nature accents(Path file, Charset charset) throws IOException {
        if (!charset.equals(WINDOWS)) {
            return Cell.Nature.TEXT;
        }
        try (Reader text = new InputStreamReader(Files.newInputStream(file), charset)) {
            for (CharBuffer block = CharBuffer.allocate(65_536); text.read(block) >= 0; block.clear()) {
                if (CodePages.betraysAnother(block.flip())) {
                    return Cell.Nature.GARBLED;
                }
            }
        }
        return Cell.Nature.CODE_PAGE;
    }

    private static boolean hasUtf8Mark(byte[] head) {
        return new String(head, 0, Math.min(head.length, 3), UTF_8).equals("\uFEFF");
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader strict = Files.newBufferedReader(file)) {
            CharBuffer buffer = CharBuffer.allocate(8192);
            while (strict.read(buffer) >= 0) {
                buffer.clear();
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
