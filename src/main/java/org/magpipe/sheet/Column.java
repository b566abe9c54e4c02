package org.magpipe.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.magpipe.finding.Text;

/** The columns that magpipe reads, each under its English name, its Italian name and their usual variants. */
enum Column {
    ID("id", "identificativo", "bid", "identifier", "identificatore", "cnmd"),
    BARCODE("barcode", "codiceabarre", "ean", "upc", "ean13", "upcean", "eanupc", "codiceean"),
    DISC("disc", "disco", "cd", "disk"),
    TRACK("track", "traccia"),
    TITLE("title", "titolo", "tracktitle", "titolotraccia", "titolobrano"),
    ARTIST("artist", "interprete", "artista", "performer"),
    WORK("work", "opera"),
    MOVEMENT("movement", "movimento"),
    /** In a track sheet this is the artist. */
    CREATOR("creator", "autore", "author"),
    PUBLISHER("publisher", "editore"),
    DATE("date", "data"),
    LIBRARY("library", "biblioteca"),
    INVENTORY("inventory", "inventario"),
    SHELFMARK("shelfmark", "collocazione", "segnatura"),
    RIGHTS("rights", "diritti"),
    FILE("file", "file", "filename", "nomefile"),
    LABEL("label", "etichetta", "carta");

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern NUMBER_OF =
            Pattern.compile("^(?:numero|num|nr|no|n)(?:di|del|della)?|(?:number|nr|no|n)$");
    private static final Set<Column> NUMBERED = Set.of(DISC, TRACK, INVENTORY);
    private static final int SHORTEST_MISSPELT = 5;
    private static final int LONGEST_HEADING = 60;
    private static final Map<String, Column> BY_NAME = new HashMap<>();

    static {
        for (Column column : values()) {
            column.names.forEach(name -> BY_NAME.put(name, column));
        }
    }

    private final List<String> names;

    Column(String... names) {
        this.names = List.of(names);
    }

    Text heading() {
        return new Text(names.get(0), names.get(1));
    }

    /** Ignores case, spaces and punctuation, and reads "N. traccia" and "Track no." as the track. */
    static Optional<Column> headed(String heading) {
        String key = key(heading);
        return Optional.ofNullable(BY_NAME.get(key))
                .or(() -> Optional.ofNullable(BY_NAME.get(NUMBER_OF.matcher(key).replaceFirst("")))
                        .filter(NUMBERED::contains));
    }

    /** Whether the heading is one slip of the keyboard away from a name of this column. */
    boolean resembles(String heading) {
        String key = key(heading);
        var oneSlip = new LevenshteinDistance(1);
        return names.stream().anyMatch(name -> name.length() >= SHORTEST_MISSPELT && oneSlip.apply(name, key) == 1);
    }

    private static String key(String heading) {
        return heading.length() > LONGEST_HEADING
                ? ""
                : NOT_A_LETTER.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
