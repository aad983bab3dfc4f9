package org.stridesim.driver;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String API = "org.stridesim.api";
  private static final String CLI = "org.stridesim.driver.cli";

  private static final String[] MODELS = {
    "org.stridesim.wse..",
    "org.stridesim.queueing..",
    "org.stridesim.datacenter..",
    "org.stridesim.lp.devstone..",
    "org.stridesim.lp.phold.."
  };

  private static final JavaClasses STRIDE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("/bench/"))
          .importPackages("org.stridesim");

  @Test
  void theKernelAndTheModelsKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages(API, "org.stridesim.driver..", "org.stridesim.partitioning..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..", API, "org.stridesim.driver..")
        .check(STRIDE);
  }

  @Test
  void modelsKnowNothingOfPartitionsOrProtocols() {
    noClasses()
        .that()
        .resideInAnyPackage(MODELS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.stridesim.lp.internal..")
        .check(STRIDE);
  }

  @Test
  void modelsAreFoundOnlyThroughTheServiceLoader() {
    noClasses()
        .that()
        .resideOutsideOfPackages(MODELS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(MODELS)
        .check(STRIDE);
  }

  @Test
  void theCommandLineReachesTheEngineOnlyThroughTheApi() {
    String[] beside =
        Stream.of("cli", "jars", "launch", "rng", "template", "text")
            .map(name -> "org.stridesim.driver." + name)
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAnyPackage(beside)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "org.stridesim.driver..", "org.stridesim..internal..", "org.apache.spark..")
                .and(not(resideInAnyPackage(beside)))
                .and(not(resideInAnyPackage("..lp.internal.text", "..lp.internal.generator"))))
        .check(STRIDE);
  }

  @Test
  void onlyTheCommandLinePrintsOrEndsTheJvm() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(CLI, "picocli..")
        .check(STRIDE);
  }

  @Test
  void theApiShowsNothingInternal() {
    for (JavaClass type : STRIDE.that(resideInAPackage(API))) {
      for (JavaMember member : type.getMembers()) {
        if (type.getModifiers().contains(PUBLIC) && member.getModifiers().contains(PUBLIC)) {
          assertThat(member.getAllInvolvedRawTypes())
              .as(member.getFullName())
              .filteredOn(
                  used ->
                      !used.getName()
                          .matches("org\\.apache\\.spark\\.sql\\.(SparkSession|Dataset|Row)"))
              .noneMatch(used -> used.getName().matches(".*\\.(driver|internal|apache)\\..*"));
        }
      }
    }
  }

  @Test
  void onlyOnePackageOfTheDriverRunsSparkJobs() {
    noClasses()
        .that()
        .resideInAnyPackage(API, "org.stridesim.driver..")
        .and()
        .resideOutsideOfPackage("org.stridesim.driver.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark.rdd..", "org.apache.spark.scheduler..", "scala.collection..")
        .check(STRIDE);
  }

  @Test
  void arrowsPointOneWay() {
    // The command line keeps the package by which spark-submit knows its main class.
    JavaClasses belowTheCommandLine = STRIDE.that(not(resideInAPackage(CLI)));
    slices().matching("org.stridesim.(*)..").should().beFreeOfCycles().check(belowTheCommandLine);
    slices().matching("org.stridesim.driver.(*)..").should().beFreeOfCycles().check(STRIDE);
    slices().matching("org.stridesim.lp.internal.(*)..").should().beFreeOfCycles().check(STRIDE);
  }
}
