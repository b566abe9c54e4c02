package org.magpipe.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.internal.Internal;
import org.magpipe.text.Digests;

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

        /** The place of the one among {@code owners} that shares most keys with it. Empty when none does, or two tie. */
        public OptionalInt ownerAmong(List<List<String>> owners) {
            int owner = -1;
            long most = 0;
            for (int i = 0; i < owners.size(); i++) {
                long shared = belongsTo(owners.get(i))
                        ? keys.stream().filter(owners.get(i)::contains).count()
                        : 0;
                if (shared >= most) {
                    owner = shared > most ? i : -1;
                    most = shared;
                }
            }
            return owner < 0 ? OptionalInt.empty() : OptionalInt.of(owner);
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

    /** The cells that have an owner in this layout, each now known by its owner alone: two blank pages may have the same bytes. */
    public Corrections within(Layout layout) {
        if (cells.isEmpty()) {
            return this;
        }
        List<List<String>> owners = Stream.concat(layout.tracks().stream(), layout.images().stream())
                .map(Corrections::keysOf)
                .toList();
        List<Cell> owned = new ArrayList<>();
        for (Cell cell : cells) {
            cell.ownerAmong(owners)
                    .ifPresent(owner ->
                            owned.add(new Cell(List.of(ownKey(owners.get(owner))), cell.field(), cell.value())));
        }
        return new Corrections(List.copyOf(owned));
    }

    /** What a track or an image is known by: the bytes of any of its versions, and last a key that no other has. */
    public static List<String> keysOf(Item item) {
        return Stream.concat(
                        item.versions().stream()
                                .map(version -> version.file().md5())
                                .distinct(),
                        Stream.of(Digests.md5(item.best().md5() + item.best().path())))
                .toList();
    }

    public static String ownKey(List<String> keys) {
        return keys.get(keys.size() - 1);
    }
}
