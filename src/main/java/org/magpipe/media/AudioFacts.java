package org.magpipe.media;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/**
 * What is true of a sound file, whether or not MAG can state it.
 *
 * @param samples per channel, as a decoder gives them
 * @param bitsPerSample 0 for a lossy format
 * @param kbps the constant bitrate, or the average of a variable one; 0 for a lossless format
 * @param title from the file's own tags, as is {@code artist}
 * @param allTags null for a file that was measured by a release that kept only those two
 */
public record AudioFacts(
        Format format,
        int sampleRate,
        long samples,
        int channels,
        Mode mode,
        int bitsPerSample,
        int kbps,
        boolean variableBitrate,
        @Nullable String title,
        @Nullable String artist,
        @Internal @Nullable AudioTags allTags) {

    public AudioFacts(
            Format format,
            int sampleRate,
            long samples,
            int channels,
            Mode mode,
            int bitsPerSample,
            int kbps,
            boolean variableBitrate,
            @Nullable String title,
            @Nullable String artist) {
        this(format, sampleRate, samples, channels, mode, bitsPerSample, kbps, variableBitrate, title, artist, null);
    }

    public enum Format {
        WAV_PCM,
        WAV_FLOAT,
        FLAC,
        MPEG1_LAYER3,
        MPEG2_LAYER3
    }

    /** An MP3's channel mode. Other formats only count their channels. */
    public enum Mode {
        UNSTATED,
        MONO,
        DUAL_MONO,
        JOINT_STEREO,
        STEREO
    }

    public Duration duration() {
        return Duration.ofSeconds(samples / sampleRate, samples % sampleRate * 1_000_000_000L / sampleRate);
    }

    public boolean lossy() {
        return format == Format.MPEG1_LAYER3 || format == Format.MPEG2_LAYER3;
    }

    @Internal
    public AudioTags tags() {
        return allTags != null ? allTags : AudioTags.of(title, artist);
    }

    @Internal
    public AudioFacts with(AudioTags tags) {
        return new AudioFacts(
                format,
                sampleRate,
                samples,
                channels,
                mode,
                bitsPerSample,
                kbps,
                variableBitrate,
                tags.title(),
                tags.artist(),
                tags);
    }
}
