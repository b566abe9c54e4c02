package org.magpipe.manuscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each codex has the leaves 1 to 10, so leaf n is on the images 2n-1 and 2n. Its last text is on 9r-10v. */
class RangeDoubtsTest {
    private static final String LAST = "<msItem><locus>cc. 9r-10v</locus><title>Z</title></msItem>";

    private static Codex codex(String firstText) {
        return Codex.of("<msContents><msItem><title>A</title>" + firstText + "</msItem>" + LAST + "</msContents>")
                .leaves(1, 10);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        from='1r' to='8v'  | cc. 1r-8v                   | A 1-16        |
        from='1' to='8'    | cc. 1v-8r                   | A 2-15        |
        from='1v' to='8r'  | cc. 1-8                     | A 2-15        |
        from='1r' to='4v'  | cc. 1r-4v, 7r-8v            | A 1-8 13-16   |
        from='1r' to='8v'  | c. 1r                       | A 1-16        |
        from='1r' to='8v'  | prima parte                 | A 1-16        |
        from='1r' to='8v'  | cc. 1r-8v (olim 3-10)       | A 1-16        |
        from='1r' to='8v'  | cc. 1r-7v                   | A             | LOCUS_DISAGREES
        from='1r' to='8v'  | cc. 1r-8r                   | A             | LOCUS_DISAGREES
        from='8v' to='1r'  | cc. 1r-8v                   | A             | LOCUS_DISAGREES
        from='1r' to='8v'  | cc. 1r-8v tranne la 5       | A             | LOCUS_UNREADABLE
        from='1r' to='8v'  | cc. 1r-                     | A             | LOCUS_OPEN_END
        from='1r' to='1r'  | c. 1r e segg.               | A             | LOCUS_OPEN_END
        from='1r'          | c. 1r                       | A             | LOCUS_START_ONLY
        n='1'              | c. 5r                       | A 9-9         | LOCUS_START_ONLY
        from='8r'          | c. 8r                       | A 15-15       |
        n='1'              | cc. 1r-3v, 3r-5v, 6r-8v     | A 1-16        |
        n='1'              | cc. 7r-8v, 1r-2v            | A 13-16 1-4   |
        from='1r' to='4v'  | cc. 1r-3v; 4rv bianche      | A 1-6         |
        n='1'              | cc. 1r-8v (bianca la c. 4v) | A 1-7 9-16    |
        n='1'              | fols 1r-3v, 4r blank        | A 1-6         |
        n='1'              | cc. 7r-8v bianche           | A 13-16       |
        n='1'              | cc. 1r-3v, 5r, 6v bianche   | A             | LOCUS_UNREADABLE
        """)
    void locusGivesItsRangeOrADoubt(String attributes, String text, String entry, ManuscriptCode doubt) {
        Codex codex = codex("<locus " + attributes + ">" + text + "</locus>");
        assertThat(codex.stru()).containsExactly(entry, "Z 17-20");
        assertThat(codex.codes()).isEqualTo(doubt == null ? List.of() : List.of(doubt.id()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<locus from='i-v'/>", "<locus>c. i<hi rend='superscript'>v</hi></locus>", "<locus>c. iᵛ</locus>"
            })
    void flyleafsVersoIsOnePage(String locus) {
        Codex codex = Codex.of("<msContents><msItem><title>A</title>" + locus + "</msItem>" + LAST + "</msContents>")
                .labelled("c. Ir", "c. Iv")
                .leaves(9, 10);
        assertThat(codex.stru()).containsExactly("A 2-2", "Z 3-6");
    }

    @ParameterizedTest
    @CsvSource({"1r-4v, 6r-8v, A 1-8 11-16", "1r-4v, '', A", "1r, 5r-8v, A"})
    void textCoversItsInnerItemsOnlyWhereEachHasAWholeLocus(String first, String second, String entry) {
        Codex codex =
                codex("<msItem><locus>%s</locus></msItem><msItem><locus>%s</locus></msItem>".formatted(first, second));
        assertThat(codex.stru()).first().isEqualTo(entry);
        assertThat(codex.codes())
                .isEqualTo(entry.equals("A") ? List.of(ManuscriptCode.LOCUS_INCOMPLETE.id()) : List.of());
    }

    @Test
    void partKeepsItsGapAndIsNotShrunk() {
        assertThat(Codex.of(Codex.part("1r-2v", "9r-10v") + Codex.part("", "6r-8v"))
                        .leaves(1, 10)
                        .stru())
                .containsExactly(
                        "unità codicologica 1 1-4 17-20",
                        "> A 1-4",
                        "> B 17-20",
                        "unità codicologica 2",
                        "> A",
                        "> B 11-16");
    }

    @Test
    void palimpsestsPartsShareTheirLeaves() {
        assertThat(Codex.of(Codex.part("1r-10v") + Codex.part("1r-4v"))
                        .leaves(1, 10)
                        .stru())
                .containsExactly("unità codicologica 1 1-20", "> A 1-20", "unità codicologica 2 1-8", "> A 1-8");
    }
}
