package org.magpipe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.resource.Case;

class DemoCommandTest {
    private final StringWriter said = new StringWriter();

    private int demo(String... options) {
        String[] arguments = Stream.concat(Stream.of("demo", "--set", "language=en"), Stream.of(options))
                .toArray(String[]::new);
        return Magpipe.run(new PrintWriter(said), new PrintWriter(said), arguments);
    }

    @Test
    void everyCaseGoesFromSftpToAQueueAndNotIntoTheUsersStore(@TempDir Path store) {
        assertThat(demo("--set", "store.path=" + store)).as("%s", said).isZero();
        for (Case branch : Case.values()) {
            assertThat(said.toString())
                    .contains("  " + branch.label() + "  -> "
                            + (branch == Case.COMBINED ? "mag.review" : "mag.outbound"));
        }
        assertThat(said.toString()).contains("2. Celeste Aida (Verdi, Giuseppe)  [audio 5]");
        assertThat(store).isEmptyDirectory();
    }

    @Test
    void theSamplesAreNeverWrittenAmongSomeonesFiles(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("sbn.mrc"), "mine");
        assertThat(demo("--write", folder.toString())).isEqualTo(ExitStatus.USAGE);
        assertThat(said.toString()).contains("new or empty folder");
        assertThat(own).hasContent("mine");
        assertThat(demo("--write", folder.resolve("new").toString())).isZero();
        assertThat(folder.resolve("new/sbn.mrc")).isNotEmptyFile();
    }
}
