package org.aleator.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.aleator.api.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two bars that meet at a loaded node. The horizontal one carries P, and stretches by P·L/EA. */
class TrussTest extends Studies {
  private static final String TRUSS =
      """
      version: 1
      nodes: {a: [0, 0], b: [2, 0], c: [2, 1]}
      bars: {1: {nodes: [a, b], ea: 1e6}, 2: {nodes: [b, c], ea: 1e6}}
      supports: {a: [x, y], c: [x, y]}
      """;

  private static final String LOAD = "loads: [{node: b, force: [1, 0], times: P}]";

  private Findings solve(String test, String truss, String rest) throws IOException {
    Files.writeString(folder.resolve("truss.yaml"), test);
    return job(open("method: form, truss: {file: truss.yaml, " + truss + "}, " + rest)).run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          displacement: {nodes: b, component: x} | 0.0026
          displacement: {}                       | 0.0026
          strain: {bars: [1]}                    | 0.0013
          force: {}                              | 1300
          """)
  void eachQuantityGivesTheClosedForm(String watched, double limit) throws IOException {
    assertEquals(
        3,
        figure(
            solve(
                TRUSS,
                LOAD + ", " + watched,
                "variables: {P: {distribution: normal, mean: 1000, std: 100}}, fails-above: "
                    + limit),
            "beta"),
        1e-3);
  }

  /**
   * Both bars take their EA from one load, whose error of 2% they share. The node's displacement
   * along the diagonal does too.
   */
  @Test
  void identifiedStiffnessesKeepTheirCorrelation() throws IOException {
    Files.writeString(folder.resolve("strains.csv"), "bar,L\n1,0.001\n2,0.002\n");
    String test =
        TRUSS.replace("2: {nodes: [b, c], ea: 1e6}", "2: {nodes: [b, c], ea: 5e5}")
            + "load-cases: {L: [{node: b, force: [1000, -1000]}]}\n"
            + "strains: {file: strains.csv}\n"
            + "noise: {strain: 1e-8, load: 0.02}\n";
    Findings found =
        solve(
            test,
            "loads: [{node: b, force: [1000, -1000]}], displacement: {nodes: b}",
            "fails-above: " + 0.002 * Math.sqrt(2) * Math.exp(0.06));
    // Independent errors would give 3·√2.
    assertEquals(3, figure(found, "beta"), 0.1);
  }

  @Test
  void aBarThatTheTestLeavesOpenMustBeGiven() throws IOException {
    Files.writeString(folder.resolve("strains.csv"), "bar,L\n1,0.001\n2,0\n");
    String test =
        TRUSS
            + "load-cases: {L: [{node: b, force: [1000, 0]}]}\n"
            + "strains: {file: strains.csv}\n"
            + "noise: {strain: 1e-6, load: 0.02}\n";
    String rest = "variables: {P: 1000, idle: 3}, fails-above: 0.0021";
    assertRefused("stiffness of bar 2", () -> solve(test, LOAD + ", displacement: {}", rest));
    assertWarns(
        "'idle' is used nowhere", solve(test, LOAD + ", displacement: {}, bars: {2: 1e6}", rest));
  }

  @Test
  void aFieldCanGiveTheStiffness() throws IOException {
    Files.writeString(folder.resolve("truss.yaml"), TRUSS);
    Files.writeString(folder.resolve("bars.csv"), "id,x\n1,0\n2,1\n");
    Findings found =
        job(open(
                "method: form, variables: {P: 1000}, fails-above: 0.004, truss: {file: truss.yaml,"
                    + " ea: EA, displacement: {}, "
                    + LOAD
                    + "}",
                "mesh: bars.csv",
                "regions: {all: {correlation: {model: exponential, theta: 2}, properties: {EA:"
                    + " {distribution: normal, mean: 1e6, cov: 0.125}}}}"))
            .run();
    assertEquals(4, figure(found, "beta"), 1e-3);
  }
}
