package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.text.CleanText;

/** The phrases that this package's findings are made of. */
final class Wording {
    private static final int MOST_NAMED = 8;

    private static final int MOST_QUOTED = 120;

    private Wording() {}

    static String brief(String text) {
        return text.length() <= MOST_QUOTED ? text : CleanText.of(text.substring(0, MOST_QUOTED)) + "…";
    }

    static Text of(String key, Object... arguments) {
        return Messages.text("tracklist", key, arguments);
    }

    static Text count(int tracks) {
        return of(tracks == 1 ? "count.one" : "count.many", tracks);
    }

    /** "tracks 2, 5-7 of disc 1; track 3 of disc 2" */
    static Text tracks(Collection<Place> places, boolean withDisc) {
        Map<Integer, List<Integer>> byDisc = places.stream()
                .sorted()
                .collect(Collectors.groupingBy(
                        Place::disc, TreeMap::new, Collectors.mapping(Place::track, Collectors.toList())));
        return byDisc.entrySet().stream()
                .map(disc -> {
                    Text tracks = of(disc.getValue().size() == 1 ? "track.one" : "track.many", runs(disc.getValue()));
                    return withDisc || disc.getKey() > 1 ? of("track.of-disc", tracks, disc.getKey()) : tracks;
                })
                .reduce((one, other) -> new Text(one.en() + "; " + other.en(), one.it() + "; " + other.it()))
                .orElseThrow();
    }

    static String some(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED - 1)) + " … " + names.get(names.size() - 1);
    }

    private static String runs(List<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= numbers.size(); i++) {
            if (i == numbers.size() || numbers.get(i) != numbers.get(i - 1) + 1) {
                runs.add(numbers.get(start) + (i - start > 1 ? "-" + numbers.get(i - 1) : ""));
                start = i;
            }
        }
        return String.join(", ", runs);
    }
}
