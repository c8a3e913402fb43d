package org.aleator.it;

import static org.aleator.it.Reliabilities.EXAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.Reliability;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.RunException;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.spi.ResponseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CalculiX as the solver, OpenTURNS as the peer, and the examples. */
class ReliabilityPeerIT extends Hosted {
  private static final String CUBE =
      """
      *NODE, NSET=All
      1, 0, 0, 0
      2, 1, 0, 0
      3, 1, 1, 0
      4, 0, 1, 0
      5, 0, 0, 1
      6, 1, 0, 1
      7, 1, 1, 1
      8, 0, 1, 1
      *ELEMENT, TYPE=C3D8, ELSET=Cube
      1, 1, 2, 3, 4, 5, 6, 7, 8
      *NSET, NSET=Base
      1, 2, 3, 4
      *NSET, NSET=Top
      5, 6, 7, 8
      *MATERIAL, NAME=Soil
      *ELASTIC
      1000., 0.
      *DENSITY
      1e-3
      *SOLID SECTION, ELSET=Cube, MATERIAL=Soil
      *BOUNDARY
      Base, 1, 3
      *AMPLITUDE, NAME=gust
      0., 1., 100., 1.
      """;
  private static final String PRESSED = "*STEP\n*STATIC\n*CLOAD\nTop, 3, -{{force}}\n*END STEP\n";

  private int runs;

  private Reliability.Job job(Reliability study) {
    return study.in(folder.resolve("out-" + runs++));
  }

  private Reliability study(String text) throws IOException {
    return aleator
        .service(ReliabilityProvider.class)
        .open(Files.writeString(folder.resolve("study.yaml"), "version: 1\n" + text));
  }

  private static double figure(Findings findings, String key) {
    return ((Number) findings.summary().get(key)).doubleValue();
  }

  private Reliability cube(String steps, String entries) throws Exception {
    Programs.require("which", "ccx");
    Files.writeString(folder.resolve("cube.inp"), CUBE + steps);
    return study(
        "mesh: cube.inp\n"
            + "support: centroid\n"
            + "regions: {all: {correlation: {model: exponential, theta: 2}, properties: {E:"
            + " {distribution: lognormal, mean: 1000, cov: 0.3}}}}\n"
            + "reliability: {variables: {force: {distribution: lognormal, mean: 1, cov: 0.2}}, "
            + entries
            + "}");
  }

  /**
   * The top sinks by 4·force/E, which is lognormal. A later step's mode shapes are no
   * displacements.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          displacement: {nodes: Top, component: z}                        | fails-above: 0.012  | true
          displacement: {nodes: [5, 7], component: z, average: true}      | fails-below: -0.012 | true
          displacement: {nodes: base, relative-to: Top, component: z}     | fails-above: 0.012  | true
          stress: {elements: Cube}                                        | fails-above: 7      | false
          """)
  void calculixGivesTheClosedFormsBeta(String watched, String limit, boolean dependsOnE)
      throws Exception {
    Findings found =
        job(cube(
                PRESSED + "*STEP\n*FREQUENCY\n2\n*END STEP\n",
                "method: form, calculix: {" + watched + "}, " + limit))
            .run();
    double force = Math.log(1.04);
    double modulus = dependsOnE ? Math.log(1.09) : 0;
    assertEquals(
        (Math.log(dependsOnE ? 3 : 1.75) + (force - modulus) / 2) / Math.sqrt(force + modulus),
        figure(found, "beta"),
        1e-3);
  }

  @Test
  void calculixFollowsEachHistory() throws Exception {
    Reliability study =
        cube(
            "*STEP, NLGEOM\n"
                + "*STATIC, DIRECT\n"
                + "1., 15.\n"
                + "*CLOAD, AMPLITUDE=gust\n"
                + "Top, 3, 1e-3\n"
                + "*END STEP\n",
            "samples: 2, fails-above: 1, calculix: {stress: {elements: 1, component: zz, signed:"
                + " true}}, histories: {time: {step: 1, points: 64}, channels: {gust: {spectrum:"
                + " {form: jonswap, peak: 0.15 Hz}, std: 1}}}");
    Findings found = job(study).run();
    assertEquals(
        4e-3
            * Arrays.stream(study.histories().orElseThrow().realization(1).values("gust"), 1, 16)
                .max()
                .orElseThrow(),
        Reliabilities.responses(found)[1],
        1e-6);
    assertTrue(
        found.warnings().stream().anyMatch(warning -> warning.contains("'force' is used nowhere")));
  }

  @Test
  void calculixIsNotBelievedAfterAnErrorOrAboutAMissingNode() throws Exception {
    String watched = "samples: 2, fails-above: 1, calculix: {displacement: {nodes: %s}}";
    assertThrows(
        RunException.class,
        job(
                cube(
                    PRESSED + "*STEP\n*STATIC\n*CLOAD\nNowhere, 3, 1.\n*END STEP\n",
                    watched.formatted("Top")))
            ::run);
    assertThrows(RunException.class, job(cube(PRESSED, watched.formatted("[5, 99]")))::run);
    assertTrue(
        assertThrows(
                RunException.class,
                job(cube(PRESSED.replace("*CLOAD", "*CLAOD"), watched.formatted("Top")))::run)
            .getMessage()
            .contains("skipped the card"));
    assertThrows(
        InputException.class,
        job(cube(PRESSED.replace("*STATIC", "*STEADY STATE DYNAMICS"), watched.formatted("Top")))
            ::run);
    assertThrows(
        InputException.class,
        job(cube(PRESSED, watched.formatted("Top").replace("above: 1", "below: -1")))::run);
    assertTrue(
        assertThrows(InputException.class, job(cube(PRESSED, watched.formatted("Tops")))::run)
            .getMessage()
            .contains("TOP"));
  }

  @Test
  void aNonLinearLimitStateAgreesWithOpenTurns() throws Exception {
    double[] peer =
        Arrays.stream(
                Programs.run(
                        folder,
                        Programs.pythonWith("openturns"),
                        Programs.RESOURCES.resolve("openturns_column.py"))
                    .succeeded()
                    .strip()
                    .split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    ResponseSolver column =
        at ->
            4 * at.variable("moment") / (8.6 * 25 * 25 * at.variable("yield"))
                + Math.pow(at.variable("axial") / (8.6 * 25 * at.variable("yield")), 2);
    for (String method : List.of("form", "importance, samples: 20000", "subset, runs: 20")) {
      Findings found =
          job(study(
                  """
                  reliability: {method: %s, fails-above: 1, correlation: [[axial, moment, 0.5]], variables: {
                    axial: {distribution: normal, mean: 400, std: 80}, moment: {distribution: normal, mean: 1600, std: 320},
                    yield: {distribution: weibull, mean: 5, cov: 0.1}}}
                  """
                      .formatted(method)))
              .solver(column)
              .run();

      if (method.equals("form")) {
        assertEquals(peer[0], figure(found, "beta"), 1e-3);
      } else {
        assertEquals(
            peer[1],
            figure(found, "pf"),
            4 * peer[1] * Math.hypot(peer[2], figure(found, "pf-cov")));
      }
    }
  }

  @Test
  void openTurnsRunsItsOwnFormThroughTheAdjoint() throws Exception {
    Programs.require("cc", "--version");
    Programs.Result peer =
        NativeHosts.run(
            folder,
            Map.of("PYTHONPATH", Programs.HOME.resolve("lib/python")),
            Programs.pythonWith("openturns"),
            "-B",
            EXAMPLES.resolve("form/openturns_form.py"));
    Findings found =
        job(aleator.service(ReliabilityProvider.class).open(EXAMPLES.resolve("form/study.yaml")))
            .run();
    assertEquals(Double.parseDouble(peer.succeeded()), figure(found, "beta"), 1e-3);
    assertFalse(peer.err().contains("finite difference"), peer.err());
    aleator.service(Exporter.class).write(found, folder.resolve("written"), true);
    assertEquals(100, inspect(folder.resolve("written/design-point.vtu")).get("elements"));
  }

  /** A few plain samples each, as the whole examples take minutes. */
  @ParameterizedTest
  @CsvSource({"footings, 0, 0.03", "cable, 1.2e6, 1.7e6", "wildlife, 0, 1", "truss, 4e-4, 1.2e-3"})
  void eachExampleSolves(String name, double least, double most) throws Exception {
    Programs.require("which", name.equals("footings") ? "ccx" : "python3");
    Study study =
        aleator.service(StudyReader.class).read(EXAMPLES.resolve(name).resolve("study.yaml"));
    Reliability few =
        aleator
            .service(ReliabilityProvider.class)
            .open(
                study.with(
                    "reliability",
                    study
                        .settings()
                        .get("reliability")
                        .with("method", "monte-carlo")
                        .with("samples", 4)));
    Findings found = job(few).run();
    assertEquals(
        List.of(),
        found.warnings().stream().filter(warning -> !warning.startsWith("With a CoV")).toList());
    assertTrue(
        Arrays.stream(Reliabilities.responses(found))
            .allMatch(response -> response >= least && response <= most));
  }
}
