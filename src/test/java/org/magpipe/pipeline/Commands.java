package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.magpipe.cli.Magpipe;

/** The command line, in this JVM. */
record Commands(int status, String out, String err) {
    static Commands run(Path home, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Magpipe.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(words), Stream.of("--home", home))
                        .map(Object::toString)
                        .toArray(String[]::new));
        return new Commands(status, out.toString(), err.toString());
    }

    Commands succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }
}
