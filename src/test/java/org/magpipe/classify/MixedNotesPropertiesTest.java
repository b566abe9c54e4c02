package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.classify.Delivery.VERDI;
import static org.magpipe.classify.Delivery.album;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.magpipe.finding.State;

/** Notes in known and unknown spellings, with other matter before, between and after their titles. */
class MixedNotesPropertiesTest {
    private static final List<String> TITLES = List.of(
            "Alba",
            "La notte",
            "Com'è bello",
            "Valzer lento",
            "Perché no",
            "24 ore",
            "Sole, mare, vento",
            "Chi (Who)",
            "S.O.S.",
            "Sì/No",
            "Mr. Blue",
            "Preludio in do magg.",
            "Via del porto",
            "1950");
    private static final List<String> BEFORE = List.of(
            "",
            "",
            "",
            "",
            "Contiene: ",
            "Gli anni verdi: ",
            "Gli anni verdi. ",
            "Gli anni verdi - ",
            "[Gli anni verdi] ",
            "Lato A: ",
            "Nastro 1 ",
            "Akt 1: ",
            "Inhalt: ",
            "CD: ");
    private static final List<String> NUMBERS = List.of(
            "",
            "",
            "",
            "%d. ",
            "%d. ",
            "%02d ",
            "%d) ",
            "[%d] ",
            "A%d ",
            "1.%d ",
            "T%d: ",
            "%d/ ",
            "§ %d ",
            "Spur %d - ",
            "{%d} ",
            "%d° ");
    private static final List<String> SEPARATORS =
            List.of(" ; ", " ; ", " ; ", " ; ", "; ", ". - ", " - ", "$a", ", ", ". ", " / ", " * ", " ");
    private static final List<String> LENGTHS = List.of(
            "", "", "", "", " (3:%02d)", " 3'%02d\"", ", 3.%02d", " - 3m%02d", " {3:%02d}", " 2%02d sek", " ~ 3.%02d");
    private static final List<String> CREDITS =
            List.of("", "", "", "", " / %s", " / %s", " - %s", " : %s", ", %s", " [%s]", " <%s>");
    private static final List<String> ARTISTS = List.of("Lia Dorè", "I Gabbiani", "Trio Sud", "U. Sala");
    private static final List<String> AFTER = List.of(
            "",
            "",
            "",
            ".",
            ". - Esemplare numerato",
            ". Esemplare numerato",
            " - Esemplare numerato",
            ". Extra: Intervista",
            ". DVD: Il concerto",
            " ; Extra:",
            " / testi di Lia Dorè",
            " + Intervista",
            " (durata 45 min)");

    @Property(seed = "15", tries = 1500, shrinking = ShrinkingMode.OFF)
    void whatIsDeliveredIsRight(@ForAll Random random) {
        List<String> titles = new ArrayList<>(TITLES);
        Collections.shuffle(titles, random);
        int count = 3 + random.nextInt(5);
        String number = pick(random, NUMBERS);
        String length = pick(random, LENGTHS);
        String credit = pick(random, CREDITS);
        List<String> entries = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String artist = pick(random, ARTISTS);
            entries.add(number.formatted(i + 1)
                    + titles.get(i)
                    + credit.formatted(artist)
                    + length.formatted(random.nextInt(60)));
            right.add(credit.isEmpty() ? titles.get(i) : titles.get(i) + " {" + artist + "}");
        }
        String note = (pick(random, BEFORE) + String.join(pick(random, SEPARATORS), entries) + pick(random, AFTER))
                .replace("..", ".");
        Delivery delivery = album(VERDI, "327 1  $a" + note).discs(count);
        Outcome outcome =
                (random.nextInt(4) == 0 ? delivery.rip("Album", titles.toArray(String[]::new)) : delivery).classify();
        boolean delivered = outcome.state() == State.DELIVERED;
        Statistics.label("delivered")
                .collect(delivered)
                .coverage(checker -> checker.check(true).percentage(share -> share > 10));
        assertThat(!delivered || outcome.isRight(right))
                .as(() -> note + " gave " + outcome.names())
                .isTrue();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
