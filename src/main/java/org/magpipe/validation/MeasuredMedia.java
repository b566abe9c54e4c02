package org.magpipe.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;

/**
 * The files of a MAG that is to be converted.
 *
 * @param findings only those that bear on whether a METS of them would be true
 */
@Internal
public record MeasuredMedia(List<Measured> files, List<Finding> findings) {
    private static final Set<String> OF_MAG_ALONE = Stream.of(
                    ValidationCode.MAG_FILE_NOT_NAMED,
                    ValidationCode.MAG_TOO_MANY_FINDINGS,
                    ValidationCode.MAG_WEB_COPY_TOO_LONG,
                    ValidationCode.MAG_IMAGE_NOT_OPENED,
                    ValidationCode.MAG_HREF_ENCODED)
            .map(Code::id)
            .collect(Collectors.toSet());

    public record Measured(MediaFile file, Optional<String> mime) {}

    /** A file outside the package is not opened, and the MAG's word is taken for it. */
    public static MeasuredMedia of(Path xml, XdmNode mag, ValidationOptions options) throws IOException {
        Queue<Measured> files = new ConcurrentLinkedQueue<>();
        List<Finding> findings = new MediaCheck(
                        xml, options, (file, start) -> files.add(new Measured(file, MimeTypes.of(file, start))))
                .check(Claims.of(mag), false).stream()
                        .filter(finding -> !OF_MAG_ALONE.contains(finding.code()))
                        .map(finding -> finding.code().equals(ValidationCode.MAG_HREF_OUTSIDE.id())
                                ? finding.as(Effect.WARN)
                                : finding)
                        .toList();
        return new MeasuredMedia(List.copyOf(files), Repeats.counted(findings, options.listed()));
    }
}
