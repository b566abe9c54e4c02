package org.magpipe.sheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.sheet.Corrections.Field;
import org.magpipe.text.Digests;

/** The rows of a {@link SheetToFill} as cells that a person can type into, tracks and images alike. */
@Internal
public final class SheetCells {
    private SheetCells() {}

    /**
     * @param name the track as "2-11", or the image's file
     * @param keys never empty
     */
    public record Row(String name, List<String> keys, Map<Field, String> values) {
        /** As the console's form names it. */
        public String field(Field field) {
            return field.name().toLowerCase(Locale.ROOT) + "-" + name;
        }
    }

    public static List<Row> of(SheetToFill sheet) {
        Stream<Row> tracks = sheet.tracks().stream()
                .map(track -> row(
                        name(track.disc(), track.track()),
                        track.keys(),
                        track.file(),
                        values(track.title(), track.artist(), track.work(), track.movement())));
        Stream<Row> images = sheet.images().stream()
                .map(image -> row(image.file(), image.keys(), image.file(), Map.of(Field.LABEL, image.label())));
        return Stream.concat(tracks, images).toList();
    }

    public static String name(int disc, int track) {
        return Math.max(1, disc) + "-" + track;
    }

    public static Map<Field, String> values(String title, String artist, String work, String movement) {
        return new EnumMap<>(
                Map.of(Field.TITLE, title, Field.ARTIST, artist, Field.WORK, work, Field.MOVEMENT, movement));
    }

    /** A sheet of stored format 1 has no keys. */
    private static Row row(String name, List<String> keys, String file, Map<Field, String> values) {
        return new Row(name, keys.isEmpty() ? List.of(Digests.md5(name + file)) : keys, values);
    }
}
