package org.magpipe.console;

import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Revision;
import org.magpipe.mag.Contents;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Classification;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Settings;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Uploads;

/** What the console needs from the service around it. */
public interface Running {
    /** With the generated credentials filled in. */
    Settings settings();

    Ledger ledger();

    Faults faults();

    Transfers transfers();

    Uploads uploads();

    ConnectionFactory broker();

    /** Whether the service has started in full and is not stopping. */
    boolean ready();

    /** What is probably wrong in the settings. It may name any zone. */
    @Internal
    default List<Text> warnings() {
        return List.of();
    }

    /** The bytes that are free where packages are stored. */
    long freeSpace() throws IOException;

    /** The files of the resource's folder as it was last taken, and the web copies made from them. */
    List<MediaFile> files(Ref ref);

    /** Where the store keeps the bytes that have this MD5; for the files of any revision too. */
    Optional<Path> media(Ref ref, String md5);

    /** Where the store keeps a document that stands beside that revision's MAG. */
    @Internal
    default Optional<Path> document(Revision revision, String name) {
        return Optional.empty();
    }

    /** What a build would decide with these rows in place of the sheets' rows of the same kind. Nothing is stored. */
    Preview preview(Ref ref, SheetRows typed);

    /** {@code contents} is null when the resource could not be built. */
    record Preview(Classification classification, @Nullable Contents contents) {}

    /** What a build would decide with these cells in place of the saved ones, and the state that would follow. Nothing is stored. */
    @Internal
    default Forecast forecast(Ref ref, Corrections typed) {
        Preview preview = preview(ref, SheetRows.NONE);
        return new Forecast(
                preview,
                preview.contents() == null
                        ? State.WAITING
                        : State.of(preview.classification().findings()));
    }

    @Internal
    record Forecast(Preview preview, State state) {}
}
