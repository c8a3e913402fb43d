package org.aleator.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Findings;
import org.aleator.api.RandomField;
import org.aleator.api.Reliability;
import org.aleator.api.Scenario;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The mean of a Gaussian field over a length L has Vanmarcke's variance, (θ²/2L²)(2L/θ + exp(-2L/θ)
 * - 1).
 */
class FieldMeanTest extends Studies {
  private static final double DEVIATION = Math.sqrt(4.0 / 200 * (10 + Math.exp(-10) - 1));

  private static final ResponseSolver MEAN = scenario -> Rows.mean(scenario.field().values("X"));

  private static String field(int cells, String method) {
    return "grid: {size: [10], cells: ["
        + cells
        + "]}\nmethod: "
        + method
        + "\nregions: {all: {correlation: {model: exponential, theta: 2}, properties: {X: "
        + STANDARD
        + "}}}";
  }

  private static String limit(double probability) {
    return ", fails-above: " + DEVIATION * NORMAL.inverseSurvivalProbability(probability);
  }

  private static ResponseSolver withGradient(int cells, double factor) {
    return new ResponseSolver() {
      @Override
      public double respond(Scenario scenario) {
        return MEAN.respond(scenario);
      }

      @Override
      public Optional<Map<String, double[]>> derivatives(Scenario scenario) {
        return Optional.of(Map.of("X", Rows.of(cells, row -> factor / cells)));
      }
    };
  }

  @Test
  void monteCarloMeetsOneInAHundred() throws IOException {
    Findings found = run(MEAN, "samples: 40000" + limit(1e-2), field(50, "auto"));
    assertProbability(1e-2, found);
    assertEquals(Math.sqrt(0.99 / 400), figure(found, "pf-cov"), 0.006);
    assertEquals(
        DEVIATION, figure(found, "moments", "response", "std"), 4 * DEVIATION / Math.sqrt(80_000));
    assertEquals(
        1,
        figure(found, "moments", "response", "std-error") / (DEVIATION / Math.sqrt(80_000)),
        0.05);
    assertEquals(
        1.645 * DEVIATION, figure(found, "moments", "response", "q95"), 4 * 2.11 * DEVIATION / 200);
  }

  @ParameterizedTest
  @CsvSource({"cholesky, 4", "'{name: karhunen-loeve, modes: 15}', 4", "cholesky, -1.5"})
  void formByDifferencesGivesBeta(String method, double beta) throws IOException {
    assertEquals(
        beta,
        figure(
            run(MEAN, "method: form, fails-above: " + beta * DEVIATION, field(100, method)),
            "beta"),
        1e-3);
  }

  @Test
  void formWithTheSolversGradientTakesAFewSolves() throws IOException {
    Findings found =
        run(
            withGradient(5000, 1),
            "method: form, fails-below: " + -4 * DEVIATION,
            field(5000, "circulant"));
    assertEquals(4, figure(found, "beta"), 1e-3);
    assertTrue(figure(found, "evaluations") < 8);
    assertTrue(found.documents().get("design-point.vtu").contains("NumberOfCells=\"5000\""));
    assertRefused(
        "karhunen-loeve",
        () -> run(MEAN, "method: form, fails-above: 1", field(5000, "circulant")));
  }

  @Test
  void aWrongGradientIsNoticed() throws IOException {
    assertWarns(
        "The gradient is wrong",
        run(withGradient(50, 1.5), "method: form, fails-above: 1", field(50, "auto")));
  }

  @Test
  void importanceSamplingMeetsOneInAHundredMillion() throws IOException {
    assertProbability(
        1e-8,
        run(
            withGradient(200, 1),
            "method: importance, samples: 2000" + limit(1e-8),
            field(200, "auto")));
  }

  /** The mean is linear in the normals, so the adjoint gives it without a realization. */
  private static ResponseSolver quickMean(RandomField field) {
    int cells = field.layout().rowCount();
    double[] weights =
        field.adjoint(
            new double[field.normalCount()], Map.of("X", Rows.of(cells, row -> 1.0 / cells)));
    assertEquals(
        Rows.mean(field.realization(0).values("X")),
        Rows.dot(weights, field.normals(0), weights.length),
        1e-9);
    return scenario -> {
      DoubleBuffer normals = scenario.normals();
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * normals.get(k);
      }
      return sum;
    };
  }

  @Test
  @Tag("long")
  void subsetSimulationIsUnbiasedInTenThousandDimensionsAndKnowsItsError() throws IOException {
    double[] ratios = new double[50];
    double[] covs = new double[ratios.length];
    int covered = 0;
    for (int seed = 0; seed < ratios.length; seed++) {
      Reliability study =
          open("method: subset" + limit(1e-5), "seed: " + seed, field(10_000, "vecchia"));
      assertEquals(10_000, study.normalCount());
      Findings found = job(study).solver(quickMean(study.field().orElseThrow())).run();
      assertTrue(figure(found, "evaluations") <= 10_000);
      ratios[seed] = figure(found, "pf") / 1e-5;
      covs[seed] = figure(found, "pf-cov");
      covered +=
          figure(found, "pf-interval", 0) < 1e-5 && 1e-5 < figure(found, "pf-interval", 1) ? 1 : 0;
    }
    double observed = Rows.deviation(ratios);

    assertEquals(1, Rows.mean(ratios), 3 * observed / Math.sqrt(ratios.length));
    assertTrue(
        Arrays.stream(covs).allMatch(cov -> cov > observed / 2 && cov < observed * 2),
        observed + " " + Arrays.toString(covs));
    assertTrue(covered >= 43, covered + " of 50 intervals hold the truth");
  }

  @Test
  @Tag("long")
  void subsetSimulationWorksInAHundredThousandDimensions() throws IOException {
    Reliability study = open("method: subset" + limit(1e-3), field(100_000, "circulant"));
    Findings found = job(study).solver(quickMean(study.field().orElseThrow())).run();
    assertTrue(study.normalCount() >= 100_000 && figure(found, "pf-cov") < 0.3);
    assertEquals(0, Math.log(figure(found, "pf") / 1e-3), 3 * figure(found, "pf-cov"));
  }
}
