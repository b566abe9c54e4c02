package org.magpipe.derive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.magpipe.folder.TrackCut;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.media.WavLayout;

/** Writes a stretch of a disc image as a WAV, with the very same samples. */
final class TrackCutter {
    private final Ffmpeg ffmpeg;

    TrackCutter(Ffmpeg ffmpeg) {
        this.ffmpeg = ffmpeg;
    }

    /** Gives the words for what it was cut from. */
    String write(TrackCut cut, Path image, Path target) throws IOException, Undecodable {
        FileType type = FileType.of(cut.image()).orElseThrow();
        WavLayout wav = type == FileType.WAV ? SoundInput.layout(image) : layoutFor(cut.image(), image);
        long samples = cut.to() - cut.from();
        long bytes = samples * wav.frameBytes();
        byte[] header = wav.header(samples);
        Files.write(target, header);
        if (type == FileType.WAV) {
            try (InputStream in = Files.newInputStream(image);
                    OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                in.skipNBytes(wav.dataStart() + cut.from() * wav.frameBytes());
                IOUtils.copyLarge(in, out, 0, bytes, new byte[1 << 18]);
            }
        } else {
            decode(cut, image, wav, target);
        }
        long written = Files.size(target) - header.length;
        if (written != bytes) {
            throw Undecodable.unsupported(written + " B ≠ " + bytes + " B");
        }
        Files.write(target, new byte[(int) (bytes % 2)], StandardOpenOption.APPEND);
        return "Traccia ricavata da magpipe, secondo il cue sheet, dal file " + type.label() + " "
                + cut.image().name() + " con MD5 " + cut.image().md5() + ": " + samples
                + " campioni a partire dal campione " + cut.from() + ".";
    }

    private static WavLayout layoutFor(MediaFile flac, Path file) throws IOException, Undecodable {
        AudioFacts audio = requireNonNull(flac.audio());
        return new WavLayout(
                0,
                audio.channels(),
                audio.sampleRate(),
                (audio.bitsPerSample() + 7) / 8,
                audio.bitsPerSample(),
                false,
                SoundInput.of(flac, file).channelMask(),
                false);
    }

    /** Samples are counted from the start, since seeking goes by time and may miss by a few. */
    private void decode(TrackCut cut, Path image, WavLayout wav, Path target) throws IOException, Undecodable {
        List<String> arguments =
                new ArrayList<>(SoundInput.of(cut.image(), image).arguments());
        arguments.addAll(List.of(
                "-map",
                "0:a:0",
                "-af",
                "atrim=start_sample=" + cut.from() + ":end_sample=" + cut.to(),
                "-f",
                SoundInput.rawFormat(wav),
                "-"));
        SoundInput.requireSuccess(ffmpeg.runAppending(arguments, target), cut.image(), image);
    }
}
