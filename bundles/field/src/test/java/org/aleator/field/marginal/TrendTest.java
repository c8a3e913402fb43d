package org.aleator.field.marginal;

import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
}
