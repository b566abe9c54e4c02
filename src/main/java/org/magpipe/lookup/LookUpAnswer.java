package org.magpipe.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.magpipe.internal.Internal;
import org.magpipe.plan.LookedUpDisc;
import org.magpipe.text.CleanText;

/**
 * The discs that MusicBrainz has with these lengths, or near them. The ledger stores it as JSON.
 *
 * @param unreadable whether it only stands for replies that could not be read
 */
@Internal
public record LookUpAnswer(List<LookedUpDisc> discs, boolean unreadable) {
    public static final LookUpAnswer NOTHING = new LookUpAnswer(List.of(), false);
    public static final LookUpAnswer UNREADABLE = new LookUpAnswer(List.of(), true);

    private static final int NEAR_SECTORS = 10 * DiscToc.SECTORS_A_SECOND;
    private static final int LONGEST_TEXT = 1000;

    /** Empty for anything but a list of releases. A release holds all its discs, so only those that fit are kept. */
    public static Optional<LookUpAnswer> read(byte[] reply, DiscToc asked) {
        JsonNode releases;
        try {
            releases = new ObjectMapper().readTree(reply).path("releases");
        } catch (IOException e) {
            return Optional.empty();
        }
        if (!releases.isArray()) {
            return Optional.empty();
        }
        List<LookedUpDisc> discs = new ArrayList<>();
        for (JsonNode release : releases) {
            for (JsonNode medium : release.path("media")) {
                fitting(release, medium, asked).ifPresent(discs::add);
            }
        }
        return Optional.of(new LookUpAnswer(List.copyOf(discs), false));
    }

    /** For masters that are not a rip. */
    public List<LookedUpDisc> asNearMatches() {
        return discs.stream()
                .map(disc -> new LookedUpDisc(
                        disc.releaseId(), disc.album(), disc.artist(), disc.barcode(), false, disc.tracks()))
                .toList();
    }

    private static Optional<LookedUpDisc> fitting(JsonNode release, JsonNode medium, DiscToc asked) {
        List<JsonNode> tracks = each(medium.path("tracks"))
                .sorted(Comparator.comparingInt(track -> track.path("position").asInt()))
                .toList();
        List<DiscToc> pressings = each(medium.path("discs"))
                .map(disc -> DiscToc.between(
                        each(disc.path("offsets")).map(JsonNode::asInt).toList(),
                        disc.path("sectors").asInt()))
                .toList();
        DiscToc stated = new DiscToc(tracks.stream()
                .map(track -> (int) (track.path("length").asLong() * DiscToc.SECTORS_A_SECOND / 1000))
                .toList());
        List<LookedUpDisc.Track> titles = tracks.stream()
                .map(track -> new LookedUpDisc.Track(text(track.path("title")), credit(track)))
                .toList();
        if (tracks.size() != asked.sectors().size()
                || titles.stream().anyMatch(track -> track.title().isEmpty())
                || Stream.concat(pressings.stream(), Stream.of(stated)).noneMatch(toc -> near(toc, asked))) {
            return Optional.empty();
        }
        return Optional.of(new LookedUpDisc(
                text(release.path("id")),
                text(release.path("title")),
                credit(release),
                text(release.path("barcode")),
                pressings.contains(asked),
                titles));
    }

    private static boolean near(DiscToc one, DiscToc other) {
        return one.sectors().size() == other.sectors().size()
                && IntStream.range(0, one.sectors().size())
                        .allMatch(i -> Math.abs((long) one.sectors().get(i)
                                        - other.sectors().get(i))
                                <= NEAR_SECTORS);
    }

    private static String credit(JsonNode owner) {
        return clean(each(owner.path("artist-credit"))
                .map(name ->
                        name.path("name").asText("") + name.path("joinphrase").asText(""))
                .collect(Collectors.joining()));
    }

    private static String text(JsonNode value) {
        return clean(value.asText(""));
    }

    private static String clean(String text) {
        return text.length() > LONGEST_TEXT ? "" : CleanText.of(text);
    }

    private static Stream<JsonNode> each(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
