package org.scarp.driver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.scarp");

  @Test
  void everyVectorOperationIsUsedOnceBeforehand() {
    Map<Boolean, Set<String>> operations =
        CLASSES.stream()
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().getName().endsWith("vector.FloatVector"))
            .collect(
                Collectors.partitioningBy(
                    call -> call.getOriginOwner().getSimpleName().equals("VectorOperations"),
                    Collectors.mapping(JavaMethodCall::getName, Collectors.toSet())));
    operations.get(false).removeAll(Set.of("fromArray", "zero"));
    assertThat(operations.get(false)).contains("sqrt").isSubsetOf(operations.get(true));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.scarp.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "ground, ''",
    "sampler, ''",
    "files, ''",
    "fem, ground",
    "lem, ground",
    "model, ground sampler fem lem",
    "studyfile, ground sampler fem lem model files",
    "results, ground sampler fem lem model files",
    "report, ground sampler fem lem model files results"
  })
  void aModuleKnowsOnlyThoseBelowIt(String module, String below) {
    assertThat(
            CLASSES.stream()
                .filter(type -> moduleOf(type).equals(module))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(each -> each.getTargetClass().getBaseComponentType())
                .filter(type -> type.getName().startsWith("org.scarp."))
                .map(ArchitectureTest::moduleOf)
                .distinct())
        .contains(module)
        .isSubsetOf((module + " " + below).split(" ", -1));
  }

  private static String moduleOf(JavaClass type) {
    return type.getPackageName().replaceFirst("org\\.scarp\\.(\\w+).*", "$1");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theKindsOfModelAnswerForThemselves() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.scarp.results..",
            "org.scarp.report..",
            "org.scarp.driver..",
            "org.scarp.api",
            "org.scarp.model.study")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..model.elements", "..model.slices", "..model.wedge", "..model.custom")
        .check(CLASSES);
  }

  @Test
  void theReadersOfSiteDataKnowNoStudyAndNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.scarp.studyfile.survey..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.scarp.fem..",
            "org.scarp.lem..",
            "org.scarp.model.study",
            "org.scarp.studyfile.reader")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.spark.., org.scarp.driver.spark org.scarp.api",
    "org.apache.parquet.., org.scarp.results.parquet",
    "org.dhatim.., org.scarp.studyfile.survey.table",
    "org.snakeyaml.., org.scarp.studyfile..",
    "com.fasterxml.jackson.., org.scarp.files org.scarp.studyfile.. org.scarp.results.. org.scarp.driver.. org.scarp.api",
    "jdk.incubator.vector.., ..simd"
  })
  void aLibraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackages(home.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }
}
