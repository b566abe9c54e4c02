package org.magpipe.catalogue;

import java.util.List;
import java.util.Optional;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.ResourceId;

/** The records that a zone has received, for following links. */
@FunctionalInterface
public interface Catalogue {
    Optional<MarcRecord> find(ResourceId id);

    /** The records that someone who wrote this identifier may have meant. */
    @Internal
    default List<ResourceId> oneSlipFrom(ResourceId id) {
        return List.of();
    }
}
