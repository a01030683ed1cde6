package org.mcpp.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

/** The rules between the modules. A rule that matches no class fails, so an empty scan cannot pass. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mcpp");
    private static final String[] PROVIDERS = {
        "org.mcpp.io..", "org.mcpp.solver..", "org.mcpp.heuristics..", "org.mcpp.fleet.."
    };
    private static final String[] HOSTS = {"org.mcpp.app..", "org.mcpp.engine..", "org.mcpp.bench.."};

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
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PROVIDERS)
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
    void theApiHasNoPublicRecords() {
        noClasses()
                .that()
                .resideInAnyPackage("org.mcpp.model", "org.mcpp.api", "org.mcpp.engine")
                .and()
                .arePublic()
                .should()
                .beRecords()
                .check(ALL);
    }

    @Test
    void packagesFormNoCycleAndThrowNoBareExceptions() {
        slices().matching("org.mcpp.(**)").should().beFreeOfCycles().check(ALL);
        GeneralCodingRules.NO_CLASSES_SHOULD_THROW_GENERIC_EXCEPTIONS.check(ALL);
    }
}
