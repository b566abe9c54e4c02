package org.magpipe.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Probe;
import org.magpipe.media.SampleMedia;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.resource.Usage;
import org.magpipe.sheet.SheetRows;

/** Dossiers of real, probed files, for tests. */
public final class Folders {
    public static final String ID = "MIL0792458";

    private Folders() {}

    /** Healthy content that suits the path, where ID stands for the identifier. */
    public static MediaFile file(String path) {
        Matcher named = Pattern.compile("(?i)(?:audio|jpe?g)[ _]?(\\d+)/").matcher(path);
        int quality = named.find() ? Integer.parseInt(named.group(1)) : 128;
        return file(
                path,
                switch (FileType.extensionOf(path)) {
                    case "wav" -> SampleMedia.wav(0.2, path);
                    case "mp3" -> SampleMedia.mp3(0.2, quality, path);
                    case "tif", "tiff" -> SampleMedia.tiff(8, 8, 600, path);
                    case "jpg", "jpeg" -> SampleMedia.jpeg(8, 8, quality, path);
                    case "pdf" -> ("%PDF-1.4 " + path + " %%EOF").getBytes(UTF_8);
                    default -> path.getBytes(UTF_8);
                });
    }

    public static MediaFile file(String path, byte[] content) {
        String named = path.replace("ID", ID);
        return Probe.read(content, named, ID + "/" + named, Instant.EPOCH, true);
    }

    public static List<MediaFile> files(String... paths) {
        return Stream.of(paths).map(Folders::file).toList();
    }

    public static PackageRules rules(boolean rightsCleared, boolean derive, Map<String, Usage> usages) {
        return new PackageRules(
                "urn:test", "Test", null, 1, 0, rightsCleared, false, true, derive, false, false, usages);
    }

    public static Dossier dossier(String id, String tei, PackageRules rules, List<MediaFile> files) {
        return new Dossier(
                new ResourceId(id), id, files, true, null, tei, SheetRows.NONE, other -> Optional.empty(), rules, null);
    }
}
