package org.ldpcfit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.receiver.SnrSearch;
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
        .resideOutsideOfPackage("..kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("org.ldpcfit.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Anything else that modules share is public, and promised. */
  @Test
  void modulesShareOnlyTheListedInternals() {
    Set<String> shared =
        Set.of(
            "se.internal.text",
            "se.internal.numeric",
            "se.internal.filter",
            "se.internal.graph",
            "se.internal.threads",
            "code.internal",
            "io.internal.file",
            "io.internal.text",
            "io.internal.array");
    assertThat(foreignInternals(CLASSES.stream())).isSubsetOf(shared);
  }

  @Test
  void commandsUseOnlyWhatAnyProgramCanUse() {
    assertThat(foreignInternals(CLASSES.stream().filter(type -> module(type).equals("cli"))))
        .containsExactly("se.internal.text");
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
                        SnrSearch.class))))
        .check(CLASSES);
  }

  private static Set<String> foreignInternals(Stream<JavaClass> origins) {
    return origins
        .flatMap(
            origin ->
                origin.getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass().getBaseComponentType())
                    .filter(
                        target ->
                            target.getName().matches("org\\.ldpcfit\\..*\\.internal\\..*")
                                && !module(target).equals(module(origin))))
        .map(target -> target.getPackageName().replace("org.ldpcfit.", ""))
        .collect(Collectors.toSet());
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }
}
