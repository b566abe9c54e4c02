package org.magpipe.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** Walks a PNG's chunks, and checks the checksum of each. */
final class PngReader {
    private static final int LARGEST_EXIF = 1 << 20;

    private PngReader() {}

    static ImageFacts read(Cursor in, Notes notes) throws IOException, Flaw {
        in.pass(8);
        in.require(8 + 13);
        int width = (int) in.bigEndian32(8);
        int height = (int) in.bigEndian32(12);
        int depth = in.u8(16);
        int colour = in.u8(17);
        if (!in.shows(4, "IHDR") || width <= 0 || height <= 0 || depth == 0) {
            throw Flaw.damagedAt(in.position());
        }
        ImageFacts.Resolution resolution = null;
        boolean pixels = false;
        String changed = "";
        for (String type = ""; !type.equals("IEND"); passChunk(in)) {
            in.require(12);
            type = in.latin1(4, 4);
            pixels |= type.equals("IDAT");
            if (type.equals("pHYs") && in.has(17) && in.u8(16) == 1 && in.bigEndian32(8) * in.bigEndian32(12) > 0) {
                resolution = new ImageFacts.Resolution(
                        in.bigEndian32(8) / 100.0, in.bigEndian32(12) / 100.0, ImageFacts.Unit.CENTIMETRE);
            } else if (type.equals("tIME") && in.has(15)) {
                changed = String.format(
                        Locale.ROOT,
                        "%04d-%02d-%02d %02d:%02d:%02d",
                        in.bigEndian16(8),
                        in.u8(10),
                        in.u8(11),
                        in.u8(12),
                        in.u8(13),
                        in.u8(14));
            } else if (type.equals("eXIf")) {
                TiffDirectory.readExif(content(in, LARGEST_EXIF), notes);
            } else if (type.equals("iCCP") && notes.display().wantsProfile()) {
                notes.display().addToProfile(profile(content(in, DisplayTags.LARGEST_PROFILE)));
            }
        }
        notes.offerDate(changed);
        if (!pixels) {
            throw Flaw.empty();
        }
        boolean trueColour = colour == 2 || colour == 6;
        int components = (trueColour ? 3 : 1) + (colour >= 4 ? 1 : 0);
        return new ImageFacts(
                ImageFacts.Format.PNG,
                width,
                height,
                List.copyOf(Collections.nCopies(components, depth)),
                trueColour ? "RGB" : colour == 3 ? "Palette color" : "BlackIsZero",
                "PNG",
                resolution);
    }

    /** Nothing of a chunk that is larger. */
    private static byte[] content(Cursor in, int most) throws IOException {
        long length = in.bigEndian32(0);
        return length <= most && in.has(8 + (int) length) ? in.bytes(8, (int) length) : new byte[0];
    }

    /** After a name, its closing 0 and the method. A broken one comes back as it is, and is found to be no profile. */
    private static byte[] profile(byte[] chunk) {
        int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
        try (InputStream packed =
                new InflaterInputStream(new ByteArrayInputStream(chunk, start, Math.max(0, chunk.length - start)))) {
            return packed.readNBytes(DisplayTags.LARGEST_PROFILE);
        } catch (IOException broken) {
            return chunk;
        }
    }

    private static void passChunk(Cursor in) throws IOException, Flaw {
        long start = in.position();
        long length = in.bigEndian32(0);
        CRC32 crc = new CRC32();
        in.pass(4);
        in.pass(4 + length, crc::update);
        in.require(4);
        if (in.bigEndian32(0) != crc.getValue()) {
            throw Flaw.damagedAt(start);
        }
        in.pass(4);
    }
}
