package org.magpipe.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.text.Digests;

/**
 * Hashes and measures a file in one pass. The readers are our own because the libraries miss truncation, and misstate
 * RF64, MPEG-2 bitrates and variable-bitrate MP3 without a Xing header; and because they cannot share a stream.
 */
public final class Probe {
    /** Camera files are TIFF inside, but their first picture is only a preview. */
    private static final Set<String> CAMERA_RAW = Set.of("dng", "nef", "cr2", "arw", "pef", "iiq", "3fr", "fff");

    private static final int PDF_END = 4096;

    private final Cursor in;
    private final String path;
    private final String where;
    private final String name;
    private final Notes notes;
    private final List<Finding> errors = new ArrayList<>();
    private @Nullable AudioFacts audio;
    private @Nullable ImageFacts image;

    private Probe(Cursor in, String path, String where) {
        this.in = in;
        this.path = path;
        this.where = where;
        this.name = path.substring(path.lastIndexOf('/') + 1);
        this.notes = new Notes(where, name);
    }

    /**
     * Reads the stream to its end, and leaves it open. Whatever is wrong with the content is a finding of the result.
     *
     * @param path below the resource's folder
     * @param where the place of findings
     * @param fileTime stands in where the file holds no date
     * @param onDisk holds the same bytes once the stream has ended; only a TIFF's directory is read from it
     */
    public static MediaFile read(
            InputStream in, String path, String where, Instant fileTime, boolean sha256, Path onDisk)
            throws IOException {
        try (RandomBytes.OnDisk again = new RandomBytes.OnDisk(onDisk)) {
            return read(in, path, where, fileTime, sha256, again);
        }
    }

    /** For content that is in memory already. */
    public static MediaFile read(byte[] content, String path, String where, Instant fileTime, boolean sha256) {
        try {
            return read(new ByteArrayInputStream(content), path, where, fileTime, sha256, RandomBytes.of(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MediaFile read(
            InputStream stream, String path, String where, Instant fileTime, boolean sha256, RandomBytes again)
            throws IOException {
        List<MessageDigest> digests =
                sha256 ? List.of(Digests.named("MD5"), Digests.named("SHA-256")) : List.of(Digests.named("MD5"));
        Probe probe = new Probe(new Cursor(stream, digests), path, where);
        try {
            probe.measure(again);
        } catch (Flaw flaw) {
            probe.errors.add(flaw.at(where, probe.name, probe.in.drain()));
        }
        long size = probe.in.drain();
        return new MediaFile(
                path,
                size,
                HexFormat.of().formatHex(digests.get(0).digest()),
                sha256 ? HexFormat.of().formatHex(digests.get(1).digest()) : null,
                probe.notes.createdOr(fileTime),
                probe.audio,
                probe.image,
                null,
                probe.errors.isEmpty() ? probe.notes.findings() : List.copyOf(probe.errors),
                probe.notes.cueSheet());
    }

    private void measure(RandomBytes again) throws IOException, Flaw {
        FileType claimed = FileType.claimedBy(path).orElse(null);
        String extension = FileType.extensionOf(path);
        if (claimed != null && !in.has(1)) {
            throw Flaw.empty();
        }
        if (extension.equals("cue")) {
            CueParser.read(in, notes);
            return;
        }
        if (extension.equals("pdf")) {
            checkPdf();
            return;
        }
        while (Id3.startsAt(in, 0)) {
            Id3.read(in, notes);
        }
        FileType found = Signatures.measurable(in);
        if (found == null && claimed != null) {
            found = despiteItsStart(claimed);
        }
        if (found == null || CAMERA_RAW.contains(extension)) {
            return;
        }
        if (found != claimed && !extension.isEmpty()) {
            errors.add(MediaCode.MEDIA_MISLABELLED.at(where, name, found.label(), extension));
        }
        switch (found) {
            case WAV -> audio = new WavReader(in, notes).read();
            case FLAC -> audio = new FlacReader(in, notes).read();
            case MP3 -> audio = new Mp3Reader(in, notes).read();
            case TIFF -> image = new TiffReader(again, in.drain(), notes).read();
            case JPEG -> image = new JpegReader(in, notes).read();
            case PNG -> image = PngReader.read(in, notes);
            case JPEG_2000 -> image = new Jpeg2000Reader(in).read();
        }
    }

    /** Readers look for a PDF's first and last lines near its ends. A signed one may have more after the last, so that is only a doubt. */
    private void checkPdf() throws IOException, Flaw {
        in.has(PDF_END);
        if (!in.latin1(0, Math.min(PDF_END, in.available())).contains("%PDF-")) {
            throw in.has(1) ? Flaw.unrecognised() : Flaw.empty();
        }
        while (in.has(2 * PDF_END)) {
            in.pass(in.available() - PDF_END);
        }
        if (!in.latin1(0, in.available()).contains("%%EOF")) {
            errors.add(Flaw.truncated().at(where, name, in.drain()).as(Effect.REVIEW));
        }
    }

    /** Only an MP3 may have something else before its sound. */
    private @Nullable FileType despiteItsStart(FileType claimed) throws IOException, Flaw {
        String foreign = Signatures.foreign(in);
        if (foreign != null) {
            errors.add(MediaCode.MEDIA_MISLABELLED.at(where, name, foreign, FileType.extensionOf(path)));
            return null;
        }
        if (claimed != FileType.MP3) {
            throw Flaw.unrecognised();
        }
        return claimed;
    }
}
