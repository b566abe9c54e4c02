package org.magpipe.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Finds the records whose identifier is one character away from a folder's name. */
final class NearRecords {
    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-";
    /** Short names are all close to each other. */
    private static final int SHORTEST = 5;

    private static final int LONGEST = 24;
    private static final int MOST = 3;
    private static final Pattern DIGIT = Pattern.compile("\\d");

    private NearRecords() {}

    /** Identifiers are given in runs, so one that differs only in its number counts only if it is the one such record that has no folder. */
    static List<ResourceId> of(Handle sql, Ref ref) {
        String key = ref.key();
        if (key.length() < SHORTEST
                || key.length() > LONGEST
                || sql.select("SELECT 1 FROM record WHERE zone = ? LIMIT 1", ref.zone())
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty()) {
            return List.of();
        }
        record Near(ResourceId id, boolean hasFolder) {}
        // The spellings are made of an identifier's characters, so they need no escaping.
        List<Near> near = sql.select(
                        "SELECT id, EXISTS (SELECT 1 FROM resource r WHERE r.zone = record.zone AND r.id_key = record.id_key) FROM record WHERE zone = ? AND id_key IN ('"
                                + String.join("','", slips(key)) + "')",
                        ref.zone())
                .map((row, context) -> new Near(new ResourceId(row.getString(1)), row.getBoolean(2)))
                .list();
        List<ResourceId> unlike = near.stream()
                .map(Near::id)
                .filter(id -> !pattern(id.key()).equals(pattern(key)))
                .distinct()
                .sorted()
                .toList();
        if (!unlike.isEmpty()) {
            List<ResourceId> lookAlike = unlike.stream()
                    .filter(id -> looks(id.key()).equals(looks(key)))
                    .toList();
            return !lookAlike.isEmpty() ? lookAlike : unlike.size() <= MOST ? unlike : List.of();
        }
        List<ResourceId> free = near.stream()
                .filter(one -> !one.hasFolder())
                .map(Near::id)
                .distinct()
                .toList();
        return free.size() == 1 ? free : List.of();
    }

    private static String pattern(String key) {
        return DIGIT.matcher(key).replaceAll("0");
    }

    private static String looks(String key) {
        return StringUtils.replaceChars(key, "OILZSB", "011258");
    }

    /** With one character changed, added or left out, or two neighbours swapped. */
    private static Set<String> slips(String key) {
        Set<String> slips = new HashSet<>();
        for (int at = 0; at <= key.length(); at++) {
            String head = key.substring(0, at);
            String tail = key.substring(Math.min(at + 1, key.length()));
            for (char other : CHARACTERS.toCharArray()) {
                slips.add(head + other + tail);
                slips.add(head + other + key.substring(at));
            }
            slips.add(head + tail);
            if (!tail.isEmpty()) {
                slips.add(head + tail.charAt(0) + key.charAt(at) + tail.substring(1));
            }
        }
        slips.remove(key);
        return slips;
    }

    /** After a dump that changed anything: those that wait for a description may now be told of such a record. */
    static void lookAgain(Handle sql, String zone) {
        sql.execute(WorkList.makeDue(Urgency.REBUILD) + """
  , cause = 'INPUT' WHERE zone = ? AND verdict = 'waiting' AND built = inputs AND set_aside IS NULL AND revision = 0
   AND EXISTS (SELECT 1 FROM assessment a WHERE a.zone = resource.zone AND a.id_key = resource.id_key
    AND (a.findings LIKE '%"record.missing"%' OR a.findings LIKE '%"resource.undescribed"%' OR a.findings LIKE '%"resource.tei-missing"%'))
   AND EXISTS (SELECT 1 FROM record WHERE zone = ? AND load_number = ?)
  """, zone, zone, Records.currentLoad(sql, zone));
    }
}
