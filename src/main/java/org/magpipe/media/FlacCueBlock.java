package org.magpipe.media;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The binary cue sheet that a FLAC may hold. It has the tracks' places, and no text. */
final class FlacCueBlock {
    private static final int TRACK_COUNT = 395;
    private static final int TRACK_BYTES = 36;
    private static final int INDEX_BYTES = 12;

    private FlacCueBlock() {}

    /** Empty where the block is malformed, or an index falls between two frames of a CD. */
    static Optional<CueSheet> read(ByteBuffer block, int rate) {
        List<CueSheet.Track> tracks = new ArrayList<>();
        int at = TRACK_COUNT + 1;
        while (at + TRACK_BYTES <= block.limit()) {
            int count = block.get(at + TRACK_BYTES - 1) & 0xFF;
            List<CueSheet.Index> indexes = new ArrayList<>();
            for (int index = at + TRACK_BYTES; indexes.size() < count; index += INDEX_BYTES) {
                long sample = index + INDEX_BYTES > block.limit() ? -1 : block.getLong(at) + block.getLong(index);
                if (sample < 0 || sample >= 1L << 36 || sample * CueSheet.FRAMES_A_SECOND % rate != 0) {
                    return Optional.empty();
                }
                indexes.add(
                        new CueSheet.Index(block.get(index + 8) & 0xFF, 0, sample * CueSheet.FRAMES_A_SECOND / rate));
            }
            if (count > 0) {
                tracks.add(new CueSheet.Track(
                        block.get(at + 8) & 0xFF, block.get(at + 21) < 0, null, null, null, List.copyOf(indexes)));
            }
            at += TRACK_BYTES + count * INDEX_BYTES;
        }
        return Optional.of(new CueSheet(null, null, null, 0, List.of(""), List.copyOf(tracks)))
                .filter(CueSheet::isInOrder);
    }
}
