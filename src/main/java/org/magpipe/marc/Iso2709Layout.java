package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;

/**
 * Checks a record's directory against its field terminators. Without this check a
 * record that lost a byte would give shifted text and no error.
 */
final class Iso2709Layout {
    static final byte RECORD_END = 0x1D;
    static final byte FIELD_END = 0x1E;
    static final byte SUBFIELD = 0x1F;
    static final int LEADER = 24;
    static final int ENTRY = 12;
    static final int LONGEST = 99_999;
    private static final int LONGEST_FIELD = 9_999;

    private Iso2709Layout() {}

    /** What editors and transfers put around records: line ends, blanks, NUL, Ctrl-Z and a byte-order mark. */
    static boolean isPadding(byte b) {
        return switch (b & 0xFF) {
            case '\n', '\r', ' ', '\t', 0, 0x1A, RECORD_END, 0xEF, 0xBB, 0xBF -> true;
            default -> false;
        };
    }

    /** Whether a leader and a first directory entry stand here. */
    static boolean startsRecord(byte[] bytes, int at, int end) {
        return end - at >= LEADER + ENTRY
                && Character.isLetter(bytes[at + 6])
                && hasLeader(bytes, at, end)
                && number(bytes, at + LEADER, 6) >= 0
                && number(bytes, at + LEADER + 6, 6) >= 0;
    }

    static boolean hasLeader(byte[] bytes, int at, int end) {
        if (end - at < LEADER || number(bytes, at, 5) < 0) {
            return false;
        }
        int base = number(bytes, at + 12, 5);
        return base > LEADER && (base - LEADER - 1) % ENTRY == 0;
    }

    /** Whether the directory's fields fill the record exactly, each ending at its one terminator. */
    static boolean isSound(byte[] record) {
        int base = number(record, 12, 5);
        int end = record.length - 1;
        if (base > end || record[base - 1] != FIELD_END) {
            return false;
        }
        int covered = 0;
        BitSet starts = new BitSet(end);
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            int length = number(record, entry + 3, 4);
            int start = base + number(record, entry + 7, 5);
            if (length < 1 || start < base || start > end || record[start - 1] != FIELD_END) {
                return false;
            }
            if (fieldEnd(record, start) != start + length - 1 || starts.get(start)) {
                return false;
            }
            starts.set(start);
            covered += length;
        }
        return base + covered == end;
    }

    /**
     * Rewrites the directory of a record whose file was converted to or from UTF-8 as plain text. Succeeds only where
     * that conversion explains every stated length, so a record that really lost bytes stays damaged.
     */
    static boolean recount(byte[] record) {
        int base = number(record, 12, 5);
        if (base >= record.length || record[base - 1] != FIELD_END) {
            return false;
        }
        int start = base;
        int statedStart = 0;
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            int length = fieldEnd(record, start) + 1 - start;
            int stated = number(record, entry + 3, 4);
            if (length < 1
                    || length > LONGEST_FIELD
                    || number(record, entry + 7, 5) != statedStart
                    || !conversionExplains(stated, new String(record, start, length, ISO_8859_1))) {
                return false;
            }
            write(record, entry + 3, 4, length);
            write(record, entry + 7, 5, start - base);
            start += length;
            statedStart += stated;
        }
        return start == record.length - 1;
    }

    private static boolean conversionExplains(int stated, String field) {
        String asUtf8 = Utf8.decode(field);
        return stated == field.length()
                || stated == (asUtf8 == null ? Windows1252.decode(field).getBytes(UTF_8).length : asUtf8.length());
    }

    /** Whether each data field has two indicators and then subfields. Any other text would be lost. */
    static boolean hasSubfields(byte[] record) {
        int base = number(record, 12, 5);
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            int length = number(record, entry + 3, 4);
            int start = base + number(record, entry + 7, 5);
            if (!isControl(record, entry) && firstSubfield(record, start, start + length - 1) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Where the indicators end. One may be missing, or be a letter of several bytes. Negative where text follows them. */
    static int firstSubfield(byte[] record, int start, int end) {
        int characters = 0;
        int at = start;
        for (; at < end && record[at] != SUBFIELD && characters <= 2; at++) {
            characters += (record[at] & 0xC0) == 0x80 && at > start && record[at - 1] < 0 ? 0 : 1;
        }
        return characters <= 2 ? at : -1;
    }

    /** Whether the directory's entry here is for one of the fields 000 to 009. */
    static boolean isControl(byte[] record, int entry) {
        int tag = number(record, entry, 3);
        return tag >= 0 && tag < 10;
    }

    private static int fieldEnd(byte[] record, int from) {
        for (int i = from; i < record.length; i++) {
            if (record[i] == FIELD_END) {
                return i;
            }
        }
        return -1;
    }

    /** Negative where these are not all digits. */
    static int number(byte[] bytes, int at, int width) {
        int value = 0;
        for (int i = at; i < at + width; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return -1;
            }
            value = value * 10 + bytes[i] - '0';
        }
        return value;
    }

    static void write(byte[] bytes, int at, int width, int value) {
        String digits = Integer.toString(value);
        System.arraycopy(("0".repeat(width - digits.length()) + digits).getBytes(US_ASCII), 0, bytes, at, width);
    }
}
