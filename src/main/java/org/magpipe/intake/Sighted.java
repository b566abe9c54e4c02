package org.magpipe.intake;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;

/**
 * A folder or a file of a zone, as {@link ItemFinder} understood it by itself.
 *
 * @param id of a resource; or of the resource that a document or a list lies in, or that a batch only wraps
 * @param summary of a checksum list
 */
record Sighted(
        Kind kind,
        Entry entry,
        @Nullable ResourceId id,
        ItemContext.Handling handling,
        List<Finding> findings,
        Map<String, Integer> summary) {
    enum Kind {
        RESOURCE,
        DOCUMENT,
        LIST,
        BATCH,
        ARCHIVE
    }

    static Sighted of(Kind kind, Entry entry, @Nullable ResourceId id) {
        return new Sighted(kind, entry, id, ItemContext.Handling.READ, List.of(), Map.of());
    }

    /** It is not read. It is told in its resource's report if it has one, and otherwise in the zone's. */
    static Sighted refused(Entry entry, @Nullable ResourceId id, Finding finding) {
        return of(id == null ? Kind.DOCUMENT : Kind.RESOURCE, entry, id)
                .handled(ItemContext.Handling.NOTE, List.of(finding));
    }

    Sighted handled(ItemContext.Handling how, List<Finding> why) {
        return new Sighted(kind, entry, id, how, why, summary);
    }

    String path() {
        return entry.path();
    }
}
