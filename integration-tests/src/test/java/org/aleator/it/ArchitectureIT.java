package org.aleator.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
  private static final List<String> LAYERS =
      List.of(
          "api",
          "numerics",
          "mesh",
          "field",
          "history",
          "truss",
          "study",
          "report",
          "reliability",
          "bridge",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> location.contains("/classes/org/aleator/"))
          .importPaths(
              LAYERS.stream()
                  .map(layer -> Programs.ROOT.resolve("bundles/" + layer + "/target/classes"))
                  .toList());

  @Test
  void everyBundleHasALayer() throws IOException {
    assertEquals(
        LAYERS.stream().sorted().toList(), Programs.names(Programs.ROOT.resolve("bundles")));
  }

  @Test
  void dependenciesRunOneWay() {
    String[] packages =
        LAYERS.stream().map(layer -> "org.aleator." + layer + "..").toArray(String[]::new);
    for (int k = 1; k < packages.length; k++) {
      noClasses()
          .that()
          .resideInAPackage(packages[k - 1])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, k, packages.length))
          .check(CLASSES);
    }
    for (String layer : List.of("mesh", "field", "history", "truss", "report", "reliability")) {
      slices().matching("org.aleator." + layer + ".(*)").should().beFreeOfCycles().check(CLASSES);
    }
  }

  @Test
  void theApiUsesNoThirdPartyType() {
    classes()
        .that()
        .resideInAPackage("org.aleator.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.aleator.api..", "java..", "org.jspecify..", "org.osgi.annotation..")
        .check(CLASSES);
  }

  @Test
  void bundlesWorkWithoutAFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.aleator.field.container")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.osgi.framework..")
        .check(CLASSES);
  }
}
