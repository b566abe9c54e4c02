package org.magpipe.derive;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/** Turns the pixels of any picture into 8-bit grey or sRGB, with white behind what is transparent. */
final class Colours {

    private final ColorModel model;
    private final boolean direct;
    private final boolean transparent;
    private final ColourProfile profile;
    private final int count;
    private final int[] raw;
    private final int[] row;

    Colours(BufferedImage first, boolean spareChannel, ColourProfile profile) {
        this.profile = profile;
        model = first.getColorModel();
        transparent = model.hasAlpha() && !spareChannel;
        int space = model.getColorSpace().getType();
        // Java takes grey samples for linear light, and getRGB would wash them out. It is also slow.
        direct = model instanceof ComponentColorModel
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && (model.getTransferType() == DataBuffer.TYPE_BYTE
                        || model.getTransferType() == DataBuffer.TYPE_USHORT);
        count = direct ? model.getNumColorComponents() : 3;
        raw = new int[first.getWidth() * first.getRaster().getNumBands()];
        row = new int[first.getWidth() * count];
    }

    int count() {
        return count;
    }

    /** The array is reused by the next call. */
    int[] row(BufferedImage band, int y) {
        int width = band.getWidth();
        if (!direct) {
            band.getRGB(0, y, width, 1, raw, 0, width);
            for (int i = 0; i < row.length; i++) {
                row[i] = onWhite(raw[i / 3] >> 16 - i % 3 * 8 & 0xFF, transparent ? raw[i / 3] >>> 24 : 255);
            }
            return row;
        }
        band.getRaster().getPixels(0, y, width, 1, raw);
        int bands = band.getRaster().getNumBands();
        float toByte = 255f / ((1 << model.getComponentSize(0)) - 1);
        for (int from = 0, to = 0; to < row.length; from += bands) {
            int alpha = transparent ? Math.round(raw[from + count] * toByte) : 255;
            for (int colour = 0; colour < count; colour++) {
                int value = (int) (raw[from + colour] * toByte + 0.5f);
                row[to++] = model.isAlphaPremultiplied() ? Math.min(255, value + 255 - alpha) : onWhite(value, alpha);
            }
        }
        return row;
    }

    /** Applies the source's colour profile, which is cheaper once the picture is small. */
    void finish(BufferedImage reduced) {
        if (count == 1 || model.getColorSpace().isCS_sRGB()) {
            profile.applyTo(reduced);
        } else if (direct) {
            ColourProfile.convert(reduced.getRaster(), model.getColorSpace());
        }
    }

    private static int onWhite(int value, int alpha) {
        return alpha == 255 ? value : (value * alpha + 255 * (255 - alpha)) / 255;
    }
}
