package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.api.spi.Covariance;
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
    Covariance target = field.covariance();
    int[] chosen = new Random(1).ints(400, 0, target.size()).toArray();
    double[][] columns = new double[chosen.length][target.size()];
    double[][] normals = new double[chosen.length][target.size()];
    IntStream.range(0, chosen.length).forEach(k -> columns[k][chosen[k]] = 1);
    field.generator().applyTransposed(columns, normals);
    field.generator().apply(normals, columns);
    for (int k = 0; k < chosen.length; k++) {
      for (int i = 0; i < target.size(); i++) {
        double scale = Math.sqrt(target.between(i, i) * target.between(chosen[k], chosen[k]));
        assertEquals(
            target.between(i, chosen[k]),
            columns[k][i],
            Math.min(0.0125, 1.25 * field.generatorError()) * scale);
      }
    }
    assertTrue(Fields.figure(field.summary(), "neighbours") <= 32, field.summary().toString());
  }
}
