package org.stridesim.driver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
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
          .importPackages("org.stridesim");

  @Test
  void theKernelAndTheModelsKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.stridesim.driver..", "org.stridesim.partitioning..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..", "org.stridesim.driver..")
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
  void arrowsPointOneWay() {
    slices().matching("org.stridesim.(*)..").should().beFreeOfCycles().check(STRIDE);
    slices().matching("org.stridesim.lp.internal.(*)..").should().beFreeOfCycles().check(STRIDE);
  }
}
