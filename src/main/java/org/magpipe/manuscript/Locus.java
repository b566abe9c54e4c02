package org.magpipe.manuscript;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Where the catalogue places a text or a part.
 *
 * @param quoted as the catalogue has it; "" where it gives none
 * @param ranges empty where it cannot be used
 * @param blanks leaves that it calls blank, which are no part of the text
 * @param flaw why it cannot be used
 */
record Locus(String quoted, List<Range> ranges, List<Range> blanks, End end, ManuscriptCode flaw) {
    private static final int LONGEST_QUOTE = 300;

    /** How the catalogue says where the text ends. */
    enum End {
        STATED,
        /** It names one page, which may be all of the text or only its start. */
        ONE_PAGE,
        /** It has {@code from} and no {@code to}. */
        ABSENT
    }

    static Locus usable(String quoted, List<Range> ranges, List<Range> blanks, End end) {
        return new Locus(quoted, ranges, blanks, end, ManuscriptCode.LOCUS_UNREADABLE);
    }

    static Locus unusable(String quoted, ManuscriptCode flaw) {
        return new Locus(quoted, List.of(), List.of(), End.STATED, flaw);
    }

    /** The loci of one text or part together. One that cannot be used spoils them all. */
    static Locus all(Stream<Locus> each) {
        List<Locus> loci = each.filter(Locus::isGiven).distinct().toList();
        String quoted = StringUtils.abbreviate(
                loci.stream().map(Locus::quoted).collect(Collectors.joining(", ")), "…", LONGEST_QUOTE);
        return loci.stream()
                .filter(locus -> locus.ranges.isEmpty())
                .findFirst()
                .map(bad -> unusable(quoted, bad.flaw))
                .orElseGet(() -> usable(
                        quoted,
                        loci.stream()
                                .flatMap(locus -> locus.ranges.stream())
                                .distinct()
                                .toList(),
                        loci.stream().flatMap(locus -> locus.blanks.stream()).toList(),
                        loci.size() == 1 ? loci.get(0).end : End.STATED));
    }

    boolean isGiven() {
        return !quoted.isEmpty();
    }
}
