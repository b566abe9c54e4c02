package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads a {@code locus} element, and checks its text against its attributes. */
final class LocusReader {
    private static final int LONGEST = 2_000;
    private static final Pattern PAGES = Pattern.compile("(?i)(?:pp?|pagg?|pages?|pagin[ae])\\b");
    /** How some catalogues write one side in an attribute: {@code ii-v}. */
    private static final Pattern HYPHENATED_SIDE = Pattern.compile("(?i)^([ivxl]+|\\d+)-([rv][a-d]?)$");

    private static final Pattern OPEN_END = Pattern.compile("[\\p{Pd}\u2212] ?(?:\\[?(?:\\?|…|\\.{3})]?)?[ ).:]*$");
    private static final Pattern AND_FOLLOWING = Pattern.compile(
            "(?i)[\\drv][ ,]*(?:(?:e|et|and) )?(?:se?gg?|seguenti|ss|se?qq?|ff|following|onwards?)[ ).:]*$");
    private static final Pattern BLANK = Pattern.compile(
            "(?i)(?:(?:sono|è|is|are|left) )?(?:in )?\\b(?:bianc(?:[ao]|he|hi)|blank|vuot[ae])\\b(?: (?:l[ae]|anche))?");
    private static final Pattern BRACKETS = Pattern.compile(" ?\\([^()]*\\)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private record Written(List<Range> ranges, List<Range> blanks) {}

    private LocusReader() {}

    /** From the {@code locus} elements that belong to one text or part. */
    static Locus of(Stream<Element> elements) {
        return Locus.all(elements.map(LocusReader::one));
    }

    private static Locus one(Element locus) {
        String from = HYPHENATED_SIDE.matcher(locus.attribute("from")).replaceFirst("$1 $2");
        String to = HYPHENATED_SIDE.matcher(locus.attribute("to")).replaceFirst("$1 $2");
        String text = unbracketed(Prose.of(locus));
        if (text.isEmpty() && locus.children().findAny().isPresent()) {
            return of(locus.at("locus"));
        }
        boolean onePoint = to.isEmpty() || to.equals(from);
        String attributes = onePoint ? from : from + "-" + to;
        if (text.length() > LONGEST) {
            return Locus.unusable(text, ManuscriptCode.LOCUS_UNREADABLE);
        }
        if (OPEN_END.matcher(text).find()
                || onePoint && AND_FOLLOWING.matcher(text).find()) {
            return Locus.unusable(text, ManuscriptCode.LOCUS_OPEN_END);
        }
        Written written = written(unbracketed(Prose.of(withRaisedSidesApart(locus))));
        List<Range> stated = Loci.read(attributes);
        if (stated.size() != 1) {
            boolean backwards = !onePoint
                    && !written.ranges().isEmpty()
                    && Loci.read(from).size() == 1
                    && Loci.read(to).size() == 1;
            return backwards
                    ? disagreement(text, attributes)
                    : located(text.isEmpty() ? attributes : text, written, Locus.End.ONE_PAGE);
        }
        if (stated.get(0).from().series() == Side.Series.UNSTATED
                && PAGES.matcher(text).lookingAt()) {
            stated = Loci.read("pp. " + attributes);
        }
        if (written.ranges().isEmpty()) {
            written = written(BRACKETS.matcher(text).replaceAll(""));
        }
        if (written.ranges().isEmpty() || stated.isEmpty()) {
            boolean saysMore =
                    to.isEmpty() && !text.isEmpty() || !numbers(attributes).containsAll(numbers(text));
            return saysMore
                    ? Locus.unusable(text, ManuscriptCode.LOCUS_UNREADABLE)
                    : located(
                            attributes,
                            new Written(stated, List.of()),
                            to.isEmpty() ? Locus.End.ABSENT : Locus.End.ONE_PAGE);
        }
        return compared(text, written, attributes, stated.get(0), to.isEmpty());
    }

    /** Where the two agree the text may say more: that these are pages, which side, where the gaps are, where it ends. */
    private static Locus compared(String text, Written written, String attributes, Range stated, boolean noEnd) {
        Range first = written.ranges().get(0);
        List<Range> named = Stream.concat(written.ranges().stream(), written.blanks().stream())
                .toList();
        boolean starts = named.stream().anyMatch(range -> agree(stated.from(), range.from()));
        boolean ends = noEnd || named.stream().anyMatch(range -> agree(stated.to(), range.to()));
        boolean startAlone = named.size() == 1 && first.from().equals(first.to());
        if (starts && ends) {
            boolean sidesOnlyStated = named.size() == 1
                    && !noEnd
                    && (first.from().face() == Side.Face.WHOLE && stated.from().face() == Side.Face.VERSO
                            || first.to().face() == Side.Face.WHOLE
                                    && stated.to().face() == Side.Face.RECTO);
            Written fuller = sidesOnlyStated
                    ? new Written(
                            List.of(new Range(sided(first.from(), stated.from()), sided(first.to(), stated.to()))),
                            List.of())
                    : written;
            return located(text, fuller, noEnd ? Locus.End.ABSENT : Locus.End.ONE_PAGE);
        }
        if (starts && startAlone) {
            return Locus.usable(attributes, List.of(stated), List.of(), Locus.End.STATED);
        }
        boolean oneLeaf = named.size() == 1
                && Stream.of(first.from(), first.to(), stated.to()).allMatch(side -> sameLeaf(stated.from(), side));
        boolean addsASide = oneLeaf && !(startAlone && stated.from().equals(stated.to()));
        return addsASide
                ? Locus.usable(text, written.ranges(), List.of(), Locus.End.STATED)
                : disagreement(text, attributes);
    }

    private static Locus disagreement(String text, String attributes) {
        return Locus.unusable(text + " / " + attributes, ManuscriptCode.LOCUS_DISAGREES);
    }

    /** {@code ofOnePage} is what to say of its end if it names a single page or leaf. */
    private static Locus located(String quoted, Written written, Locus.End ofOnePage) {
        List<Range> ranges = written.ranges();
        boolean one = ranges.size() == 1
                && written.blanks().isEmpty()
                && ranges.get(0).from().equals(ranges.get(0).to());
        return Locus.usable(quoted, ranges, written.blanks(), one ? ofOnePage : Locus.End.STATED);
    }

    /** A clause after a semicolon or in brackets may name blank leaves, and so may the last of two after a comma. */
    private static Written written(String text) {
        if (!BLANK.matcher(text).find()) {
            return new Written(Loci.read(text), List.of());
        }
        boolean clausal = text.matches(".+[;(].*");
        String[] clauses = text.split(clausal ? " ?[;(] ?" : "(?<=[\\drv]), (?=.*\\d)(?!.*,)");
        Map<Boolean, String> byKind = Arrays.stream(clauses)
                .collect(Collectors.partitioningBy(
                        clause -> BLANK.matcher(clause).find(),
                        Collectors.mapping(
                                clause -> BLANK.matcher(clause).replaceAll("").replaceAll("^[ ,]+|[ ,.)]+$", ""),
                                Collectors.filtering(clause -> !clause.isEmpty(), Collectors.joining("; ")))));
        String used = byKind.getOrDefault(false, "");
        String blank = byKind.getOrDefault(true, "");
        if (used.isEmpty() || blank.isEmpty()) {
            // An entry for the blank leaves themselves.
            return new Written(Loci.read(used + blank), List.of());
        }
        List<Range> ranges = Loci.read(used);
        List<Range> both = Loci.read(used + "; " + blank);
        boolean certain = !ranges.isEmpty() && !both.isEmpty() && (clausal || ranges.size() == 1);
        return certain
                ? new Written(ranges, both.subList(ranges.size(), both.size()))
                : new Written(List.of(), List.of());
    }

    /** An i with a raised v is not the numeral iv. */
    private static Element withRaisedSidesApart(Element locus) {
        List<Object> content = new ArrayList<>();
        for (Object piece : locus.content()) {
            if (piece instanceof Element raised && Prose.of(raised).matches("[rv]{1,2}[a-d]?")) {
                content.add(" ");
            }
            content.add(piece instanceof String text ? text.replaceAll("(?<![ʳᵛ])[ʳᵛ]", " $0") : piece);
        }
        return new Element(locus.name(), locus.attributes(), content);
    }

    private static String unbracketed(String text) {
        return text.replaceFirst("^\\(?([^()]*?) ?\\)[.:]?$", "$1");
    }

    private static Set<String> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> StringUtils.stripStart(found.group(), "0"))
                .collect(Collectors.toSet());
    }

    private static Side sided(Side written, Side stated) {
        return written.face() == Side.Face.WHOLE && !written.isPage() ? stated : written;
    }

    private static boolean agree(Side stated, Side written) {
        return sameLeaf(stated, written)
                && (stated.face() == written.face()
                        || stated.face() == Side.Face.WHOLE
                        || written.face() == Side.Face.WHOLE);
    }

    /** An attribute cannot say that its numeral is a page's or a rear flyleaf's. */
    private static boolean sameLeaf(Side stated, Side written) {
        boolean series = stated.series() == written.series()
                || isRoman(stated) == isRoman(written)
                        && (isRoman(stated)
                                || stated.series() == Side.Series.UNSTATED
                                || written.series() == Side.Series.UNSTATED);
        return series && stated.number() == written.number() && stated.insert().equals(written.insert());
    }

    private static boolean isRoman(Side side) {
        return side.series() == Side.Series.FLYLEAF
                || side.series() == Side.Series.REAR_FLYLEAF
                || side.series() == Side.Series.ROMAN_PAGE;
    }
}
