package org.magpipe.sheet;

import java.util.List;
import java.util.Optional;
import org.magpipe.folder.Item;
import org.magpipe.internal.Internal;

/** The cells that people have typed for a resource. They lie over every other source. The ledger stores them as JSON. */
@Internal
public record Corrections(List<Cell> cells) {
    public static final Corrections NONE = new Corrections(List.of());

    public enum Field {
        TITLE,
        ARTIST,
        WORK,
        MOVEMENT,
        LABEL
    }

    /**
     * A cell belongs to a sound or an image, whatever its number or its name becomes.
     *
     * @param keys those of {@link #keysOf} when it was typed
     * @param value "" where a person has cleared what another source says
     */
    public record Cell(List<String> keys, Field field, String value) {
        public boolean belongsTo(List<String> others) {
            return keys.stream().anyMatch(others::contains);
        }
    }

    /** Empty where nobody has typed that cell. */
    public Optional<String> typed(Item item, Field field) {
        return cells.isEmpty() ? Optional.empty() : typed(keysOf(item), field);
    }

    public Optional<String> typed(List<String> keys, Field field) {
        return cells.stream()
                .filter(cell -> cell.field() == field && cell.belongsTo(keys))
                .map(Cell::value)
                .findFirst();
    }

    /** What a track or an image is known by: the bytes of any of its versions. */
    public static List<String> keysOf(Item item) {
        return item.versions().stream()
                .map(version -> version.file().md5())
                .distinct()
                .toList();
    }
}
