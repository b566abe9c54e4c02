package org.magpipe.sheet;

import java.util.List;
import java.util.Objects;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;

/**
 * A sheet for the depositor to complete and upload, filled in as far as magpipe knows. The ledger stores it as JSON.
 *
 * @param readings what each source of titles says, to be shown side by side
 */
public record SheetToFill(List<Track> tracks, List<Image> images, List<Reading> readings) {
    /** The ids of the readings that only help whoever types: the record's works, and a description's texts, with each locus as {@link Line#work}. */
    @Internal
    public static final String WORKS = "works";

    @Internal
    public static final String LOCI = "loci";

    public SheetToFill {
        // Stored format 1 has none.
        readings = Objects.requireNonNullElse(readings, List.of());
    }

    public SheetToFill(List<Track> tracks, List<Image> images) {
        this(tracks, images, List.of());
    }

    /**
     * One row for each audio file.
     *
     * @param file the version to listen to, below the resource's folder: the lightest that has the whole track
     * @param source the {@link Reading#id} of the source that gave the title; "" without a title
     * @param keys those of {@link Corrections#keysOf}
     */
    public record Track(
            int disc,
            int track,
            String title,
            String artist,
            String work,
            String movement,
            long seconds,
            String file,
            String source,
            List<String> keys) {
        public Track {
            source = Objects.requireNonNullElse(source, "");
            keys = Objects.requireNonNullElse(keys, List.of());
        }

        public Track(
                int disc,
                int track,
                String title,
                String artist,
                String work,
                String movement,
                long seconds,
                String file) {
            this(disc, track, title, artist, work, movement, seconds, file, "", List.of());
        }
    }

    /** {@code keys} are those of {@link Corrections#keysOf}. */
    public record Image(String file, String label, List<String> keys) {
        public Image {
            keys = Objects.requireNonNullElse(keys, List.of());
        }

        public Image(String file, String label) {
            this(file, label, List.of());
        }
    }

    /**
     * What one source says of the tracks.
     *
     * @param id such as "typed", "sheet", "record", "record-2", "tags", "cue", "names" or "lookup"
     * @param lines in play order. One may be for a track that has no file.
     */
    @Internal
    public record Reading(String id, Text name, List<Line> lines) {}

    /** {@code differs} says that it does not agree with the title that the track was given. */
    @Internal
    public record Line(
            int disc, int track, String title, String artist, String work, String movement, boolean differs) {}

    /** The readings that name tracks. */
    @Internal
    public List<Reading> sources() {
        return readings.stream().filter(reading -> !helps(reading)).toList();
    }

    @Internal
    public List<Reading> aids() {
        return readings.stream().filter(SheetToFill::helps).toList();
    }

    private static boolean helps(Reading reading) {
        return reading.id().equals(WORKS) || reading.id().equals(LOCI);
    }
}
