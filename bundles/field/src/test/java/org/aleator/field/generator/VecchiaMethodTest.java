package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.junit.jupiter.api.Test;

class VecchiaMethodTest extends GeneratorContract {
  @Override
  String method() {
    return "vecchia";
  }

  @Override
  double tolerance() {
    return 0.01;
  }

  @Test
  void tooFewNeighboursWarn() {
    RandomField field =
        Fields.open(
            "grid: {size: [9, 9], cells: [30, 30]}",
            "method: {name: vecchia, neighbours: 1}",
            Fields.region("model: exponential, theta: 4", Fields.STANDARD_NORMAL));
    Fields.assertWarns("from the vecchia generator", field);
  }

  /** In units of θ these are needles, five times as long as wide, whose ends touch. */
  @Test
  void drawnOutTetrahedraNeedFewNeighbours() {
    double[] lines = SyntheticMeshes.graded(10, 10, 1.2);
    GaussianField field =
        prepare(
            SyntheticMeshes.between(Shape.TET4, lines, lines, lines),
            "model: exponential, theta: [20, 20, 4]");
    Errors errors = Errors.of(field, field.covariance()::between);
    assertTrue(
        errors.largest() <= Math.min(0.0125, 1.25 * field.generatorError()),
        errors + " " + field.summary());
    assertTrue(Fields.figure(field.summary(), "neighbours") <= 32, field.summary().toString());
  }
}
