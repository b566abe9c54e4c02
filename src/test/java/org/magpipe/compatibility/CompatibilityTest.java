package org.magpipe.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program written against a release keeps working. Each folder of src/test/resources/releases lists what that release
 * offered. {@link #main} writes such a folder, and none is ever edited.
 */
public class CompatibilityTest {
    public static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final List<String> KINDS = List.of("java", "commands", "settings", "findings", "service");

    private static SortedSet<String> today(String kind, Path scratch) throws Exception {
        Stream<String> lines = switch (kind) {
            case "java" -> JavaSurface.lines();
            case "commands" -> DeclaredSurface.commands();
            case "settings" -> DeclaredSurface.settings();
            case "findings" -> DeclaredSurface.findings();
            default -> ServiceSurface.lines(scratch);
        };
        return lines.collect(Collectors.toCollection(TreeSet::new));
    }

    /** The lines of that kind, of every release. */
    public static List<String> released(String kind) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> releases = Files.list(RELEASES)) {
            for (Path release : releases.toList()) {
                lines.addAll(Files.readAllLines(release.resolve(kind + ".txt")));
            }
        }
        return lines;
    }

    static List<String> kinds() {
        return KINDS;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void allThatWasReleasedIsStillThere(String kind, @TempDir Path scratch) throws Exception {
        List<String> released = released(kind);
        SortedSet<String> today = today(kind, scratch);

        assertThat(released).hasSizeGreaterThan(50);
        assertThat(released.stream()
                        .filter(line ->
                                !today.contains(line) && today.stream().noneMatch(now -> requiresLess(now, line))))
                .as("released, and now gone or changed")
                .isEmpty();
    }

    /** Takes the release's name and a folder to work in. That release's jar must come first on the class path. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createDirectories(RELEASES.resolve(arguments[0]));
        for (String kind : KINDS) {
            Files.write(folder.resolve(kind + ".txt"), today(kind, Path.of(arguments[1])));
        }
    }

    /** A command may come to require less than it did, never more. */
    private static boolean requiresLess(String now, String released) {
        String[] before = released.split(" requires \\[|]");
        String[] after = now.split(" requires \\[|]");
        return before.length == 2
                && released.contains(" requires [")
                && now.startsWith(before[0] + " requires [")
                && (after.length == 1 || List.of(before[1].split(", ")).containsAll(List.of(after[1].split(", "))));
    }
}
