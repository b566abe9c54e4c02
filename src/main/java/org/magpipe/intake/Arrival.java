package org.magpipe.intake;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Lease;
import org.magpipe.settings.Keys;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;

/**
 * An upload that is complete, and is to be taken.
 *
 * @param vouched whether anything but silence says that it is complete
 * @param surveyor the one that found it; null in {@code build}
 */
public record Arrival(
        Zone zone,
        Lease lease,
        Upload upload,
        boolean vouched,
        @Nullable Surveyor surveyor) {

    /** Whether a later poll will see it again. */
    public boolean polled() {
        return surveyor != null;
    }

    /** The name of its fault, should taking it fail. */
    public String subject() {
        return subject(zone, upload.name());
    }

    static String subject(Zone zone, String name) {
        return "upload " + zone.name() + "/" + name;
    }

    void requireUnchanged() throws IOException {
        if (!upload.unchangedIn(zone)) {
            throw new ChangedException(upload.name());
        }
    }

    /** What makes it unfit to be read at all. */
    Optional<Finding> overLimit() {
        long quota = zone.settings().get(Keys.QUOTA);
        if (upload.overLimit()) {
            return Optional.of(IntakeCode.UPLOAD_TOO_MANY_FILES.at(
                    upload.name(), zone.settings().get(Keys.MAX_FILES), Upload.DEEPEST));
        }
        return upload.bytes() > quota
                ? Optional.of(IntakeCode.UPLOAD_OVER_QUOTA.at(
                        upload.name(), org.apache.commons.io.FileUtils.byteCountToDisplaySize(quota)))
                : Optional.empty();
    }

    /** What makes one of its entries unfit to be read. */
    Optional<Finding> unfit(Entry entry) {
        if (entry.kind() == Entry.Kind.OTHER) {
            return Optional.of(IntakeCode.UPLOAD_NOT_A_FILE.at(entry.path(), entry.name()));
        }
        return UnfinishedNames.known(entry.name()) ? Optional.of(unfinished(entry)) : Optional.empty();
    }

    /** Whether its connection broke. It may be whole all the same, if a list says so. */
    boolean interrupted(Entry entry) {
        return upload.interrupted().contains(entry.path());
    }

    static Finding unfinished(Entry entry) {
        return IntakeCode.UPLOAD_UNFINISHED.at(entry.path(), entry.name());
    }
}
