package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.magpipe.catalogue.Work;
import org.magpipe.sheet.SheetToFill;

/** The readings as the report and the console show them, with the differences marked. */
final class SideBySide {
    private SideBySide() {}

    static List<SheetToFill.Reading> of(List<SourceReading> readings, ChosenTitles chosen, List<Work> works) {
        List<SheetToFill.Reading> shown = new ArrayList<>();
        for (SourceReading reading : readings) {
            Set<Place> moved =
                    TitleComparison.of(chosen.cells(), reading.tracks()).moved();
            shown.add(new SheetToFill.Reading(
                    reading.id(),
                    reading.name(),
                    reading.tracks().entrySet().stream()
                            .map(track -> line(
                                    track.getKey(),
                                    track.getValue(),
                                    moved.contains(track.getKey())
                                            || differs(track.getValue(), chosen.at(track.getKey()))))
                            .toList()));
        }
        if (!works.isEmpty()) {
            shown.add(new SheetToFill.Reading(
                    SheetToFill.WORKS,
                    Wording.of("reading.works"),
                    works.stream()
                            .map(work -> new SheetToFill.Line(
                                    0, 0, work.title(), Objects.toString(work.author(), ""), "", "", false))
                            .toList()));
        }
        return List.copyOf(shown);
    }

    private static boolean differs(Cells said, Cells given) {
        return said.named() && given.named() && Agreement.of(said, given) != Agreement.SAME;
    }

    private static SheetToFill.Line line(Place place, Cells cells, boolean differs) {
        return new SheetToFill.Line(
                place.disc(), place.track(), cells.title(), cells.artist(), cells.work(), cells.movement(), differs);
    }
}
