package org.magpipe.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** The tags that follow the sound: ID3v1, APE, Lyrics3, and an appended ID3v2. */
final class TrailingTags {
    static final int ID3V1 = 128;
    private static final int ID3V1_EXTENSION = 227;
    private static final int APE_HEADER = 32;
    private static final int LONGEST_ITEM = 4096;

    private TrailingTags() {}

    /**
     * Passes over a tag that starts here, or over the footer of one that has no header.
     *
     * @return the length of the whole tag, which for a footer includes what came before it; 0 where there is none
     */
    static long read(Cursor in, Notes notes) throws IOException, Flaw {
        long start = in.position();
        if (Id3.startsAt(in, 0)) {
            Id3.read(in, notes);
        } else if (in.shows(0, "TAG+") && in.shows(ID3V1_EXTENSION, "TAG")) {
            in.pass(ID3V1_EXTENSION);
        } else if (in.shows(0, "TAG") && in.has(ID3V1)) {
            notes.offerTag("TITLE", TagText.guess(in.bytes(3, 30)));
            notes.offerTag("ARTIST", TagText.guess(in.bytes(33, 30)));
            notes.offerTag("ALBUM", TagText.guess(in.bytes(63, 30)));
            if (in.u8(125) == 0 && in.u8(126) != 0) {
                notes.offerTag("TRACK", Integer.toString(in.u8(126)));
            }
            in.pass(ID3V1);
        } else if (in.shows(0, "APETAGEX")) {
            return ape(in, notes);
        } else if (in.shows(6, "LYRICS200") && in.latin1(0, 6).matches("\\d{6}")) {
            long length = Long.parseLong(in.latin1(0, 6)) + 15;
            in.pass(15);
            return length;
        }
        return in.position() - start;
    }

    /** Once the stream's end is in the window: the offset of its APE and ID3v1 tags, or else of that end. */
    static int startInLastWindow(Cursor in) throws IOException {
        int end = in.available();
        if (end > ID3V1 && in.shows(end - ID3V1, "TAG")) {
            end -= ID3V1;
        }
        int footer = end - APE_HEADER;
        if (footer > 0 && in.shows(footer, "APETAGEX")) {
            long length = in.littleEndian32(footer + 12) + (in.u8(footer + 23) >= 0x80 ? APE_HEADER : 0);
            end -= (int) Math.min(end, length);
        }
        return end;
    }

    private static long ape(Cursor in, Notes notes) throws IOException, Flaw {
        in.require(APE_HEADER);
        long size = in.littleEndian32(12);
        boolean header = (in.u8(23) & 0x20) != 0;
        in.pass(APE_HEADER);
        if (!header) {
            return Math.max(size, APE_HEADER);
        }
        long end = in.position() + size;
        while (end - in.position() > APE_HEADER && in.has(APE_HEADER)) {
            long length = in.littleEndian32(0);
            in.has(8 + 256);
            String key = TagText.guess(in.bytes(8, Math.min(256, in.available() - 8)));
            int value = 8 + key.length() + 1;
            if (in.position() + value + length > end) {
                break;
            }
            if (length <= LONGEST_ITEM && in.has(value + (int) length)) {
                notes.offerTag(key, TagText.joined(new String(in.bytes(value, (int) length), UTF_8)));
            }
            in.pass(value + length);
        }
        in.pass(end - in.position());
        return APE_HEADER + size;
    }
}
