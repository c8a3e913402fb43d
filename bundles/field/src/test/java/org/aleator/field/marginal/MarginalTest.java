package org.aleator.field.marginal;

import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.assertWarns;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.figure;
import static org.aleator.field.Fields.loadings;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginalTest {
  private static final String CORRELATION = "model: exponential, theta: 1";

  /** Returns the property of a single point or element as a function of its one normal. */
  private static DoubleUnaryOperator transform(String support, String property) {
    RandomField field =
        open(
            "grid: {size: 1, cells: 1}",
            "support: " + support,
            region(CORRELATION, "{distribution: " + property + "}"));
    return z -> field.realization(new double[] {z}).value("X", 1);
  }

  /**
   * Quantiles at z = -2.5, 0 and 1.5 from scipy.stats. The truncated laws are cut from N(2, 2²).
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal, mean: 10, cov: 0.2 | 5 | 10 | 13
          gamma, mean: 10, std: 5 | 1.789161 | 9.180152 | 18.28432
          weibull, mean: 10, cov: 0.3 | 2.822243 | 10.03751 | 14.48425
          gumbel, mean: 10, std: 3 | 4.847332 | 9.507147 | 14.89889
          beta, lower: 28, upper: 42, alpha: 2, beta: 5 | 28.29294 | 31.7023 | 35.7501
          beta, lower: 28, upper: 42, mean: 32, std: 2.236068 | 28.29294 | 31.7023 | 35.7501
          lognormal, shift: 4, mean: 10, std: 3 | 5.647462 | 9.366563 | 14.89996
          truncated-normal, lower: 0, mean: 2.5752, std: 1.587055 | 0.04272631 | 2.400347 | 5.174856
          truncated-normal, lower: 0, upper: 6, mean: 2.459274, std: 1.441891 | 0.04158274 | 2.342328 | 4.845033
          truncated-normal, upper: 4, mean: 1.4248, std: 1.587055 | -3.121215 | 1.599653 | 3.57932
          uniform, mean: 10, std: 1 | 8.28946 | 10 | 11.50062
          """)
  void quantilesMatchSciPy(String property, double low, double median, double high) {
    assertArrayEquals(
        new double[] {low, median, high},
        DoubleStream.of(-2.5, 0, 1.5).map(transform("centroid", property)).toArray(),
        2e-5);
  }

  @Test
  void boundedTanhFollowsFentonsFormula() {
    DoubleUnaryOperator value =
        transform("centroid", "bounded-tanh, lower: 20, upper: 40, s: 3, m: 1");
    for (double z = -7; z < 7; z += 0.37) {
      assertEquals(
          20 + 10 * (1 + Math.tanh((1 + 3 * z) / (2 * Math.PI))), value.applyAsDouble(z), 1e-5);
    }
  }

  @Test
  void lognormalParametersOfAPermeability() {
    String property = "lognormal, mean: 2e-5, std: 1.6e-5";
    DoubleUnaryOperator value = transform("centroid", property);
    assertEquals(-11.067, Math.log(value.applyAsDouble(0)), 5e-4);
    assertEquals(
        0.4947, Math.pow(Math.log(value.applyAsDouble(1) / value.applyAsDouble(0)), 2), 5e-5);
    RandomField field =
        open("grid: {size: 1, cells: 1}", region(CORRELATION, "{distribution: " + property + "}"));
    assertEquals(-11.067, figure(field, "regions/all/properties/X/log-mean"), 5e-4);
    assertEquals(0.4947, figure(field, "regions/all/properties/X/log-variance"), 5e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "lognormal",
        "lognormal, shift: -5",
        "uniform",
        "gamma",
        "weibull",
        "gumbel",
        "truncated-normal, lower: 0",
        "truncated-normal, lower: 0, upper: 40",
        "beta, lower: 0, upper: 40",
        "bounded-tanh, lower: 0, upper: 40"
      })
  void pointsKeepBothMomentsAndAveragesKeepTheMean(String family) {
    for (double std : new double[] {0.05, 2, 7}) {
      String property = family + ", mean: 10, std: " + std;
      DoubleUnaryOperator point = transform("centroid", property);
      assertEquals(10, expected(point), 1e-5 * std);
      assertEquals(
          std, Math.sqrt(expected(z -> Math.pow(point.applyAsDouble(z) - 10, 2))), 1e-5 * std);
      assertEquals(10, expected(transform("average", property)), 1e-5 * std);
    }
  }

  /** With γ = (1 + e⁻²)/2: E[X] of the geometric mean is μ·(1 + cov²)^((γ - 1)/2), and so on. */
  @ParameterizedTest
  @CsvSource({"average, 0", "gaussian-average, 0.5", "harmonic-average, 1"})
  void lognormalSupportsHaveTheirClosedForms(String support, double share) {
    RandomField field =
        open(
            "grid: {size: 1, cells: 1}",
            "support: " + support,
            region(CORRELATION + ", of: gaussian", "{distribution: lognormal, mean: 10, cov: 1}"));
    double gamma = (1 + Math.exp(-2)) / 2;
    assertEquals(
        10 * Math.pow(2, share * (gamma - 1)),
        expected(z -> field.realization(new double[] {z}).value("X", 1)),
        1e-3);
    assertEquals(gamma * Math.log(2), Math.pow(loadings(field, "X", Math::log)[0][0], 2), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma, mean: 10, cov: 0.4",
        "beta, lower: 2, upper: 30, mean: 10, std: 5",
        "lognormal, shift: 3, mean: 10, cov: 0.5"
      })
  void tabulatedSupportsFollowTheirDefinitions(String family) {
    String property = family + ", correlation: {" + CORRELATION + ", of: gaussian}";
    DoubleUnaryOperator point = transform("centroid", property);
    double gamma = (1 + Math.exp(-2)) / 2;
    double g = 0.8 * Math.sqrt(gamma);
    DoubleUnaryOperator inside = z -> point.applyAsDouble(g + Math.sqrt(1 - gamma) * z);
    assertEquals(
        point.applyAsDouble(g), transform("gaussian-average", property).applyAsDouble(0.8), 1e-3);
    assertEquals(expected(inside), transform("average", property).applyAsDouble(0.8), 1e-3);
    assertEquals(
        1 / expected(inside.andThen(x -> 1 / x)),
        transform("harmonic-average", property).applyAsDouble(0.8),
        1e-3);
  }

  @Property(seed = "1", tries = 15)
  void boundedValuesIncreaseAndStayInBounds(
      @ForAll @IntRange(min = 1, max = 99) int percent,
      @ForAll @IntRange(min = 1, max = 9) int tenths,
      @ForAll boolean averaged) {
    double mean = percent / 100.0;
    DoubleUnaryOperator value =
        transform(
            averaged ? "average" : "centroid",
            "beta, lower: 0, upper: 1, mean: "
                + mean
                + ", std: "
                + tenths / 10.0 * Math.sqrt(mean * (1 - mean)));
    double previous = 0;
    for (double z = -9; z < 9; z += 0.13) {
      double current = value.applyAsDouble(z);
      assertTrue(
          current >= previous - 1e-4 && current >= 0 && current <= 1,
          "At " + z + ": " + previous + ", " + current);
      previous = current;
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          centroid | beta, lower: 0, upper: 10, mean: 5, std: 6 | and 5.
          centroid | beta, lower: 0, upper: 10, mean: 11, std: 1 | not between 0 and 10
          centroid | uniform, lower: 0, upper: 1, mean: 0.5 | both by its own parameters and by moments
          centroid | truncated-normal, lower: 0, mean: 1, std: 2 | cannot be reached
          centroid | normal, mean: 0, cov: 0.1 | says nothing about a mean of 0
          harmonic-average | normal, mean: 10, std: 1 | near or below 0
          harmonic-average | gamma, mean: 10, cov: 0.8 | near or below 0
          """)
  void refusesWhatNoDistributionHas(String support, String property, String cause) {
    assertRefused(cause, () -> transform(support, property));
  }

  @Test
  void warnsOfNegativeNormalValuesAndOfLostVariance() {
    assertWarns(
        "2.3% of its point values are negative",
        open(
            "grid: {size: 1, cells: 1}",
            region(CORRELATION, "{distribution: normal, mean: 2, std: 1}")));
    assertWarns(
        "too little variance",
        open(
            "grid: {size: 5, cells: 1}",
            region(CORRELATION, "{distribution: lognormal, mean: 2, cov: 2}")));
  }
}
