package org.aleator.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.RunException;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.reliability.solver.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods on scalar variables, against closed forms. */
class MethodsTest extends Studies {
  private static final ResponseSolver X = scenario -> scenario.variable("x");

  @Property(tries = 12, seed = "1")
  void formIsExactForCorrelatedLognormalLoadAndResistance(
      @ForAll @DoubleRange(min = 1.2, max = 5) double ratio,
      @ForAll @DoubleRange(min = -0.6, max = 0.8) double correlation)
      throws IOException {
    folder = Files.createTempDirectory("form");
    Findings found =
        run(
            X,
            "method: form, fails-above: r, correlation: [[x, r, "
                + correlation
                + "]], variables: {x: {distribution: lognormal, mean: 1, cov: 0.4}, r:"
                + " {distribution: lognormal, mean: "
                + ratio
                + ", cov: 0.2}}");
    Folders.delete(folder);
    double load = Math.log(1.16);
    double resistance = Math.log(1.04);
    assertEquals(
        (Math.log(ratio) + (load - resistance) / 2)
            / Math.sqrt(load + resistance - 2 * Math.log1p(correlation * 0.08)),
        figure(found, "beta"),
        1e-3);
  }

  @Test
  void theIntervalIsClopperAndPearsons() throws IOException {
    // R's binom.test(5, 50) gives 0.03327509 and 0.21813537.
    AtomicInteger calls = new AtomicInteger();
    Findings found =
        run(scenario -> calls.incrementAndGet(), "samples: 50, fails-above: 45, " + TWO_NORMALS);
    assertEquals(0.03327509, figure(found, "pf-interval", 0), 1e-7);
    assertEquals(0.21813537, figure(found, "pf-interval", 1), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"monte-carlo", "importance"})
  void aTargetCovEndsTheRun(String method) throws IOException {
    Findings found =
        run(X, "method: " + method + ", target-cov: 0.1, fails-above: 2, " + TWO_NORMALS);
    assertProbability(NORMAL.survivalProbability(2), found);
    assertEquals(0.095, figure(found, "pf-cov"), 0.005);
    assertWarns(
        "did not reach 0.01",
        run(
            X,
            "method: "
                + method
                + ", samples: 200, target-cov: 0.01, fails-above: 2, "
                + TWO_NORMALS));
  }

  @ParameterizedTest
  @CsvSource({"latin-hypercube, 5", "sobol, 5", "'{name: preconditioned, terms: 16}', 1.5"})
  void setsReduceTheErrorOfAMeanAndReportIt(String sampling, double gain) throws IOException {
    Findings found =
        run(
            scenario -> Math.exp(0.3 * scenario.variable("x")) + scenario.variable("y"),
            "samples: 1280, fails-above: 2, " + TWO_NORMALS,
            "sampling: " + sampling);
    double error = figure(found, "moments", "response", "mean-error");
    assertTrue(error * gain < 1.05 / Math.sqrt(1280), found.summary().toString());
    assertEquals(
        Math.exp(0.045),
        figure(found, "moments", "response", "mean"),
        4 * error + (sampling.contains("precond") ? 1e-4 : 0));
  }

  @Test
  void withNoFailureThereIsAnUpperBound() throws IOException {
    Findings found = run(X, "samples: 300, fails-above: 9, " + TWO_NORMALS);
    assertEquals(1 - Math.pow(0.05, 1.0 / 300), figure(found, "pf"), 1e-12);
    assertEquals(true, found.summary().get("pf-is-upper-bound"));
    assertEquals(Optional.empty(), found.summary().get("pf-cov"));
    Findings flat =
        run(
            scenario -> Math.min(2, scenario.variable("x")),
            "method: subset, fails-above: 3, " + TWO_NORMALS);
    assertTrue(figure(flat, "pf") > 0 && flat.headline().contains("is below"));
    assertWarns("stopped growing", flat);
  }

  @ParameterizedTest
  @ValueSource(strings = {"monte-carlo, samples: 40000", "subset, samples: 2000, runs: 8"})
  void solvesWithoutAResponseGiveBothBounds(String method) throws IOException {
    Findings found =
        run(
            scenario -> scenario.variable("y") > 2.5 ? Double.NaN : scenario.variable("x"),
            "method: " + method + ", fails-above: 2.5, " + TWO_NORMALS);
    double each = NORMAL.survivalProbability(2.5);
    assertProbability(2 * each - each * each, found);
    assertEquals(figure(found, "pf"), figure(found, "pf-bounds", 1));
    assertEquals(
        each - each * each,
        figure(found, "pf-bounds", 0),
        4 * Math.sqrt(2) * figure(found, "pf-cov") * each);
    assertWarns("gave no response", found);
  }

  @Test
  void importanceSamplingCountsSolvesWithoutAResponse() throws IOException {
    Findings found =
        run(
            scenario -> scenario.variable("y") > 1 ? Double.NaN : scenario.variable("x"),
            "method: importance, samples: 20000, fails-above: 1, " + TWO_NORMALS);
    double each = NORMAL.survivalProbability(1);
    assertProbability(2 * each - each * each, found);
    assertEquals(
        each - each * each, figure(found, "pf-bounds", 0), 4 * figure(found, "pf-cov") * each);
  }

  @Test
  void aSymmetricResponseIsFoundAndItsOtherSideNamed() throws IOException {
    ResponseSolver difference =
        scenario -> Math.abs(scenario.variable("x") - scenario.variable("y"));
    Findings found = run(difference, "method: form, fails-above: 4, " + TWO_NORMALS);
    assertEquals(4 / Math.sqrt(2), figure(found, "beta"), 1e-3);
    assertWarns("opposite", found);
    assertProbability(
        2 * NORMAL.survivalProbability(4 / Math.sqrt(2)),
        run(difference, "method: subset, runs: 6, fails-above: 4, " + TWO_NORMALS));
  }

  /** The load is large in both ways to fail. */
  @Test
  void importanceSamplingCoversAMirrorImageAndItsCrashes() throws IOException {
    String study = "fails-above: 1.75, samples: 4000, " + TWO_NORMALS;
    ResponseSolver eccentric =
        scenario -> 0.4 * scenario.variable("x") + 0.3 * Math.abs(scenario.variable("y"));
    double exact =
        IntStream.range(-4000, 4000)
            .mapToDouble(k -> (k + 0.5) / 500)
            .map(
                y ->
                    NORMAL.density(y)
                        / 500
                        * NORMAL.survivalProbability((1.75 - 0.3 * Math.abs(y)) / 0.4))
            .sum();
    assertProbability(exact, run(eccentric, "method: importance, " + study));
    assertWarns("opposite", run(eccentric, "method: form, " + study));
    ResponseSolver collapsing =
        scenario -> scenario.variable("x") < -2 ? Double.NaN : scenario.variable("x") / 2;
    assertProbability(
        NORMAL.survivalProbability(2) + NORMAL.survivalProbability(3.5),
        run(collapsing, "method: importance, " + study));
  }

  @Test
  void aConstantOrCoarselyRoundedResponseIsNamed() throws IOException {
    assertWarns(
        "the same response", run(scenario -> 0, "samples: 20, fails-above: 1, " + TWO_NORMALS));
    assertWarns(
        "too few digits",
        run(
            scenario ->
                Math.round(
                        1e3 * (100 + 0.4 * scenario.variable("x") + 0.13 * scenario.variable("y")))
                    / 1e3,
            "method: importance, fails-above: 101.2, " + TWO_NORMALS));
  }

  @Test
  void formGivesNoNumberWithoutADesignPoint() {
    assertSays(
        RunException.class,
        "does not change",
        () -> run(scenario -> 1, "method: form, fails-above: 4, " + TWO_NORMALS));
    assertThrows(
        RunException.class,
        () ->
            run(
                scenario -> Math.sin(scenario.variable("x")),
                "method: form, fails-above: 4, " + TWO_NORMALS));
  }

  @Test
  void historiesAndVariablesJoinTheFieldIndependently() throws IOException {
    Findings found =
        run(
            scenario ->
                scenario.variable("x")
                    + scenario.field().value("X", 1)
                    + scenario.history().values("wind")[7],
            "method: subset, runs: 6, fails-above: 5, "
                + TWO_NORMALS
                + ", histories: {time: {step: 0.5, points: 64}, channels: {wind: {spectrum: {form:"
                + " jonswap, peak: 0.3 Hz}, std: 1}}}",
            "grid: {size: [1], cells: [2]}",
            "support: centroid",
            "regions: {all: {correlation: {model: exponential, theta: 2}, properties: {X: "
                + STANDARD
                + "}}}");
    assertProbability(NORMAL.survivalProbability(5 / Math.sqrt(3)), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples: 10                                             | either 'fails-above' or
          fails-above: z                                          | Unknown fails-above 'z'
          fails-above: 1, method: sorm                            | form
          fails-above: 1, sample: 5                               | samples
          fails-above: 1, runs: 5                                 | takes no 'runs'
          fails-above: 1, target-cov: 10                          | Write 10% as 0.1
          fails-above: 1, correlation: [[x, y, 1.2]]              | cannot have the correlation
          fails-above: 1, correlation: [[x, y, 0.2], [y, x, 0.3]] | already known
          fails-above: 1                                          | names no solver
          fails-above: 1, command: python3 solve.py               | without a shell
          fails-above: 1, command: [a], service: b                | command and service
          fails-above: 1, command: [a], files: [missing.txt]      | Cannot read
          fails-above: 1, command: [no-such-program]              | Cannot start 'no-such-program'
          fails-above: 1, service: b, format: csv                 | takes no 'format'
          fails-above: 1, service: b                              | 0 ResponseSolver services
          """)
  void wrongInputIsRefusedAtItsLineAndLeavesNothing(String entries, String words) {
    InputException error =
        assertThrows(InputException.class, () -> job(open(entries + ", " + TWO_NORMALS)).run());
    assertTrue(
        error.getMessage().contains(words) && error.origin().line() == 2, error.getMessage());
    assertEquals(0, folder.toFile().list().length);
  }
}
