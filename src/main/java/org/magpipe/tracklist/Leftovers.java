package org.magpipe.tracklist;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Doubts whatever the grammar has left in a title or a credit. A sign that could part a title from something else is
 * harmless only where a number and a separator fence the entry in, or where all entries have it alike.
 */
final class Leftovers {
    private static final int LONGEST_TITLE = 250;
    private static final int USUAL_WORDS = 8;
    private static final Pattern FOREIGN_SIGN = Pattern.compile(
            "[^\\p{L}\\p{M}\\p{N}\\p{Sc} _.,'’‘`´\"“”«»!?¿¡&()\\[\\]:/…°º%=#♭♯–—-]|(?<!\\p{L})#|[:/,=(\\[–—-]$|^[:/,=)\\]–—-]|^\\.(?!\\.)| [.,] |--");
    private static final Pattern UNCLOSED = Pattern.compile("[(\\[](?!_*+[)\\]])|(?<![_(\\[])[)\\]]");
    private static final Pattern COLON = Pattern.compile(":(?!\\d)");
    private static final Pattern DASH = Pattern.compile(" [-–—]|[-–—] |[–—]");
    private static final Pattern VERSION = Pattern.compile("(?i) [-–—] (?:\\d{4} )?" + Vocabulary.VERSION + "[^-–—]*$");
    private static final Pattern HARMLESS_BRACKET = Pattern.compile(
            "(?i)[(\\[](?:bonus(?: track)?|ghost track|hidden track|traccia fantasma|inedit[oa])[)\\]]| [-–—] bonus track$");
    private static final Pattern TIME = Pattern.compile("\\d ?(?:[:'’′] ?\\d\\d|min\\b|sec\\b)");
    private static final Pattern HEADING = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:(?:dis[ck]o?|disque|lato|facciata|side|face|seite|cara|vol(?:ume|\\.)?|lp|cassetta|nastro|bobina) ?(?:"
                    + NoteSpelling.COUNT
                    + ")|(?:\\d[°ª.]|prim[oa]|second[oa]|terz[oa]) (?:disco|lato|facciata|parte|atto)|^(?:atto|act|acte|parte|part|partie) (?:"
                    + NoteSpelling.COUNT + ")(?=\\W+(?-i:\\p{Lu})))(?![\\p{L}\\d])");
    private static final Pattern COUNTER = Pattern.compile(
            "^(?:\\[_*].|\\(_{1,3}\\).|\\d{1,3} ?[.):°–-](?: ?\\p{L}| \\d)|0\\d[ _]|(?:[IVX]{1,5}|[a-z])[.):] |[A-H][):] |[A-H]\\.?\\d{1,2}\\b\\W+[\\p{L}\\d]|\\d{1,2}[./-]\\d{1,2}\\W? [\\p{L}\\d])");
    private static final Pattern NUMBER_BEFORE_NAME =
            Pattern.compile("^\\P{N}{0,12}?(\\d{1,4})\\p{Ll}?(?:[^\\p{L}\\d]*+\\p{Lu}|\\W? \\W{0,2}\\d)");
    private static final Pattern ONLY_NUMBER = Pattern.compile("^\\W?(\\d{1,3})\\W?$");
    private static final Pattern FIGURES_AFTER_NAME = Pattern.compile(" \\W?\\d");
    private static final Pattern AFTER_KEY = Pattern.compile("\\b(?:magg|min)\\. (\\p{Lu}\\p{Ll}{3,}+)");
    private static final Pattern LETTER_BEFORE_NAME = Pattern.compile("^\\W?(?:[IVX]{1,4}|[A-Za-z])\\W+\\p{Lu}");
    private static final Pattern LAST_NUMBER =
            Pattern.compile("(?<!\\d)(\\d{1,9})(?: ?\\p{Ll}{1,3}|[^\\p{L}\\d]{1,3})?$");
    private static final Pattern CLOSING_COUNT = Pattern.compile("\\p{L}\\.? (\\d{1,3})$");
    private static final Pattern CITED_NUMBER =
            Pattern.compile("(?i)\\b(?:n|no|nr|n°|vol|pt|parte?)\\.? ?\\d+\\W?$|(?<![\\d.,:])(?:1[5-9]|20)\\d\\d\\W?$");
    private static final Pattern NAME_AFTER = Pattern.compile(
            ", \\p{Lu}|\\p{L}/\\p{Lu}|\\p{Ll}-\\p{Lu}| (?:di|by|de|par|con|with) (?:\\p{Lu}\\.|\\p{Lu}\\p{Ll}+ \\p{Lu})");
    private static final Pattern SUPPLIED_NAME = Pattern.compile(" \\[\\p{Lu}");
    private static final Pattern OPENS_ODDLY = Pattern.compile(
            "^[(\\[]_*[)\\]].|^\\p{Lu}{3,}(?: \\p{Lu}+)* \\p{Lu}\\p{Ll}|^[^,]+, \\p{Lu}|\\p{Ll}\\.\\p{Lu}| [\"“«].*[\"”»]$");
    private static final Pattern GOES_ON = Pattern.compile(
            "(?:[?!…]|\\.\\.|\\b(?:magg|min|\\p{Lu}\\.\\p{Lu})\\.|[)\\]]) \\p{Lu}|\\p{Ll}\\.\\p{Lu}|, \\p{Lu}\\S* |, (?:\\S+ ){2}|\\p{L}{4}\\. \\p{Ll}|[)\\]] \\p{L}+ \\p{L}");
    private static final Pattern FIRST_SIGN = Pattern.compile("[,:/]| [-–—] ");
    private static final Pattern MEDLEY_PARTS = Pattern.compile("[/,]| [-–—] ");
    private static final Pattern QUOTED = Pattern.compile("[\"“«]([^\"“”«»]++)[\"”»]");

    private final List<Listed> entries;
    private final List<Passage> titles;
    private final List<String> creators;
    private final boolean colonsAlike;
    private final boolean stopsAlike;
    private final boolean dashesUsual;
    private final boolean colonsUsual;
    private final boolean creditsEndInFigures;
    private final boolean bracketsUsual;
    private final long joinedCredits;
    private final boolean capitalsUsual;
    private final int longestInside;
    private final boolean repeatsUnknown;

    private Leftovers(List<Listed> entries, List<String> creators) {
        this.entries = entries;
        this.creators = creators;
        this.titles = entries.stream().map(entry -> Passage.of(entry.title())).toList();
        this.colonsAlike = (hasCredits() || most(title -> namesWork(title)))
                && alike(title -> title.match(COLON).results().count());
        this.stopsAlike = (hasCredits() || most(title -> namesWork(title)))
                && alike(title -> FullStops.certain(title).size());
        this.bracketsUsual = most(title -> title.text().endsWith(")"));
        this.joinedCredits =
                entries.stream().filter(entry -> entry.artist().contains(";")).count();
        this.colonsUsual = most(title -> title.has(COLON) && !namesWork(title));
        this.creditsEndInFigures = entries.stream()
                                .filter(entry -> FIGURES_AFTER_NAME
                                        .matcher(entry.artist())
                                        .find())
                                .count()
                        * 2
                > entries.size();
        this.dashesUsual = most(Leftovers::hasOddDash);
        this.capitalsUsual = titles.stream().filter(Leftovers::startsSmall).count() * 2 <= titles.size();
        this.longestInside = titles.stream()
                .map(Leftovers::words)
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .findFirst()
                .orElse(Integer.MAX_VALUE / 4);
        this.repeatsUnknown = entries.size() > 1
                && (counts(NUMBER_BEFORE_NAME)
                        || counts(ONLY_NUMBER)
                        || endsInFigures()
                        || most(title ->
                                title.has(LETTER_BEFORE_NAME) && !title.text().startsWith("L"))
                        || (!hasCredits()
                                && most(title -> (title.has(NAME_AFTER)
                                                || SUPPLIED_NAME
                                                        .matcher(title.text())
                                                        .find())
                                        && !namesWork(title))));
    }

    static List<Listed> doubted(List<Listed> entries, List<String> creators) {
        boolean quoted = entries.size() > 1
                && entries.stream()
                        .allMatch(entry -> QUOTED.matcher(entry.title()).matches());
        List<Listed> bare = quoted
                ? entries.stream()
                        .map(entry -> entry.with(
                                entry.title()
                                        .substring(1, entry.title().length() - 1)
                                        .strip(),
                                entry.artist()))
                        .toList()
                : entries;
        Leftovers leftovers = new Leftovers(bare, creators);
        List<Integer> odd = IntStream.range(0, bare.size())
                .filter(leftovers::inTitle)
                .boxed()
                .toList();
        // What half the titles show is the way the whole note is written.
        boolean all = odd.size() > 1 && odd.size() * 2 >= bare.size();
        boolean allCredits =
                IntStream.range(0, bare.size()).filter(leftovers::inCredit).count() * 2 > bare.size();
        return IntStream.range(0, bare.size())
                .mapToObj(i -> leftovers.doubted(i, all || Collections.binarySearch(odd, i) >= 0, allCredits))
                .toList();
    }

    private Listed doubted(int i, boolean inTitle, boolean allCredits) {
        Listed entry = entries.get(i);
        boolean inCredit = allCredits || inCredit(i) || entry.doubt() == NoteDoubt.CREDIT;
        if (!inTitle) {
            return inCredit ? entry.doubting(NoteDoubt.CREDIT) : entry;
        }
        return entry.doubting(inCredit ? NoteDoubt.WORDS_AND_CREDIT : NoteDoubt.WORDS);
    }

    private boolean inTitle(int i) {
        Passage title = titles.get(i);
        Listed entry = entries.get(i);
        if (title.length() > LONGEST_TITLE || repeatsUnknown || isMalformed(title)) {
            return true;
        }
        // A number fences a title's start, and a credit or the next entry its end.
        boolean first =
                entry.number() == 0 && entry.work().isEmpty() && (i == 0 || entry.before() == Listed.Break.RESTART);
        boolean last = entry.artist().isEmpty() && isLast(i);
        boolean fenced = entry.number() > 0 && !last;
        return holdsRemark(title, first || last)
                || (title.has(TIME) && words(title) > 1)
                || (entry.number() == 0
                        && (title.has(COUNTER) || (capitalsUsual && startsSmall(title)) || standsApart(i)))
                || (title.has(COLON)
                        && (!fenced || colonsUsual)
                        && !colonsAlike
                        && !(Listed.isMedley(title) && title.has(MEDLEY_PARTS))
                        && !isSubtitle(title, first, entry.number() > 0))
                || (FullStops.partsSentences(title) && !fenced && !stopsAlike)
                || (hasOddDash(title) && (!fenced || dashesUsual))
                || (first && title.has(Vocabulary.EXCERPTS_FROM) && !most(other -> other.has(Vocabulary.EXCERPTS_FROM)))
                || (first && title.has(OPENS_ODDLY) && !namesWork(title))
                || (last && title.has(GOES_ON) && !namesWork(title) && !WorkNames.isMovement(title.text()))
                || (last && title.match(AFTER_KEY).results().anyMatch(next -> !WorkNames.isMovement(next.group(1))))
                || ((first || last) && words(title) > Math.max(2 * longestInside + 2, USUAL_WORDS));
    }

    private boolean inCredit(int i) {
        Passage credit = Passage.of(entries.get(i).artist());
        if (credit.isEmpty()) {
            return false;
        }
        boolean loneSemicolon = isLast(i) && credit.text().contains(";") && joinedCredits == 1 && entries.size() > 1;
        return credit.length() > LONGEST_TITLE
                || loneSemicolon
                || Vocabulary.NO_NAME.matcher(credit.text()).matches()
                || (credit.length() < 3 && credit.has(ONLY_NUMBER))
                || creditsEndInFigures
                || (isLast(i) && credit.text().contains("+"))
                || isMalformed(Passage.of(credit.text().replace(';', ' ').replace('+', ' ')))
                || credit.has(COLON)
                || credit.has(Listed.SLASH)
                || credit.has(DASH)
                || credit.has(HEADING)
                || TIME.matcher(credit.text()).find()
                || !FullStops.certain(credit).isEmpty()
                || Vocabulary.REMARK.matcher(credit.text()).find();
    }

    private boolean isLast(int i) {
        return i + 1 == entries.size() || entries.get(i + 1).before() == Listed.Break.RESTART;
    }

    static boolean isMalformed(Passage text) {
        return text.has(FOREIGN_SIGN)
                || text.has(UNCLOSED)
                || text.text().contains("_")
                || text.text().chars().filter(c -> "\"“”«»".indexOf(c) >= 0).count() % 2 == 1;
    }

    /** At the ends of a list, also in brackets. */
    private boolean holdsRemark(Passage title, boolean atEnd) {
        String text =
                HARMLESS_BRACKET.matcher(atEnd ? title.text() : title.outer()).replaceAll("");
        boolean isCreator = Credits.namesInFull(title.outer(), creators)
                && creators.stream().anyMatch(name -> name.contains(","));
        return Vocabulary.REMARK.matcher(text).find()
                || Vocabulary.ROLE.matcher(title.outer()).find()
                || (atEnd && Vocabulary.ROLE.matcher(text).find() && !bracketsUsual)
                || (Vocabulary.PERFORMER.matcher(text).find() && !WorkNames.isWork(text))
                || HEADING.matcher(text).find()
                || (atEnd && TIME.matcher(text).find() && words(title) > 1)
                || isCreator;
    }

    /** A field or subfield of one entry, beside others that are whole lists, may be a heading or another note. */
    private boolean standsApart(int i) {
        boolean alone = entries.get(i).before() != Listed.Break.SEPARATOR
                && (i + 1 == entries.size() || entries.get(i + 1).before() != Listed.Break.SEPARATOR);
        boolean wholeSide = entries.get(i).before() == Listed.Break.RESTART && isLast(i);
        boolean besideList = (i > 0 && entries.get(i - 1).before() == Listed.Break.SEPARATOR)
                || (i + 2 < entries.size() && entries.get(i + 2).before() == Listed.Break.SEPARATOR);
        return alone
                && besideList
                && !wholeSide
                && entries.get(i).artist().isEmpty()
                && entries.get(i).work().isEmpty();
    }

    /** Other title information starts with a small letter, and a list's first title with a capital. */
    private boolean isSubtitle(Passage title, boolean first, boolean numbered) {
        String[] parts = title.text().split(": ", -1);
        if (parts.length != 2 || parts[1].isEmpty()) {
            return false;
        }
        boolean tempo = WorkNames.isMovement(parts[0]) && WorkNames.isMovement(parts[1]) && (numbered || !first);
        return tempo
                || (capitalsUsual
                        && Character.isLowerCase(parts[1].charAt(0))
                        && (numbered || (parts[0].endsWith(" ") && !first)));
    }

    /** Not before the name of a version, nor between two tempos. */
    private static boolean hasOddDash(Passage title) {
        if (!title.has(DASH)) {
            return false;
        }
        String rest = VERSION.matcher(title.outer()).replaceFirst("");
        return DASH.matcher(rest).find() && !DASH.splitAsStream(rest).allMatch(WorkNames::isMovement);
    }

    /** A numbering that the grammar does not know. */
    private boolean counts(Pattern number) {
        int following = 0;
        long last = -2;
        for (Passage title : titles) {
            Matcher found = number.matcher(title.text());
            long next = found.find() ? Long.parseLong(found.group(1)) : -2;
            following += next == last + 1 ? 1 : 0;
            last = next;
        }
        return following * 2 >= titles.size() - 1 && following > 0;
    }

    /** Durations, pages or matrix numbers in a form that the grammar does not know. */
    private boolean endsInFigures() {
        return most(title -> LAST_NUMBER.matcher(title.text()).find()
                        && title.text().contains(" ")
                        && !CITED_NUMBER.matcher(title.text()).find()
                        && !WorkNames.isNumbered(title.text()))
                && !counts(CLOSING_COUNT);
    }

    private boolean hasCredits() {
        return entries.stream().anyMatch(entry -> !entry.artist().isEmpty());
    }

    /** Two entries without credits are too few to be called alike. */
    private boolean alike(ToLongFunction<Passage> signs) {
        return (entries.size() > 2 || (entries.size() == 2 && hasCredits()))
                && titles.stream().mapToLong(signs).distinct().count() == 1;
    }

    private boolean most(Predicate<Passage> test) {
        return titles.stream().filter(test).count() * 2 > titles.size();
    }

    private static boolean startsSmall(Passage title) {
        return !title.isEmpty() && Character.isLowerCase(title.text().charAt(0));
    }

    private static int words(Passage title) {
        return 1 + (int) title.outer().chars().filter(c -> c == ' ').count();
    }

    /** A form counts only before the first sign: {@code Trio} is also the name of a band. */
    private static boolean namesWork(Passage title) {
        return WorkNames.isNumbered(title.outer())
                || WorkNames.isForm(FIRST_SIGN.split(title.outer(), 2)[0]);
    }
}
