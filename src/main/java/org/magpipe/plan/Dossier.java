package org.magpipe.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Catalogue;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;

/**
 * Everything that a zone has received about one resource.
 *
 * @param folder the folder's name in the zone, for the place of findings
 * @param confirmed whether the folder is known to be complete: by a marker, a checksum list, or {@code build}
 * @param tei the resource's {@code msDesc} element, as XML
 * @param host for an analytic record, which has no folder, the dossier of the whole document
 * @param context what magpipe itself knows of the resource, besides what was uploaded
 */
public record Dossier(
        ResourceId id,
        String folder,
        List<MediaFile> files,
        boolean confirmed,
        @Nullable MarcRecord record,
        @Nullable String tei,
        SheetRows rows,
        Catalogue catalogue,
        PackageRules rules,
        @Nullable Dossier host,
        DossierContext context) {
    public Dossier(
            ResourceId id,
            String folder,
            List<MediaFile> files,
            boolean confirmed,
            @Nullable MarcRecord record,
            @Nullable String tei,
            SheetRows rows,
            Catalogue catalogue,
            PackageRules rules,
            @Nullable Dossier host) {
        this(id, folder, files, confirmed, record, tei, rows, catalogue, rules, host, DossierContext.NONE);
    }

    @Internal
    public Dossier with(DossierContext otherContext) {
        return new Dossier(id, folder, files, confirmed, record, tei, rows, catalogue, rules, host, otherContext);
    }

    /** A description that has come before any media, as {@code inspect} sees it. */
    @Internal
    public static Dossier withoutFiles(
            ResourceId id, @Nullable MarcRecord record, Catalogue catalogue, PackageRules rules) {
        return new Dossier(id, id.value(), List.of(), true, record, null, SheetRows.NONE, catalogue, rules, null);
    }

    @Internal
    public Dossier with(List<MediaFile> otherFiles, SheetRows otherRows) {
        return new Dossier(id, folder, otherFiles, confirmed, record, tei, otherRows, catalogue, rules, host, context);
    }

    /** The resources sheet outranks the zone's setting. Where rows disagree, the rights are not cleared. */
    public boolean rightsCleared() {
        List<Boolean> stated = rows.resources().stream()
                .map(SheetRows.ResourceRow::rightsCleared)
                .filter(Objects::nonNull)
                .toList();
        return stated.isEmpty() ? rules.rightsCleared() : !stated.contains(false);
    }
}
