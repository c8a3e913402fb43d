package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.api.Mode;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KarhunenLoeveMethodTest extends GeneratorContract {
  private static final String NORMAL = Fields.STANDARD_NORMAL;
  private static final String EXPLAINED = "regions/all/generators/0/explained-variance";

  @Override
  String method() {
    return "{name: karhunen-loeve, variance: 0.9999}";
  }

  @Override
  double tolerance() {
    return 0.005;
  }

  private static RandomField line(Mesh mesh, String options) {
    return Fields.open(
        mesh,
        "method: {name: karhunen-loeve, " + options + "}",
        Fields.region("model: exponential, theta: 1", NORMAL));
  }

  /**
   * For exp(-c|τ|) on a length 2a, λ = 2c/(ω² + c²), where ω·a + atan(ω/c) is a multiple of π/2.
   */
  private static double closedForm(int mode) {
    double omega = Functions.invert(w -> w + Math.atan(w / 2), (mode + 1) * Math.PI / 2, 0, 1000);
    return 4 / (omega * omega + 4);
  }

  @Test
  void yamazakisPlateHasHisEigenvalues() {
    RandomField field =
        Fields.open(
            "grid: {size: [10, 10], cells: [10, 10]}",
            "support: centroid",
            "method: {name: karhunen-loeve, modes: 50}",
            Fields.region("model: gaussian, length: 2", NORMAL));
    assertEquals(10.8984, field.modes().get(0).eigenvalue(), 5e-5);
    assertEquals(0.9943, Fields.figure(field, EXPLAINED), 5e-5);
  }

  /** The sizes take the direct, the iterated and the grid's way to the modes. */
  @ParameterizedTest
  @ValueSource(ints = {290, 800, 5000})
  void aGradedLineHasTheClosedFormEigenvalues(int elements) {
    RandomField field =
        line(
            SyntheticMeshes.between(Shape.LINE2, SyntheticMeshes.graded(elements, 2, 3)),
            "modes: 10");
    for (int k = 0; k < 10; k++) {
      assertEquals(closedForm(k), field.modes().get(k).eigenvalue(), 2e-3 * closedForm(k));
    }
    assertEquals(
        IntStream.range(0, 10).mapToDouble(KarhunenLoeveMethodTest::closedForm).sum(),
        field.modes().stream().mapToDouble(Mode::eigenvalue).sum(),
        2e-3);
    Fields.assertWarns("10 modes hold", field);
  }

  /** The separable model's eigenvalues are products of the line's, so most come twice. */
  @Test
  void aLargeSquareHasEveryRepeatedEigenvalue() {
    double[] lines = SyntheticMeshes.graded(64, 2, 1.5);
    RandomField field =
        Fields.open(
            SyntheticMeshes.between(Shape.QUAD4, lines, lines),
            "method: {name: karhunen-loeve, modes: 20}",
            Fields.region("model: separable-exponential, theta: 1", NORMAL));
    double[] products =
        IntStream.range(0, 400)
            .mapToDouble(k -> -closedForm(k / 20) * closedForm(k % 20))
            .sorted()
            .toArray();
    for (int k = 0; k < 20; k++) {
      assertEquals(-products[k], field.modes().get(k).eigenvalue(), -0.02 * products[k]);
    }
  }

  /** The share is of the elements' variance, which is a little below the points'. */
  @Test
  void tenModesHoldTheirShareOfALine() {
    assertEquals(
        0.916,
        Fields.figure(
            line(
                SyntheticMeshes.between(Shape.LINE2, SyntheticMeshes.graded(2000, 2, 1)),
                "modes: 10"),
            EXPLAINED),
        5e-4);
  }

  @Test
  void aShareOfTheVarianceTakesTheFewestModesThatHoldIt() {
    assertEquals(
        10,
        line(
                SyntheticMeshes.between(Shape.LINE2, SyntheticMeshes.graded(400, 2, 1)),
                "variance: 0.915")
            .normalCount());
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "scale"})
  void lostVarianceIsRestored(String how) {
    RandomField field =
        Fields.open(
            "grid: {size: [2], cells: [50]}",
            "support: centroid",
            "method: {name: karhunen-loeve, modes: 5, restore: " + how + "}",
            Fields.region("model: exponential, theta: 1", NORMAL));
    double[][] covariance = Fields.covariance(field);
    IntStream.range(0, 50).forEach(row -> assertEquals(1, covariance[row][row], 1e-9));
  }

  private static RandomField pair(String options, double theta) {
    return Fields.open(
        "grid: {size: [2], cells: [30]}",
        "support: centroid",
        "method: {name: karhunen-loeve, " + options + "}",
        "regions: {all: {correlation: {model: exponential, theta: 1}, cross-correlation: [[X, Y,"
            + " 0.6]], properties: {X: "
            + NORMAL
            + ", Y: {distribution: normal, mean: 0, std: 1, correlation: {model: exponential,"
            + " theta: "
            + theta
            + "}}}}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"separate", "shared", "block"})
  void theModesThatHostsReadGiveTheFieldAndItsCrossCorrelation(String basis) {
    RandomField field = pair("variance: 1, basis: " + basis, 1);
    assertEquals(
        0.6,
        Fields.dot(Fields.loadings(field, "X", x -> x)[7], Fields.loadings(field, "Y", x -> x)[7]),
        1e-9);
    double[] sum = new double[30];
    double[] normals = field.normals(4);
    field
        .modes()
        .forEach(
            mode ->
                Rows.add(
                    sum,
                    30,
                    Math.sqrt(mode.eigenvalue()) * normals[mode.normal()],
                    mode.shape("Y")));
    assertArrayEquals(field.realization(4).values("Y"), sum, 1e-12);
  }

  @Test
  void theBlockMatrixFollowsTwoScalesWhereASharedBasisSaysItCannot() {
    assertEquals(
        1.6 * closedForm(0), pair("modes: 3, basis: block", 1).modes().get(0).eigenvalue(), 0.005);
    assertEquals(
        0, Fields.figure(pair("variance: 1, basis: block", 0.6), "covariance-error"), 1e-9);
    Fields.assertWarns(
        "from the karhunen-loeve generator", pair("variance: 1, basis: shared", 0.6));
  }

  @Test
  void aModeRefusesAnUnknownProperty() {
    RandomField field =
        Fields.open(
            "grid: {size: 4, cells: 8}",
            "method: karhunen-loeve",
            Fields.region("model: exponential, theta: 2", Fields.STANDARD_NORMAL));
    Fields.assertRefused("Unknown property", () -> field.modes().get(0).shape("typo"));
  }
}
