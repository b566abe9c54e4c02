package org.magpipe.sample;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.State;
import org.magpipe.report.Outline;
import org.magpipe.resource.Case;

/** Builds every sample in one run, through the real routes, and compares each with its expected.txt. */
class SamplesTest {
    private static final Map<String, JsonNode> REPORTED = new HashMap<>();

    @TempDir
    private static Path scratch;

    static List<Sample> samples() throws IOException {
        return Stream.concat(Samples.bundled().stream(), Samples.in(Path.of("src/test/resources/cases")).stream())
                .toList();
    }

    static Stream<Named<Sample>> named() throws IOException {
        return samples().stream().map(sample -> Named.of(sample.name(), sample));
    }

    @BeforeAll
    static void build() throws IOException {
        Sample.Drop drop = (path, content) -> {
            Path file = scratch.resolve("drop").resolve(path);
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.write(file, content);
        };
        for (Sample sample : samples()) {
            sample.describe(drop);
            sample.deliver(drop);
        }
        List<String> arguments = new ArrayList<>(List.of("build", scratch + "/drop", "--out", scratch + "/out"));
        Samples.SETTINGS.forEach((key, value) -> arguments.addAll(List.of("--set", key + "=" + value)));
        StringWriter said = new StringWriter();
        int status = Magpipe.run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new));
        assertThat(status).as(said.toString()).isEqualTo(1);
        JsonNode report =
                new ObjectMapper().readTree(scratch.resolve("out/report.json").toFile());
        assertThat(report.get("findings")).isEmpty();
        report.get("resources").forEach(entry -> REPORTED.put(entry.get("id").asText(), entry));
    }

    @ParameterizedTest
    @MethodSource("named")
    void aSampleGivesWhatItsFolderExpects(Sample sample) throws IOException {
        StringBuilder actual = new StringBuilder();
        for (Sample.Expectation expectation : sample.expectations()) {
            outcome(expectation.id()).forEach(line -> actual.append(line).append('\n'));
        }
        assertThat(actual.toString()).isNotEmpty().isEqualTo(sample.expected());
    }

    @Test
    void everyResourceIsExpectedBySomeSample() throws IOException {
        assertThat(samples())
                .flatExtracting(Sample::expectations)
                .extracting(Sample.Expectation::id)
                .containsExactlyInAnyOrderElementsOf(REPORTED.keySet());
    }

    @Test
    void theDemoHasEveryCaseAndEveryStateThatAnUploadCanReach() throws IOException {
        List<Sample.Expectation> all = Samples.bundled().stream()
                .flatMap(sample -> sample.expectations().stream())
                .toList();
        assertThat(all).extracting(Sample.Expectation::branch).contains(Case.values());
        assertThat(all)
                .extracting(Sample.Expectation::state)
                .containsAll(EnumSet.complementOf(EnumSet.of(State.WITHDRAWN)));
    }

    private static List<String> outcome(String id) throws IOException {
        JsonNode entry = requireNonNull(REPORTED.get(id), id + " is not in the report");
        Path xml = scratch.resolve("out").resolve(id + ".xml");
        List<String> lines = new ArrayList<>();
        lines.add(id + ": " + entry.get("state").asText()
                + (entry.hasNonNull("case") ? ", " + entry.get("case").asText() : ""));
        section("findings", entry.get("findings").findValuesAsText("code"), lines);
        if (Files.exists(xml)) {
            Outline outline = Outline.of(Files.readString(xml));
            section("stru", Transcript.stru(outline), lines);
            section(
                    "audio",
                    outline.tracks().values().stream().map(Outline.Medium::name).toList(),
                    lines);
            section(
                    "img",
                    outline.images().values().stream().map(Outline.Medium::name).toList(),
                    lines);
        }
        return lines;
    }

    private static void section(String heading, List<String> content, List<String> lines) {
        if (!content.isEmpty()) {
            lines.add("  " + heading);
            content.forEach(line -> lines.add("    " + line));
        }
    }
}
