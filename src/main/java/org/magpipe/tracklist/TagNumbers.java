package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.magpipe.finding.Finding;
import org.magpipe.media.AudioFacts;
import org.magpipe.resource.Usage;

/** Compares the track and disc numbers in the tags with the order of the files, in each version. */
record TagNumbers(Discs discs) {
    private record Tagged(Place place, int disc, int track, String file) {}

    Optional<Finding> disorder(String folder) {
        for (Usage usage : Usage.values()) {
            List<Tagged> tagged = new ArrayList<>();
            for (Place place : discs.places()) {
                discs.at(place)
                        .version(usage)
                        .filter(file -> file.derivation() == null)
                        .ifPresent(file -> {
                            AudioFacts audio = file.audio();
                            if (audio != null && audio.tags().track() > 0) {
                                tagged.add(new Tagged(
                                        place, audio.tags().disc(), audio.tags().track(), file.path()));
                            }
                        });
            }
            // One number on every file says nothing.
            if (tagged.stream()
                            .map(each -> List.of(each.disc(), each.track()))
                            .distinct()
                            .count()
                    < 2) {
                continue;
            }
            Optional<Tagged> stray = firstStray(tagged);
            if (stray.isPresent()) {
                return Optional.of(TracklistCode.TRACKS_ORDER_DIFFERS.at(
                        folder + "/" + stray.get().file(),
                        Wording.some(tagged.stream()
                                .map(each ->
                                        (discs.count() > 1 && each.disc() > 0 ? each.disc() + "." : "") + each.track())
                                .toList())));
            }
        }
        return Optional.empty();
    }

    /** Numbers may run on across discs, or start again on each disc or side. */
    private Optional<Tagged> firstStray(List<Tagged> tagged) {
        Tagged first = tagged.get(0);
        boolean fromOne = first.track() == first.place().track();
        for (int i = 1; i < tagged.size(); i++) {
            Tagged last = tagged.get(i - 1);
            Tagged next = tagged.get(i);
            boolean sameDisc = next.place().disc() == last.place().disc();
            int step = next.place().track()
                    - last.place().track()
                    + (sameDisc ? 0 : discs.lengths().getOrDefault(last.place().disc(), 0));
            boolean follows = next.track() - last.track() == step || next.track() - last.track() == 1;
            boolean restarts = fromOne
                    && (sameDisc
                            ? next.track() == 1 && isSide(tagged, i)
                            : next.track() == next.place().track());
            if ((!follows && !restarts) || (next.disc() > 0 && next.disc() < last.disc())) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** A lone 1 among the others is a file of another disc. */
    private static boolean isSide(List<Tagged> tagged, int first) {
        return tagged.get(first).disc() > tagged.get(first - 1).disc()
                || (first + 1 < tagged.size() && tagged.get(first + 1).track() == 2);
    }
}
