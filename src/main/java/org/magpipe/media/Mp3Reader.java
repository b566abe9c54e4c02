package org.magpipe.media;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.magpipe.finding.Effect;

/** Counts an MP3's frames, which is the only true measure of its length and of its being whole. */
final class Mp3Reader {
    private static final int LONGEST_LEAD_IN = 1 << 20;
    private static final int HARMLESS_TAIL = 2048;

    /** More zeros than a tagger or a disk's block leaves may be a transfer that stopped in a file of full size. */
    private static final int HARMLESS_ZEROS = 64 << 10;

    private final Cursor in;
    private final Notes notes;
    private long frames;
    private long bytes;
    private long kbpsSum;
    private boolean variable;
    private long stray;
    private long strayZeros;
    private long framesEndingInZeros;
    private boolean lastEndsInZeros;
    private long soundEnd;

    Mp3Reader(Cursor in, Notes notes) {
        this.in = in;
        this.notes = notes;
    }

    AudioFacts read() throws IOException, Flaw {
        Mp3Frame opening = findFirstFrame();
        in.require(opening.length());
        Mp3Summary summary = Mp3Summary.in(in, opening);
        if (summary != null) {
            in.pass(opening.length());
        }
        Mp3Frame first = Mp3Frame.at(in, 0);
        if (first == null) {
            throw in.has(4) ? Flaw.damagedAt(in.position()) : Flaw.truncated();
        }
        do {
            countFrames(first);
        } while (passToMoreSound());
        if (summary != null && summary.promisesMoreThan(frames, bytes + opening.length())) {
            throw Flaw.truncated();
        }
        boolean counted = summary != null && summary.frames() > 0;
        boolean junk = stray - strayZeros > HARMLESS_TAIL;
        // Zeros that start inside the last frame took the place of sound.
        boolean unwritten = stray > HARMLESS_TAIL && lastEndsInZeros && framesEndingInZeros == 1;
        if ((junk || unwritten) && !counted) {
            throw Flaw.damagedAt(soundEnd);
        }
        if (junk || stray > HARMLESS_ZEROS) {
            notes.raise(MediaCode.MEDIA_EXTRA_BYTES, counted ? Effect.WARN : Effect.REVIEW, stray);
        }
        long samples = frames * first.samples() - (summary == null ? 0 : summary.trimmed());
        if (samples <= 0) {
            throw Flaw.empty();
        }
        return new AudioFacts(
                        first.mpeg1() ? AudioFacts.Format.MPEG1_LAYER3 : AudioFacts.Format.MPEG2_LAYER3,
                        first.sampleRate(),
                        samples,
                        first.channels(),
                        first.mode(),
                        0,
                        (int) Math.round((double) kbpsSum / frames),
                        variable,
                        null,
                        null)
                .with(notes.tags());
    }

    /** Taggers leave zeros before the sound. Anything else there is worth a word. */
    private Mp3Frame findFirstFrame() throws IOException, Flaw {
        Mp3Frame opening = Mp3Frame.at(in, 0);
        if (opening != null && !in.has(3 * opening.length() + 4)) {
            return opening;
        }
        boolean onlyZeros = true;
        for (int passed = 0; passed < LONGEST_LEAD_IN && in.has(4); passed++) {
            if (Mp3Frame.runStartsAt(in, 0)) {
                if (!onlyZeros) {
                    notes.raise(MediaCode.MEDIA_EXTRA_BYTES, passed);
                }
                return requireNonNull(Mp3Frame.at(in, 0));
            }
            onlyZeros &= in.u8(0) == 0;
            in.pass(1);
        }
        throw Flaw.unrecognised();
    }

    private void countFrames(Mp3Frame first) throws IOException, Flaw {
        for (Mp3Frame frame = Mp3Frame.at(in, 0); frame != null; frame = Mp3Frame.at(in, 0)) {
            int length = frame.length();
            if (!frame.continues(first)) {
                throw Flaw.damagedAt(in.position());
            }
            if (!in.has(length + TrailingTags.ID3V1) && endsInId3v1()) {
                throw Flaw.truncated();
            }
            lastEndsInZeros = in.shows(length - 4, "\0\0\0\0");
            framesEndingInZeros += lastEndsInZeros ? 1 : 0;
            in.pass(length);
            frames++;
            bytes += length;
            kbpsSum += frame.kbps();
            variable |= frame.kbps() != first.kbps();
        }
        soundEnd = in.position();
        if (in.has(1) && !in.has(4) && in.u8(0) == 0xFF) {
            throw Flaw.truncated();
        }
    }

    /** A file that was cut and then tagged has the tag where its last frame should end. */
    private boolean endsInId3v1() throws IOException {
        return in.available() >= TrailingTags.ID3V1 && in.shows(in.available() - TrailingTags.ID3V1, "TAG");
    }

    /** Tags may part two runs of frames, as in files that were joined. Other bytes there mean that sound was lost. */
    private boolean passToMoreSound() throws IOException, Flaw {
        while (in.has(1)) {
            if (in.u8(0) == 0xFF && Mp3Frame.runStartsAt(in, 0)) {
                if (stray > 0) {
                    throw Flaw.damagedAt(soundEnd);
                }
                return true;
            }
            long before = in.position();
            strayZeros += in.u8(0) == 0 ? 1 : 0;
            long tag = in.u8(0) == 0 ? 0 : TrailingTags.read(in, notes);
            if (tag == 0) {
                in.pass(1);
            }
            stray = Math.max(0, stray + in.position() - before - tag);
        }
        return false;
    }
}
