package org.magpipe.manuscript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.resource.Case;
import org.magpipe.text.CleanText;

/** The contents of a description, whether it nests its parts as TEI does or as ICCU's guideline does. */
record MsDesc(Element root, List<Unit> units) {
    private static final int LONGEST_OPENING = 200;
    private static final Set<String> ITEMS = Set.of("msItem", "msItemStruct");
    private static final Set<String> PARTS = Set.of("msPart", "msFrag");
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?i)\\[?(?:anon(?:\\.|im[oi]|ym(?:o?us))?|ignoto|unknown)]?");

    /** {@code xml} comes from {@link TeiReader}. */
    static MsDesc of(String xml) {
        try {
            Element root = Element.parse(xml);
            return new MsDesc(root, unitsOf(List.of(root)));
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Not a description that TeiReader gave", e);
        }
    }

    Case branch() {
        if (units.stream().anyMatch(Unit.Part.class::isInstance)) {
            return Case.MANUSCRIPT_COMPOSITE;
        }
        return units.size() > 1 ? Case.MANUSCRIPT_UNITARY : Case.MANUSCRIPT_SINGLE;
    }

    Text reason() {
        long parts = units.stream().filter(Unit.Part.class::isInstance).count();
        return Messages.text("manuscript", "reason." + branch().label(), parts > 0 ? parts : units.size());
    }

    Stream<Unit> all() {
        return units.stream().flatMap(Unit::all);
    }

    /** {@code owners} is the description, or the elements that together make one part. */
    private static List<Unit> unitsOf(List<Element> owners) {
        List<Element> holders = owners.stream()
                .flatMap(owner -> Stream.concat(Stream.of(owner), owner.at("msContents")))
                .toList();
        List<Unit> units = new ArrayList<>();
        holders.stream()
                .flatMap(Element::children)
                .filter(child -> ITEMS.contains(child.name()))
                .forEachOrdered(item -> units.add(item(item, units.size() + 1)));
        Map<String, List<Element>> parts = new LinkedHashMap<>();
        holders.forEach(holder -> collectParts(holder, parts));
        int described = parts.size();
        holders.stream().flatMap(holder -> holder.at("summary")).forEach(summary -> collectParts(summary, parts));
        List<String> order = new ArrayList<>(parts.keySet());
        if (parts.size() > described && order.stream().allMatch(number -> number.matches("\\d{1,9}"))) {
            order.sort(Comparator.comparing(Integer::valueOf));
        }
        order.forEach(number -> units.add(part(number.strip(), requireNonNull(parts.get(number)))));
        return List.copyOf(units);
    }

    private static void collectParts(Element holder, Map<String, List<Element>> parts) {
        List<Element> siblings =
                holder.children().filter(child -> PARTS.contains(child.name())).toList();
        Set<String> stated = siblings.stream().map(part -> part.attribute("n")).collect(Collectors.toSet());
        for (int i = 0; i < siblings.size(); i++) {
            String number = siblings.get(i).attribute("n");
            if (number.isEmpty()) {
                // The space keeps it apart from a sibling whose n happens to be this position.
                number = (i + 1) + (stated.contains(Integer.toString(i + 1)) ? " " : "");
            }
            parts.computeIfAbsent(number, first -> new ArrayList<>()).add(siblings.get(i));
        }
    }

    private static Unit part(String number, List<Element> pieces) {
        String title = Prose.first(pieces.stream()
                .flatMap(piece -> Stream.concat(
                        piece.at("title"),
                        piece.at("msContents/summary", "summary").flatMap(MsDesc::titleOfSummary))));
        Locus locus = Locus.all(pieces.stream()
                .flatMap(piece -> Stream.concat(Stream.of(piece), piece.at("msContents")))
                .map(MsDesc::locus));
        return new Unit.Part(number, title, locus, unitsOf(pieces));
    }

    /** A title in the middle of a sentence is a work that the summary mentions, not the title of the part. */
    private static Stream<Element> titleOfSummary(Element summary) {
        String before = CleanText.of(summary.content().stream()
                .takeWhile(piece ->
                        !(piece instanceof Element child && child.name().equals("title")))
                .filter(String.class::isInstance)
                .map(Object::toString)
                .collect(Collectors.joining()));
        return before.isEmpty() || before.endsWith(":") || before.endsWith(".") ? summary.at("title") : Stream.empty();
    }

    private static Unit item(Element item, int position) {
        String title = Prose.first(item.at("title"));
        if (title.isEmpty()) {
            title = opening(Prose.first(item.at("rubric", "incipit")));
        }
        if (title.isEmpty()) {
            title = "unità testuale " + (item.attribute("n").isEmpty() ? position : item.attribute("n"));
        }
        return new Unit.Item(
                title,
                ownAuthors(item).collect(Collectors.joining("; ")),
                authors(item).toList(),
                locus(item),
                item.children()
                        .filter(child -> ITEMS.contains(child.name()))
                        .map(inner -> item(inner, position))
                        .toList());
    }

    private static String opening(String words) {
        if (words.codePointCount(0, words.length()) <= LONGEST_OPENING) {
            return words;
        }
        int limit = words.offsetByCodePoints(0, LONGEST_OPENING);
        int space = words.lastIndexOf(' ', limit);
        return words.substring(0, space > 0 ? space : limit) + "…";
    }

    private static Stream<String> ownAuthors(Element item) {
        return item.at("author")
                .map(MsDesc::name)
                .filter(name -> !name.isEmpty() && !ANONYMOUS.matcher(name).matches())
                .distinct();
    }

    private static Stream<String> authors(Element item) {
        return Stream.concat(
                ownAuthors(item),
                item.children().filter(child -> ITEMS.contains(child.name())).flatMap(MsDesc::authors));
    }

    /** Several names in one {@code author} are forms of the same name. */
    private static String name(Element author) {
        List<Element> forms = author.at("persName", "name").toList();
        return forms.size() > 1 ? Prose.first(forms.stream()) : Prose.of(author);
    }

    private static Locus locus(Element owner) {
        return LocusReader.of(owner.at("locus", "locusGrp/locus"));
    }
}
