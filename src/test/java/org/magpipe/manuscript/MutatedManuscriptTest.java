package org.magpipe.manuscript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.mag.Contents;
import org.magpipe.mag.Stru;
import org.magpipe.sheet.Damage;
import org.magpipe.text.CleanText;

class MutatedManuscriptTest {
    private static final Path SAMPLES = Path.of("src/main/resources/samples/manuscripts");
    private static final List<String> MARKUP = List.of(
            "<",
            ">",
            "'",
            "\"",
            "&",
            ":",
            "]]>",
            "<![CDATA[",
            "<!--",
            "<?",
            "<!",
            "<msDesc>",
            "</msDesc>",
            "<msPart/>",
            "<msItem/>",
            "<locus>1r</locus>",
            "&#0;",
            "&#13;",
            " a:b='1'",
            " xml:1='1'",
            "<a:1/>",
            "\0");
    private static final List<String> LOCI =
            List.of("r", "v", "-", ",", " ", "bis", "I", "iv", "'", "0", "9", "99999", "pp.", "[", "]", "(", "/", "*");

    @TempDir
    Path directory;

    @Test
    void mutatedXmlGivesFindingsOrDescriptionsThatAreStoredStably() throws IOException {
        byte[] sample = Files.readAllBytes(SAMPLES.resolve("CNMD9000000002.xml"));
        for (int seed = 0; seed < Damage.rounds(); seed++) {
            byte[] bytes = Damage.of(sample, seed, MARKUP);
            TeiReader.recognises(bytes);
            List<TeiItem> items = read(bytes);
            assertThat(items).as("seed %d", seed).isNotEmpty();
            for (TeiItem item : items) {
                if (item instanceof TeiItem.Described described) {
                    assertThat(read(described.xml().getBytes(UTF_8)))
                            .as("seed %d", seed)
                            .containsExactly(item);
                    assertRangesAreSound(new Codex(described.xml()).leaves(1, 3).leaves(1, 2), seed);
                }
            }
        }
    }

    @Test
    void mutatedLociAndLabelsNeverGiveAnImpossibleRange() {
        int withRanges = 0;
        for (int seed = 0; seed < Damage.rounds(); seed++) {
            String[] loci = mutated("cc. Ir-1v|1bis r-2v, 3|pp. 1-2", seed, 3);
            String[] labels = mutated("Piatto|Guardia [I]r|Iv|Carta: 1r||1bis r|1bis v - 2r|||3v|p. 1||", seed / 2, 13);
            Codex codex = Codex.of(Codex.part(loci[0], loci[1]) + Codex.part(loci[2]))
                    .labelled(labels)
                    .named(mutated("_0014_carta-di-guardia_1r-10.jpg", seed, 1)[0]);
            withRanges += assertRangesAreSound(codex.counting(), seed) ? 1 : 0;
        }
        assertThat(withRanges).as("rounds in which there was a range to check").isGreaterThan(Damage.rounds() / 50);
    }

    private static String[] mutated(String cells, int seed, int count) {
        String text = new String(Damage.of(cells.getBytes(UTF_8), seed, LOCI), StandardCharsets.ISO_8859_1);
        return (CleanText.of(text).replaceAll("[<>&]", "") + "|".repeat(count)).split("\\|", -1);
    }

    /** False when it has no range at all. */
    private static boolean assertRangesAreSound(Codex codex, int seed) {
        if (codex.classify().plan() == null) {
            assertThat(State.of(codex.classify().findings()).hasPackage())
                    .as("seed %d", seed)
                    .isFalse();
            return false;
        }
        Contents contents = codex.contents();
        assertInside(
                contents.stru(),
                List.of(Stru.Span.images(1, contents.imageNames().size())),
                seed);
        return contents.stru().stream().anyMatch(entry -> !entry.spans().isEmpty());
    }

    private static void assertInside(List<Stru> entries, List<Stru.Span> outer, int seed) {
        for (Stru entry : entries) {
            assertThat(entry.spans())
                    .as("seed %d", seed)
                    .allMatch(span -> span.start() <= span.stop()
                            && outer.stream()
                                    .anyMatch(
                                            around -> around.start() <= span.start() && span.stop() <= around.stop()));
            assertInside(entry.children(), entry.spans().isEmpty() ? outer : entry.spans(), seed);
        }
    }

    private List<TeiItem> read(byte[] bytes) throws IOException {
        List<TeiItem> items = new ArrayList<>();
        try (TeiReader reader = TeiReader.open(Files.write(directory.resolve("f"), bytes), "f")) {
            reader.forEachRemaining(items::add);
        }
        return items;
    }
}
