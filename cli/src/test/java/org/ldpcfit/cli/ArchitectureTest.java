package org.ldpcfit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.se.internal.evolution.DensityEvolution;
import org.ldpcfit.se.internal.evolution.Trajectory;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ldpcfit");

  @Test
  void dataFlowsOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        List.of("se", "io", "optimizer", "code", "receiver", "report", "workflow", "cli")) {
      layers = layers.layer(name).definedBy("org.ldpcfit." + name + "..");
    }
    layers
        .whereLayer("se")
        .mayNotAccessAnyLayer()
        .whereLayer("io")
        .mayOnlyAccessLayers("se")
        .whereLayer("optimizer")
        .mayOnlyAccessLayers("se", "code", "receiver")
        .whereLayer("code")
        .mayOnlyAccessLayers("se", "io")
        .whereLayer("receiver")
        .mayOnlyAccessLayers("se", "code")
        .whereLayer("workflow")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void libraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void vectorApiStaysInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..kernel.vector")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }

  @Test
  void onlyTheReceiverKnowsItsKernels() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ldpcfit.receiver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.kernel..", "..internal.detect..", "..internal.linear..")
        .check(CLASSES);
  }

  /** A public type may hand its work to an internal one that takes it as an argument. */
  @Test
  void publicPackagesDependOneWay() {
    slices()
        .matching("org.ldpcfit.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("..internal.."))
        .check(CLASSES);
  }

  @Test
  void chartsDesignNothing() {
    noClasses()
        .that()
        .resideInAPackage("..report..")
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(
                HasOwner.Predicates.With.owner(
                    JavaClass.Predicates.belongToAnyOf(
                        Designer.class,
                        DensityEvolution.class,
                        Trajectory.class,
                        SnrFinder.class))))
        .check(CLASSES);
  }
}
