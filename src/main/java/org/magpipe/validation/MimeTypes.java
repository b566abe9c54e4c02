package org.magpipe.validation;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.media.TextType;

/** Whether a file's content belies its stated MIME type. */
@Internal
public final class MimeTypes {
    static final int SIGNATURE_BYTES = 16;

    private static final Map<String, String> SYNONYMS = Map.of(
            "audio/mpg",
            "audio/mpeg",
            "audio/mp3",
            "audio/mpeg",
            "audio/x-mpeg",
            "audio/mpeg",
            "video/wmv",
            "video/x-ms-asf");

    /** How the formats that we do not measure begin. MPEG, Word and text files begin in too many ways to tell. */
    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "application/pdf", Pattern.compile("%PDF"),
            "image/gif", Pattern.compile("GIF8"),
            "image/vnd.djvu", Pattern.compile("AT&T"),
            "text/rtf", Pattern.compile("\\{\\\\rtf"),
            "audio/midi", Pattern.compile("MThd|RIFF....RMID", Pattern.DOTALL),
            "video/avi", Pattern.compile("RIFF....AVI ", Pattern.DOTALL),
            "video/x-ms-asf", Pattern.compile("0&\\xB2u"));

    private MimeTypes() {}

    /** The type of a file that could be measured. */
    public static Optional<String> of(MediaFile file) {
        return file.audio() != null || file.image() != null ? FileType.of(file).map(MimeTypes::mime) : Optional.empty();
    }

    /** Else by its first bytes, and for a text by its name. */
    static Optional<String> of(MediaFile file, byte[] start) {
        return of(file).or(() -> bySignature(new String(start, StandardCharsets.ISO_8859_1)))
                .or(() -> TextType.claimedBy(file.path())
                        .map(TextType::mime)
                        .filter(mime -> !SIGNATURES.containsKey(mime)));
    }

    /** What the file is instead, where that is certain. */
    static Optional<Text> contradiction(String written, MediaFile file, byte[] start) {
        String stated = SYNONYMS.getOrDefault(written, written);
        Optional<String> actual = file.audio() != null || file.image() != null
                ? FileType.of(file).map(MimeTypes::mime)
                : bySignature(new String(start, StandardCharsets.ISO_8859_1));
        if (actual.isPresent()) {
            return actual.filter(mime -> !mime.equals(stated)).map(mime -> new Text(mime, mime));
        }
        boolean wouldBeKnown = SIGNATURES.containsKey(stated)
                || file.findings().isEmpty()
                        && Stream.of(FileType.values())
                                .filter(type -> type != FileType.MP3)
                                .anyMatch(type -> mime(type).equals(stated));
        return wouldBeKnown ? Optional.of(Messages.text("validation", "another-format")) : Optional.empty();
    }

    private static Optional<String> bySignature(String start) {
        return SIGNATURES.entrySet().stream()
                .filter(signature -> signature.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey)
                .findAny();
    }

    private static String mime(FileType type) {
        return switch (type) {
            case WAV -> "audio/wav";
            case FLAC -> "audio/flac";
            case MP3 -> "audio/mpeg";
            case TIFF -> "image/tiff";
            case JPEG -> "image/jpeg";
            case PNG -> "image/png";
            case JPEG_2000 -> "image/jp2";
        };
    }
}
