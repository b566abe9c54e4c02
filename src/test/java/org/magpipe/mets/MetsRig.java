package org.magpipe.mets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.magpipe.cli.Magpipe;
import org.magpipe.rig.Drop;
import org.magpipe.validation.Packages;

/** A package with real media, and the two commands that read and write METS. */
final class MetsRig {
    final Path folder;
    final Path mag;
    final Path mets;

    MetsRig(Path folder) throws IOException {
        this.folder = folder;
        mag = Packages.write(folder);
        mets = folder.resolve("ID.mets.xml");
    }

    /** What a command printed as JSON. */
    record Said(int status, JsonNode json) {
        List<String> codes() {
            return json.findValuesAsText("code");
        }

        JsonNode finding(String code) {
            return json.findParents("code").stream()
                    .filter(found -> found.get("code").asText().equals(code))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No " + code + " in " + json));
        }
    }

    static Said run(Object... words) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Magpipe.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(
                                Stream.of(words),
                                Stream.of("--json"),
                                Drop.METS_TERMS.entrySet().stream().map(term -> "--set=" + term))
                        .flatMap(part -> part)
                        .map(Object::toString)
                        .toArray(String[]::new));
        assertThat(status).as(err.toString()).isLessThan(2);
        return new Said(status, new ObjectMapper().readTree(out.toString()));
    }

    Said convert(Object... options) throws IOException {
        return run(
                Stream.concat(Stream.of("convert", folder), Stream.of(options)).toArray());
    }
}
