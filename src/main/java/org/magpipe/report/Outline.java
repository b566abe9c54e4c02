package org.magpipe.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.mag.Stru;

/**
 * A package as a reader of the digital library will meet it, read back from its MAG.
 *
 * @param bib the values of each element of the BIB section, by its local name
 * @param tracks by sequence number, as are {@code images}
 */
public record Outline(
        Map<String, List<String>> bib,
        List<Node> stru,
        SortedMap<Integer, Medium> tracks,
        SortedMap<Integer, Medium> images) {
    private static final List<String> SHOWN = List.of(
            "title",
            "creator",
            "contributor",
            "publisher",
            "date",
            "relation",
            "library",
            "inventory_number",
            "shelfmark");

    /** An entry of the STRU. */
    public record Node(String name, List<Stru.Span> spans, List<Node> children) {}

    /** A track or an image. */
    public record Medium(int number, String name, List<Version> versions) {
        /** Of the longest version: a web copy may be an excerpt. */
        public long seconds() {
            return versions.stream().mapToLong(Version::seconds).max().orElse(0);
        }
    }

    /** {@code seconds} is 0 for an image. */
    public record Version(String md5, long seconds) {}

    public static Outline of(String magXml) {
        return OutlineReader.read(magXml);
    }

    /** The parts of the description that identify the resource, in a catalogue's order. */
    public Map<String, List<String>> description() {
        Map<String, List<String>> shown = new LinkedHashMap<>();
        SHOWN.stream().filter(bib::containsKey).forEach(name -> shown.put(name, bib.getOrDefault(name, List.of())));
        return shown;
    }

    /** The STRU or, where the guideline wants none, the sole track. */
    public List<Node> contents() {
        return stru.isEmpty()
                ? tracks.values().stream()
                        .map(track -> new Node(
                                track.name(), List.of(Stru.Span.tracks(track.number(), track.number())), List.of()))
                        .toList()
                : stru;
    }

    public List<Medium> tracksOf(Node node) {
        return covered(node, true, tracks);
    }

    public List<Medium> imagesOf(Node node) {
        return covered(node, false, images);
    }

    /** What stands where a book has page numbers: a length, or the first and last leaf. */
    public String extent(Node node, Words words) {
        return node.spans().stream().map(span -> extent(span, words)).collect(Collectors.joining(", "));
    }

    private String extent(Stru.Span span, Words words) {
        String numbers =
                span.start() == span.stop() ? Integer.toString(span.start()) : span.start() + "–" + span.stop();
        List<Medium> media = within(span, span.audio() ? tracks : images);
        if (media.isEmpty()) {
            String range = words.get(
                    (span.audio() ? "range.track" : "range.image") + (span.start() == span.stop() ? ".one" : ".many"),
                    numbers);
            return span.host() == null ? range : span.host() + ", " + range;
        }
        if (span.audio()) {
            return Words.length(media.stream().mapToLong(Medium::seconds).sum());
        }
        return media.get(0).name()
                + (media.size() == 1 ? "" : " – " + media.get(media.size() - 1).name());
    }

    private static List<Medium> covered(Node node, boolean audio, SortedMap<Integer, Medium> media) {
        return node.spans().stream()
                .filter(span -> span.audio() == audio)
                .flatMap(span -> within(span, media).stream())
                .toList();
    }

    private static List<Medium> within(Stru.Span span, SortedMap<Integer, Medium> media) {
        return span.host() != null || span.start() > span.stop()
                ? List.of()
                : List.copyOf(media.subMap(span.start(), span.stop() + 1).values());
    }

    /** The first and the last image of each of the entry's ranges. */
    @Internal
    public List<List<Medium>> endsOf(Node node) {
        return node.spans().stream()
                .filter(span -> !span.audio())
                .map(span -> within(span, images))
                .filter(run -> !run.isEmpty())
                .map(run -> Stream.of(run.get(0), run.get(run.size() - 1))
                        .distinct()
                        .toList())
                .toList();
    }

    /** The runs of images that lie in no text. Empty where the STRU is not a manuscript's. */
    @Internal
    public List<List<Medium>> uncovered() {
        if (stru.isEmpty() || !tracks.isEmpty()) {
            return List.of();
        }
        BitSet left = new BitSet();
        images.keySet().forEach(left::set);
        texts(stru).flatMap(text -> text.spans().stream()).forEach(span -> left.clear(span.start(), span.stop() + 1));
        List<List<Medium>> runs = new ArrayList<>();
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(left.nextClearBit(first))) {
            runs.add(List.copyOf(images.subMap(first, left.nextClearBit(first)).values()));
        }
        return runs;
    }

    private static Stream<Node> texts(List<Node> nodes) {
        return nodes.stream().flatMap(node -> node.children().isEmpty() ? Stream.of(node) : texts(node.children()));
    }
}
