package org.magpipe.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The TIFF and Exif tag that tells a viewer to turn a picture. A copy needs it to stand as its master does. */
public final class Orientation {
    static final int TAG = 274;
    static final int UPRIGHT = 1;
    private static final int JFIF_END = 20;
    private static final int SEGMENT = 36;

    private Orientation() {}

    public static int read(Path picture, ImageFacts.Format format) throws IOException {
        return DisplayTags.read(picture, format).orientation();
    }

    /** Adds an Exif block with only that tag to a JPEG from {@link JpegWriter}, unless the picture is upright. */
    public static byte[] addTo(byte[] jpeg, int orientation) {
        if (orientation <= UPRIGHT || orientation > 8) {
            return jpeg;
        }
        ByteBuffer turned = ByteBuffer.allocate(jpeg.length + SEGMENT).put(jpeg, 0, JFIF_END);
        turned.putShort((short) 0xFFE1).putShort((short) (SEGMENT - 2));
        turned.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII))
                .putInt(8)
                .putShort((short) 1);
        turned.putShort((short) TAG)
                .putShort((short) 3)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0);
        return turned.put(jpeg, JFIF_END, jpeg.length - JFIF_END).array();
    }
}
