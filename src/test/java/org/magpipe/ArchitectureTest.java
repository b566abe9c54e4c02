package org.magpipe;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.magpipe.compatibility.CompatibilityTest;
import org.magpipe.compatibility.JavaSurface;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.magpipe");
    private static final String[] SHELL = packages("pipeline", "ledger", "broker", "remote", "console", "cli");
    private static final String[] DOMAIN = packages(
            "finding",
            "resource",
            "text",
            "marc",
            "catalogue",
            "sheet",
            "tracklist",
            "lookup",
            "media",
            "folder",
            "fixity",
            "derive",
            "plan",
            "lifecycle",
            "classify",
            "stru",
            "manuscript",
            "mag",
            "mets",
            "validation");

    /** The dependencies that closed a cycle in the first release. Its public signatures hold them there. */
    private static final Set<String> RELEASED_CYCLES = Set.of("folder -> plan");

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.magpipe." + name + "..").toArray(String[]::new);
    }

    @Test
    void onlyThePipelineAndItsShellsKnowCamelJmsOrJdbc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SHELL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.camel..", "jakarta.jms..", "org.apache.activemq..", "java.sql..", "org.jdbi..")
                .check(PRODUCT);
    }

    @Test
    void theDomainKnowsNothingOfTheShells() {
        noClasses()
                .that()
                .resideInAnyPackage(DOMAIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SHELL)
                .check(PRODUCT);
    }

    @Test
    void noNewCycleTiesPackagesTogether() {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass type : PRODUCT) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target ->
                            PRODUCT.contain(target.getName()) && !area(target).equals(area(type)))
                    .filter(target -> !RELEASED_CYCLES.contains(area(type) + " -> " + area(target)))
                    .forEach(target -> uses.computeIfAbsent(area(type), any -> new TreeSet<>())
                            .add(area(target)));
        }

        assertThat(uses).hasSizeGreaterThan(20);
        assertThat(uses.keySet().stream()
                        .flatMap(from -> uses.get(from).stream()
                                .filter(to -> reaches(uses, to, from, new HashSet<>()))
                                .map(to -> from + " -> " + to)))
                .isEmpty();
    }

    private static String area(JavaClass type) {
        return JavaSurface.shorten(type.getPackageName());
    }

    private static boolean reaches(Map<String, Set<String>> uses, String from, String to, Set<String> seen) {
        return from.equals(to)
                || (seen.add(from)
                        && uses.getOrDefault(from, Set.of()).stream().anyMatch(next -> reaches(uses, next, to, seen)));
    }

    @Test
    void aNewTypeIsPackagePrivateOrMarkedInternal() throws IOException {
        Set<String> released = CompatibilityTest.released("java").stream()
                .map(line -> line.split(" ")[0])
                .collect(Collectors.toSet());

        assertThat(JavaSurface.publicTypes().stream()
                        .map(type -> JavaSurface.shorten(type.getName()))
                        .filter(name -> !released.contains(name)))
                .isEmpty();
    }

    @Test
    void everyStepOfEveryRouteHasAnIdOfItsOwn() throws IOException {
        List<RouteSteps.Step> steps = RouteSteps.all();

        assertThat(steps).hasSizeGreaterThan(80).noneMatch(step -> step.id().isEmpty());
        assertThat(steps).extracting(RouteSteps.Step::id).doesNotHaveDuplicates();
    }

    @Test
    void theBuildRouteReadsAsTheDiagram() throws IOException {
        assertThat(RouteSteps.all())
                .filteredOn(step -> step.file().equals("build.yaml"))
                .extracting(RouteSteps.Step::id)
                .containsSubsequence("claim", "gather", "draft", "store", "commit")
                .containsSubsequence("arrange", "derive", "describe", "reconcile", "classify", "structure", "render");
    }
}
