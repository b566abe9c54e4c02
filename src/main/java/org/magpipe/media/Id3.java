package org.magpipe.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** ID3v2.2 to 2.4. Cover art is passed over, never held, and a malformed tag costs only its text. */
final class Id3 {
    private static final int HEADER = 10;
    private static final int LONGEST_FRAME = 4096;
    private static final Set<String> USER_DEFINED = Set.of("TXXX", "TXX");

    private Id3() {}

    static boolean startsAt(Cursor in, int offset) throws IOException {
        return in.shows(offset, "ID3")
                && in.has(offset + HEADER)
                && in.u8(offset + 3) >= 2
                && in.u8(offset + 3) <= 4
                && (in.bigEndian32(offset + 6) & 0x80808080L) == 0;
    }

    static long length(Cursor in) {
        boolean footer = in.u8(3) == 4 && (in.u8(5) & 0x10) != 0;
        return HEADER + syncSafe(in.bigEndian32(6)) + (footer ? HEADER : 0);
    }

    static void read(Cursor in, Notes notes) throws IOException, Flaw {
        int version = in.u8(3);
        int flags = in.u8(5);
        long end = in.position() + length(in);
        in.pass(HEADER);
        if ((flags & 0x40) != 0 && version > 2 && in.has(4)) {
            long extended = version == 4 ? syncSafe(in.bigEndian32(0)) : in.bigEndian32(0) + 4;
            in.pass(Math.min(extended, end - in.position()));
        }
        if ((flags & 0x80) != 0 && version < 4) {
            int head = (int) Math.min(end - in.position(), 65_536);
            in.require(head);
            byte[] plain = resynchronised(in.bytes(0, head));
            frames(new Cursor(new ByteArrayInputStream(plain), List.of()), plain.length, version, notes);
        } else {
            frames(in, end, version, notes);
        }
        in.pass(end - in.position());
    }

    private static void frames(Cursor in, long end, int version, Notes notes) throws IOException, Flaw {
        int header = version == 2 ? 6 : 10;
        while (in.position() + header <= end && in.has(header) && in.u8(0) != 0) {
            String id = in.latin1(0, version == 2 ? 3 : 4);
            long size = switch (version) {
                case 2 -> in.bigEndian32(2) & 0xFFFFFF;
                case 3 -> in.bigEndian32(4);
                default -> syncSafe(in.bigEndian32(4));
            };
            int format = version == 2 ? 0 : in.u8(9);
            if (in.position() + header + size > end) {
                return;
            }
            in.pass(header);
            boolean packed = (format & (version == 3 ? 0xE0 : 0x4C)) != 0;
            int lead = version == 4 && (format & 1) != 0 ? 4 : 0;
            if ((TagCollector.knows(id) || USER_DEFINED.contains(id))
                    && !packed
                    && size > lead + 1
                    && size <= LONGEST_FRAME) {
                in.require((int) size);
                byte[] body = in.bytes(lead, (int) size - lead);
                offer(id, version == 4 && (format & 2) != 0 ? resynchronised(body) : body, notes);
            }
            in.pass(size);
        }
    }

    /** A user-defined frame holds its own name, a zero, and then the value. */
    private static void offer(String id, byte[] body, Notes notes) {
        if (!USER_DEFINED.contains(id)) {
            notes.offerTag(id, text(body));
            return;
        }
        int width = body[0] == 1 || body[0] == 2 ? 2 : 1;
        for (int at = 1; at + width < body.length; at += width) {
            if (body[at] == 0 && body[at + width - 1] == 0) {
                byte[] value = Arrays.copyOfRange(body, at + width - 1, body.length);
                value[0] = body[0];
                notes.offerTag(text(Arrays.copyOf(body, at)), text(value));
                return;
            }
        }
    }

    private static String text(byte[] body) {
        byte[] text = Arrays.copyOfRange(body, 1, body.length);
        return switch (body[0]) {
            case 0 -> TagText.guess(text);
            case 1, 2 -> TagText.joined(new String(text, 0, text.length & ~1, StandardCharsets.UTF_16));
            case 3 -> TagText.joined(new String(text, UTF_8));
            default -> "";
        };
    }

    private static byte[] resynchronised(byte[] bytes) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            if (i == 0 || bytes[i] != 0 || bytes[i - 1] != (byte) 0xFF) {
                plain.write(bytes[i]);
            }
        }
        return plain.toByteArray();
    }

    private static long syncSafe(long value) {
        return (value & 0x7F) | (value >> 8 & 0x7F) << 7 | (value >> 16 & 0x7F) << 14 | (value >> 24 & 0x7F) << 21;
    }
}
