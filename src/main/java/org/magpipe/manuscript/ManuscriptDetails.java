package org.magpipe.manuscript;

import static org.magpipe.mag.SourceDetail.each;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.magpipe.internal.Internal;
import org.magpipe.mag.SourceDetail;

/** What a description says of the whole codex that MODS can state and MAG cannot. */
@Internal
public final class ManuscriptDetails {
    private static final String SUPPORT = "physDesc/objectDesc/supportDesc";
    private static final Set<String> LEAF_SIZES = Set.of("", "leaf", "leaves", "folia", "folio", "carta", "carte");

    /** Where the libraries' code, after the colon, is not the one that Java knows. */
    private static final String LIBRARY_CODES =
            "bod:tib ces:cze cym:wel deu:ger ell:gre eus:baq fas:per fra:fre hye:arm isl:ice kat:geo mkd:mac mri:mao msa:may mya:bur nld:dut ron:rum slk:slo sqi:alb zho:chi";

    private ManuscriptDetails() {}

    /** @param tei an {@code msDesc} that has been read before */
    public static List<SourceDetail> of(String tei) {
        Element root;
        try {
            root = Element.parse(tei);
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Not a stored description", e);
        }
        return Stream.of(
                        each(
                                "extent",
                                Stream.concat(
                                        root.at(SUPPORT + "/extent").map(ManuscriptDetails::count),
                                        root.at(SUPPORT)
                                                .flatMap(support -> support.descendants("dimensions"))
                                                .filter(size -> LEAF_SIZES.contains(size.attribute("type")))
                                                .map(ManuscriptDetails::size))),
                        each("material", root.at(SUPPORT).map(ManuscriptDetails::material)),
                        each(
                                "origin",
                                root.at("history/origin")
                                        .flatMap(origin -> origin.descendants("origPlace"))
                                        .map(ManuscriptDetails::listed)),
                        each("abstract", root.at("msContents/summary").map(Prose::of)),
                        each("language", root.descendants("textLang").flatMap(ManuscriptDetails::languages)))
                .flatMap(details -> details)
                .toList();
    }

    /** The extent without the dimensions inside it, whose numbers would run together. */
    private static String count(Element extent) {
        List<Object> content = new ArrayList<>();
        for (Object piece : extent.content()) {
            if (!(piece instanceof Element child)) {
                content.add(piece);
            } else if (!child.name().equals("dimensions")) {
                content.add(" "
                        + (child.name().equals("measure")
                                ? measure(child)
                                : child.descendants("dimensions").findAny().isPresent()
                                        ? count(child)
                                        : Prose.of(child))
                        + " ");
            }
        }
        return Prose.of(new Element(extent.name(), extent.attributes(), content))
                .replaceAll("^[,;: ]+|[,;: ]+$", "");
    }

    private static String measure(Element measure) {
        String text = Prose.of(measure);
        String number = text.isEmpty() ? measure.attribute("quantity") : text;
        return number.matches("[\\d x×]+") ? (number + " " + measure.attribute("unit")).strip() : number;
    }

    private static String size(Element dimensions) {
        List<Element> sides = dimensions.at("height", "width").toList();
        if (sides.isEmpty()) {
            return Prose.of(dimensions);
        }
        List<String> lengths = sides.stream()
                .map(side -> Prose.of(side).isEmpty() ? side.attribute("quantity") : Prose.of(side))
                .toList();
        String unit =
                dimensions.attribute("unit").isEmpty() ? sides.get(0).attribute("unit") : dimensions.attribute("unit");
        return lengths.size() != 2 || lengths.contains("")
                ? ""
                : String.join(" × ", lengths) + (lengths.get(1).endsWith(unit) ? "" : " " + unit);
    }

    private static String material(Element supportDesc) {
        String named = Prose.first(supportDesc.at("support").flatMap(support -> support.descendants("material")));
        return Stream.of(
                        named,
                        Prose.first(supportDesc
                                .at("support")
                                .filter(support -> support.descendants("dimensions")
                                        .findAny()
                                        .isEmpty())),
                        supportDesc.attribute("material"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A country and a town may stand side by side with nothing between them. */
    private static String listed(Element place) {
        boolean onlyParts = place.content().stream()
                .allMatch(piece -> piece instanceof Element || piece.toString().isBlank());
        return onlyParts
                ? place.children()
                        .filter(part -> !part.name().equals("note"))
                        .map(Prose::of)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "))
                : Prose.of(place);
    }

    /** TEI's codes have two letters where they can, and MODS takes three.  */
    private static Stream<String> languages(Element textLang) {
        String codes = (textLang.attribute("mainLang") + " " + textLang.attribute("otherLangs")).strip();
        return codes.isEmpty()
                ? Stream.of(Prose.of(textLang))
                : Stream.of(codes.split(" +")).map(code -> bibliographic(code.split("-", 2)[0]));
    }

    private static String bibliographic(String code) {
        String three;
        try {
            three = Locale.forLanguageTag(code).getISO3Language();
        } catch (MissingResourceException unknown) {
            return code;
        }
        int at = LIBRARY_CODES.indexOf(three + ":");
        return three.isEmpty() ? code : at < 0 ? three : LIBRARY_CODES.substring(at + 4, at + 7);
    }
}
