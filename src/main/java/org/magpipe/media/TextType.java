package org.magpipe.media;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;

/** The kinds of text that MAG can describe. */
@Internal
public enum TextType {
    PDF("application/pdf", "pdf"),
    TXT("text/plain", "txt"),
    XML("text/xml", "xml", "alto"),
    HTML("text/html", "html", "htm", "hocr");

    private final String mime;
    private final List<String> extensions;

    TextType(String mime, String... extensions) {
        this.mime = mime;
        this.extensions = List.of(extensions);
    }

    public static Optional<TextType> claimedBy(String path) {
        String extension = FileType.extensionOf(path);
        return Stream.of(values())
                .filter(type -> type.extensions.contains(extension))
                .findFirst();
    }

    public String mime() {
        return mime;
    }
}
