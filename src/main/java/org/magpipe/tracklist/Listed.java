package org.magpipe.tracklist;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.Abbreviations;
import org.magpipe.text.CleanText;

/**
 * One entry of a list of tracks.
 *
 * @param artist "" where the entry names none
 * @param number as the cataloguer wrote it; 0 in a list without numbers
 * @param work "" unless the title is that of a movement
 * @param seconds the duration that the note gives; 0 where it gives none
 * @param othersCredited whether the note credits somebody, so that the record's creators must not fill a gap
 */
record Listed(
        String title,
        String artist,
        int number,
        Break before,
        String work,
        int seconds,
        boolean othersCredited,
        @Nullable NoteDoubt doubt) {
    Listed(String title, String artist, int number, Break before) {
        this(title, artist, number, before, "", 0, false, null);
    }

    /** What stands between an entry and the one before, weakest first. A new disc starts at the strongest there is. */
    enum Break {
        SEPARATOR,
        SUBFIELD,
        FIELD,
        RESTART;

        static Break of(char before) {
            return before == Passage.FIELD ? FIELD : before == Passage.SUBFIELD ? SUBFIELD : SEPARATOR;
        }
    }

    /** Only a slash with a space after it starts the artist: AC/DC is a name. */
    static final Pattern SLASH = Pattern.compile("/ ");

    private static final Pattern MEDLEY = Pattern.compile("(?i)(?:medley|pot-?pourri)[^/:;]{0,40}:");
    /** A letter that counts is no initial. */
    private static final Pattern COUNTING_LETTER = Pattern.compile(
            "(?i)\\b(?:parte?|atto|act|brano|lato|side|piano|serie|vitamina|in|vol\\.?|tempo|scena|quadro|canto|capitolo|libro) \\p{L}\\.$");

    private static final Pattern OWN_STOP =
            Pattern.compile("(?:\\.\\.|(?<!\\p{L})\\p{L}\\.\\p{L}|\\b(?:Jr|Sr|Bros|Co|Inc))\\.$");

    static Listed of(Passage entry, int number, Break before) {
        Passage bare = entry.trimmed();
        Matcher slash = bare.match(SLASH);
        boolean credited = slash.find() && slash.start() > 0 && !isMedley(bare);
        String title = CleanText.of(credited ? bare.text().substring(0, slash.start()) : bare.text());
        Listed listed = Durations.withoutBracketed(
                        credited
                                ? new Listed(
                                        title,
                                        withoutStop(CleanText.of(bare.text().substring(slash.end()))),
                                        number,
                                        before)
                                : new Listed(withoutStop(title), "", number, before))
                .tidied();
        // A subfield's end is a space by now, and would no longer show.
        return bare.text().chars().anyMatch(c -> c == Passage.SUBFIELD || c == Passage.FIELD)
                ? listed.doubtingItsEnd()
                : listed;
    }

    /** The slashes of {@code Medley: Uno / Due} name no artist. */
    static boolean isMedley(Passage entry) {
        return entry.match(MEDLEY).lookingAt();
    }

    /** Without a closing full stop. */
    Listed tidied() {
        return artist.isEmpty() ? with(withoutStop(title), "") : with(title, withoutStop(artist));
    }

    /** Whether a final full stop belongs to the words, as in {@code S.O.S.} or {@code E poi...}. */
    static boolean ownsStop(String text) {
        return OWN_STOP.matcher(text.substring(Math.max(0, text.length() - 8))).find();
    }

    Listed after(Break other) {
        return new Listed(title, artist, number, other, work, seconds, othersCredited, doubt);
    }

    Listed with(String otherTitle, String otherArtist) {
        return new Listed(otherTitle, otherArtist, number, before, work, seconds, othersCredited, doubt);
    }

    Listed in(String otherWork) {
        return new Listed(title, artist, number, before, otherWork, seconds, othersCredited, doubt);
    }

    Listed lasting(int length) {
        return new Listed(title, artist, number, before, work, length, othersCredited, doubt);
    }

    Listed amongOthersCredits() {
        return new Listed(title, artist, number, before, work, seconds, true, doubt);
    }

    /** The first doubt stays, unless the new one needs more to settle it. */
    Listed doubting(NoteDoubt more) {
        boolean graver = more == NoteDoubt.FIELD
                || (more.inTitle()
                        && (doubt == NoteDoubt.SOME_CREDITS || doubt == NoteDoubt.CREDIT || doubt == NoteDoubt.WORDS));
        return doubt != null && !graver
                ? this
                : new Listed(title, artist, number, before, work, seconds, othersCredited, more);
    }

    Listed settled() {
        return new Listed(title, artist, number, before, work, seconds, othersCredited, null);
    }

    Cells cells() {
        return work.isEmpty() ? new Cells(title, artist, "", "") : new Cells("", artist, work, title);
    }

    static List<Listed> doubting(List<Listed> entries, NoteDoubt doubt) {
        return entries.stream().map(entry -> entry.doubting(doubt)).toList();
    }

    private static String withoutStop(String text) {
        boolean closing = text.endsWith(".")
                && (!Abbreviations.ownsLastStop(text)
                        || COUNTING_LETTER.matcher(text).find());
        return closing ? text.substring(0, text.length() - 1).strip() : text;
    }

    /** About whichever ends the entry, its title or its credit. */
    Listed doubtingItsEnd() {
        return doubting(artist.isEmpty() ? NoteDoubt.WORDS : NoteDoubt.CREDIT);
    }
}
