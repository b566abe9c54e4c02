package org.magpipe.lookup;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.folder.Item;
import org.magpipe.internal.Internal;
import org.magpipe.media.AudioFacts;
import org.magpipe.text.Digests;

/**
 * A CD's table of contents, as far as its masters' lengths tell it.
 *
 * @param sectors the length of each track
 */
@Internal
public record DiscToc(List<Integer> sectors) {
    static final int SECTORS_A_SECOND = 75;
    private static final int FIRST_SECTOR = 150;
    private static final int MOST_TRACKS = 99;
    private static final int MOST_SECTORS = 100 * 60 * SECTORS_A_SECOND;
    private static final int CD_RATE = 44_100;

    /** By the number of the disc. A disc has none when a track lacks its master, or no CD could hold them. */
    public static SortedMap<Integer, DiscToc> of(List<Item> tracks) {
        SortedMap<Integer, DiscToc> discs = new TreeMap<>();
        tracks.stream().collect(Collectors.groupingBy(Item::disc)).forEach((disc, own) -> {
            List<Long> lengths = own.stream()
                    .map(track -> track.best().audio())
                    .filter(sound -> sound != null && !sound.lossy())
                    .map(DiscToc::sectorsOf)
                    .toList();
            if (lengths.size() == own.size()
                    && own.size() <= MOST_TRACKS
                    && lengths.stream().mapToLong(Long::longValue).sum() <= MOST_SECTORS) {
                discs.put(disc, new DiscToc(lengths.stream().map(Long::intValue).toList()));
            }
        });
        return discs;
    }

    private static long sectorsOf(AudioFacts sound) {
        return Math.max(1, Math.round(sound.samples() * (double) SECTORS_A_SECOND / sound.sampleRate()));
    }

    /** Only a rip has whole sectors. Any other length that matches does so by rounding. */
    public static boolean isRip(List<Item> tracks, int disc) {
        return tracks.stream()
                .filter(track -> track.disc() == disc)
                .map(track -> track.best().audio())
                .allMatch(sound -> sound != null
                        && sound.sampleRate() == CD_RATE
                        && sound.samples() % (CD_RATE / SECTORS_A_SECOND) == 0);
    }

    /** From what {@link #text} gave. */
    public static DiscToc parse(String text) {
        List<Integer> numbers =
                Stream.of(text.split("\\+")).map(Integer::valueOf).toList();
        return between(numbers.subList(3, numbers.size()), numbers.get(2));
    }

    static DiscToc between(List<Integer> starts, int end) {
        return new DiscToc(IntStream.range(0, starts.size())
                .mapToObj(i -> (i + 1 < starts.size() ? starts.get(i + 1) : end) - starts.get(i))
                .toList());
    }

    /** The first track, the last, the end, and each start. */
    public String text() {
        return "1+" + sectors.size() + "+" + startOf(sectors.size())
                + IntStream.range(0, sectors.size())
                        .mapToObj(i -> "+" + startOf(i))
                        .collect(Collectors.joining());
    }

    public String discId() {
        HexFormat hex = HexFormat.of().withUpperCase();
        StringBuilder text = new StringBuilder("01")
                .append(hex.toHexDigits((byte) sectors.size()))
                .append(hex.toHexDigits(startOf(sectors.size())));
        for (int track = 0; track < MOST_TRACKS; track++) {
            text.append(hex.toHexDigits(track < sectors.size() ? startOf(track) : 0));
        }
        return Base64.getEncoder()
                .encodeToString(Digests.named("SHA-1").digest(text.toString().getBytes(StandardCharsets.US_ASCII)))
                .replace('+', '.')
                .replace('/', '_')
                .replace('=', '-');
    }

    private int startOf(int track) {
        return FIRST_SECTOR
                + sectors.stream().limit(track).mapToInt(Integer::intValue).sum();
    }
}
