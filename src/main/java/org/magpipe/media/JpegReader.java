package org.magpipe.media;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a JPEG's markers to the one that ends the picture. */
final class JpegReader {
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    private static final int PROFILE = 0xE2;
    private static final int ADOBE = 0xEE;

    private final Cursor in;
    private final Notes notes;
    private int width;
    private int height;
    private int precision;
    private int components;
    private boolean rgb;
    private boolean scanned;

    private ImageFacts.@Nullable Resolution jfifResolution;
    private ImageFacts.@Nullable Resolution exifResolution;

    JpegReader(Cursor in, Notes notes) {
        this.in = in;
        this.notes = notes;
    }

    ImageFacts read() throws IOException, Flaw {
        in.pass(2);
        for (int marker = nextMarker(); marker != END_OF_IMAGE; marker = nextMarker()) {
            in.require(2);
            int length = in.bigEndian16(0) - 2;
            if (length < 0 || marker < 0xC0 || marker == 0xD8) {
                throw Flaw.damagedAt(in.position());
            }
            in.pass(2);
            in.require(length);
            segment(marker, length);
            in.pass(length);
        }
        if (!scanned || width == 0 || height == 0 || components == 0 || precision == 0) {
            throw Flaw.damagedAt(in.position());
        }
        String photometric = components == 4 ? "CMYK" : components < 3 ? "BlackIsZero" : rgb ? "RGB" : "YCbCr";
        return new ImageFacts(
                ImageFacts.Format.JPEG,
                width,
                height,
                List.copyOf(Collections.nCopies(components, precision)),
                photometric,
                "JPG",
                jfifResolution != null ? jfifResolution : exifResolution);
    }

    /** Passes over coded data, with its stuffed zeros, fill bytes and restart markers. */
    private int nextMarker() throws IOException, Flaw {
        while (true) {
            in.passTo((byte) 0xFF);
            in.require(2);
            int marker = in.u8(1);
            in.pass(marker == 0xFF ? 1 : 2);
            if (marker > 1 && marker != 0xFF && (marker & 0xF8) != 0xD0) {
                return marker;
            }
        }
    }

    private void segment(int marker, int length) throws IOException {
        boolean startOfFrame = marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
        if (startOfFrame && length >= 9 && components == 0) {
            precision = in.u8(0);
            height = in.bigEndian16(1);
            width = in.bigEndian16(3);
            components = in.u8(5);
            rgb |= in.u8(6) == 'R';
        } else if (marker == START_OF_SCAN) {
            scanned = true;
        } else if (marker == JFIF && length >= 12 && in.shows(0, "JFIF\0")) {
            jfifResolution = density(in.u8(7), in.bigEndian16(8), in.bigEndian16(10));
        } else if (marker == EXIF && length > 6 && in.shows(0, "Exif\0") && exifResolution == null) {
            exifResolution = TiffDirectory.readExif(in.bytes(6, length - 6), notes);
        } else if (marker == PROFILE && length > 14 && notes.display().wantsProfile() && in.shows(0, "ICC_PROFILE\0")) {
            notes.display().addToProfile(in.bytes(14, length - 14));
        } else if (marker == ADOBE && length >= 12 && in.shows(0, "Adobe")) {
            rgb |= in.u8(11) == 0;
        }
    }

    /** Unit 0 gives only the shape of a pixel. */
    private static ImageFacts.@Nullable Resolution density(int unit, int x, int y) {
        return x == 0 || y == 0 || (unit != 1 && unit != 2)
                ? null
                : new ImageFacts.Resolution(x, y, unit == 1 ? ImageFacts.Unit.INCH : ImageFacts.Unit.CENTIMETRE);
    }
}
