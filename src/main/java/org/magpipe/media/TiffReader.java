package org.magpipe.media;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Measures a TIFF's first picture, and checks that the strips or tiles of every picture lie inside the file. */
final class TiffReader {
    private static final int SUBFILE_TYPE = 254;
    private static final int OLD_SUBFILE_TYPE = 255;
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int STRIP_OFFSETS = 273;
    private static final int COMPONENTS = 277;
    private static final int STRIP_SIZES = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_SIZES = 325;
    private static final int SUB_PICTURES = 330;
    private static final int YCBCR = 6;
    private static final int MOST_COMPONENTS = 64;
    private static final int MOST_DIRECTORIES = 64;
    private static final int BATCH = 4096;

    private final RandomBytes bytes;
    private final long size;
    private final Notes notes;

    TiffReader(RandomBytes bytes, long size, Notes notes) {
        this.bytes = bytes;
        this.size = size;
        this.notes = notes;
    }

    ImageFacts read() throws IOException, Flaw {
        TiffDirectory first = TiffDirectory.first(bytes, size);
        first.requireValuesInside();
        long width = first.number(WIDTH, 0);
        long height = first.number(HEIGHT, 0);
        if (Math.min(width, height) <= 0 || Math.max(width, height) > Integer.MAX_VALUE) {
            throw Flaw.damagedAt(first.offset());
        }
        List<Integer> bits = bits(first);
        long compression = first.number(COMPRESSION, 1);
        long photometric = first.number(PHOTOMETRIC, bits.size() < 3 ? 1 : 2);
        long stored = pixelBytes(first);
        double needed = (double) width * height * bits.stream().mapToInt(b -> b).sum() / 8;
        if (stored == 0 || (compression == 1 && photometric != YCBCR && stored < needed)) {
            throw Flaw.damagedAt(first.offset());
        }
        checkOtherPictures(first);
        first.offerDates(notes);
        return new ImageFacts(
                ImageFacts.Format.TIFF,
                (int) width,
                (int) height,
                bits,
                photometric(photometric),
                compression(compression),
                first.resolution());
    }

    private static List<Integer> bits(TiffDirectory picture) throws IOException, Flaw {
        long components = picture.number(COMPONENTS, 1);
        if (components < 1 || components > MOST_COMPONENTS) {
            throw Flaw.damagedAt(picture.offset());
        }
        List<Integer> bits = picture.count(BITS) < components
                ? Collections.nCopies((int) components, (int) picture.number(BITS, 1))
                : Arrays.stream(picture.numbers(BITS, 0, (int) components))
                        .mapToObj(value -> (int) value)
                        .toList();
        if (bits.stream().anyMatch(value -> value < 1 || value > 64)) {
            throw Flaw.damagedAt(picture.offset());
        }
        return List.copyOf(bits);
    }

    /** Thumbnails, masks and the levels of a pyramid say so, or the levels are tiled and halve. Any other picture is a page, however small. */
    private void checkOtherPictures(TiffDirectory first) throws IOException, Flaw {
        Set<Long> seen = new HashSet<>(Set.of(first.offset()));
        long width = first.number(WIDTH, 0);
        boolean morePages = !isPage(first) && first.count(SUB_PICTURES) > 0;
        TiffDirectory picture = first.next();
        while (picture != null && seen.add(picture.offset()) && seen.size() <= MOST_DIRECTORIES) {
            pixelBytes(picture);
            width /= 2;
            boolean pyramid = picture.count(TILE_OFFSETS) > 0 && Math.abs(picture.number(WIDTH, 0) - width) <= 1;
            morePages |= isPage(picture) && !pyramid;
            picture = picture.next();
        }
        if (morePages) {
            notes.raise(MediaCode.MEDIA_SEVERAL_PAGES, seen.size());
        }
    }

    private static boolean isPage(TiffDirectory picture) throws IOException, Flaw {
        return (picture.number(SUBFILE_TYPE, 0) & 0b101) == 0 && picture.number(OLD_SUBFILE_TYPE, 1) != 2;
    }

    private long pixelBytes(TiffDirectory picture) throws IOException, Flaw {
        boolean tiled = picture.count(TILE_OFFSETS) > 0;
        int offsetsTag = tiled ? TILE_OFFSETS : STRIP_OFFSETS;
        int sizesTag = tiled ? TILE_SIZES : STRIP_SIZES;
        long pieces = Math.min(picture.count(offsetsTag), picture.count(sizesTag));
        long total = 0;
        for (long from = 0; from < pieces; from += BATCH) {
            int count = (int) Math.min(BATCH, pieces - from);
            long[] offsets = picture.numbers(offsetsTag, from, count);
            long[] sizes = picture.numbers(sizesTag, from, count);
            for (int i = 0; i < count; i++) {
                if (offsets[i] < 0 || sizes[i] < 0 || sizes[i] > size - offsets[i]) {
                    throw Flaw.truncated();
                }
                total += sizes[i];
            }
        }
        return total;
    }

    private static String photometric(long code) {
        return switch ((int) code) {
            case 0 -> "WhiteIsZero";
            case 1 -> "BlackIsZero";
            case 2 -> "RGB";
            case 3 -> "Palette color";
            case 4 -> "Transparency Mask";
            case 5 -> "CMYK";
            case YCBCR -> "YCbCr";
            case 8 -> "CIELab";
            default -> "TIFF photometric " + code;
        };
    }

    private static String compression(long code) {
        return switch ((int) code) {
            case 1 -> "Uncompressed";
            case 2 -> "CCITT 1D";
            case 3 -> "CCITT Group 3";
            case 4 -> "CCITT Group 4";
            case 5 -> "LZW";
            case 6, 7 -> "JPG";
            case 8, 32_946 -> "Deflate";
            case 32_773 -> "PackBits";
            default -> "TIFF compression " + code;
        };
    }
}
