package org.magpipe.manuscript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.magpipe.mag.Contents;
import org.magpipe.mag.Stru;

/** Whole descriptions of a real catalogue, with made-up images. The expected ranges are model-labelled from the TEI. */
class RealDescriptionsTest {
    private static final Path FOLDER = Path.of("../shared/data/tei");

    static Stream<Arguments> descriptions() {
        return Stream.of(
                Arguments.of("Jesus_College_MS_1", 137, "1r-132v, ?"),
                Arguments.of("Jesus_College_MS_11", 150, "?, 2v-129v, 130r-134r, 134v-139v, ?, ?"),
                Arguments.of("Jesus_College_MS_2", 232, ""),
                Arguments.of(
                        "Jesus_College_MS_4",
                        107,
                        "1r-57v [1r-10r, 10v-18r, 18r-34r, 34r-46v, 46v-54v, 54v-57v], 58r-79v [58r-58v, 59r-77r,"
                                + " 77v-79v], 80r-95v [80r-91r, 91r-95v], 96r-106v [96r-96r, 96v-106v], ? [?]"),
                Arguments.of(
                        "Jesus_College_MS_51",
                        105,
                        "1r-1v [1r-1v], 2r-100v, 100v-103v, 104r-104r, 104r-104r, 104r-104r, 104v-104v, 105r-105r,"
                                + " 105r-105r, 105v-105v, 105v-105v, 105r-105r, 105r-105r, 105v-105v"),
                Arguments.of(
                        "Jesus_College_MS_94",
                        128,
                        "1r-56v [1r-56v], 57r-78v [57r-74r, 74v-77v, 78r-78v],"
                                + " 79r-128r [79r-125r, 125r-125r, 125v-128r]"),
                Arguments.of("University_College_MS_45", 100, "? [?], ? [?], ? [?, ?, ?, ?, ?, ?, ?, ?, ?]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("descriptions")
    void everyRangeIsTheOneThatTheDescriptionGives(String name, int leaves, String expected) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER));
        try (TeiReader reader = TeiReader.open(FOLDER.resolve(name + ".xml"), name)) {
            Contents contents = new Codex(((TeiItem.Described) reader.next()).xml())
                    .leaves(1, leaves)
                    .contents();
            assertThat(ranges(contents.stru())).isEqualTo(expected);
        }
    }

    /** A part's texts are in brackets, and an entry without a range is a question mark. */
    private static String ranges(List<Stru> entries) {
        return entries.stream()
                .map(entry -> (entry.spans().isEmpty()
                                ? "?"
                                : entry.spans().stream()
                                        .map(span -> side(span.start()) + "-" + side(span.stop()))
                                        .collect(Collectors.joining("+")))
                        + (entry.children().isEmpty() ? "" : " [" + ranges(entry.children()) + "]"))
                .collect(Collectors.joining(", "));
    }

    private static String side(int image) {
        return (image + 1) / 2 + (image % 2 == 1 ? "r" : "v");
    }
}
