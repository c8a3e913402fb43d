package org.aleator.field.marginal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distributions of Gurley (1997), chapter 4, seen through a field of one point. */
class FittedShapeTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @TempDir Path folder;

  private static RandomField point(String keys) {
    return Fields.open(
        SyntheticMeshes.points(1, 0),
        Fields.region("model: exponential, theta: 1, of: gaussian", "{" + keys + "}"));
  }

  private static DoubleUnaryOperator quantile(String keys) {
    RandomField field = point(keys);
    return z -> field.realization(new double[] {z}).values("X")[0];
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "0.5, 4.5", "-1.2, 6", "2, 12", "0, 20", "0, 2.2", "0.3, 2.7", "-0.2, 2.9"})
  void aHermiteModelHasItsFourMoments(double skewness, double kurtosis) {
    DoubleUnaryOperator x =
        quantile(
            "distribution: hermite, mean: 10, std: 2, skewness: "
                + skewness
                + ", kurtosis: "
                + kurtosis);
    assertArrayEquals(
        new double[] {0, 1, skewness, kurtosis},
        Rows.of(4, k -> Fields.expected(z -> Math.pow((x.applyAsDouble(z) - 10) / 2, k + 1))),
        1e-6);
  }

  /** His eqs. 4.21 and 4.22 give h₃ = 0.5/7.6056, h₄ = 0.0446 and α = 0.98987. */
  @Test
  void theStandardModelFollowsItsFormulasAndSaysWhatItMisses() {
    String keys =
        "distribution: hermite, model: standard, mean: 0, std: 1, skewness: 0.5, kurtosis: 4.5";
    assertEquals(
        0.98987 * (2 + 3 * 0.5 / 7.6056 + 2 * 0.0446), quantile(keys).applyAsDouble(2), 1e-4);
    Fields.assertWarns("not those asked", point(keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hermite, mean: 0, std: 1, skewness: 3, kurtosis: 10.5          | No increasing Hermite cubic
          hermite, mean: 0, std: 1, skewness: 0, kurtosis: 0.5         | plain kurtosis
          maximum-entropy, moments: {1: 1, 2: 0.5}, lower: 0, upper: 3 | No density
          maximum-entropy, moments: {1: 1, -3: 2}, lower: -1, upper: 3 | 'shift'
          maximum-entropy, moments: {1: 1}                             | need an interval
          """)
  void whatHasNoDistributionIsRefused(String keys, String words) {
    Fields.assertRefused(words, () -> point("distribution: " + keys));
  }

  @Test
  void theGreatestEntropyWithTwoMomentsIsNormal() {
    DoubleUnaryOperator x = quantile("distribution: maximum-entropy, mean: 10, std: 2");
    DoubleStream.of(-5, -2, 0, 0.7, 4)
        .forEach(z -> assertEquals(10 + 2 * z, x.applyAsDouble(z), 1e-4));
  }

  /** Returns the moments of x + 1 under the density 2x·exp(-x²). */
  private static String moments(int... powers) {
    return Arrays.stream(powers)
        .mapToObj(
            power ->
                power
                    + ": "
                    + Fields.expected(
                        z ->
                            Math.pow(
                                1 + Math.sqrt(-Math.log(NORMAL.survivalProbability(z))), power)))
        .collect(Collectors.joining(", ", "shift: -1, moments: {", "}"));
  }

  /**
   * Table 4.1, for the process of eq. 4.10. It does not say over what range the squares are
   * averaged, hence the 5%.
   */
  @ParameterizedTest
  @CsvSource({
    "moments, 7.48e-4, 0.0196",
    "equations, 4.12e-4, 0.0120",
    "negative, 1.31e-4, 0.0074"
  })
  void theGreatestEntropyIsAsCloseAsInTheThesis(String kind, double meanSquare, double largest) {
    String constraints =
        switch (kind) {
          case "moments" -> moments(1, 2, 3, 4);
          case "negative" -> moments(1, 2, -3, -4);
          default -> "equations: [{-1: 0.5, 1: -1}, {0: 1, 2: -1}, {1: 1.5, 3: -1}, {2: 2, 4: -1}]";
        };
    DoubleUnaryOperator x =
        quantile("distribution: maximum-entropy, lower: 0, upper: 4, " + constraints);
    double[] below =
        Rows.of(401, i -> NORMAL.cumulativeProbability(Functions.invert(x, i / 100.0, -8, 8)));
    double[] gaps = Rows.of(401, i -> below[i] + Math.expm1(-i * i / 1e4));
    double found = Rows.squares(Rows.of(400, i -> 100 * (gaps[i + 1] - gaps[i]))) / 400;
    double distance = Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
    assertEquals(0, found, 1.05 * meanSquare);
    assertEquals(0, distance, largest);
  }

  /** The readings are the quantiles of the unit exponential distribution. */
  private String readings() throws IOException {
    Stream<String> rows =
        IntStream.range(0, 500).mapToObj(i -> i + "," + -Math.log((i + 0.5) / 500));
    return "column: cu, file: "
        + Files.write(
            folder.resolve("cu.csv"), Stream.concat(Stream.of("depth,cu", "7,"), rows).toList());
  }

  @Test
  void readingsGiveTheirDistributionWithTheStatedTails() throws IOException {
    String keys = "distribution: empirical, lower: 0, " + readings();
    DoubleUnaryOperator x = quantile(keys + ", tails: exponential");
    DoubleStream.of(-4, -1, 0, 2, 5)
        .forEach(
            z ->
                assertEquals(
                    1,
                    x.applyAsDouble(z) / -Math.log(NORMAL.survivalProbability(z)),
                    z < -3 ? 0.1 : 0.01));
    assertTrue(quantile(keys + ", tails: normal").applyAsDouble(5) < 0.85 * x.applyAsDouble(5));
    assertEquals(8, quantile(keys + ", upper: 8").applyAsDouble(5.9), 1e-4);
    Fields.assertRefused("say nothing of what lies beyond", () -> point(keys));
  }

  private String withOutlier(double last) throws IOException {
    return "file: "
        + Files.write(
            folder.resolve("few.csv"),
            DoubleStream.concat(
                    IntStream.range(0, 199)
                        .mapToDouble(
                            i -> 50 + 5 * NORMAL.inverseCumulativeProbability((i + 0.5) / 199)),
                    DoubleStream.of(last))
                .mapToObj(Double::toString)
                .toList());
  }

  @Test
  void aJumpInADistributionStaysIncreasingAndIsReported() throws IOException {
    String keys = "distribution: maximum-entropy, " + withOutlier(5000);
    double[] values =
        IntStream.range(-1000, 1000).mapToDouble(k -> k / 200.0).map(quantile(keys)).toArray();
    assertArrayEquals(Arrays.stream(values).sorted().toArray(), values, 1e-9);
    Fields.assertWarns("from tabulating", point(keys));
  }

  @Test
  void distantBoundsLeaveTheReadingsMomentsAndAnOutlierIsNamed() throws IOException {
    RandomField field = point("distribution: empirical, lower: 0, upper: 500, " + withOutlier(50));
    assertEquals(5, Fields.figure(field, "regions/all/properties/X/std/max"), 0.25);
    Fields.assertWarns(
        "but its readings have",
        point("distribution: empirical, tails: normal, " + withOutlier(5000)));
    String narrow = "distribution: maximum-entropy, lower: 45, " + withOutlier(50);
    Fields.assertRefused("beyond the bounds", () -> point(narrow));
  }

  @Test
  void theGreatestEntropyWithTheMeanOfReadingsIsExponential() throws IOException {
    DoubleUnaryOperator x =
        quantile("distribution: maximum-entropy, powers: 1, lower: 0, upper: 30, " + readings());
    assertEquals(Math.log(2), x.applyAsDouble(0), 2e-3);
  }
}
