package org.magpipe.derive;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferByte;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;
import org.magpipe.media.ImageFacts;

/** A picture's ICC profile. The readers apply it to some kinds of picture, and drop it from the others without a word. */
final class ColourProfile {
    private static final int ROWS_AT_ONCE = 64;

    private final ImageFacts picture;
    private final boolean stated;
    private final @Nullable ICC_ColorSpace space;

    ColourProfile(ImageFacts picture, byte[] profile) {
        this.picture = picture;
        this.stated = profile.length > 0;
        this.space = stated ? parse(profile, picture) : null;
    }

    /** Null for one that is broken, or is made for another colour model. */
    private static @Nullable ICC_ColorSpace parse(byte[] profile, ImageFacts picture) {
        try {
            ICC_ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(profile));
            space.toRGB(new float[space.getNumComponents()]);
            int components = picture.photometric().equals("CMYK")
                    ? 4
                    : picture.photometric().endsWith("IsZero") ? 1 : 3;
            return space.getNumComponents() == components ? space : null;
        } catch (IllegalArgumentException | CMMException | ProfileDataException broken) {
            return null;
        }
    }

    boolean isUncertain() {
        return space == null && (stated || picture.photometric().equals("CMYK"));
    }

    /** To samples that are as the file has them. Java's JPEG reader has converted those of a colour picture already. */
    void applyTo(BufferedImage reduced) {
        WritableRaster pixels = reduced.getRaster();
        if (space == null || space.getNumComponents() != pixels.getNumBands()) {
            return;
        }
        if (space.getType() == ColorSpace.TYPE_GRAY) {
            byte[] tones = new byte[256];
            for (int tone = 0; tone < tones.length; tone++) {
                tones[tone] = (byte) Math.round(255 * space.toRGB(new float[] {tone / 255f})[1]);
            }
            byte[] samples = ((DataBufferByte) pixels.getDataBuffer()).getData();
            for (int i = 0; i < samples.length; i++) {
                samples[i] = tones[samples[i] & 0xFF];
            }
        } else if (space.getType() == ColorSpace.TYPE_RGB && picture.format() != ImageFacts.Format.JPEG) {
            convert(pixels, space);
        }
    }

    static void convert(WritableRaster pixels, ColorSpace from) {
        ColorConvertOp toSrgb = new ColorConvertOp(from, ColorSpace.getInstance(ColorSpace.CS_sRGB), null);
        for (int y = 0; y < pixels.getHeight(); y += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, pixels.getHeight() - y);
            WritableRaster part = pixels.createCompatibleWritableRaster(pixels.getWidth(), rows);
            part.setRect(0, -y, pixels);
            pixels.setRect(0, y, toSrgb.filter(part, part.createCompatibleWritableRaster()));
        }
    }
}
