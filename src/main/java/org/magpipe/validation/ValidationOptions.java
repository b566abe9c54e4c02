package org.magpipe.validation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Settings;

/**
 * How a {@link Validator} judges.
 *
 * @param iccu whether what ICCU's ingest refuses is an error, even where it is legal MAG
 * @param root the folder inside which hrefs may lead; null for the folder of each document
 * @param media false to check the XML alone
 * @param listAll whether a mistake is listed each time that it is made
 */
@Internal
public record ValidationOptions(
        Settings settings, boolean iccu, @Nullable Path root, boolean media, boolean listAll) {
    public static ValidationOptions of(Settings settings) {
        return new ValidationOptions(settings, false, null, true, false);
    }

    int listed() {
        return listAll ? Integer.MAX_VALUE : Repeats.LISTED;
    }
}
