package org.magpipe.mag;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Item;
import org.magpipe.mag.xml.Audio;
import org.magpipe.mag.xml.Proxy;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.MediaFile;

/** The AUDIO section. A value that MAG's lists lack is left out and noted: the nearest one would be false. */
final class AudioWriter {
    private static final Set<Integer> HERTZ =
            Set.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000);
    private static final Set<Integer> BITS = Set.of(8, 16, 24);
    private static final Set<Integer> KBPS = Set.of(24, 32, 48, 56, 64, 96, 128, 160, 192, 256, 320, 384);

    private final String folder;
    private final Remarks remarks;

    AudioWriter(String folder, Remarks remarks) {
        this.folder = folder;
        this.remarks = remarks;
    }

    Audio write(int number, String nomenclature, Item track) {
        Audio audio = new Audio();
        audio.sequenceNumber = number;
        audio.nomenclature = Lexical.text(nomenclature);
        track.versions().forEach(version -> audio.proxies.add(proxy(version)));
        audio.note = remarks.takeNote();
        return audio;
    }

    private Proxy proxy(Item.Version version) {
        MediaFile file = version.file();
        AudioFacts facts = requireNonNull(file.audio(), file.path());
        if (facts.duration().toDays() > 0) {
            remarks.tooLong(file, facts.duration());
        }
        Proxy proxy = new Proxy();
        proxy.usage = version.usage().number();
        proxy.file.href = Lexical.href(folder, version.packagePath());
        proxy.md5 = file.md5();
        proxy.filesize = file.size();
        proxy.dimensions.duration = Lexical.duration(facts.duration());
        proxy.metrics = metrics(file, facts);
        proxy.format = format(file, facts);
        proxy.datetimecreated = Lexical.zoneless(file.created());
        remarks.derivation(file);
        return proxy;
    }

    /** The block needs both of its values, so the note gives both where one cannot be stated. */
    private Proxy.@Nullable Metrics metrics(MediaFile file, AudioFacts facts) {
        String kilohertz = Lexical.kilohertz(facts.sampleRate());
        boolean listedRate = HERTZ.contains(facts.sampleRate());
        if (facts.variableBitrate() && facts.lossy()) {
            remarks.variableBitrate(file, kilohertz, facts.kbps());
        } else if (facts.lossy() && !(listedRate && KBPS.contains(facts.kbps()))) {
            remarks.unstated(file, "value.bitrate", kilohertz, facts.kbps());
        } else if (facts.format() == AudioFacts.Format.WAV_FLOAT) {
            remarks.unstated(file, "value.float", kilohertz, facts.bitsPerSample());
        } else if (!facts.lossy() && !(listedRate && BITS.contains(facts.bitsPerSample()))) {
            remarks.unstated(file, "value.pcm", kilohertz, facts.bitsPerSample());
        } else {
            Proxy.Metrics metrics = new Proxy.Metrics();
            metrics.samplingfrequency = kilohertz;
            metrics.bitpersample = facts.lossy() ? null : facts.bitsPerSample();
            metrics.bitrate = facts.lossy() ? facts.kbps() : null;
            return metrics;
        }
        return null;
    }

    private Proxy.@Nullable Format format(MediaFile file, AudioFacts facts) {
        if (facts.format() == AudioFacts.Format.FLAC) {
            remarks.unstated(file, "value.flac", facts.channels());
            return null;
        }
        Proxy.Format format = new Proxy.Format();
        format.name = facts.lossy() ? "MP3" : "WAV";
        format.mime = facts.lossy() ? "audio/mpeg" : "audio/wav";
        if (facts.format() == AudioFacts.Format.MPEG2_LAYER3) {
            remarks.unstated(
                    file, "value.compression", (facts.sampleRate() < 16_000 ? "MPEG-2.5" : "MPEG-2") + " layer 3");
        } else {
            format.compression = facts.lossy() ? "MPEG-1 layer 3" : "Uncompressed";
        }
        format.channels = channels(facts);
        if (format.channels == null) {
            remarks.unstated(file, "value.channels", facts.channels());
        }
        return format;
    }

    /** A count does not say how the channels are placed: two need not be stereo, nor six 5.1. */
    private static @Nullable String channels(AudioFacts facts) {
        return switch (facts.mode()) {
            case MONO -> "Mono";
            case DUAL_MONO -> "Dual mono";
            case JOINT_STEREO -> "Joint stereo";
            case STEREO -> "Stereo";
            case UNSTATED ->
                switch (facts.channels()) {
                    case 1 -> "Mono";
                    case 2, 4 -> facts.channels() + " ch";
                    default -> null;
                };
        };
    }
}
