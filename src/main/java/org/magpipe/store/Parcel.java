package org.magpipe.store;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;

/**
 * A valid package on its way into a store.
 *
 * @param folder the resource's folder in the zone
 * @param previous the revision before this one
 * @param files each under its name in the package
 * @param documents the text of each document that stands beside the MAG, by its name
 */
public record Parcel(
        Ref ref,
        String folder,
        int number,
        String xml,
        List<MediaFile> files,
        @Nullable Revision previous,
        Map<String, String> documents) {
    public Parcel(Ref ref, String folder, int number, String xml, List<MediaFile> files, @Nullable Revision previous) {
        this(ref, folder, number, xml, files, previous, Map.of());
    }
}
