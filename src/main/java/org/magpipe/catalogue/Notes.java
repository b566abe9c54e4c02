package org.magpipe.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.magpipe.marc.MarcRecord;

/** The 3xx fields. */
final class Notes {
    private static final int SBN_CUT = 1_920;
    private static final Pattern DISC_HEADING = Pattern.compile("(?i)(?:CD|Dis(?:co?|que)) ?\\d{1,2} ?:");

    private static final Pattern LENGTH = Pattern.compile("\\d{1,3} ?(?:[:.']|min).{0,12}");

    private Notes() {}

    static List<String> of(MarcRecord record, String tag) {
        return record.all(tag).stream()
                .flatMap(field -> field.all('a').stream())
                .map(Transcription::note)
                .filter(note -> !note.isEmpty())
                .toList();
    }

    /** Each 327 as its list of $a. SBN cuts a long one even inside a word, so joining comes before cleaning. */
    static List<List<String>> contents(MarcRecord record) {
        List<List<StringBuilder>> notes = new ArrayList<>();
        String previous = "";
        for (MarcRecord.Field field : record.all("327")) {
            boolean opened = false;
            for (String part : parts(field)) {
                Optional<String> joint = DISC_HEADING.matcher(part).lookingAt() && endsSentence(previous)
                        ? Optional.empty()
                        : jointAfter(previous);
                if (joint.isPresent()) {
                    last(last(notes)).append(joint.get()).append(part);
                } else if (opened) {
                    last(notes).add(new StringBuilder(part));
                } else {
                    notes.add(new ArrayList<>(List.of(new StringBuilder(part))));
                }
                opened = true;
                previous = part;
            }
        }
        return notes.stream()
                .map(parts -> parts.stream()
                        .map(part -> Transcription.note(part.toString()))
                        .filter(part -> !part.isEmpty())
                        .toList())
                .filter(parts -> !parts.isEmpty())
                .toList();
    }

    /** A structured note has its titles in $b to $i, one letter for each level, and says more of a title in $z. */
    private static List<String> parts(MarcRecord.Field field) {
        List<String> parts = new ArrayList<>();
        char level = 'z';
        for (MarcRecord.Subfield subfield : field.subfields()) {
            char code = subfield.code();
            String text = subfield.value();
            if (code >= 'a' && code <= 'i') {
                boolean underHeading = code > level;
                parts.add(
                        underHeading
                                ? parts.remove(parts.size() - 1).replaceFirst("[ :]{1,9}$", "") + ": " + text
                                : text);
                level = code;
            } else if (code == 'z' && !parts.isEmpty() && !text.isBlank()) {
                String more = text.strip().replaceFirst("^/ ?", "");
                boolean bracketed = more.startsWith("(");
                parts.add(parts.remove(parts.size() - 1)
                        + (bracketed ? " " + more : LENGTH.matcher(more).matches() ? " (" + more + ")" : " / " + more));
            }
        }
        return parts;
    }

    private static boolean endsSentence(String part) {
        return !part.isEmpty() && !Character.isWhitespace(part.charAt(part.length() - 1));
    }

    /** Empty where this part was not cut. One character short means that the cut fell on a space, since trimmed. */
    private static Optional<String> jointAfter(String part) {
        int length = part.length();
        if (length == SBN_CUT || part.getBytes(UTF_8).length == SBN_CUT) {
            return Optional.of("");
        }
        return length == SBN_CUT - 1 ? Optional.of(" ") : Optional.empty();
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
