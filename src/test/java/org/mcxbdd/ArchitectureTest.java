package org.mcxbdd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("org.mcxbdd");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.mcxbdd.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theReferenceClientKnowsNothingOfWhatJudgesIt() {
        noClasses()
                .that()
                .resideInAPackage("org.mcxbdd.client..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.mcxbdd.rules..",
                        "org.mcxbdd.elements..",
                        "org.mcxbdd.server..",
                        "org.mcxbdd.run..",
                        "org.mcxbdd.cell..")
                .check(SOURCE);
    }

    @Test
    void codecsRulesAndOfflineChecksOpenNoSocket() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.mcxbdd.codec..", "org.mcxbdd.rules..", "org.mcxbdd.elements..", "org.mcxbdd.offline..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.mcxbdd\\.transport\\..*|io\\.netty\\.bootstrap\\..*|java\\.(net|nio\\.channels)\\.\\w*(Socket|SocketChannel|DatagramChannel)")
                .check(SOURCE);
    }

    @Test
    void thePublicPackageStandsAlone() {
        classes()
                .that()
                .resideInAPackage("org.mcxbdd.api")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.mcxbdd.api",
                        "java..",
                        "org.hamcrest",
                        "org.jspecify..",
                        "org.junit.platform.commons.annotation")
                .check(SOURCE);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(SOURCE);
    }
}
