package org.magpipe.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.internal.Internal;
import org.magpipe.text.CleanText;

/**
 * The labels that sheets give to a resource's images.
 *
 * @param byIndex by place in the layout's images, from 0; an image that the sheets disagree on has none
 */
public record ImageLabels(Map<Integer, String> byIndex, List<Finding> findings) {
    private static final int MOST_FINDINGS = 50;
    private static final Pattern EXTENSION = Pattern.compile("\\.(?:tiff?|jpe?g|png|jp2)$");

    /** With the labels that people have typed laid over them. A label that was cleared is "". */
    @Internal
    public ImageLabels under(Corrections typed, Layout layout) {
        Map<Integer, String> labels = new TreeMap<>();
        for (int i = 0; i < layout.images().size(); i++) {
            int image = i;
            typed.typed(layout.images().get(i), Corrections.Field.LABEL).ifPresent(label -> labels.put(image, label));
        }
        if (labels.isEmpty()) {
            return this;
        }
        byIndex.forEach(labels::putIfAbsent);
        return new ImageLabels(Collections.unmodifiableMap(labels), SheetRows.asDoubts(findings));
    }

    /** A row may name any version of an image, with or without its folder or its extension, in any letter case. */
    public static ImageLabels match(SheetRows rows, Layout layout) {
        if (rows.images().isEmpty()) {
            return new ImageLabels(Map.of(), List.of());
        }
        Map<String, Set<Integer>> named = names(layout.images());
        Map<Integer, SheetRows.ImageRow> chosen = new TreeMap<>();
        Set<Integer> disputed = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        for (SheetRows.ImageRow row : rows.images()) {
            if (row.label().isEmpty()) {
                continue;
            }
            Set<Integer> images = spellings(row.file()).stream()
                    .map(named::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(Set.of());
            String where = row.origin().toString();
            if (images.size() != 1) {
                findings.add((images.isEmpty() ? SheetCode.LABEL_NO_FILE : SheetCode.LABEL_SEVERAL_FILES)
                        .at(where, row.file()));
                continue;
            }
            int image = images.iterator().next();
            SheetRows.ImageRow first = chosen.putIfAbsent(image, row);
            if (first != null && !first.label().equals(row.label()) && disputed.add(image)) {
                findings.add(SheetCode.LABEL_CONFLICT.at(
                        where, row.file(), first.label(), first.origin(), row.label(), where));
            }
        }
        Map<Integer, String> labels = new TreeMap<>();
        chosen.forEach((image, row) -> labels.put(image, row.label()));
        labels.keySet().removeAll(disputed);
        return new ImageLabels(Collections.unmodifiableMap(labels), abridged(findings));
    }

    private static Map<String, Set<Integer>> names(List<Item> images) {
        Map<String, Set<Integer>> named = new HashMap<>();
        for (int i = 0; i < images.size(); i++) {
            for (Item.Version version : images.get(i).versions()) {
                for (String spelling : spellings(version.file().path())) {
                    named.computeIfAbsent(spelling, first -> new HashSet<>()).add(i);
                }
            }
        }
        return named;
    }

    /** From the most exact to the least: with its folder, without, and then each without the extension. */
    private static List<String> spellings(String path) {
        String[] steps = CleanText.of(path).toLowerCase(Locale.ROOT).split("[/\\\\]", -1);
        String name = steps[steps.length - 1];
        String inFolder = steps.length > 1 ? steps[steps.length - 2] + "/" + name : name;
        return List.of(
                inFolder,
                EXTENSION.matcher(inFolder).replaceFirst(""),
                name,
                EXTENSION.matcher(name).replaceFirst(""));
    }

    private static List<Finding> abridged(List<Finding> findings) {
        if (findings.size() <= MOST_FINDINGS) {
            return List.copyOf(findings);
        }
        Finding next = findings.get(MOST_FINDINGS);
        return Stream.concat(
                        findings.stream().limit(MOST_FINDINGS),
                        Stream.of(SheetCode.SHEET_MORE.at(next.where(), next.message())))
                .toList();
    }
}
