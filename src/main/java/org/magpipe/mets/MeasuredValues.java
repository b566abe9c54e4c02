package org.magpipe.mets;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.magpipe.mag.Lexical;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.validation.MeasuredMedia;

/** What measuring a file has shown, under the names that xslt/mets/ uses. */
final class MeasuredValues {
    private MeasuredValues() {}

    static Map<String, String> of(MeasuredMedia.Measured measured) {
        MediaFile file = measured.file();
        Map<String, String> values = new HashMap<>(Map.of("size", String.valueOf(file.size())));
        measured.mime().ifPresent(mime -> values.put("mime", mime));
        if (file.audio() != null) {
            add(file.audio(), values);
        }
        if (file.image() != null) {
            add(file.image(), values);
        }
        return values;
    }

    private static void add(AudioFacts audio, Map<String, String> values) {
        values.put("format", audio.lossy() ? "MP3" : audio.format() == AudioFacts.Format.FLAC ? "FLAC" : "WAV");
        values.put("kilohertz", Lexical.kilohertz(audio.sampleRate()));
        values.put("duration", Lexical.duration(audio.duration()));
        values.put("channels", String.valueOf(audio.channels()));
        if (audio.lossy()) {
            values.put("kbps", String.valueOf(audio.kbps()));
            values.put("mode", audio.variableBitrate() ? "Variable" : "Fixed");
        } else {
            values.put("bits", String.valueOf(audio.bitsPerSample()));
        }
    }

    private static void add(ImageFacts image, Map<String, String> values) {
        values.put("width", String.valueOf(image.width()));
        values.put("height", String.valueOf(image.height()));
        values.put("bits", image.bitsPerSample().stream().map(String::valueOf).collect(Collectors.joining(",")));
        values.put("colour", image.photometric());
        values.put("compression", image.compression());
        ImageFacts.Resolution resolution = image.resolution();
        if (resolution != null) {
            values.put("unit", resolution.unit() == ImageFacts.Unit.INCH ? "2" : "3");
            values.put("x", String.valueOf(Math.round(resolution.x() * 1000)));
            values.put("y", String.valueOf(Math.round(resolution.y() * 1000)));
        }
    }
}
