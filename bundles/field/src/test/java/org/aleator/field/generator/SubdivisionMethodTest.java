package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.field.Fields;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubdivisionMethodTest extends GridContract {
  @Override
  String method() {
    return "las";
  }

  @Override
  double tolerance() {
    return 0.03;
  }

  /**
   * Subdivision only approximates the covariance across a parent's sides, most of all for a smooth
   * model in 3D.
   */
  @Override
  double toleranceOnElements() {
    return 0.1;
  }

  /** Fenton's eqs. 4.21, 4.24 and 4.26, with θ = 4, ω = 8, H = 0.95 and δ = 0.05. */
  private static double varianceFunction(String model, double d) {
    double power = 2 * 0.95 + 2;
    return switch (model) {
      case "exponential" -> 16 / (2 * d * d) * (d / 2 + Math.exp(-d / 2) - 1);
      case "damped-cosine" ->
          32
              / (d * d * 1028 * 1028)
              * (Math.exp(-d / 2) * (-1020 * Math.cos(8 * d) - 128 * Math.sin(8 * d))
                  + d / 2 * 1028
                  + 1020);
      default ->
          (Math.pow(d + 0.05, power)
                  - 2 * Math.pow(d, power)
                  + Math.pow(Math.abs(d - 0.05), power)
                  - 2 * Math.pow(0.05, power))
              / (d * d * (power - 1) * power * Math.pow(0.05, power - 2));
    };
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, 'theta: 4'",
    "damped-cosine, 'length: 2, oscillation: 16'",
    "fractional-gaussian-noise, 'length: 0.05, hurst: 0.95'"
  })
  void averagesOfEveryStageHaveTheVarianceFunction(String model, String keys) {
    RandomField field =
        Fields.open(
            "grid: {size: [16], cells: [512]}",
            "method: las",
            Fields.region("model: " + model + ", " + keys, STANDARD));
    double[][] loadings = Fields.loadings(field, "X", x -> x);
    for (int cells = 1; cells <= 256; cells *= 2) {
      double[] sum = new double[field.normalCount()];
      Rows.addCombination(
          sum, sum.length, Rows.of(cells, k -> 1), Arrays.copyOfRange(loadings, 256, 512));
      double expected = varianceFunction(model, cells / 32.0);
      assertEquals(
          expected,
          Rows.squares(sum) / cells / cells,
          (cells > 2 ? 1e-3 : 0.005) * expected + 1e-5,
          cells + " cells");
    }
  }

  @Test
  void aWiderNeighbourhoodAndKnownSiblingsEachLessenTheError() {
    double[] errors =
        Stream.of("neighbourhood: 3, conditioning: parents", "neighbourhood: 3", "neighbourhood: 5")
            .mapToDouble(
                options ->
                    Fields.figure(
                        Fields.open(
                            "grid: {size: [20], cells: [999]}",
                            "method: {name: las, " + options + "}",
                            Fields.region("model: exponential, theta: 2", STANDARD)),
                        "covariance-error"))
            .toArray();
    assertTrue(
        errors[0] > errors[1] && errors[1] > errors[2] && errors[2] < 0.01,
        Arrays.toString(errors));
  }

  @Test
  void anyCellCountKeepsAStrongAnisotropy() {
    RandomField field =
        Fields.open(
            "grid: {size: [20, 10], cells: [53, 37]}",
            "method: las",
            Fields.region("model: separable-exponential, theta: [20, 1]", STANDARD));
    assertEquals(0, Fields.figure(field, "covariance-error"), 0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void refinedCellsAverageToTheirParents(int axes) {
    String all = Collections.nCopies(axes, 8).toString();
    String method = "method: {name: las, resolution: 1, domain: {size: " + all + "}";
    String region = Fields.region("model: exponential, theta: 3", STANDARD);
    String box =
        "origin: " + Collections.nCopies(axes, 2) + ", size: " + Collections.nCopies(axes, 2);
    double[] parents =
        Fields.open(
                "grid: {" + box + ", cells: " + Collections.nCopies(axes, 2) + "}",
                method + "}",
                region)
            .realization(1)
            .values("X");
    RandomField refined =
        Fields.open(
            "grid: {" + box + ", cells: " + Collections.nCopies(axes, 8) + "}",
            method + ", refine: {" + box + ", levels: 2}}",
            region);
    double[] children = refined.realization(1).values("X");
    double[] means = new double[parents.length];
    for (int child = 0; child < children.length; child++) {
      means[child % 8 / 4 + 2 * (child / 8 % 8 / 4) + 4 * (child / 64 / 4)] +=
          children[child] / Math.pow(4, axes);
    }
    assertArrayEquals(parents, means, 1e-12);
    assertEquals(0, Fields.figure(refined, "regions/all/generators/0/restored-variance"));
    assertEquals(0, Fields.figure(refined, "covariance-error"), toleranceOnElements());
  }

  @Test
  void everyPropertyHasTheGivenAverage() {
    String regions =
        "regions: {all: {correlation: {model: exponential, theta: 4}, properties: {X: "
            + STANDARD
            + ", Y: {distribution: normal, mean: 50, std: 10}}, cross-correlation: [[X, Y,"
            + " -0.4]]}}";
    String grid = "grid: {size: [7, 5], cells: [21, 13]}";
    Realization drawn =
        Fields.open(grid, "method: {name: las, average: 0.25}", regions).realization(2);
    assertEquals(0.25, Arrays.stream(drawn.values("X")).average().orElseThrow(), 1e-12);
    assertEquals(52.5, Arrays.stream(drawn.values("Y")).average().orElseThrow(), 1e-10);
    Fields.assertRefused(
        "not in the property's unit",
        () -> Fields.open(grid, "method: {name: las, average: 52.5}", regions));
  }
}
