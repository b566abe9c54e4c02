package org.magpipe.derive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Medium;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Probe;
import org.magpipe.text.CleanText;

/** Makes web copies, and cuts disc images. Safe to share between threads. */
public final class Deriver {
    private static final int LONGEST_REASON = 200;

    private final Ffmpeg ffmpeg;
    private final Duration timeout;

    /** The time limit is for each copy. */
    public Deriver(String ffmpeg, Duration timeout) {
        this.ffmpeg = new Ffmpeg(ffmpeg, timeout);
        this.timeout = timeout;
    }

    /** What keeps audio copies from being made, in words for the operator. */
    public Optional<String> problem() {
        return ffmpeg.problem();
    }

    /**
     * Writes the copy to {@code target}, and measures it. Where the source cannot be decoded the target is left empty
     * and the result says why. After an exception there is no target.
     *
     * @param where the place of findings
     */
    public MediaFile make(Derivation copy, Path source, Path target, String where) throws IOException {
        // The source is named by its checksum, as the copy is reused for the same bytes under any name.
        String origin = "Copia derivata da magpipe dal file "
                + FileType.of(copy.source()).orElseThrow().label() + " con MD5 "
                + copy.source().md5();
        try {
            List<Finding> findings = new ArrayList<>();
            Runnable coloursUncertain = () -> findings.add(
                    DeriveCode.DERIVE_COLOURS_UNCERTAIN.at(where, copy.source().path()));
            String note = copy.cut() != null
                    ? new TrackCutter(ffmpeg).write(copy.cut(), source, target)
                    : origin + ": "
                            + (copy.medium() == Medium.SOUND
                                    ? new SoundCopy(ffmpeg).write(copy, source, target)
                                    : PictureCopy.write(copy, source, target, timeout, coloursUncertain))
                            + ".";
            MediaFile made = probe(copy, target, where);
            if (made.rejected()) {
                throw new Undecodable(made.findings().get(0).code());
            }
            if (made.audio() != null && copy.cut() == null) {
                SoundCopy.requireWhole(copy, made.audio());
            }
            findings.addAll(made.findings());
            return derived(copy, made, note, List.copyOf(findings));
        } catch (Undecodable e) {
            Files.write(target, new byte[0]);
            String reason = CleanText.of(String.valueOf(e.getMessage()));
            Finding finding = e.code()
                    .at(
                            where,
                            copy.source().path(),
                            copy.path(),
                            reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
            return derived(copy, probe(copy, target, where), origin + ".", List.of(finding));
        } catch (IOException e) {
            Files.deleteIfExists(target);
            throw e;
        }
    }

    private static MediaFile probe(Derivation copy, Path target, String where) throws IOException {
        try (InputStream in = Files.newInputStream(target)) {
            return Probe.read(in, copy.path(), where, copy.source().created(), false, target);
        }
    }

    private static MediaFile derived(Derivation copy, MediaFile made, String note, List<Finding> findings) {
        return new MediaFile(
                copy.path(),
                made.size(),
                made.md5(),
                null,
                copy.source().created(),
                made.audio(),
                made.image(),
                note,
                findings);
    }
}
