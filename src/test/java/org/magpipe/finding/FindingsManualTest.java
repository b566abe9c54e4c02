package org.magpipe.finding;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.magpipe.GeneratedPage;

/** Keeps the codes, their wording, their tests and their pages in docs/ in step. */
class FindingsManualTest {
    private static final Map<Effect, String> IN_ITALIAN = Map.of(
            Effect.INFO,
            "nota",
            Effect.WARN,
            "avviso",
            Effect.REVIEW,
            "verifica",
            Effect.WAIT,
            "attesa",
            Effect.REJECT,
            "errore");

    private static final List<Code> CODES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.magpipe").stream()
                    .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
                    .flatMap(type -> Stream.of(type.reflect().getEnumConstants()))
                    .map(Code.class::cast)
                    .sorted(Comparator.comparing(Code::id))
                    .toList();

    private static Text wording(Code code, String part) {
        return Messages.template(code.area(), code.id() + "." + part);
    }

    private static List<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void codesAreUniqueAndSayTheSameInBothLanguages() {
        assertThat(CODES).extracting(Code::id).doesNotHaveDuplicates();
        assertThat(CODES)
                .allSatisfy(code -> Stream.of(wording(code, "message"), wording(code, "remedy"))
                        .forEach(text -> {
                            assertThat(text.it())
                                    .isNotBlank()
                                    .isNotEqualTo(text.en().matches("[{}\\d .:]*") ? "" : text.en());
                            assertThat(placeholders(text.it())).as(code.id()).isEqualTo(placeholders(text.en()));
                        }));
    }

    @Test
    void everyCodeIsNamedByATest() throws IOException {
        StringBuilder tests = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                tests.append(Files.readString(file));
            }
        }
        assertThat(CODES)
                .filteredOn(code -> tests.indexOf(code.name()) < 0
                        && !Pattern.compile("[\"|] *" + Pattern.quote(code.id()) + "(?![\\w.-])")
                                .matcher(tests)
                                .find())
                .isEmpty();
    }

    @Test
    void everyCodeHasItsRowInTheManual() throws IOException {
        GeneratedPage.check(
                "docs/findings.md",
                getClass(),
                table(
                        "Code | Effect | Message | Remedy",
                        Text::en,
                        effect -> effect.name().toLowerCase(Locale.ROOT)));
        GeneratedPage.check(
                "docs/findings.it.md",
                getClass(),
                table("Codice | Effetto | Messaggio | Rimedio", Text::it, IN_ITALIAN::get));
    }

    private static String table(String headings, Function<Text, String> language, Function<Effect, String> effects) {
        StringBuilder rows = new StringBuilder("\n| " + headings + " |\n|---|---|---|---|\n");
        for (Code code : CODES) {
            rows.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            code.id(),
                            effects.apply(code.effect()),
                            cell(language.apply(wording(code, "message"))),
                            cell(language.apply(wording(code, "remedy")))));
        }
        return rows.toString();
    }

    private static String cell(String text) {
        return GeneratedPage.escaped(text.replaceAll("\\{\\d}", "…"));
    }

    /** The later of two lines would win without a sign. */
    @Test
    void noMessageIsWrittenTwice() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/messages"))) {
            assertThat(bundles)
                    .isNotEmpty()
                    .allSatisfy(bundle -> assertThat(Files.readAllLines(bundle))
                            .filteredOn(line -> line.matches("[\\w.-]+=.*"))
                            .map(line -> line.substring(0, line.indexOf('=')))
                            .doesNotHaveDuplicates());
        }
    }
}
