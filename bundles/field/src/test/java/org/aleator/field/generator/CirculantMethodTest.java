package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.api.Mesh;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.covariance.Raster;
import org.aleator.field.grid.GridGenerator;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CirculantMethodTest extends GridContract {
  @Override
  String method() {
    return "circulant";
  }

  @Override
  double tolerance() {
    return 2e-3;
  }

  @Test
  void padsWhereTheSmallestEmbeddingIsIndefinite() {
    String grid = "grid: {size: [1, 1], cells: [16, 16]}";
    String region = Fields.region("model: gaussian, theta: 2", Fields.STANDARD_NORMAL);
    Fields.assertWarns(
        "from the circulant generator",
        Fields.open(grid, region, "method: {name: circulant, padding: 1}"));
    assertEquals(
        0, Fields.figure(Fields.open(grid, region, "method: circulant"), "covariance-error"), 2e-3);
  }

  /** A large torus has a transform of its own. The rotation makes the sign of a lag matter. */
  @ParameterizedTest
  @CsvSource({"500, 490, 1", "490, 1, 500", "61, 50, 55"})
  void aLargeGridOfPointsHasTheRotatedCovariance(int nx, int ny, int nz) {
    int[] cells = {nx, ny, nz};
    Mesh mesh =
        SyntheticMeshes.points(
            3, Rows.of(3 * nx * ny * nz, k -> Raster.position(k / 3, cells)[k % 3]));
    boolean solid = Math.min(ny, nz) > 1;
    GaussianField field =
        prepare(mesh, "model: exponential, angle: 45, theta: [6, 2" + (solid ? ", 3]" : "]"));
    int[] from = {nx - 3, ny / 2, nz / 2};
    double[][] column = new double[1][mesh.elementCount()];
    double[][] normals = new double[1][field.generator().normalCount()];
    column[0][Raster.index(from, cells)] = 1;
    field.generator().applyTransposed(column, normals);
    field.generator().apply(normals, column);
    assertEquals(
        "LargeTorus", ((GridGenerator) field.generator()).field().getClass().getSimpleName());
    for (int cell = 0; cell < column[0].length; cell++) {
      int[] at = Raster.position(cell, cells);
      double first = (at[0] - from[0]) / Math.sqrt(2);
      double second = (ny > 1 ? at[1] - from[1] : at[2] - from[2]) / Math.sqrt(2);
      double third = solid ? (at[2] - from[2]) / 3.0 : 0;
      double distance = Math.hypot(Math.hypot((first + second) / 6, (second - first) / 2), third);
      assertEquals(Math.exp(-2 * distance), column[0][cell], 2e-5);
    }
  }
}
