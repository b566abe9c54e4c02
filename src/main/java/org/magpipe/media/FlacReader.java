package org.magpipe.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** Reads a FLAC's metadata, checks every frame's checksum, and takes the length from the last frame. */
final class FlacReader {
    private static final int STREAM_INFO = 34;
    private static final int VORBIS_COMMENT = 4;
    private static final int CUE_SHEET = 5;
    private static final int LONGEST_COMMENT = 65_536;
    private static final int MOST_FALSE_STARTS = 64;

    private final Cursor in;
    private final Notes notes;
    private int silentSubframeBits;

    FlacReader(Cursor in, Notes notes) {
        this.in = in;
        this.notes = notes;
    }

    AudioFacts read() throws IOException, Flaw {
        in.pass(4);
        in.require(4 + STREAM_INFO);
        int block = in.bigEndian16(6);
        long packed = in.bigEndian32(14) << 32 | in.bigEndian32(18);
        int rate = (int) (packed >>> 44);
        int channels = (int) (packed >> 41 & 7) + 1;
        int bits = (int) (packed >> 36 & 31) + 1;
        long stated = packed & 0xFFFFFFFFFL;
        if ((in.u8(0) & 0x7F) != 0 || rate == 0 || block < 16) {
            throw Flaw.damagedAt(in.position());
        }
        metadata(rate);
        silentSubframeBits = channels * (8 + bits);
        long samples = frames(block, block * channels * (bits + 1) / 8 + 1024);
        if (samples < stated) {
            throw Flaw.truncated();
        }
        if (stated == 0) {
            notes.raise(MediaCode.MEDIA_LENGTH_UNSTATED, samples);
        }
        return new AudioFacts(
                        AudioFacts.Format.FLAC,
                        rate,
                        samples,
                        channels,
                        AudioFacts.Mode.UNSTATED,
                        bits,
                        0,
                        false,
                        null,
                        null)
                .with(notes.tags());
    }

    private void metadata(int rate) throws IOException, Flaw {
        Optional<CueSheet> withoutTitles = Optional.empty();
        for (boolean last = false; !last; ) {
            in.require(4);
            last = in.u8(0) >= 0x80;
            int type = in.u8(0) & 0x7F;
            int size = (int) in.bigEndian32(0) & 0xFFFFFF;
            in.pass(4);
            long end = in.position() + size;
            if (type == VORBIS_COMMENT) {
                comments(end);
            } else if (type == CUE_SHEET && size <= LONGEST_COMMENT) {
                in.require(size);
                withoutTitles = FlacCueBlock.read(ByteBuffer.wrap(in.bytes(0, size)), rate);
            }
            in.pass(end - in.position());
        }
        withoutTitles.ifPresent(notes::offerCueSheet);
    }

    /** A long comment, such as a cover, is passed over. The first text names the encoder, and a count follows it. */
    private void comments(long end) throws IOException, Flaw {
        for (boolean first = true; in.position() + 4 <= end; first = false) {
            in.require(4);
            long length = in.littleEndian32(0) + (first ? 4 : 0);
            in.pass(4);
            if (length > end - in.position()) {
                return;
            }
            if (!first && length <= LONGEST_COMMENT) {
                in.require((int) length);
                comment(TagText.guess(in.bytes(0, (int) length)).split("=", 2));
            }
            in.pass(length);
        }
    }

    private void comment(String[] pair) {
        if (pair.length == 2 && pair[0].equalsIgnoreCase("CUESHEET")) {
            CueParser.parse(pair[1], notes);
        } else if (pair.length == 2) {
            notes.offerTag(pair[0], pair[1]);
        }
    }

    /** Keeps the longest possible frame in view, so that the last one is still there when the stream ends. */
    private long frames(int block, int longestFrame) throws IOException, Flaw {
        long first = in.position();
        in.require(5);
        if (in.u8(4) != 0) {
            // The first frame is not number 0: the beginning is lost.
            throw Flaw.damagedAt(first);
        }
        FlacCrc crc = new FlacCrc();
        int silentBytes = silentFrame(0);
        for (; silentBytes > 0 && in.has(2 * longestFrame); silentBytes = silentFrame(0)) {
            in.pass(silentBytes, crc);
        }
        boolean silent = silentBytes > 0;
        while (in.has(2 * longestFrame)) {
            in.pass(in.available() - longestFrame, crc);
        }
        int end = TrailingTags.startInLastWindow(in);
        byte[] tail = in.bytes(0, end);
        for (int at = 0; silent && at < end; at += silentBytes) {
            silentBytes = silentFrame(at);
            silent = silentBytes > 0;
        }
        if (silent) {
            notes.raise(MediaCode.MEDIA_SILENT, "");
        }
        long samples = endOfLastFrame(tail, block);
        crc.accept(tail, 0, end);
        if (!crc.isZero()) {
            throw Flaw.damagedAt(first);
        }
        return samples;
    }

    /** Silence is coded as a constant 0 for each channel, which makes all bits 0. Gives the frame's length, or 0 for any other. */
    private int silentFrame(int at) throws IOException {
        if (!in.has(at + 8) || in.u8(at) != 0xFF) {
            return 0;
        }
        int sizeCode = in.u8(at + 2) >> 4;
        int rateCode = in.u8(at + 2) & 15;
        int header = 5
                + Math.max(1, Integer.numberOfLeadingZeros(~(in.u8(at + 4) << 24)))
                + (sizeCode == 6 ? 1 : sizeCode == 7 ? 2 : 0)
                + (rateCode == 12 ? 1 : rateCode == 13 || rateCode == 14 ? 2 : 0);
        int body = (silentSubframeBits + (in.u8(at + 3) >= 0x80 ? 1 : 0) + 7) / 8;
        return in.has(at + header + body + 2) && in.shows(at + header, "\0".repeat(body)) ? header + body + 2 : 0;
    }

    private static long endOfLastFrame(byte[] tail, int block) throws Flaw {
        int falseStarts = 0;
        for (int at = tail.length - 8; at >= 0 && falseStarts < MOST_FALSE_STARTS; at--) {
            long end = tail[at] == (byte) 0xFF && (tail[at + 1] & 0xFE) == 0xF8 ? frameEnd(tail, at, block) : -1;
            if (end >= 0) {
                FlacCrc crc = new FlacCrc();
                crc.accept(tail, at, tail.length - at);
                if (crc.isZero()) {
                    return end;
                }
                falseStarts++;
            }
        }
        throw Flaw.truncated();
    }

    /** The number of the sample after this frame; -1 where the header's own checksum says that it is none. */
    private static long frameEnd(byte[] tail, int at, int block) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOfRange(tail, at, at + 16));
        boolean countsSamples = (header.get(1) & 1) == 1;
        int sizeCode = header.get(2) >> 4 & 15;
        int rateCode = header.get(2) & 15;
        int lead = header.position(4).get() & 0xFF;
        int ones = Math.min(7, Integer.numberOfLeadingZeros(~(lead << 24)));
        long number = lead & (0x7F >> ones);
        for (int i = 1; i < ones; i++) {
            number = number << 6 | header.get() & 0x3F;
        }
        int size = switch (sizeCode) {
            case 0, 1 -> 192;
            case 2, 3, 4, 5 -> 144 << sizeCode;
            case 6 -> (header.get() & 0xFF) + 1;
            case 7 -> header.getChar() + 1;
            default -> 1 << sizeCode;
        };
        int length = header.position() + (rateCode == 12 ? 1 : rateCode == 13 || rateCode == 14 ? 2 : 0) + 1;
        int crc = 0;
        for (int i = 0; i < length; i++) {
            crc ^= header.get(i) & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ ((crc & 0x80) == 0 ? 0 : 7)) & 0xFF;
            }
        }
        return crc != 0 ? -1 : (countsSamples ? number : number * block) + size;
    }
}
