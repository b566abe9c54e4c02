package org.magpipe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The steps that the files of routes/ name. */
public final class RouteSteps {
    private RouteSteps() {}

    /** {@code id} is "" for a step that has none. {@code kind} is Camel's word, such as "bean". */
    public record Step(String file, String kind, String id) {}

    public static List<Step> all() throws IOException {
        List<Step> steps = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("routes"))) {
            for (Path file : files.sorted().toList()) {
                collect(file.getFileName().toString(), new YAMLMapper().readTree(file.toFile()), steps);
            }
        }
        return steps;
    }

    private static void collect(String file, JsonNode node, List<Step> steps) {
        for (JsonNode step : node.path("steps")) {
            step.properties()
                    .forEach(only -> steps.add(new Step(
                            file, only.getKey(), only.getValue().path("id").asText())));
            collect(file, step, steps);
        }
        for (JsonNode child : node) {
            if (child != node.path("steps")) {
                collect(file, child, steps);
            }
        }
    }
}
