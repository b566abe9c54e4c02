package org.magpipe.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.magpipe.mag.Assembler;
import org.magpipe.mag.xml.Namespaces;
import org.magpipe.validation.Claim.Stated;

/** What a document says about its files. It need not be valid: whatever can be read is checked. */
record Claims(List<String> identifiers, boolean rightsCleared, List<Claim> files) {
    private static final QName ID = new QName("ID");
    private static final List<QName> GROUP_REFERENCES =
            List.of(new QName("imggroupID"), new QName("audiogroupID"), new QName("videogroupID"));
    private static final Set<String> BLOCKS = Set.of("format", "image_dimensions", "audio_dimensions", "audio_metrics");
    private static final Set<String> CHECKED = Set.of(
            "md5",
            "filesize",
            "mime",
            "imagelength",
            "imagewidth",
            "duration",
            "samplingfrequency",
            "bitpersample",
            "bitrate");

    /** The document comes from a {@link GuardedReader}. */
    static Claims of(XdmNode document) {
        List<String> identifiers = new ArrayList<>();
        boolean rightsCleared = false;
        Map<String, XdmNode> groups = new HashMap<>();
        List<Claim> files = new ArrayList<>();
        for (XdmNode root : document.children(Namespaces.MAG, "metadigit")) {
            for (XdmNode section : elements(root)) {
                switch (name(section)) {
                    case "gen" ->
                        elements(section)
                                .forEach(group -> groups.put(
                                        Objects.toString(group.getAttributeValue(ID), " ")
                                                .strip(),
                                        group));
                    case "bib" -> {
                        identifiers.addAll(texts(section, "identifier"));
                        rightsCleared |= texts(section, "rights").contains(Assembler.RIGHTS_CLEARED);
                    }
                    case "img", "audio", "video", "ocr", "doc", "dis" -> gather(section, groups, files);
                    default -> {} // A stru links to another record, not to a file of this one.
                }
            }
        }
        return new Claims(identifiers, rightsCleared, files);
    }

    private static void gather(XdmNode owner, Map<String, XdmNode> groups, List<Claim> files) {
        for (XdmNode child : elements(owner)) {
            switch (name(child)) {
                case "file" ->
                    href(child)
                            .ifPresent(
                                    href -> files.add(new Claim(href, values(owner, groups), true, isWebCopy(owner))));
                case "source" -> href(child).ifPresent(href -> files.add(new Claim(href, Map.of(), true, false)));
                case "imageData", "performanceData", "profiles" ->
                    files.add(new Claim(stated(child), Map.of(), false, false));
                case "altimg", "proxies", "dis_item", "target" -> gather(child, groups, files);
                default -> {}
            }
        }
    }

    /** A block of the file's own replaces its group's. As in ICCU's ingest, only the file's own reference counts. */
    private static Map<String, Stated> values(XdmNode owner, Map<String, XdmNode> groups) {
        Map<String, XdmNode> parts = new HashMap<>();
        GROUP_REFERENCES.stream()
                .map(owner::getAttributeValue)
                .filter(id -> id != null && !id.isBlank())
                .map(id -> groups.get(id.strip()))
                .filter(Objects::nonNull)
                .forEach(group -> elements(group).forEach(part -> parts.put(name(part), part)));
        elements(owner).forEach(part -> parts.put(name(part), part));
        return Map.copyOf(parts.values().stream()
                .flatMap(part -> BLOCKS.contains(name(part)) ? elements(part).stream() : Stream.of(part))
                .filter(value -> CHECKED.contains(name(value)))
                .collect(Collectors.toMap(Claims::name, Claims::stated, (first, second) -> first)));
    }

    private static boolean isWebCopy(XdmNode owner) {
        return name(owner.getParent()).equals("audio") && texts(owner, "usage").contains("3");
    }

    /** In any namespace: the stylesheet reports a wrong one, and the file can be checked all the same. */
    private static Optional<Stated> href(XdmNode link) {
        return link.select(Steps.attribute("href"))
                .findFirst()
                .filter(href -> !href.getStringValue().isBlank())
                .map(href -> new Stated(href.getStringValue(), line(link)));
    }

    private static List<String> texts(XdmNode parent, String name) {
        return elements(parent).stream()
                .filter(child -> name(child).equals(name))
                .map(child -> child.getStringValue().strip())
                .toList();
    }

    private static Stated stated(XdmNode element) {
        return new Stated(element.getStringValue().strip(), line(element));
    }

    static int line(XdmNode element) {
        return Integer.parseInt(element.children().iterator().next().getStringValue());
    }

    private static List<XdmNode> elements(XdmNode parent) {
        List<XdmNode> elements = new ArrayList<>();
        parent.children(child -> child.getNodeKind() == XdmNodeKind.ELEMENT).forEach(elements::add);
        return elements;
    }

    private static String name(XdmNode element) {
        return element.getUnderlyingNode().getLocalPart();
    }
}
