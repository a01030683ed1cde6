package org.mcpp.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.implement;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.PlanWriter;

/** The rules between the modules. A rule that matches no class fails, so an empty scan cannot pass. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mcpp");
    private static final String[] PROVIDERS = {
        "org.mcpp.io..", "org.mcpp.solver..", "org.mcpp.heuristics..", "org.mcpp.fleet.."
    };
    private static final String[] EXPORTED = {
        "org.mcpp.model",
        "org.mcpp.model.vehicles",
        "org.mcpp.api",
        "org.mcpp.engine",
        "org.mcpp.reduction",
        "org.mcpp.testkit"
    };
    private static final String[] HOSTS = {
        "org.mcpp.app..", "org.mcpp.engine..", "org.mcpp.bench..", "org.mcpp.fetch..", "org.mcpp.planner.."
    };

    /** Returns the folders of the modules that have main sources. */
    private static List<Path> modules() throws IOException {
        try (Stream<Path> folders = Files.walk(Manual.ROOT, 2)) {
            List<Path> modules = folders.filter(folder -> !folder.startsWith(Manual.ROOT.resolve("examples")))
                    .filter(folder -> Files.exists(folder.resolve("src/main/java")))
                    .toList();
            assertTrue(modules.size() > 15, modules.toString());
            return modules;
        }
    }

    private static List<String> clauses(Path module, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(module.resolve("src/main/java/module-info.java")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<Path> modulesIn(String group) throws IOException {
        return modules().stream()
                .filter(module -> Manual.ROOT.resolve(group).equals(module.getParent()))
                .toList();
    }

    @Test
    void theRootHoldsAtMostEightModules() throws IOException {
        List<Path> atRoot = modulesIn("");
        assertTrue(!atRoot.isEmpty() && atRoot.size() <= 8, atRoot.toString());
    }

    private static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path module : modules()) {
            try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                files.filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
                        .forEach(sources::add);
            }
        }
        assertTrue(sources.size() > 200, sources.size() + " sources");
        return sources;
    }

    /** Returns the keys that more than some number of main source files share. */
    private static List<Path> sharedByMoreThan(int most, Function<Path, Path> key) throws IOException {
        Map<Path, Long> counts = mainSources().stream().collect(Collectors.groupingBy(key, Collectors.counting()));
        return counts.keySet().stream().filter(each -> counts.get(each) > most).toList();
    }

    @Test
    void noPackageHasMoreThan25Files() throws IOException {
        assertEquals(List.of(), sharedByMoreThan(25, Path::getParent));
    }

    @Test
    void atMostThreeClassNamesAreUsedTwice() throws IOException {
        List<Path> twins = sharedByMoreThan(1, Path::getFileName);
        assertTrue(twins.size() <= 3, twins.toString());
    }

    @Test
    void noInternalModuleDependsOnAPlugin() throws IOException {
        Set<String> plugins = new TreeSet<>();
        for (Path module : modulesIn("plugins")) {
            plugins.addAll(clauses(module, "(?m)^module (\\S+)"));
        }
        assertFalse(plugins.isEmpty() || modulesIn("internal").isEmpty());
        for (Path module : modulesIn("internal")) {
            List<String> needed = clauses(module, "requires (?:\\w+ )*(\\S+);");
            assertEquals(List.of(), needed.stream().filter(plugins::contains).toList(), module.toString());
        }
    }

    @Test
    void noReaderDependsOnTheWriters() {
        noClasses()
                .that(implement(InstanceReader.class).or(implement(OverlayReader.class)))
                .should()
                .transitivelyDependOnClassesThat(implement(PlanWriter.class)
                        .or(implement(InstanceWriter.class))
                        .or(resideInAPackage("org.mcpp.output..")))
                .check(ALL);
    }

    @Test
    void scansTheWholeProduct() {
        assertTrue(ALL.size() > 200, ALL.size() + " classes");
    }

    @Test
    void theModelAndTheApiNeedNothingElse() {
        classes()
                .that()
                .resideInAPackage("org.mcpp.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.mcpp.model..", "java..", "org.jspecify..")
                .check(ALL);
        classes()
                .that()
                .resideInAPackage("org.mcpp.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.mcpp.api..", "org.mcpp.model..", "java..", "org.jspecify..")
                .check(ALL);
    }

    @Test
    void theCoreNamesNoProviderAndNoProviderNamesTheCore() {
        noClasses()
                .that()
                .resideInAnyPackage(HOSTS)
                .and()
                .resideOutsideOfPackage("org.mcpp.planner..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PROVIDERS)
                .check(ALL);
        // The planner draws with the map page's code.
        noClasses()
                .that()
                .resideInAPackage("org.mcpp.planner..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(PROVIDERS).and(not(resideInAPackage("org.mcpp.io.page"))))
                .check(ALL);
        noClasses()
                .that()
                .resideOutsideOfPackages(HOSTS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HOSTS)
                .check(ALL);
    }

    @Test
    void theHeuristicsKnowNothingOfStreets() {
        noClasses()
                .that()
                .resideInAPackage("org.mcpp.heuristics..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.mcpp\\.(model\\.(Network|Problem|Route)|reduction\\..*)")
                .check(ALL);
    }

    @Test
    void onlyTheAppUsesLogbackAndTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mcpp.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ch.qos.logback..", "picocli..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(ALL);
    }

    @Test
    void onlyFetchCallsOtherServers() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.mcpp.fetch..", "org.mcpp.standins..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*URLConnection|.*Socket)")
                .check(ALL);
    }

    /** A further one would be a promise that neither the API's baseline nor the check of its Javadoc knows of. */
    @Test
    void onlyTheKnownPackagesAreExportedToEveryone() throws IOException {
        Set<String> exported = new TreeSet<>();
        for (Path module : modules()) {
            exported.addAll(clauses(module, "exports (\\S+);"));
        }
        assertEquals(Set.of(EXPORTED), exported);
    }

    /** A record cannot gain a component, and a class that others extend cannot safely gain a method. */
    @Test
    void exportedClassesAreFinalAndNoRecords() {
        classes()
                .that()
                .resideInAnyPackage(EXPORTED)
                .and()
                .arePublic()
                .and()
                .areNotInterfaces()
                .should()
                .notBeRecords()
                .andShould()
                .haveModifier(JavaModifier.FINAL)
                .check(ALL);
    }

    @Test
    void packagesFormNoCycleAndThrowNoBareExceptions() {
        slices().matching("org.mcpp.(**)").should().beFreeOfCycles().check(ALL);
        GeneralCodingRules.NO_CLASSES_SHOULD_THROW_GENERIC_EXCEPTIONS.check(ALL);
    }
}
