package org.magpipe.zone;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.magpipe.internal.Internal;

/** The formats of archives, told apart by their first bytes. */
@Internal
public enum ArchiveFormat {
    ZIP("zip"),
    TAR("tar"),
    GZIPPED_TAR("tar.gz"),
    SEVEN_ZIP("7z"),
    RAR("RAR"),
    XZ("xz"),
    BZIP2("bzip2"),
    ZSTANDARD("Zstandard"),
    ZIP_VOLUME("zip (.z01, .z02, …)");

    private static final Pattern ENDING = Pattern.compile(
            "(?i)\\.(?:zipx?|tar(?:\\.(?:gz|xz|bz2|zst))?|tgz|txz|tbz2?|7z(?:\\.\\d+)?|(?:part\\d+\\.)?rar)$");
    private static final Pattern OFFICE =
            Pattern.compile("(?is).*\\.(?:doc[xm]|xls[xmb]|pptx|od[tspg]|epub|pages|numbers)");
    private final String title;

    ArchiveFormat(String title) {
        this.title = title;
    }

    public static Optional<ArchiveFormat> of(String name, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 10), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u001f\u008b")) {
            return isTar(gunzipped(head)) ? Optional.of(GZIPPED_TAR) : Optional.empty();
        }
        if (start.startsWith("PK\3\4")) {
            return OFFICE.matcher(name).matches() ? Optional.empty() : Optional.of(ZIP);
        }
        return isTar(head)
                ? Optional.of(TAR)
                : Stream.of(
                                Map.entry("7z\u00bc\u00af", SEVEN_ZIP),
                                Map.entry("Rar!\u001a\7", RAR),
                                Map.entry("\u00fd7zXZ", XZ),
                                Map.entry("BZh91AY&SY", BZIP2),
                                Map.entry("(\u00b5/\u00fd", ZSTANDARD),
                                Map.entry("PK\7\b", ZIP_VOLUME))
                        .filter(signature -> start.startsWith(signature.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
    }

    /** The name without an archive's ending. */
    public static String stem(String name) {
        return name.indexOf('.') < 0 ? name : ENDING.matcher(name).replaceFirst("");
    }

    public static boolean namedAsOne(String name) {
        return stem(name).length() < name.length();
    }

    public boolean isRead() {
        return this == ZIP || this == TAR || this == GZIPPED_TAR;
    }

    public String title() {
        return title;
    }

    /** Its start as text, in which the names of the first entries stand even if the rest is lost. */
    public String startOf(byte[] head) {
        return new String(this == GZIPPED_TAR ? gunzipped(head) : head, StandardCharsets.ISO_8859_1);
    }

    private static boolean isTar(byte[] head) {
        return head.length >= 512 && new String(head, 257, 5, StandardCharsets.ISO_8859_1).equals("ustar");
    }

    private static byte[] gunzipped(byte[] head) {
        byte[] plain = new byte[16 << 10];
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(head))) {
            in.readNBytes(plain, 0, plain.length);
            return plain;
        } catch (IOException cutShort) {
            // What came before the cut is enough to tell.
            return plain;
        }
    }
}
