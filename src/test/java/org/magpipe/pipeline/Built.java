package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.Code;
import org.magpipe.finding.State;
import org.magpipe.rig.Drop;

/** What one run of {@code build} reported. */
record Built(int status, String printed, JsonNode report) {
    /** {@code out} is null to build in place. */
    static Built of(Path drop, Path out) throws IOException {
        return of(drop, out, Map.of());
    }

    static Built of(Path drop, Path out, Map<String, String> settings) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("build", drop.toString(), "--set", "language=en"));
        Drop.NAMED_INSTITUTION.forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        settings.forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        if (out != null) {
            arguments.addAll(List.of("--out", out.toString()));
        }
        StringWriter text = new StringWriter();
        int status = Magpipe.run(new PrintWriter(text), new PrintWriter(text), arguments.toArray(String[]::new));
        Path report = out == null ? drop.resolve("_reports/report.json") : out.resolve("report.json");
        return new Built(
                status,
                text.toString(),
                new ObjectMapper().readTree(Files.exists(report) ? Files.readString(report) : "{}"));
    }

    List<String> ids() {
        return report.get("resources")
                .valueStream()
                .map(entry -> entry.get("id").asText())
                .toList();
    }

    JsonNode entry(String id) {
        return report.get("resources")
                .valueStream()
                .filter(entry -> entry.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not in\n" + printed));
    }

    /** Gives the messages of the resource's findings. */
    String has(String id, State state, Code... codes) {
        JsonNode entry = entry(id);
        assertThat(entry.get("state").asText()).as("%s", entry).isEqualTo(state.label());
        assertThat(entry.findValuesAsText("code"))
                .as("%s", entry)
                .containsAll(Stream.of(codes).map(Code::id).toList());
        return String.join("\n", entry.findValuesAsText("message"));
    }

    /** Each as its code and its place. */
    List<String> zoneFindings() {
        return report.get("findings")
                .valueStream()
                .map(finding -> finding.get("code").asText() + " "
                        + finding.get("where").asText())
                .toList();
    }
}
