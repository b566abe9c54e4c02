package org.magpipe.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/** What sheets say about one resource. A cell that was left empty is "". The ledger stores it as JSON. */
public record SheetRows(
        List<TrackRow> tracks, List<ResourceRow> resources, List<ImageRow> images, List<Finding> findings) {
    public static final SheetRows NONE = new SheetRows(List.of(), List.of(), List.of(), List.of());

    /** Where a row stands: the sheet's path in the zone, and the row's number as a spreadsheet shows it. */
    public record Origin(String sheet, int row) {
        @Override
        public String toString() {
            return sheet + ":" + row;
        }
    }

    /** {@code disc} is 0 where the sheet gives none. */
    public record TrackRow(
            Origin origin, int disc, int track, String title, String artist, String work, String movement) {}

    public record ResourceRow(
            Origin origin,
            String title,
            String creator,
            String publisher,
            String date,
            String library,
            String inventory,
            String shelfmark,
            @Nullable Boolean rightsCleared) {}

    public record ImageRow(Origin origin, String file, String label) {}

    public SheetRows and(SheetRows other) {
        return new SheetRows(
                both(tracks, other.tracks),
                both(resources, other.resources),
                both(images, other.images),
                both(findings, other.findings));
    }

    /** For when a person has typed over the sheet: its faults no longer stop the package, and a reviewer still sees them. */
    @Internal
    public SheetRows overcome() {
        return new SheetRows(tracks, resources, images, asDoubts(findings));
    }

    static List<Finding> asDoubts(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.effect().isError() ? finding.as(Effect.REVIEW) : finding)
                .toList();
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
