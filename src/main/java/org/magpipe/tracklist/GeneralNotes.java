package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The 300 that starts a list of tracks, and the 300s that continue it.
 *
 * @param list with the notes that certainly continue it, by a heading or a number
 * @param longerList with those that may; empty where there are none
 * @param mayGoOn whether one of those is itself a list
 */
record GeneralNotes(List<List<String>> list, List<List<String>> longerList, boolean mayGoOn) {
    private static final String HEADING =
            "[\\[(]?(?:cd|dis[ck]o?|disque|lato|facciata|side|face) ?(?:\\d{1,2}|[a-h]|[ivx]{1,4})[\\])]?\\.? ?:";
    private static final Pattern OPENING = Pattern.compile(
            "(?i)(?:[^;:]{1,200}\\. (?:- )?)?(?:contiene(?: (?:i|le|\\d{1,3})(?: seguenti)? (?:brani|tracce|canzoni))?|contenuto|comprende|tracce|brani|titoli dei brani|contents|contains|contient|track ?list) ?:|"
                    + HEADING + "|0?1[.)] .{1,300}? 0?2[.)] ");
    private static final Pattern GOING_ON =
            Pattern.compile("(?i)(?:contiene ?:|segue ?:|" + HEADING + "|\\d{1,3}[.)] \\S)");

    static GeneralNotes of(List<String> notes) {
        List<List<String>> list = new ArrayList<>();
        List<List<String>> longer = new ArrayList<>();
        boolean adjoining = false;
        boolean mayGoOn = false;
        for (String note : notes) {
            if ((list.isEmpty() ? OPENING : GOING_ON).matcher(note).lookingAt()) {
                list.add(List.of(note));
                longer.add(List.of(note));
                adjoining = true;
            } else if (adjoining
                    && !note.contains(":")
                    && !Vocabulary.REMARK.matcher(note).find()
                    && !Vocabulary.ROLE.matcher(note).find()) {
                longer.add(List.of(note));
                mayGoOn |= note.contains(";")
                        && !Vocabulary.PERFORMER.matcher(note).find();
            } else {
                adjoining = false;
            }
        }
        return new GeneralNotes(list, longer.size() > list.size() ? longer : List.of(), mayGoOn);
    }
}
