package org.aleator.field.generator;

import static org.aleator.field.SyntheticMeshes.between;
import static org.aleator.field.SyntheticMeshes.graded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.field.BoxCovariance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomaticChoiceTest extends GeneratorContract {
  private static final double WARNS_ABOVE = 0.015;

  @Override
  String method() {
    return "auto";
  }

  @Override
  double tolerance() {
    return 1e-8;
  }

  /** Meshes too large for the plain factor, with cells that differ 30-fold along each axis. */
  private static Mesh large(Shape shape) {
    return switch (shape) {
      case TRIANGLE3 -> between(shape, graded(48, 40, 30), graded(36, 10, 30));
      case QUAD4 -> between(shape, graded(70, 40, 30), graded(50, 10, 30));
      case TET4 -> between(shape, graded(9, 20, 30), graded(8, 5, 30), graded(8, 10, 30));
      default -> between(shape, graded(16, 20, 30), graded(15, 5, 30), graded(15, 10, 30));
    };
  }

  /** The error is within 0.02 unless the field warns, and never far above the reported figure. */
  private static void assertWithinBounds(GaussianField field, Errors errors) {
    String figures = errors + " " + field.summary();
    System.out.println(figures);
    assertTrue(errors.largest() <= 0.02 || field.error() > WARNS_ABOVE, figures);
    assertTrue(errors.largest() <= 1.25 * field.error(), figures);
  }

  @ParameterizedTest
  @CsvSource({"QUAD4", "HEX8"})
  void gradedBoxesHaveTheGaussianClosedForm(Shape shape) {
    assertClosedForm(shape, BoxCovariance.GAUSSIAN);
  }

  @ParameterizedTest
  @Tag("long")
  @CsvSource({"QUAD4", "HEX8"})
  void gradedBoxesHaveTheSeparableClosedForm(Shape shape) {
    assertClosedForm(shape, BoxCovariance.SEPARABLE_EXPONENTIAL);
  }

  private void assertClosedForm(Shape shape, BoxCovariance model) {
    Mesh mesh = large(shape);
    double[] theta = Arrays.copyOf(new double[] {20, 2, 10}, shape.dimension());
    GaussianField field = prepare(mesh, model.settings(theta));
    assertWithinBounds(field, Errors.of(field, (i, j) -> model.between(mesh, i, j, theta)));
  }

  @Test
  void gradedTrianglesHaveTheirTarget() {
    assertTrue(assertTarget(Shape.TRIANGLE3, "[20, 2]").error() <= WARNS_ABOVE);
  }

  @Test
  @Tag("long")
  void gradedTetrahedraHaveTheirTarget() {
    assertTarget(Shape.TET4, "[20, 2, 10]");
  }

  /** ElementAverageTest holds this target against Monte Carlo. */
  private GaussianField assertTarget(Shape shape, String theta) {
    GaussianField field = prepare(large(shape), "model: exponential, angle: 10, theta: " + theta);
    assertWithinBounds(field, Errors.of(field, field.covariance()::between));
    return field;
  }

  @ParameterizedTest
  @CsvSource({"10, 1, cholesky", "50, 1, circulant", "50, 2, vecchia"})
  void choosesBySizeAndRegularity(int cells, double ratio, String expected) {
    Mesh mesh = between(Shape.QUAD4, graded(cells, 10, ratio), graded(cells, 10, ratio));
    assertEquals(expected, prepare(mesh, "model: exponential, theta: 2").method());
  }
}
