package org.magpipe.manuscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.Shared;

class LociTest {
    private static String read(String text) {
        return Loci.read(text).stream().map(Range::toString).collect(Collectors.joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cc. 1r-20v             | 1r-20v
            cc.1r – 20v.           | 1r-20v
            Cc. 1 r−20 v           | 1r-20v
            CC. 1R--20V            | 1r-20v
            da c. 1r a c. 20v      | 1r-20v
            c. 1 recto - 20 verso  | 1r-20v
            cc. 1r.-20v.           | 1r-20v
            cc. [1]r-[20]v         | 1r-20v
            cc. 001r-020v          | 1r-20v
            c. 5r                  | 5r
            c. 5ᵛ                  | 5v
            c. 5r (margin)         | 5r
            cc. 3rv                | 3r-3v
            c. 3r-v                | 3r-3v
            c. 3r/v                | 3r-3v
            c. 3 recto e verso     | 3r-3v
            cc. 12-15              | 12-15
            1ra-4vb                | 1r-4v
            cc. 1rA-4vB            | 1r-4v
            cc. 121v-7v            | 121v-127v
            cc. Ir-IIv             | Ir-IIv
            c. Iv                  | Iv
            c. IV                  | IV
            c. IVv                 | IVv
            c. Vv                  | Vv
            cc. I-V                | I-V
            cc. I'r-II’v           | I'r-II'v
            cc. IIv-3r             | IIv-3r
            fols i-iv              | I-IV
            fols ir-iv             | Ir-Iv
            fols iir-iv            | IIr-IV
            c. 4bis r              | 4bis r
            c. 4 bis r-v           | 4bis r-4bis v
            cc. 4bisv-4terr        | 4bis v-4ter r
            c. 4r bis              | 4bis r
            fols 12ar-13v          | 12ar-13v
            fol. 1*r–1v            | 1*r-1v
            pp. 1-40               | p. 1-40
            pp. 121-7              | p. 121-127
            pp. iii-iv             | p. III-IV
            cc. 1r-4v, 9r-10v      | 1r-4v & 9r-10v
            cc. 1r-4v; c. 9r e 11v | 1r-4v & 9r & 11v
            pp. 1-4, 9-10          | p. 1-4 & p. 9-10
            c. 5r, l. 12           | 5r
            """)
    void readsEverySpelling(String text, String expected) {
        assertThat(read(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "passim",
                "cc.",
                "cc. 5r e segg.",
                "cc. 5r-",
                "cc. 20v-10r",
                "cc. 199v-3r",
                "c. 7v-r",
                "fol. iv",
                "fol. xv",
                "fols iv-10v",
                "cc. 1r-20v (3r-22v)",
                "cc. 1r-20v [3r-22v]",
                "c. 1[3]r",
                "cc. 1r-4v, e guardie",
                "cc. 1-2-3",
                "cc. 1r/2v",
                "c. 12a",
                "c. 123456r",
                "fols 3r–4v, now fols 5–6",
                "cc. 1r-20v?",
                "c",
                "cc"
            })
    void refusesWhatIsNotCertain(String text) {
        assertThat(Loci.read(text)).isEmpty();
    }

    @Test
    void readsRealLociAsTheirCataloguersDid() throws IOException {
        List<String> rows = Files.readAllLines(Shared.path("data/tei/loci.tsv"));
        assertThat(rows.subList(1, rows.size())).hasSizeGreaterThan(100).allSatisfy(row -> {
            String[] cells = row.split("\t");
            assertThat(Loci.read(cells[0]))
                    .as(row)
                    .map(range -> spelt(range.from(), Side.Face.RECTO) + " " + spelt(range.to(), Side.Face.VERSO))
                    .containsExactly(cells[1] + " " + cells[2]);
        });
    }

    private static String spelt(Side side, Side.Face ofWholeLeaf) {
        return (side.face() == Side.Face.WHOLE ? side.on(ofWholeLeaf) : side)
                .toString()
                .toLowerCase(Locale.ROOT);
    }
}
