package org.magpipe.zone;

import java.util.Map;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.internal.Internal;

/**
 * What a checksum list that lies outside an upload says about it.
 *
 * @param subject the path of the folder, file or archive that the lines are about
 * @param ofFile whether they are about its own bytes, and not about the files in it
 * @param whole whether the list was made for the subject
 * @param groups of the list's summary: for a whole list those that are about something else, and otherwise those that
 *     are about the subject, each with its path below it
 * @param version changes with the lines that count
 */
@Internal
public record ListUse(
        Entry list, String subject, boolean ofFile, boolean whole, Map<String, String> groups, int version) {
    public ChecksumList linesOf(ChecksumList all) {
        return whole ? all.without(groups.keySet()) : all.only(groups);
    }
}
