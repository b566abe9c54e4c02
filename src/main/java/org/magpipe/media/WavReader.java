package org.magpipe.media;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;

/** Walks the chunks of a RIFF, RF64 or BW64 file, in whatever order they come. */
final class WavReader {
    private static final long UNSTATED = 0xFFFFFFFFL;
    private static final long WRAP = 1L << 32;
    private static final int HEADER = 8;
    private static final int LONGEST_LIST = 65_536;
    private static final int HARMLESS_TAIL = 4096;
    private static final int BEXT_DATE = 320;
    private static final Set<String> KNOWN =
            Set.of("fmt ", "data", "LIST", "JUNK", "bext", "fact", "id3 ", "ID3 ", "iXML", "cue ", "PAD ");

    /** What ffmpeg, SoX and LAME put in the header when they write to a pipe. */
    private static final Set<Long> PLACEHOLDERS = Set.of(UNSTATED, 0x7FFFF000L, 0x7FFFFFFFL);

    /** Others write a little under 2 or 4 GB, in whole samples. That may also be a true length. */
    private static final long NEAR_A_LIMIT = 0x10000;

    private record Encoding(
            AudioFacts.Format format, int channels, int rate, int frameBytes, int bits, int mask, boolean loose) {}

    private final Cursor in;
    private final Notes notes;
    private @Nullable Encoding encoding;
    private long riffEnd;
    private long largeDataSize = -1;
    private long dataStart = -1;
    private long dataSize;
    private boolean openEnded;
    private boolean layoutOnly;
    private final SameBytes sound = new SameBytes();

    WavReader(Cursor in, Notes notes) {
        this.in = in;
        this.notes = notes;
    }

    AudioFacts read() throws IOException, Flaw {
        Flaw flaw = walkChunks();
        long chunksEnd = in.position();
        boolean tagged = in.shows(0, "ID3") || in.shows(0, "APETAGEX");
        boolean joined = in.shows(0, "RIFF");
        SameBytes rest = new SameBytes();
        long size = in.drain(openEnded ? sound : rest);
        boolean extra = flaw == null && size - chunksEnd > HARMLESS_TAIL && !tagged;
        // A recorder that was stopped short leaves the length that it last wrote, and sound after it.
        boolean stale = extra && !joined && !rest.are(0) && chunksEnd - dataStart - dataSize <= 1;
        boolean wrapped = largeDataSize < 0 && size - dataStart - dataSize >= WRAP;
        if (dataStart >= 0 && !openEnded && wrapped) {
            // Writers that know no RF64 let the 32-bit length wrap round.
            dataSize += (size - dataStart - dataSize) / WRAP * WRAP;
            notes.raise(MediaCode.MEDIA_LENGTH_UNSTATED, size);
        } else if (dataStart >= 0 && (openEnded || stale || (size - dataStart < dataSize && isNearALimit()))) {
            dataSize = size - dataStart;
            notes.raise(MediaCode.MEDIA_LENGTH_UNSTATED, size);
        } else if (flaw != null) {
            throw flaw;
        } else if (riffEnd > size + HEADER) {
            throw Flaw.truncated();
        } else if (extra) {
            notes.raise(MediaCode.MEDIA_EXTRA_BYTES, joined ? Effect.REVIEW : Effect.WARN, size - chunksEnd);
        }
        if (encoding == null || dataStart < 0) {
            throw size - chunksEnd < HEADER && riffEnd != size ? Flaw.truncated() : Flaw.damagedAt(chunksEnd);
        }
        if (dataSize < encoding.frameBytes()) {
            throw Flaw.empty();
        }
        if (sound.are(encoding.frameBytes() == encoding.channels() ? 0x80 : 0) && !stale && !wrapped) {
            notes.raise(MediaCode.MEDIA_SILENT, "");
        }
        return new AudioFacts(
                        encoding.format(),
                        encoding.rate(),
                        dataSize / encoding.frameBytes(),
                        encoding.channels(),
                        AudioFacts.Mode.UNSTATED,
                        encoding.bits(),
                        0,
                        false,
                        null,
                        null)
                .with(notes.tags());
    }

    WavLayout readLayout() throws IOException, Flaw {
        layoutOnly = true;
        walkChunks();
        if (encoding == null || dataStart < 0) {
            throw Flaw.damagedAt(in.position());
        }
        return new WavLayout(
                dataStart,
                encoding.channels(),
                encoding.rate(),
                encoding.frameBytes() / encoding.channels(),
                encoding.bits(),
                encoding.format() == AudioFacts.Format.WAV_FLOAT,
                encoding.mask(),
                encoding.loose());
    }

    private boolean isNearALimit() {
        return largeDataSize < 0 && (Math.abs(dataSize - WRAP / 2) <= NEAR_A_LIMIT || WRAP - dataSize <= NEAR_A_LIMIT);
    }

    /** A flaw is held back, because past 4 GB what looks like a broken chunk may be more sound. */
    private @Nullable Flaw walkChunks() throws IOException {
        try {
            riffEnd = in.littleEndian32(4) == UNSTATED ? 0 : in.littleEndian32(4) + HEADER;
            in.pass(12);
            while (!openEnded && isChunk(0) && !(dataStart >= 0 && encoding != null && pastTheRiff())) {
                chunk();
            }
            return null;
        } catch (Flaw flaw) {
            return flaw;
        }
    }

    private boolean pastTheRiff() {
        return in.position() >= riffEnd && !KNOWN.contains(in.latin1(0, 4));
    }

    private void chunk() throws IOException, Flaw {
        String id = in.latin1(0, 4);
        long size = in.littleEndian32(4);
        in.pass(HEADER);
        long start = in.position();
        switch (id) {
            case "ds64" -> largeSizes(size);
            case "fmt " -> encoding = encoding(size);
            case "data" -> size = data(size);
            case "bext" -> broadcastDate(size);
            case "LIST" -> info(size);
            case "id3 ", "ID3 " -> id3(size);
            default -> {}
        }
        in.pass(size - (in.position() - start), id.equals("data") ? sound : (bytes, offset, length) -> {});
        if (size % 2 == 1 && padFollows()) {
            in.pass(1);
        }
    }

    private long data(long stated) throws IOException, Flaw {
        if (dataStart >= 0) {
            throw Flaw.damagedAt(in.position());
        }
        dataStart = in.position();
        dataSize = stated == UNSTATED && largeDataSize >= 0 ? largeDataSize : stated;
        boolean neverFilledIn = dataSize == 0 && in.has(HEADER) && !KNOWN.contains(in.latin1(0, 4));
        openEnded = (PLACEHOLDERS.contains(stated) && largeDataSize < 0)
                || neverFilledIn
                || (layoutOnly && encoding != null);
        return openEnded ? 0 : dataSize;
    }

    private void largeSizes(long size) throws IOException, Flaw {
        in.require(16);
        if (size < 16) {
            throw Flaw.damagedAt(in.position());
        }
        riffEnd = (in.littleEndian32(0) | in.littleEndian32(4) << 32) + HEADER;
        largeDataSize = in.littleEndian32(8) | in.littleEndian32(12) << 32;
    }

    private Encoding encoding(long size) throws IOException, Flaw {
        in.require((int) Math.max(16, Math.min(size, 40)));
        boolean extensible = in.littleEndian16(0) == 0xFFFE && size >= 40;
        int tag = in.littleEndian16(extensible ? 24 : 0);
        if (tag != 1 && tag != 3) {
            throw Flaw.unsupported(String.format("WAV 0x%04X", tag));
        }
        int channels = in.littleEndian16(2);
        int rate = (int) in.littleEndian32(4);
        int frameBytes = in.littleEndian16(12);
        int stored = in.littleEndian16(14);
        int used = extensible && in.littleEndian16(18) > 0 ? in.littleEndian16(18) : stored;
        boolean wholeSamples = channels > 0 && frameBytes % channels == 0 && frameBytes / channels <= 8;
        if (size < 16
                || rate <= 0
                || used == 0
                || used > stored
                || !wholeSamples
                || frameBytes * 8 < channels * stored) {
            throw Flaw.damagedAt(in.position());
        }
        return new Encoding(
                tag == 1 ? AudioFacts.Format.WAV_PCM : AudioFacts.Format.WAV_FLOAT,
                channels,
                rate,
                frameBytes,
                used,
                extensible ? (int) in.littleEndian32(20) : 0,
                !extensible && frameBytes / channels > (stored + 7) / 8);
    }

    private void broadcastDate(long size) throws IOException {
        if (size >= BEXT_DATE + 18 && in.has(BEXT_DATE + 18)) {
            notes.offerDate(in.latin1(BEXT_DATE, 10) + " " + in.latin1(BEXT_DATE + 10, 8));
        }
    }

    private void info(long size) throws IOException {
        int end = (int) Math.min(size, LONGEST_LIST);
        if (!in.shows(0, "INFO") || !in.has(end)) {
            return;
        }
        for (int at = 4; at + HEADER <= end && in.littleEndian32(at + 4) <= end - at - HEADER; ) {
            int length = (int) in.littleEndian32(at + 4);
            notes.offerTag(in.latin1(at, 4), TagText.guess(in.bytes(at + HEADER, length)));
            at += HEADER + length;
            at += length % 2 == 1 && at < end && in.u8(at) == 0 ? 1 : 0;
        }
    }

    private void id3(long size) throws IOException, Flaw {
        if (Id3.startsAt(in, 0) && Id3.length(in) <= size) {
            Id3.read(in, notes);
        }
    }

    /** A chunk of odd size should be followed by a pad byte, but many writers leave it out. */
    private boolean padFollows() throws IOException {
        return in.has(1) && (!isChunk(0) || (isChunk(1) && KNOWN.contains(in.latin1(1, 4))));
    }

    private boolean isChunk(int offset) throws IOException {
        return in.has(offset + HEADER) && in.latin1(offset, 4).chars().allMatch(c -> c >= ' ' && c <= '~');
    }
}
