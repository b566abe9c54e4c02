package org.magpipe.media;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;

/**
 * A forward-only window on a stream. Every byte is hashed as it enters the window, so a reader may look ahead and pass
 * over what it likes. Offsets are relative to the current position, and valid as far as {@link #has} has confirmed.
 */
final class Cursor {
    private static final int FIRST_WINDOW = 32 * 1024;
    private static final int FULL_WINDOW = 256 * 1024;

    private final InputStream in;
    private final List<MessageDigest> digests;
    private byte[] window = new byte[FIRST_WINDOW];
    private int start;
    private int end;
    private long read;
    private boolean exhausted;

    /** Takes bytes straight from the window. */
    interface Sink {
        void accept(byte[] bytes, int offset, int length);
    }

    Cursor(InputStream in, List<MessageDigest> digests) {
        this.in = in;
        this.digests = digests;
    }

    long position() {
        return read - available();
    }

    int available() {
        return end - start;
    }

    /** Whether so many bytes remain. If not, all that remains is {@link #available}. */
    boolean has(int count) throws IOException {
        while (available() < count && !exhausted) {
            fill(count);
        }
        return available() >= count;
    }

    void require(int count) throws IOException, Flaw {
        if (!has(count)) {
            throw Flaw.truncated();
        }
    }

    int u8(int offset) {
        return window[start + offset] & 0xFF;
    }

    int bigEndian16(int offset) {
        return u8(offset) << 8 | u8(offset + 1);
    }

    long bigEndian32(int offset) {
        return (long) bigEndian16(offset) << 16 | bigEndian16(offset + 2);
    }

    int littleEndian16(int offset) {
        return u8(offset) | u8(offset + 1) << 8;
    }

    long littleEndian32(int offset) {
        return littleEndian16(offset) | (long) littleEndian16(offset + 2) << 16;
    }

    String latin1(int offset, int length) {
        return new String(window, start + offset, length, StandardCharsets.ISO_8859_1);
    }

    byte[] bytes(int offset, int length) {
        return Arrays.copyOfRange(window, start + offset, start + offset + length);
    }

    /** Whether the bytes at the offset are these characters; false where the stream ends first. */
    boolean shows(int offset, String signature) throws IOException {
        if (!has(offset + signature.length())) {
            return false;
        }
        for (int i = 0; i < signature.length(); i++) {
            if (u8(offset + i) != signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    void pass(long count) throws IOException, Flaw {
        pass(count, (bytes, offset, length) -> {});
    }

    void pass(long count, Sink sink) throws IOException, Flaw {
        for (long left = count; left > 0; ) {
            require(1);
            int step = (int) Math.min(left, available());
            sink.accept(window, start, step);
            start += step;
            left -= step;
        }
    }

    /** Stops on the next byte of this value. */
    void passTo(byte value) throws IOException, Flaw {
        while (true) {
            require(1);
            byte[] bytes = window;
            for (int i = start, limit = end; i < limit; i++) {
                if (bytes[i] == value) {
                    start = i;
                    return;
                }
            }
            start = end;
        }
    }

    /** Reads to the end, and gives the size of the whole stream. */
    long drain() throws IOException {
        return drain((bytes, offset, length) -> {});
    }

    long drain(Sink sink) throws IOException {
        while (has(1)) {
            sink.accept(window, start, available());
            start = end;
        }
        return read;
    }

    /** The window starts small, because most files are, and grows once a file has filled it. */
    private void fill(int wanted) throws IOException {
        int size = Math.max(wanted, read >= window.length ? FULL_WINDOW : FIRST_WINDOW);
        if (size > window.length || start == end || start + wanted > window.length) {
            byte[] next = size > window.length ? new byte[size] : window;
            System.arraycopy(window, start, next, 0, available());
            window = next;
            end -= start;
            start = 0;
        }
        int count = in.read(window, end, window.length - end);
        if (count < 0) {
            exhausted = true;
            return;
        }
        for (MessageDigest digest : digests) {
            digest.update(window, end, count);
        }
        end += count;
        read += count;
    }
}
