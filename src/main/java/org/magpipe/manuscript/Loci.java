package org.magpipe.manuscript;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.manuscript.Side.Face;
import org.magpipe.manuscript.Side.Series;
import org.magpipe.text.CleanText;

/** The grammar of loci, in Italian and English. A text is read whole or not at all. */
final class Loci {
    private static final int LONGEST = 2_000;
    private static final Pattern DASH = Pattern.compile(" ?(?:[\\p{Pd}\u2212\u00AD]{1,2}| (?:to|a|alla) (?=\\S\\S)) ?");
    private static final Pattern SUPPLIED = Pattern.compile("(?<!\\d)\\[([^\\[\\]]*)](?!\\d)");
    private static final Pattern EDGES = Pattern.compile("^[ (]+|[ ).,:;]+$");
    private static final Pattern REMARK =
            Pattern.compile("(?i),? \\(?(?:foot|top|margin|in margine|in calce)\\)?(?=$|[,;])");
    private static final Pattern SEPARATOR =
            Pattern.compile("(?i) ?[,;+&] ?(?:(?:e|and) )?(?!ll?\\.| ll?\\.)| (?:ed?|et|and) (?!v(?:erso)?(?:$|[,;]))");
    /** After a word in the singular, "ii-v" is as likely the verso of II as II to V. */
    private static final Pattern SIDE_OR_RANGE = Pattern.compile("(?i)\\(?(?:c|f|fol)\\.? ?i{1,3}\\p{Pd}(?-i:v)\\)?");

    private static final String NOT_A_WORD = "(?:[.:]{1,2} ?| |(?=\\d))";
    private static final Map<Pattern, Series> ANNOUNCEMENTS = new LinkedHashMap<>();

    static {
        String flyleaf = "(?:(?:cart[ae]|cc?\\.?|fogli?o?) (?:di )?)?(?:guardi[ae]|fly-?lea(?:f|ves)|endlea(?:f|ves))";
        announce(
                "(?:back|rear|end|lower) " + flyleaf + "|" + flyleaf + " (?:posterior[ei]|post|final[ei])",
                Series.REAR_FLYLEAF);
        announce("(?:front |upper )?" + flyleaf + "(?: (?:anterior[ei]|ant|inizial[ei]))?", Series.FLYLEAF);
        announce("pagin[ae]|pages?|pagg?|pp?", Series.PAGE);
        announce("cart[ae]|cc?|fogli?o?|foli(?:os?|a)|fol[ls]?|fos?|ff?|lea(?:f|ves)", Series.LEAF);
    }

    private Series series = Series.UNSTATED;

    private Loci() {}

    private static void announce(String words, Series series) {
        ANNOUNCEMENTS.put(Pattern.compile("(?i)(?:" + words + ")" + NOT_A_WORD), series);
    }

    /** The ranges that it names, or none where any part of it is unknown or could be read in two ways. */
    static List<Range> read(String text) {
        if (text.length() > LONGEST || SIDE_OR_RANGE.matcher(text).matches()) {
            return List.of();
        }
        Loci loci = new Loci();
        List<Range> ranges = new ArrayList<>();
        for (String piece : SEPARATOR.split(plain(text), -1)) {
            List<Range> readings = loci.readingsOf(piece);
            if (readings.size() != 1) {
                return List.of();
            }
            ranges.add(readings.get(0));
        }
        return ranges;
    }

    /** Every way to read a text as a single range, the longest numeral first. */
    static List<Range> readings(String text) {
        return text.length() > LONGEST ? List.of() : new Loci().readingsOf(plain(text));
    }

    private static String plain(String text) {
        String bare = Normalizer.normalize(text.replaceAll("[’′´`]", "'"), Normalizer.Form.NFKC);
        bare = CleanText.of(SUPPLIED.matcher(bare).replaceAll("$1"));
        bare = EDGES.matcher(REMARK.matcher(EDGES.matcher(bare).replaceAll("")).replaceAll(""))
                .replaceAll("");
        return DASH.matcher(bare.replaceFirst("(?i)^(?:da(?:lla)?|from) ", "").replaceAll("(?i)fly-lea", "flylea"))
                .replaceAll("-");
    }

    private List<Range> readingsOf(String piece) {
        String[] ends = piece.split("-", -1);
        List<Range> starts = point(ends[0]);
        if (ends.length != 2) {
            return ends.length == 1 ? starts : List.of();
        }
        List<Range> stops = point(ends[1]);
        List<Range> ranges = new ArrayList<>();
        for (Range start : starts) {
            Optional<Side> sameLeaf = Point.onSameLeaf(start.from(), ends[1]);
            if (sameLeaf.isPresent()) {
                ranges.add(new Range(start.from(), sameLeaf.get()));
            } else {
                stops.forEach(stop -> ranges.add(joined(start.from(), stop.to())));
            }
        }
        ranges.removeIf(range -> range.to().precedes(range.from()));
        // Whoever writes "ir-iv" gives sides, and whoever writes "i-iv" does not.
        List<Range> even = ranges.stream()
                .filter(range ->
                        (range.from().face() == Face.WHOLE) == (range.to().face() == Face.WHOLE))
                .toList();
        boolean bothRoman = ranges.stream()
                .allMatch(range -> range.from().series() == range.to().series());
        return ranges.size() > 1 && even.size() == 1 && bothRoman ? even : ranges;
    }

    /** A word such as "pp." holds until the next one. */
    private List<Range> point(String text) {
        String rest = text.strip().replaceFirst("\\.$", "");
        for (var announcement : ANNOUNCEMENTS.entrySet()) {
            Matcher word = announcement.getKey().matcher(rest);
            if (word.lookingAt()) {
                series = announcement.getValue();
                return Point.readings(rest.substring(word.end()), series);
            }
        }
        return Point.readings(rest, series);
    }

    /** Completes what one end leaves to the other: in "172-96v" both are leaves, and the second is 196. */
    private static Range joined(Side from, Side to) {
        Side start = from.series() == Series.UNSTATED && isArabic(to) ? from.in(to.series()) : from;
        Side stop = to.series() == Series.UNSTATED && isArabic(start) ? to.in(start.series()) : to;
        String first = Integer.toString(start.number());
        String last = Integer.toString(stop.number());
        if (isArabic(start) && start.series() == stop.series() && last.length() < first.length()) {
            stop = stop.numbered(Integer.parseInt(first.substring(0, first.length() - last.length()) + last));
        }
        return new Range(start, stop);
    }

    private static boolean isArabic(Side side) {
        return side.series() == Series.LEAF || side.series() == Series.PAGE || side.series() == Series.UNSTATED;
    }
}
