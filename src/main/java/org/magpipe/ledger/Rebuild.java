package org.magpipe.ledger;

import java.util.List;
import org.magpipe.internal.Internal;

/**
 * The building again of a zone's resources after a change of its settings.
 *
 * @param settings the keys that changed, without their values
 */
@Internal
public record Rebuild(String zone, List<String> settings, long left, long total) {}
