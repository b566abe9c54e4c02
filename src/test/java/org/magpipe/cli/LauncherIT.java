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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
}
