package org.aleator.field.correlation;

import static org.aleator.field.Fields.STANDARD_NORMAL;
import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.covariance;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.aleator.field.Fields.study;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aleator.api.Settings;
import org.aleator.field.SyntheticMeshes;
import org.aleator.mesh.geometry.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationTest {
  /** Returns the correlation that a field has between the origin and a point. */
  private static double at(String correlation, double... lag) {
    double[] both = new double[2 * lag.length];
    System.arraycopy(lag, 0, both, lag.length, lag.length);
    return covariance(
        open(SyntheticMeshes.points(lag.length, both), region(correlation, STANDARD_NORMAL)))[0][1];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential",
        "separable-exponential",
        "layered",
        "gaussian",
        "spherical",
        "matern",
        "matern, nu: 0.1",
        "matern, nu: 0.8",
        "matern, nu: 50",
        "damped-cosine",
        "damped-cosine, oscillation: 4"
      })
  void thetaIsTheIntegralOverTheWholeLine(String model) {
    Settings settings = study("c: {theta: 3, model: " + model + "}").settings().get("c");
    Correlation correlation =
        new Correlation(settings, Models.BUILT_IN, Space.of(SyntheticMeshes.points(1, 0, 1)));
    Kernel kernel = Kernel.of(correlation.frame(), correlation::at);
    double step = 0.005;
    double integral =
        DoubleStream.iterate(-30, t -> t < 8, t -> t + step)
            .map(t -> 2 * kernel.inSpace(Math.exp(t), 0, 0) * Math.exp(t) * step)
            .sum();
    assertEquals(3, integral, 1e-5);
  }

  /** The Matérn value for ν = 1 is r·K₁(r), with K₁(1) = 0.6019072302 from SciPy. */
  static Stream<Arguments> formulas() {
    return Stream.of(
        formula("exponential, theta: 4", Math.exp(-2 * 1.5 / 4), 1.5),
        formula("exponential, length: 4", Math.exp(-5 / 4.0), 3, 4),
        formula(
            "exponential, theta: [20, 2, 5]",
            Math.exp(-2 * Math.sqrt(0.01 + 0.25 + 0.04)),
            2,
            1,
            1),
        formula("exponential, theta: 4, nugget: 0.3", 0.7 * Math.exp(-0.5), 1),
        formula("exponential, theta: [20, 2], angle: 30", Math.exp(-2 * 2 / 20.0), Math.sqrt(3), 1),
        formula("exponential, theta: [20, 2], angle: 30", Math.exp(-2 * 2 / 2.0), -1, Math.sqrt(3)),
        formula(
            "exponential, theta: [20, 2, 5], angle: 90",
            Math.exp(-2 * Math.sqrt(0.01 + 0.25 + 0.04)),
            1,
            2,
            1),
        formula(
            "exponential, theta: [20, 2, 5], angle: [0, 30, 0]",
            Math.exp(-2 * 2 / 20.0),
            Math.sqrt(3),
            0,
            -1),
        formula(
            "exponential, theta: [20, 2, 5], angle: [90, 0, 90]",
            Math.exp(-2 * Math.sqrt(0.01 + 0.25 + 0.16)),
            2,
            2,
            1),
        formula("separable-exponential, theta: [4, 2]", Math.exp(-2 * (0.25 + 0.5)), 1, -1),
        formula("layered, theta: [40, 40, 1]", Math.exp(-2 * (5 / 40.0 + 0.3)), 3, 4, 0.3),
        formula("layered, theta: [40, 1]", Math.exp(-2 * (5 / 40.0 + 0.3)), 5, 0.3),
        formula("gaussian, theta: 4", Math.exp(-Math.PI / 16), 1),
        formula("gaussian, length: 4", Math.exp(-1 / 16.0), 1),
        formula("matern, nu: 0.5, length: 1", Math.exp(-0.7), 0.7),
        formula("matern, nu: 1, length: 1", 0.6019072302, 1),
        formula("matern, nu: 2.5, length: 1", (1 + 2 + 4 / 3.0) * Math.exp(-2), 2),
        formula("spherical, length: 2", 1 - 0.75 + 0.0625, 1),
        formula("spherical, length: 2", 0, 2.5),
        formula("damped-cosine, oscillation: 2, length: 1", Math.exp(-1) * Math.cos(2), 1));
  }

  private static Arguments formula(String model, double expected, double... lag) {
    return Arguments.of(model, expected, lag);
  }

  @ParameterizedTest(name = "{0} at {2}")
  @MethodSource("formulas")
  void followsItsFormula(String model, double expected, double[] lag) {
    assertEquals(expected, at("model: " + model, lag), 1e-7);
  }

  @Property(seed = "1", tries = 20)
  void turningThePointsWithTheAngleChangesNothing(
      @ForAll @DoubleRange(min = -360, max = 360) double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    assertEquals(
        Math.exp(-2 * (0.3 + 0.5)),
        at(
            "model: separable-exponential, theta: [10, 2], angle: " + degrees,
            3 * cos - sin,
            3 * sin + cos),
        1e-7);
  }

  @Test
  void aModelIsRefusedWhereItIsNotValid() {
    assertRefused(
        "not a valid correlation in 2D",
        () -> at("model: damped-cosine, theta: 1, oscillation: 1.1", 1, 1));
    assertRefused("at most 0.577", () -> at("model: damped-cosine, theta: 1", 1, 1, 1));
  }
}
