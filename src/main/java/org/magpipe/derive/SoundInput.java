package org.magpipe.derive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.media.WavLayout;

/**
 * How ffmpeg is to read a source. Of a WAV it gets the bare samples, in the form that was measured: by itself it takes 24
 * bits in 32 for floating point, and stops where a short header says.
 *
 * @param channelMask as in an extensible WAV; 0 where the speakers are not known
 */
record SoundInput(List<String> arguments, int channelMask) {
    /** Any other failure may be the machine's, and is a fault. */
    private static final Pattern CONTENT_AT_FAULT = Pattern.compile(
            "(?i)invalid data found|error while decoding|decoder.{0,80}not found|could not find codec"
                    + "|rematrix is needed|failed to configure output pad|error (?:re)?initializing filter|not (?:yet )?implemented|patches welcome");

    /** FLAC fixes the speakers for each number of channels. */
    private static final List<Integer> FLAC_MASKS = List.of(0, 0, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F);

    /** The format is named and only files may be opened, so that no content can make ffmpeg fetch anything else. */
    static SoundInput of(MediaFile source, Path file) throws IOException, Undecodable {
        FileType type = FileType.of(source).orElseThrow();
        List<String> arguments = new ArrayList<>(List.of("-protocol_whitelist", "file", "-f"));
        int mask;
        if (type == FileType.WAV) {
            WavLayout wav = layout(file);
            arguments.addAll(List.of(
                    rawFormat(wav),
                    "-ar",
                    String.valueOf(wav.rate()),
                    "-ac",
                    String.valueOf(wav.channels()),
                    "-skip_initial_bytes",
                    String.valueOf(wav.dataStart())));
            mask = wav.channelMask();
        } else {
            arguments.add(type.extension());
            mask = FLAC_MASKS.get(requireNonNull(source.audio()).channels() - 1);
        }
        arguments.addAll(List.of("-i", "file:" + file.toAbsolutePath()));
        return new SoundInput(List.copyOf(arguments), mask);
    }

    static WavLayout layout(Path wav) throws IOException, Undecodable {
        return WavLayout.read(wav).orElseThrow(() -> new Undecodable("WAV"));
    }

    static String rawFormat(WavLayout wav) throws Undecodable {
        int bits = 8 * wav.sampleBytes();
        if (wav.loose() || (wav.floating() ? bits != 32 && bits != 64 : bits > 32)) {
            throw Undecodable.unsupported(wav.validBits() + "/" + bits + " bit");
        }
        return bits == 8 ? "u8" : (wav.floating() ? "f" : "s") + bits + "le";
    }

    static void requireSuccess(Ffmpeg.Result result, MediaFile source, Path file) throws IOException, Undecodable {
        if (result.status() != 0) {
            String output = result.output().replace("file:" + file.toAbsolutePath(), source.name());
            if (CONTENT_AT_FAULT.matcher(output).find()) {
                throw failure(source, output.lines().findFirst().orElse("").replaceFirst("^(?:\\[[^]]*] ?)+", ""));
            }
            throw new IOException("ffmpeg ended with status " + result.status() + ": " + output);
        }
    }

    /** Every frame of a FLAC was checked, and any bytes are PCM. Only an MP3 can be damaged unseen. */
    static Undecodable failure(MediaFile source, String reason) {
        return requireNonNull(source.audio()).lossy() ? new Undecodable(reason) : Undecodable.unsupported(reason);
    }
}
