package org.magpipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual holds together: its links lead somewhere, and its Italian follows its English. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^(#+) (.+)$");

    /** Other words for things that docs/glossary.it.md names. */
    private static final Pattern VARIANT = Pattern.compile(
            "(?iU)\\b(rapport[oi]|impront[ae]|fattispecie|(il|al|dal|ai|i) gestor[ei]|versament[oi]|consumator[ei]|marcator[ei]|file cue|(va|vanno|manda|è) in revisione|da rivedere|(un|nell|dell)'esportazione|(dell|nell|intera |tutta l)'?area)\\b");

    @Test
    void everyLinkLeadsToAFileAndAHeadingThatExist() throws IOException {
        List<String> links = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path page : Stream.concat(
                        files(DOCS, ".md").stream(),
                        Stream.of("README.md", "THIRD-PARTY.md", "docker/README.md")
                                .map(Path::of))
                .toList()) {
            for (MatchResult link : LINK.matcher(prose(page).replaceAll("`[^`\n]*`", ""))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                links.add(link.group());
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(links).hasSizeGreaterThan(100);
        assertThat(broken).isEmpty();
    }

    @Test
    void theFirstPageLeadsToEveryOther() throws IOException {
        String index = Files.readString(DOCS.resolve("README.md"));
        assertThat(files(DOCS, ".md"))
                .map(page -> DOCS.relativize(page).toString())
                .filteredOn(name -> !name.equals("README.md") && !index.contains("](" + name + ")"))
                .isEmpty();
    }

    @Test
    void anItalianPageHasTheSectionsOfItsEnglishOneAndEachLinksToTheOther() throws IOException {
        assertThat(files(DOCS, ".it.md")).isNotEmpty().allSatisfy(italian -> {
            Path english = Path.of(italian.toString().replace(".it.md", ".md"));
            assertThat(prose(italian)).contains("[In English](" + english.getFileName() + ")");
            assertThat(prose(english)).contains("[In italiano](" + italian.getFileName() + ")");
            assertThat(headings(italian, 1)).isEqualTo(headings(english, 1));
        });
    }

    @Test
    void theItalianHasOneWordForEachThing() throws IOException {
        List<String> variants = new ArrayList<>();
        for (Path file : Stream.concat(
                        files(DOCS, ".it.md").stream(),
                        files(Path.of("src/main/resources/messages"), "_it.properties").stream())
                .toList()) {
            VARIANT.matcher(Files.readString(file)).results().forEach(word -> variants.add(file + ": " + word.group()));
        }
        assertThat(variants).as("use the words of docs/glossary.it.md").isEmpty();
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<String> headings(Path page, int group) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(group))
                .toList();
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return headings(page, 2).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
