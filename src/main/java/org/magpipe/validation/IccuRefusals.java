package org.magpipe.validation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/** What is legal MAG, and so only a warning, but is refused by ICCU's ingest. */
@Internal
public final class IccuRefusals {
    private static final Set<String> CODES = Stream.of(
                    ValidationCode.MAG_HREF_ENCODED,
                    ValidationCode.MAG_HREF_REMOTE,
                    ValidationCode.MAG_USAGE_UNKNOWN,
                    ValidationCode.MAG_NUMBER_PADDED,
                    ValidationCode.MAG_IMAGE_NOT_OPENED)
            .map(Code::id)
            .collect(Collectors.toSet());

    private IccuRefusals() {}

    /** The same findings, with those as errors.  */
    public static List<Finding> asErrors(List<Finding> findings) {
        return findings.stream()
                .map(finding -> CODES.contains(finding.code()) ? finding.as(Effect.REJECT) : finding)
                .toList();
    }
}
