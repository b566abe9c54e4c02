package org.magpipe.classify;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.finding.State;

/** The cases in {@code titles/}. Any of them may be held, and none may be delivered wrongly. */
class NotesAndRipsTest {
    @ParameterizedTest
    @CsvSource({"notes-and-rips.txt, 31", "catalogue-notes.txt, 52"})
    void whatIsDeliveredIsRight(String file, int leastRight) throws IOException {
        Map<String, List<String>> verdicts = new TreeMap<>(
                Map.of("right", new ArrayList<>(), "held", new ArrayList<>(), "wrong", new ArrayList<>()));
        for (String block :
                Files.readString(Path.of("src/test/resources/titles", file)).split("\n\n", -1)) {
            if (!block.startsWith("#")) {
                Outcome outcome = delivery(block).classify();
                List<String> right = values(block, "right");
                boolean delivered = outcome.state() == State.DELIVERED;
                String verdict = right.equals(List.of("none"))
                        ? (delivered ? "wrong" : "right")
                        : !delivered ? "held" : outcome.isRight(right) ? "right" : "wrong";
                requireNonNull(verdicts.get(verdict))
                        .add(block.lines().findFirst().orElseThrow() + " -> "
                                + (delivered ? outcome.names() : outcome.state()));
            }
        }

        assertThat(verdicts.get("wrong")).isEmpty();
        assertThat(verdicts.get("right")).as("held: %s", verdicts.get("held")).hasSizeGreaterThanOrEqualTo(leastRight);
    }

    private static Delivery delivery(String block) {
        Delivery delivery = Delivery.album(
                Delivery.VERDI,
                block.lines().filter(line -> Character.isDigit(line.charAt(0))).collect(Collectors.joining("\n")));
        delivery.discs(Stream.of(values(block, "files").get(0).split(" "))
                .mapToInt(Integer::parseInt)
                .toArray());
        if (block.contains("\ntags: ")) {
            delivery.rip("Album", values(block, "tags").toArray(String[]::new));
        }
        if (block.contains("\ncue: ")) {
            delivery.cue(values(block, "cue").toArray(String[]::new));
        }
        return delivery.names(values(block, "names").toArray(String[]::new));
    }

    private static List<String> values(String block, String key) {
        return block.lines()
                .filter(line -> line.startsWith(key + ": "))
                .flatMap(line -> Stream.of(line.substring(key.length() + 2).split(" \\| ")))
                .toList();
    }
}
