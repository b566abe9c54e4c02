package org.magpipe.resource;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that shape a zone's packages.
 *
 * @param usageByFolder the zone's own mapping from a version folder's name, in lower case, to its usage
 * @param countImages whether a manuscript's leaves may be counted on from one labelled image
 * @param trustRip whether the titles of a rip are delivered without a review, where its album is the record's
 * @param trustLookup the same for those that were looked up
 */
public record PackageRules(
        String stprog,
        String agency,
        @Nullable String collection,
        int accessRights,
        int completeness,
        boolean rightsCleared,
        boolean omitSoleCreator,
        boolean inventoryRequired,
        boolean derive,
        boolean countImages,
        boolean analytics,
        Map<String, Usage> usageByFolder,
        boolean trustRip,
        boolean trustLookup,
        boolean lookUp,
        boolean textsAgreed) {
    public PackageRules(
            String stprog,
            String agency,
            @Nullable String collection,
            int accessRights,
            int completeness,
            boolean rightsCleared,
            boolean omitSoleCreator,
            boolean inventoryRequired,
            boolean derive,
            boolean countImages,
            boolean analytics,
            Map<String, Usage> usageByFolder) {
        this(
                stprog,
                agency,
                collection,
                accessRights,
                completeness,
                rightsCleared,
                omitSoleCreator,
                inventoryRequired,
                derive,
                countImages,
                analytics,
                usageByFolder,
                false,
                false,
                false,
                false);
    }
}
