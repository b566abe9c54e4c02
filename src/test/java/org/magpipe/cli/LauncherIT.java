package org.magpipe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.console.Running;
import org.magpipe.resource.Case;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;

/** The launcher and the archive, which {@code mvn package} must have made. */
class LauncherIT {
    private static final Path PROJECT = Path.of("").toAbsolutePath();

    @Test
    void theQuickHelpIsTheWholeHelp() throws IOException {
        StringWriter whole = new StringWriter();
        Magpipe.run(new PrintWriter(whole), new PrintWriter(whole), "help");
        assertThat(Programs.check(PROJECT.resolve("magpipe").toString(), "--help"))
                .endsWith(whole.toString());
    }

    @Test
    void theArchiveRunsTheDemoAndBuildsFromElsewhere(@TempDir Path folder) throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("Programmi e utilità"));
        Programs.check(
                "sh",
                "-c",
                "tar -xzf \"$1\"/target/magpipe-*.tar.gz --strip-components 1 -C \"$0\"",
                elsewhere.toString(),
                PROJECT.toString());
        String launcher = elsewhere.resolve("magpipe").toString();
        Drop drop = Drop.at(folder.resolve("drop"))
                .dump("export.mrc", Drop.record(Drop.bid(1), "Romanze", 2))
                .folder(Drop.bid(1), 2);

        assertThat(Programs.check(launcher, "demo"))
                .contains(Stream.of(Case.values()).map(Case::label).toList());
        assertThat(Programs.check(launcher, "build", drop.root().toString())).contains("delivered");
        assertThat(elsewhere)
                .isDirectoryRecursivelyContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
        // From now on every command starts from the class archive.
        assertThat(Programs.check(launcher, "build", drop.root().toString())).contains("delivered");
        assertThat(Programs.check(launcher, "validate", drop.root().toString())).contains("Valid: 1.");
        assertThat(Programs.check(launcher, "demo")).contains(Case.values()[0].label());
    }

    @ParameterizedTest
    @CsvSource({
        "LANG=it_IT.UTF-8, onsegnat",
        "LC_ALL=xx_XX.ISO-8859-1, delivered",
        "LC_CTYPE=UTF-8, delivered",
        "LANG=, delivered"
    })
    void accentsInNamesAreReadWhateverTheLocale(String locale, String word, @TempDir Path folder) throws IOException {
        Drop drop = accented(folder);

        String said = Programs.check(
                "env",
                "-u",
                "LC_ALL",
                "-u",
                "LANG",
                locale,
                PROJECT.resolve("magpipe").toString(),
                "build",
                drop.root().toString());

        assertThat(said).contains(word);
        assertThat(drop.path(Drop.bid(1) + ".xml")).content().contains("Romanza B");
    }

    @Test
    void withoutTheLauncherAnUnfitLocaleIsAFaultAndRejectsNothing(@TempDir Path folder) throws IOException {
        Programs.Result result = Programs.run(
                "",
                List.of(
                        "env",
                        "LC_ALL=C",
                        Programs.jdk("java"),
                        "-jar",
                        PROJECT.resolve("target/magpipe.jar").toString(),
                        "build",
                        accented(folder).root().toString()));

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.output()).contains("LC_ALL=C.UTF-8");
    }

    /** Made by the shell, since this JVM's own locale may not allow the name. */
    private static Drop accented(Path folder) throws IOException {
        Drop drop = Drop.at(folder)
                .dump("export.mrc", Drop.record(Drop.bid(1), "Romanze", 2))
                .folder(Drop.bid(1), 2);
        Programs.check("sh", "-c", "cd \"$0\" && mv export.mrc \"$(printf 'citt\\303\\240.mrc')\"", folder.toString());
        return drop;
    }

    /** A missing class would show only when its line is reached, which may be in the handling of a rare fault. */
    @Test
    void theJarForBuildHasEveryLibraryThatBuildCanReach() throws IOException {
        JavaClasses product = new ClassFileImporter().importPath(PROJECT.resolve("target/classes"));
        Set<JavaClass> reached = new HashSet<>();
        Deque<JavaClass> next = new ArrayDeque<>(List.of(product.get(BuildCommand.class)));
        while (!next.isEmpty()) {
            JavaClass type = next.pop().getBaseComponentType();
            // Running is the service's face, and build loads only a record that is nested in it.
            if (!type.isPrimitive()
                    && !type.isEquivalentTo(Running.class)
                    && reached.add(type)
                    && product.contain(type.getName())) {
                type.getDirectDependenciesFromSelf().forEach(dependency -> next.add(dependency.getTargetClass()));
            }
        }
        URL lean = PROJECT.resolve("target/lib/magpipe-build.jar").toUri().toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {lean}, ClassLoader.getPlatformClassLoader())) {
            assertThat(reached.stream().map(type -> type.getName().replace('.', '/') + ".class"))
                    .hasSizeGreaterThan(300)
                    .allMatch(name -> loader.getResource(name) != null);
            assertThat(loader.getResource("jakarta/jms/Message.class")).isNull();
        }
    }

    @Test
    void buildStartsFromItsArchiveAndLoadsNothingThatItDoesNotUse(@TempDir Path folder) throws IOException {
        Drop drop = Drop.at(folder.resolve("drop"))
                .dump("export.mrc", Drop.record(Drop.bid(1), "Romanze", 2))
                .folder(Drop.bid(1), 2);
        Path log = folder.resolve("classes.log");

        Programs.check(
                "env",
                "MAGPIPE_OPTS=-Xlog:class+load:file=" + log,
                PROJECT.resolve("magpipe").toString(),
                "build",
                drop.root().toString());

        List<String> loaded = Files.readAllLines(log);
        assertThat(loaded).anyMatch(line -> line.contains(".pipeline.OnePass source: shared objects file"));
        assertThat(loaded.stream()
                        .filter(Pattern.compile(
                                        " (org\\.apache\\.(hc|camel\\.(component\\.)?(http|mail))|jakarta\\.(mail|servlet)|org\\.magpipe\\.(mets|mail|oai))\\.")
                                .asPredicate()))
                .isEmpty();
    }
}
