package org.aleator.field;

import static org.aleator.field.Fields.STANDARD_NORMAL;
import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.assertWarns;
import static org.aleator.field.Fields.dot;
import static org.aleator.field.Fields.figure;
import static org.aleator.field.Fields.loadings;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aleator.api.Execution;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The correction of correlations for the marginals, against closed forms. */
class CorrectionTest {
  private static final String LOGNORMAL = "{distribution: lognormal, mean: 1, cov: 1}";
  private static final String UNIFORM = "{distribution: uniform, lower: 0, upper: 1}";
  private static final String EXPONENTIAL = "model: exponential, theta: 2";
  private static final double LN2 = Math.log(2);

  private static String linked(String properties, String pairs) {
    return "regions: {all: {correlation: {"
        + EXPONENTIAL
        + "}, properties: {"
        + properties
        + "}, cross-correlation: "
        + pairs
        + "}}";
  }

  private static Mesh line(int count, double step) {
    return SyntheticMeshes.points(
        1, IntStream.range(0, count).mapToDouble(i -> i * step).toArray());
  }

  /** ln(1 + ρ·cov²)/ln(1 + cov²) is 0.585 for ρ = 0.5 and cov = 1. */
  @ParameterizedTest
  @CsvSource({"property, 0.585", "gaussian, 0.5"})
  void lognormalAutocorrelation(String of, double underneath) {
    double[][] logs =
        loadings(
            open(line(2, LN2), region(EXPONENTIAL + ", of: " + of, LOGNORMAL)), "X", Math::log);
    assertEquals(underneath, dot(logs[0], logs[1]) / LN2, 1e-4);
  }

  @Test
  void lognormalCrossCorrelation() {
    RandomField field =
        open(line(2, LN2), linked("a: " + LOGNORMAL + ", b: " + LOGNORMAL, "[[a, b, 0.5]]"));
    assertEquals(
        0.585,
        dot(loadings(field, "a", Math::log)[1], loadings(field, "b", Math::log)[1]) / LN2,
        1e-4);
    assertEquals(0.585, figure(field, "regions/all/cross-correlation/0/gaussian"), 1e-4);
  }

  /** Two uniform variables need 2·sin(πρ/6); a uniform and a normal one need ρ·√(π/3). */
  @Property(seed = "1", tries = 10)
  void uniformCrossCorrelation(@ForAll @DoubleRange(min = 0.05, max = 0.9) double rho) {
    RandomField alike =
        open(line(1, 1), linked("a: " + UNIFORM + ", b: " + UNIFORM, "[[a, b, -" + rho + "]]"));
    assertEquals(
        -2 * Math.sin(Math.PI * rho / 6),
        figure(alike, "regions/all/cross-correlation/0/gaussian"),
        1e-7);
    RandomField mixed =
        open(
            line(1, 1),
            linked("a: " + UNIFORM + ", b: " + STANDARD_NORMAL, "[[a, b, " + rho + "]]"));
    assertEquals(
        rho * Math.sqrt(Math.PI / 3),
        figure(mixed, "regions/all/cross-correlation/0/gaussian"),
        1e-7);
  }

  /** The least correlation of two lognormals with cov 1 is e^(-ln 2) - 1. */
  @Test
  void anUnreachableTargetIsNamedWithItsRange() {
    Executable opening =
        () -> open(line(1, 1), linked("a: " + LOGNORMAL + ", b: " + LOGNORMAL, "[[a, b, -0.6]]"));
    assertRefused("-0.6 between 'a' and 'b'", opening);
    assertRefused("range is -0.5 to 1", opening);
    Fields.assertWarns(
        "incompatibility of the first kind",
        open(line(2, 1), region("model: damped-cosine, oscillation: 10, theta: 1", LOGNORMAL)));
  }

  /** Three equal correlations are valid down to -0.5. */
  @Test
  void aSlightContradictionIsRepairedAndALargeOneRefused() {
    String three = "a: N, b: N, c: N".replace("N", STANDARD_NORMAL);
    String pairs = "[[a, b, R], [a, c, R], [b, c, R]]";
    RandomField field = open(line(1, 1), linked(three, pairs.replace("R", "-0.52")));
    assertWarns("from -0.52 to -0.5, by 0.02", field);
    assertEquals(-0.5, dot(loadings(field, "b", x -> x)[0], loadings(field, "c", x -> x)[0]), 1e-6);
    assertRefused(
        "contradict each other", () -> open(line(1, 1), linked(three, pairs.replace("R", "-0.7"))));
  }

  private static double largestChange(
      RandomField field, String property, double cov, DoubleUnaryOperator target) {
    double[][] logs = loadings(field, property, Math::log);
    return IntStream.range(0, logs.length)
        .mapToDouble(
            i ->
                Math.abs(
                    Math.expm1(dot(logs[0], logs[i])) / (cov * cov)
                        - target.applyAsDouble(field.layout().centroid(i, 0))))
        .max()
        .orElseThrow();
  }

  /** The Gaussian model, corrected for a lognormal marginal, is not positive definite. */
  @Test
  void aRepairOfTheAutocorrelationIsReportedWithItsTrueSize() {
    RandomField field = open(line(120, 0.025), region("model: gaussian, theta: 1", LOGNORMAL));
    double change = largestChange(field, "X", 1, x -> Math.exp(-Math.PI * x * x));
    assertEquals(change, figure(field, "regions/all/properties/X/correlation-repair"), 5e-4);
    assertTrue(change > 0 && change < 0.02, "Changed by " + change);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.3, false", "20, 0.9, true"})
  void linkedPropertiesKeepTheirOwnThetaOrSayHowFarTheyAreOff(
      double theta, double rho, boolean repaired) {
    String own =
        "{distribution: lognormal, mean: 5, cov: 0.3, correlation: {model: exponential, theta: "
            + theta
            + "}}";
    RandomField field =
        open(
            line(200, 0.2),
            linked(
                "a: " + LOGNORMAL.replace("cov: 1", "cov: 0.3") + ", b: " + own,
                "[[a, b, " + rho + "]]"));
    assertEquals(
        figure(field, "regions/all/properties/a/correlation-repair"),
        largestChange(field, "a", 0.3, x -> Math.exp(-x)),
        0.003);
    assertEquals(
        figure(field, "regions/all/properties/b/correlation-repair"),
        largestChange(field, "b", 0.3, x -> Math.exp(-2 * x / theta)),
        0.003);
    assertEquals(
        rho,
        Math.expm1(dot(loadings(field, "a", Math::log)[9], loadings(field, "b", Math::log)[9]))
            / 0.09,
        1e-5);
    assertEquals(repaired, field.warnings().toString().contains("repaired by up to"));
  }

  /** The products of these standardised values have variances below 5. */
  @Test
  void sampledPropertiesHaveTheTargetCorrelations() {
    RandomField field =
        open(
            line(2, 0.5),
            linked(
                "a: {distribution: gamma, mean: 1, std: 1}, b: {distribution: beta, lower: 0,"
                    + " upper: 10, mean: 2, std: 2}",
                "[[a, b, -0.4]]"));
    int count = 100_000;
    double[] sums = new double[3];
    field.sample(
        0,
        count,
        Execution.defaults(),
        values -> {
          sums[0] += (values.value("a", 1) - 1) * (values.value("a", 2) - 1) / count;
          sums[1] += (values.value("b", 1) - 2) * (values.value("b", 2) - 2) / 4 / count;
          sums[2] += (values.value("a", 1) - 1) * (values.value("b", 1) - 2) / 2 / count;
        });
    assertArrayEquals(
        new double[] {Math.exp(-0.5), Math.exp(-0.5), -0.4}, sums, 4 * Math.sqrt(5.0 / count));
  }
}
