package org.magpipe.media;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One directory of a TIFF, a BigTIFF or an Exif block. No value is read before it is asked for. */
final class TiffDirectory {
    private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};
    private static final int RATIONAL = 5;
    private static final int MOST_ENTRIES = 4096;
    private static final int X_RESOLUTION = 282;
    private static final int Y_RESOLUTION = 283;
    private static final int RESOLUTION_UNIT = 296;
    private static final int DATE_TIME = 306;
    private static final int EXIF = 34_665;
    private static final int DATE_ORIGINAL = 36_867;
    private static final int DATE_DIGITISED = 36_868;

    /** {@code word} is the width of an offset: 4, or 8 in a BigTIFF. */
    private record Container(RandomBytes bytes, long size, ByteOrder order, int word) {
        ByteBuffer at(long offset, int length) throws IOException, Flaw {
            if (offset < 0 || offset > size - length) {
                throw Flaw.truncated();
            }
            return bytes.at(offset, length).order(order);
        }
    }

    private record Entry(int type, long count, long offset) {
        int width() {
            return TYPE_SIZES[type];
        }
    }

    private final Container file;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final long offset;
    private final long next;

    private TiffDirectory(Container file, long offset) throws IOException, Flaw {
        this.file = file;
        this.offset = offset;
        int word = file.word();
        int lead = word == 8 ? 8 : 2;
        long count = unsigned(file.at(offset, lead), lead);
        if (count <= 0 || count > MOST_ENTRIES) {
            throw Flaw.damagedAt(offset);
        }
        ByteBuffer table = file.at(offset + lead, (int) count * (4 + 2 * word) + word);
        for (int i = 0; i < count; i++) {
            int tag = table.getChar();
            int type = table.getChar();
            long values = unsigned(table, word);
            long inline = offset + lead + table.position();
            long pointer = unsigned(table, word);
            if (type < TYPE_SIZES.length && TYPE_SIZES[type] > 0 && values > 0) {
                entries.put(tag, new Entry(type, values, values <= word / TYPE_SIZES[type] ? inline : pointer));
            }
        }
        next = unsigned(table, word);
    }

    static TiffDirectory first(RandomBytes bytes, long size) throws IOException, Flaw {
        if (size < 16) {
            throw Flaw.truncated();
        }
        ByteBuffer header = bytes.at(0, 16);
        header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = header.getChar(2) == 43 ? 8 : 4;
        long offset = unsigned(header.position(word), word);
        if (offset == 0) {
            // Writers fill the pointer in last.
            throw Flaw.truncated();
        }
        return new TiffDirectory(new Container(bytes, size, header.order(), word), offset);
    }

    long offset() {
        return offset;
    }

    @Nullable
    TiffDirectory next() throws IOException, Flaw {
        return next == 0 ? null : new TiffDirectory(file, next);
    }

    void requireValuesInside() throws Flaw {
        for (Entry entry : entries.values()) {
            if (entry.offset() < 0 || entry.count() > (file.size() - entry.offset()) / entry.width()) {
                throw Flaw.truncated();
            }
        }
    }

    long count(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.count();
    }

    long number(int tag, long fallback) throws IOException, Flaw {
        return count(tag) == 0 ? fallback : numbers(tag, 0, 1)[0];
    }

    long[] numbers(int tag, long from, int count) throws IOException, Flaw {
        Entry entry = requireNonNull(entries.get(tag));
        ByteBuffer values = file.at(entry.offset() + from * entry.width(), count * entry.width());
        long[] numbers = new long[count];
        Arrays.setAll(numbers, i -> unsigned(values, entry.width()));
        return numbers;
    }

    ImageFacts.@Nullable Resolution resolution() throws IOException, Flaw {
        double x = ratio(X_RESOLUTION);
        double y = count(Y_RESOLUTION) == 0 ? x : ratio(Y_RESOLUTION);
        long unit = number(RESOLUTION_UNIT, 2);
        if (x <= 0 || y <= 0 || (unit != 2 && unit != 3)) {
            return null;
        }
        return new ImageFacts.Resolution(x, y, unit == 2 ? ImageFacts.Unit.INCH : ImageFacts.Unit.CENTIMETRE);
    }

    /** The moment of capture outranks that of the last edit. Editors often leave a stale Exif pointer behind. */
    void offerDates(Notes notes) throws IOException, Flaw {
        for (String date : captureDates()) {
            notes.offerDate(date);
        }
        notes.offerDate(text(DATE_TIME));
    }

    private List<String> captureDates() throws IOException {
        try {
            TiffDirectory exif = count(EXIF) == 0 ? this : new TiffDirectory(file, number(EXIF, 0));
            return List.of(exif.text(DATE_DIGITISED), exif.text(DATE_ORIGINAL));
        } catch (Flaw stalePointer) {
            return List.of();
        }
    }

    private String text(int tag) throws IOException, Flaw {
        return new String(bytes(tag, 64), StandardCharsets.ISO_8859_1);
    }

    /** The first so many; none where the tag is absent. */
    byte[] bytes(int tag, int most) throws IOException, Flaw {
        Entry entry = entries.get(tag);
        byte[] value =
                new byte[entry == null ? 0 : (int) Math.min(Math.min(entry.count(), most) * entry.width(), most)];
        if (entry != null) {
            file.at(entry.offset(), value.length).get(value);
        }
        return value;
    }

    /** A broken Exif block does its picture no harm. */
    static ImageFacts.@Nullable Resolution readExif(byte[] block, Notes notes) throws IOException {
        try {
            TiffDirectory directory = first(RandomBytes.of(block), block.length);
            notes.display().offerOrientation((int) directory.number(Orientation.TAG, Orientation.UPRIGHT));
            directory.offerDates(notes);
            return directory.resolution();
        } catch (Flaw broken) {
            return null;
        }
    }

    private double ratio(int tag) throws IOException, Flaw {
        Entry entry = entries.get(tag);
        if (entry == null || entry.type() != RATIONAL) {
            return entry != null && (entry.type() == 3 || entry.type() == 4) ? number(tag, 0) : 0;
        }
        ByteBuffer value = file.at(entry.offset(), 8);
        long numerator = unsigned(value, 4);
        long denominator = unsigned(value, 4);
        return denominator == 0 ? 0 : (double) numerator / denominator;
    }

    private static long unsigned(ByteBuffer bytes, int width) {
        return switch (width) {
            case 1 -> bytes.get() & 0xFF;
            case 2 -> bytes.getChar();
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
