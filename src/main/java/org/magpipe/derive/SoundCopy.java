package org.magpipe.derive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.folder.TrackRules;
import org.magpipe.media.AudioFacts;

/** Encodes an MP3 with ffmpeg. */
final class SoundCopy {
    private static final int FADE_SECONDS = 3;
    private static final Duration TOLERANCE = Duration.ofMillis(250);
    private static final Pattern LEVEL = Pattern.compile("mean_volume: (-?[\\d.]+) dB");

    /** An MP3 loses the highest frequencies, which in noise at a high rate are most of the power. */
    private static final double DECIBELS_OF_SLACK = 15;

    private static final double INAUDIBLE = -85;

    /** The speakers of a channel mask that stand on each side. */
    private static final int LEFT = 0x9251;

    private static final int RIGHT = 0x244A2;

    private final Ffmpeg ffmpeg;

    SoundCopy(Ffmpeg ffmpeg) {
        this.ffmpeg = ffmpeg;
    }

    /** Gives the words for how it was made. */
    String write(Derivation copy, Path source, Path target) throws IOException, Undecodable {
        Ffmpeg.Result result = ffmpeg.run(arguments(copy, SoundInput.of(copy.source(), source), target));
        SoundInput.requireSuccess(result, copy.source(), source);
        requireSameLevel(copy, level(result, copy), target);
        return "MP3 a " + copy.quality() + " kbps (ffmpeg, LAME)"
                + (copy.excerpt() ? ", primi " + TrackRules.EXCERPT_SECONDS + " secondi con dissolvenza" : "");
    }

    /** ffmpeg passes over what it cannot decode and still reports success, so the length has to tell. */
    static void requireWhole(Derivation copy, AudioFacts made) throws Undecodable {
        Duration wanted = copy.excerpt()
                ? Duration.ofSeconds(TrackRules.EXCERPT_SECONDS)
                : requireNonNull(copy.source().audio()).duration();
        if (made.duration().minus(wanted).abs().compareTo(TOLERANCE) > 0) {
            throw SoundInput.failure(copy.source(), made.duration().toMillis() + " ms ≠ " + wanted.toMillis() + " ms");
        }
    }

    /** Mixing many channels into two lowers each of them. */
    private void requireSameLevel(Derivation copy, double wanted, Path target) throws IOException, Undecodable {
        Ffmpeg.Result result = ffmpeg.run(List.of(
                "-protocol_whitelist",
                "file",
                "-f",
                "mp3",
                "-i",
                "file:" + target.toAbsolutePath(),
                "-af",
                "volumedetect",
                "-f",
                "null",
                "-"));
        SoundInput.requireSuccess(result, copy.source(), target);
        double made = level(result, copy);
        int channels = requireNonNull(copy.source().audio()).channels();
        if (Math.abs(made - wanted) > DECIBELS_OF_SLACK + (channels > 2 ? 10 * Math.log10(channels) : 0)) {
            throw Undecodable.unsupported(made + " dB ≠ " + wanted + " dB");
        }
    }

    private static double level(Ffmpeg.Result result, Derivation copy) throws Undecodable {
        Matcher level = LEVEL.matcher(result.output());
        if (!level.find()) {
            throw SoundInput.failure(copy.source(), "0 ms");
        }
        return Math.max(INAUDIBLE, Double.parseDouble(level.group(1)));
    }

    /** The second output measures the same stretch of the source, before any mixing. */
    private static List<String> arguments(Derivation copy, SoundInput input, Path target) {
        AudioFacts sound = requireNonNull(copy.source().audio());
        int end = TrackRules.EXCERPT_SECONDS;
        String stretch = "asetpts=N/SR/TB,atrim="
                + (copy.excerpt()
                        ? "end=" + end + ",afade=t=out:st=" + (end - FADE_SECONDS) + ":d=" + FADE_SECONDS
                        : "end_sample=" + sound.samples());
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.addAll(List.of("-map", "0:a:0", "-map_metadata", "-1", "-map_chapters", "-1"));
        arguments.addAll(List.of(
                "-af", stretch + (sound.channels() > 2 ? "," + mix(sound.channels(), input.channelMask()) : "")));
        arguments.addAll(List.of("-ar", sound.sampleRate() % 48_000 == 0 ? "48000" : "44100"));
        arguments.addAll(List.of("-ac", sound.channels() == 1 ? "1" : "2"));
        arguments.addAll(List.of("-c:a", "libmp3lame", "-b:a", copy.quality() + "k"));
        arguments.addAll(List.of("-fflags", "+bitexact", "-flags:a", "+bitexact", "-id3v2_version", "0"));
        arguments.addAll(List.of("-f", "mp3", "-y", "file:" + target.toAbsolutePath()));
        arguments.addAll(List.of("-map", "0:a:0", "-af", stretch + ",volumedetect", "-f", "null", "-"));
        return arguments;
    }

    /** Every channel is heard: on its own side where it has one, or else on both. With no mask, the first two are left and right. */
    private static String mix(int channels, int mask) {
        StringJoiner left = new StringJoiner("+", "c0<", "");
        StringJoiner right = new StringJoiner("+", "c1<", "");
        int speakers = (mask & LEFT) == 0 || (mask & RIGHT) == 0 ? 0b11 : mask;
        for (int channel = 0; channel < channels; channel++, speakers &= speakers - 1) {
            int speaker = Integer.lowestOneBit(speakers);
            if ((speaker & RIGHT) == 0) {
                left.add("c" + channel);
            }
            if ((speaker & LEFT) == 0) {
                right.add("c" + channel);
            }
        }
        return "pan=stereo|" + left + "|" + right;
    }
}
