package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.text.Abbreviations;
import org.magpipe.text.CleanText;

/** Settles a doubtful reading of the record by what another kind of source says. The spelling stays the record's. */
final class Confirmation {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++|\\d++");
    /** What may stand between two titles, besides signs. */
    private static final Pattern FILLER = Pattern.compile(
            "(?i)\\d{1,2}|[a-h]|[ivx]{1,5}|ed|and|et|cd|disco|disc|lato|side|face|n|tr|traccia|track|min|sec|s");

    private static final Pattern HEADING_ENDS = Pattern.compile("[:)\\]–—-] ?$");
    private static final Pattern SIGN_ENDS = Pattern.compile("[^\\p{L}\\d'’ ] ?$|\\d $");
    private static final Pattern SIGN_OPENS = Pattern.compile("^ ?[^\\p{L}\\d'’ ]|^ \\d");
    private static final Pattern NO_TITLE = Pattern.compile("^ ?[(\\[][^()\\[\\]]*+[)\\]]$|^ ?/|^ -|:|^[^\\p{L}]*+$");

    private Confirmation() {}

    /** Empty unless the witness settles every doubt and contradicts nothing. */
    static Optional<RecordReading> of(RecordReading reading, SourceReading witness) {
        if (reading.entries().values().stream().anyMatch(entry -> entry.doubt() == NoteDoubt.ORDER)) {
            return ordered(reading, witness);
        }
        boolean whole = reading.plain()
                || reading.entries().values().stream()
                        .anyMatch(
                                entry -> entry.doubt() != null && !entry.doubt().local());
        SortedMap<Place, Listed> settled = new TreeMap<>();
        for (Map.Entry<Place, Listed> track : reading.entries().entrySet()) {
            Listed entry = track.getValue();
            Optional<Listed> confirmed =
                    whole || entry.doubt() != null ? entry(entry, witness.at(track.getKey())) : Optional.of(entry);
            if (confirmed.isEmpty()) {
                return Optional.empty();
            }
            settled.put(track.getKey(), confirmed.get());
        }
        // What was cut off several titles may be their artists.
        long cut = settled.keySet().stream()
                .filter(place -> !requireNonNull(settled.get(place))
                        .title()
                        .equals(requireNonNull(reading.entries().get(place)).title()))
                .count();
        settled.replaceAll((place, entry) -> cut > 1 ? entry.amongOthersCredits() : entry);
        return Optional.of(new RecordReading(reading.list(), settled, true))
                .filter(result ->
                        !TitleComparison.of(result.tracks(), witness.tracks()).contradicts());
    }

    private static Optional<Listed> entry(Listed entry, Cells said) {
        NoteDoubt doubt = entry.doubt();
        if (!said.named() || (doubt == NoteDoubt.END_OF_WORK && !said.inWork())) {
            return Optional.empty();
        }
        // The title is confirmed, and a credit only where the witness has it too.
        boolean creditInDoubt = doubt != null && doubt != NoteDoubt.END_OF_WORK && doubt != NoteDoubt.WORDS;
        String artist = creditInDoubt && !Words.same(entry.artist(), said.artist()) ? "" : entry.artist();
        Optional<String> title = doubt != null && doubt.inTitle()
                ? within(entry, said)
                : Optional.of(entry.title())
                        .filter(own -> Agreement.of(entry.cells(), said) == Agreement.SAME
                                && (doubt != NoteDoubt.SEPARATOR
                                        || (!Leftovers.isMalformed(Passage.of(own))
                                                && (Agreement.butForSlip(own, said.name())
                                                        || Agreement.butForSlip(own, Agreement.bare(said.name()))))));
        return title.map(own -> entry.with(own, artist).settled());
    }

    /** The witness's title within the entry, where what is left over is no other title. */
    private static Optional<String> within(Listed entry, Cells said) {
        String text = entry.title();

        List<MatchResult> words = WORD.matcher(text).results().limit(60).toList();
        String whole = key(said.name());
        String key = key(text).contains(whole) ? whole : key(Agreement.bare(said.name()));
        for (int first = 0; first < words.size(); first++) {
            int next = after(words, first, key);
            if (next > first) {
                int start = start(text, words.get(first).start());
                int end = end(text, start, words.get(next - 1).end());
                String before = text.substring(0, start);
                String rest = text.substring(end);
                boolean opens = first == 0
                        || HEADING_ENDS.matcher(before).find()
                        || (SIGN_ENDS.matcher(before).find()
                                && (entry.before() == Listed.Break.RESTART
                                        || words.subList(0, first).stream().allMatch(Confirmation::isFiller)));
                boolean closes = next == words.size()
                        || (SIGN_OPENS.matcher(rest).find()
                                && (NO_TITLE.matcher(rest).find()
                                        || Vocabulary.REMARK.matcher(rest).find()
                                        || Vocabulary.ROLE.matcher(rest).find()
                                        || words.size() - next > 5));
                if (opens && closes) {
                    return Optional.of(text.substring(start, end));
                }
            }
        }
        return Optional.of(text)
                .filter(own -> Agreement.butForSlip(own, said.name()) && !Leftovers.isMalformed(Passage.of(own)));
    }

    /** Links in no order take the witness's, if it has each of them once. */
    private static Optional<RecordReading> ordered(RecordReading reading, SourceReading witness) {
        List<Listed> left = new ArrayList<>(reading.entries().values());
        SortedMap<Place, Listed> placed = new TreeMap<>();
        for (Place place : reading.entries().keySet()) {
            Cells said = witness.at(place);
            List<Listed> equal = left.stream()
                    .filter(entry -> Words.same(entry.title(), said.name()))
                    .distinct()
                    .toList();
            List<Listed> found = equal.isEmpty() && said.named()
                    ? left.stream()
                            .filter(entry -> Agreement.of(entry.cells(), said) == Agreement.SAME)
                            .toList()
                    : equal;
            if (found.size() != 1) {
                return Optional.empty();
            }
            left.remove(found.get(0));
            placed.put(place, found.get(0).settled());
        }
        return Optional.of(new RecordReading(reading.list(), placed, true));
    }

    /** A note whose separators are unknown, cut where the witness's titles stand. No word of it may be left over. */
    static Optional<RecordReading> guided(RecordList list, SourceReading witness, List<Place> places) {
        String text = list.text();
        if (text.length() > ContentsNote.LONGEST || places.size() < 2) {
            return Optional.empty();
        }
        List<MatchResult> words = WORD.matcher(text).results().toList();
        SortedMap<Place, Listed> entries = new TreeMap<>();
        int at = 0;
        for (Place place : places) {
            String name = witness.at(place).name();
            List<String> keys = List.of(key(name), key(Agreement.bare(name)));
            int next = at;
            for (; at < words.size(); at++) {
                next = Math.max(after(words, at, keys.get(0)), after(words, at, keys.get(1)));
                if (next > at || !isFiller(words.get(at))) {
                    break;
                }
            }
            if (next <= at) {
                return Optional.empty();
            }
            int start = start(text, words.get(at).start());
            entries.put(
                    place,
                    new Listed(
                            CleanText.of(text.substring(
                                    start, end(text, start, words.get(next - 1).end()))),
                            "",
                            0,
                            Listed.Break.SEPARATOR));
            at = next;
        }
        // A figure that is left may be a title, or the number of one: only a list that ends with its last title is
        // whole.
        return at == words.size() ? Optional.of(new RecordReading(list, entries, true)) : Optional.empty();
    }

    private static boolean isFiller(MatchResult word) {
        return FILLER.matcher(word.group()).matches();
    }

    private static String key(String title) {
        return WORD.matcher(title)
                .results()
                .map(word -> Agreement.key(word.group()))
                .collect(Collectors.joining());
    }

    /** The index of the word after those that spell the key; {@code first} where they do not. */
    private static int after(List<MatchResult> words, int first, String key) {
        int spelt = 0;
        int next = first;
        for (; next < words.size() && spelt < key.length(); next++) {
            String word = Agreement.key(words.get(next).group());
            if (!key.startsWith(word, spelt)) {
                return first;
            }
            spelt += word.length();
        }
        return spelt == key.length() ? next : first;
    }

    private static int start(String text, int word) {
        return word > 0 && "'’¿¡".indexOf(text.charAt(word - 1)) >= 0 && (word == 1 || text.charAt(word - 2) == ' ')
                ? word - 1
                : word;
    }

    /** With the signs that belong to the title. */
    private static int end(String text, int start, int word) {
        int end = word;
        while (end < text.length()
                && ("?!'’…".indexOf(text.charAt(end)) >= 0
                        || text.startsWith("..", end)
                        || closes(text.substring(start, end), text.charAt(end)))) {
            end++;
        }
        return text.startsWith(".", end) && Abbreviations.ownsLastStop(text.substring(start, end + 1)) ? end + 1 : end;
    }

    private static boolean closes(String title, char sign) {
        return (sign == ')' && title.lastIndexOf('(') > title.lastIndexOf(')'))
                || (sign == ']' && title.lastIndexOf('[') > title.lastIndexOf(']'))
                || (sign == '"' && title.chars().filter(c -> c == '"').count() % 2 == 1);
    }
}
