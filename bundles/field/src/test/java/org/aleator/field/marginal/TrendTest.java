package org.aleator.field.marginal;

import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  /** With θ far above the mesh, one normal drives every element. */
  private static final String ONE_VARIABLE = "model: gaussian, theta: 1e9";

  private static double[] means(String grid, String trend) {
    return open(
            "grid: " + grid,
            region(ONE_VARIABLE, "{distribution: normal, std: 0, mean: " + trend + "}"))
        .realization(0)
        .values("X");
  }

  @Test
  void aLinearTrendHasItsValueAtTheOrigin() {
    assertArrayEquals(
        new double[] {81, 83},
        means(
            "{origin: [10, -2], size: [4, 2], cells: [2, 1]}",
            "{value: 68.5, gradient: [1, -1.5]}"),
        1e-12);
  }

  @Test
  void depthRunsDownFromTheTopOrFromTheSurface() {
    String grid = "{size: [1, 4], cells: [1, 2]}";
    assertArrayEquals(
        new double[] {25, 15}, means(grid, "{table: [[0, 10], [2, 20], [4, 30]]}"), 1e-12);
    assertArrayEquals(
        new double[] {14, 12}, means(grid, "{table: [[0, 10], [9, 19]], surface: 5}"), 1e-12);
    assertArrayEquals(
        new double[] {12, 12}, means(grid, "{table: [[0, 10], [1, 14]], axis: x}"), 1e-12);
  }

  @Test
  void aKinkInsideAnElementIsAveraged() {
    assertEquals(15, means("{size: 2, cells: 1}", "{table: [[0, 10], [1, 20], [2, 10]]}")[0], 0.1);
  }

  @Test
  void aTableIsNeverExtrapolated() {
    assertRefused(
        "reaches depth 4", () -> means("{size: 4, cells: 2}", "{table: [[0, 10], [3, 20]]}"));
    assertRefused(
        "do not increase", () -> means("{size: 4, cells: 2}", "{table: [[4, 10], [0, 20]]}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "lognormal",
        "gamma",
        "weibull",
        "gumbel",
        "uniform",
        "beta, lower: 0, upper: 60",
        "truncated-normal, lower: 0",
        "bounded-tanh, lower: 0, upper: 60"
      })
  void everyElementHasTheMomentsOfItsTrends(String family) {
    RandomField field =
        open(
            "grid: {size: 10, cells: 40}",
            region(
                ONE_VARIABLE,
                "{distribution: "
                    + family
                    + ", mean: {value: 10, gradient: 2}, std: {table: [[0, 2], [10, 5]]}}"));
    assertEquals(1, field.normalCount());
    for (int id = 1; id <= 40; id += 13) {
      long element = id;
      double x = (id - 0.5) / 4;
      DoubleUnaryOperator value = z -> field.realization(new double[] {z}).value("X", element);
      assertEquals(10 + 2 * x, expected(value), 1e-4);
      assertEquals(
          5 - 0.3 * x, Math.sqrt(expected(value.andThen(v -> Math.pow(v - 10 - 2 * x, 2)))), 3e-3);
    }
  }

  private static RandomField oneCell(String support, String correlation, String property) {
    return open("grid: {size: 1, cells: 1}", "support: " + support, region(correlation, property));
  }

  /** For 2 + 8x on [0, 1]: 6, exp((10 ln 10 - 2 ln 2)/8 - 1) and 8/ln 5. */
  @ParameterizedTest
  @CsvSource({"average, 6", "gaussian-average, 5.50108", "harmonic-average, 4.97068"})
  void aTrendIsAveragedInTheSupportsOwnSense(String support, double expected) {
    RandomField field =
        oneCell(
            support,
            ONE_VARIABLE,
            "{distribution: lognormal, mean: {value: 2, gradient: 8}, cov: 0.3}");
    assertEquals(expected, expected(z -> field.realization(new double[] {z}).value("X", 1)), 1e-4);
  }

  @Test
  void aThinTightLayerRulesAHarmonicMean() {
    RandomField field =
        oneCell(
            "harmonic-average",
            ONE_VARIABLE,
            "{distribution: lognormal, std: 0, mean: {table: [[0, 1e-5], [0.4999, 1e-5], [0.5001,"
                + " 1e-8], [1, 1e-8]]}}");
    assertEquals(2 / (1e5 + 1e8), field.realization(0).value("X", 1), 1e-11);
    assertRefused(
        "does not exist",
        () ->
            oneCell(
                "harmonic-average",
                ONE_VARIABLE,
                "{distribution: lognormal, cov: 0.1, mean: {value: -1, gradient: 8}}"));
  }

  /** By SciPy's dblquad, ∬(1 + 10x)(1 + 10y)·exp(-4|x - y|) is 15.28, and 36γ is 13.58. */
  @Test
  void theVarianceLostToASteepDeviationIsReported() {
    RandomField field =
        oneCell(
            "average",
            "model: exponential, theta: 0.5",
            "{distribution: normal, mean: 100, std: {value: 1, gradient: 10}}");
    assertTrue(
        field.warnings().toString().contains("11% too little variance"),
        field.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "uniform, 0.7, 8.8% of its",
    "gumbel, 1, 13% of its",
    "lognormal, 30, write 30% as 0.3"
  })
  void doubtfulValuesAreWarnedOf(String family, double cov, String warning) {
    RandomField field =
        oneCell(
            "centroid",
            ONE_VARIABLE + ", of: gaussian",
            "{distribution: " + family + ", mean: 10, cov: " + cov + "}");
    assertTrue(field.warnings().toString().contains(warning), field.warnings().toString());
  }

  @Test
  void theVarianceReductionIsThePropertys() {
    RandomField field =
        oneCell(
            "average",
            "model: exponential, theta: 1",
            "{distribution: lognormal, mean: 1, cov: 1}");
    double variance =
        expected(z -> Math.pow(field.realization(new double[] {z}).value("X", 1) - 1, 2));
    Map<?, ?> region = (Map<?, ?>) ((Map<?, ?>) field.summary().get("regions")).get("all");
    assertEquals(
        variance, (Double) ((Map<?, ?>) region.get("variance-reduction")).get("mean"), 1e-4);
  }

  @Test
  void aSeamBetweenTheQuadraturePointsIsWarnedOf() {
    RandomField field =
        oneCell(
            "harmonic-average",
            ONE_VARIABLE,
            "{distribution: lognormal, cov: 0.3, mean: {table: [[0, 1], [0.499, 1], [0.4991,"
                + " 0.001], [0.501, 0.001], [0.5011, 1], [1, 1]]}}");
    assertTrue(
        field.warnings().toString().contains("averaging its trend"), field.warnings().toString());
  }
}
