package org.magpipe.media;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.magpipe.internal.Internal;

/**
 * Where a WAV's samples start and how they are stored, for what cuts or encodes them.
 *
 * @param sampleBytes what one channel's sample takes, whatever number of its bits is valid
 * @param channelMask the speakers of an extensible WAV; 0 where it names none
 * @param loose whether a sample takes more bytes than a plain header says, so that its alignment is unknown
 */
@Internal
public record WavLayout(
        long dataStart,
        int channels,
        int rate,
        int sampleBytes,
        int validBits,
        boolean floating,
        int channelMask,
        boolean loose) {
    private static final long LARGEST_RIFF = 0xFFFFFFFFL;
    private static final int DS64_BYTES = 36;
    private static final String GUID_TAIL = "000000001000800000aa00389b71";

    /** Reads no further than it must. Empty for what is no WAV. */
    public static Optional<WavLayout> read(Path wav) throws IOException {
        try (InputStream stream = Files.newInputStream(wav)) {
            Cursor in = new Cursor(stream, List.of());
            Notes unused = new Notes("", "");
            while (Id3.startsAt(in, 0)) {
                Id3.read(in, unused);
            }
            return Signatures.measurable(in) == FileType.WAV
                    ? Optional.of(new WavReader(in, unused).readLayout())
                    : Optional.empty();
        } catch (Flaw flaw) {
            return Optional.empty();
        }
    }

    public int frameBytes() {
        return channels * sampleBytes;
    }

    /** The start of a WAV that holds so many samples in this form. From 4 GB on it is RF64. */
    public byte[] header(long samples) {
        boolean extensible = channelMask != 0 || (validBits != 8 * sampleBytes && !loose);
        int formatBytes = extensible ? 40 : 16;
        long data = samples * frameBytes();
        long riff = 20 + formatBytes + data + data % 2;
        boolean large = riff >= LARGEST_RIFF;
        ByteBuffer header =
                ByteBuffer.allocate(28 + formatBytes + (large ? DS64_BYTES : 0)).order(ByteOrder.LITTLE_ENDIAN);
        header.put(ascii(large ? "RF64" : "RIFF"))
                .putInt(large ? -1 : (int) riff)
                .put(ascii("WAVE"));
        if (large) {
            header.put(ascii("ds64"))
                    .putInt(DS64_BYTES - 8)
                    .putLong(riff + DS64_BYTES)
                    .putLong(data)
                    .putLong(samples)
                    .putInt(0);
        }
        short tag = (short) (floating ? 3 : 1);
        header.put(ascii("fmt "))
                .putInt(formatBytes)
                .putShort(extensible ? (short) 0xFFFE : tag)
                .putShort((short) channels);
        header.putInt(rate)
                .putInt(rate * frameBytes())
                .putShort((short) frameBytes())
                .putShort((short) (loose ? validBits : 8 * sampleBytes));
        if (extensible) {
            header.putShort((short) 22)
                    .putShort((short) validBits)
                    .putInt(channelMask)
                    .putShort(tag)
                    .put(HexFormat.of().parseHex(GUID_TAIL));
        }
        return header.put(ascii("data")).putInt(large ? -1 : (int) data).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
