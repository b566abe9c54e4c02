package org.magpipe.folder;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.magpipe.media.MediaFile;

/** Names that give a leaf and its side, and no running number: {@code ID_001r}, {@code ID_001_v}, {@code c. 5bis r}. */
final class LeafNames {
    private static final Pattern LEAF =
            Pattern.compile("(?is)(.*?)(?<!\\d)(\\d{1,5})[ _.-]?(bis|ter|)[ _.-]?(r|v|recto|verso)");
    private static final List<String> INSERTS = List.of("", "bis", "ter");
    private static final int KEYS_A_LEAF = 2 * INSERTS.size();

    private LeafNames() {}

    /** In 001r, 002v, 003r the numbers may count images, so that is no reading. */
    static Optional<List<NameReading>> read(List<MediaFile> files) {
        List<Matcher> names =
                files.stream().map(file -> LEAF.matcher(file.stem())).toList();
        if (!names.stream().allMatch(Matcher::matches)
                || names.stream()
                                .map(name -> name.group(1).toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        List<NameReading> leaves = IntStream.range(0, files.size())
                .mapToObj(i -> reading(files.get(i), names.get(i)))
                .toList();
        boolean bothSidesOfOne =
                leaves.stream().map(leaf -> leaf.number() / 2).distinct().count() < leaves.size();
        boolean oneFace =
                leaves.stream().map(leaf -> leaf.number() % 2).distinct().count() == 1;
        return bothSidesOfOne || oneFace ? Optional.of(leaves) : Optional.empty();
    }

    private static NameReading reading(MediaFile file, Matcher name) {
        int insert = INSERTS.indexOf(name.group(3).toLowerCase(Locale.ROOT));
        int face = name.group(4).regionMatches(true, 0, "v", 0, 1) ? 1 : 0;
        int key = Integer.parseInt(name.group(2)) * KEYS_A_LEAF + 2 * insert + face;
        return new NameReading(file, 0, 0, key, label(key), NameReading.Form.LEAF);
    }

    private static String label(int key) {
        String insert = INSERTS.get(key % KEYS_A_LEAF / 2);
        return key / KEYS_A_LEAF + insert + (insert.isEmpty() ? "" : " ") + (key % 2 == 0 ? "r" : "v");
    }

    /** The sides between the first and the last that have no image. Versos are not missed where there are none. */
    static List<String> skipped(NavigableSet<Integer> keys) {
        Set<Integer> faces = keys.stream().map(key -> key % 2).collect(Collectors.toSet());
        return IntStream.range(keys.first(), keys.last())
                .filter(key -> key % KEYS_A_LEAF < 2 && faces.contains(key % 2) && !keys.contains(key))
                .mapToObj(LeafNames::label)
                .toList();
    }
}
