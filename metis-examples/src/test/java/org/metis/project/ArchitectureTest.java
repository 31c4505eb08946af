package org.metis.project;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.metis.testing.RealData;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(classes("core"), classes("baselines"), classes("io"), classes("examples"));
  private static final String[] COMMAND = {
    "org.metis.cli",
    "org.metis.json",
    "org.metis.study",
    "org.metis.report",
    "org.metis.generate",
    "org.metis.examples"
  };
  private static final String[] EXPORTED =
      ModuleFinder.of(classes("core"), classes("baselines"), classes("io")).findAll().stream()
          .flatMap(module -> module.descriptor().exports().stream())
          .map(ModuleDescriptor.Exports::source)
          .toArray(String[]::new);

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theCommandUsesOnlyTheExportedApi() {
    noClasses()
        .that()
        .resideInAnyPackage(COMMAND)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.metis..")
                .and(not(resideInAnyPackage(COMMAND)))
                .and(not(resideInAnyPackage(EXPORTED))))
        .check(ALL);
  }

  @Test
  void ourOwnStrategiesUseOnlyWhatAnOutsiderCan() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.metis", "org.metis.forecast", "org.metis.adoption", "org.metis.best")
        .should()
        .dependOnClassesThat(resideInAPackage("org.metis..").and(not(resideInAnyPackage(EXPORTED))))
        .check(ALL);
  }

  @Test
  void theLibraryNeverPrintsExitsOrConnects() {
    noClasses()
        .that()
        .resideOutsideOfPackages(COMMAND)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(URL|.*Socket.*|.*Connection|http\\..*)")
        .check(ALL);
  }

  @Test
  void coreKnowsNoFiles() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "javax.xml..")
        .check(new ClassFileImporter().importPaths(classes("core"), classes("baselines")));
  }

  private static Path classes(String module) {
    return RealData.root().resolve("metis-" + module + "/target/classes");
  }
}
