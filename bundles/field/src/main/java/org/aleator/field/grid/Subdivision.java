package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/** An exact first grid, and the stages that halve it. */
final class Subdivision implements GridField, GridField.Worker {
  /** By normal and cell. */
  private final double[][] first;

  private final List<Stage> stages;
  private final int cellCount;

  Subdivision(Raster coarsest, List<Stage> stages, int[] cells) {
    this.stages = stages;
    cellCount = (int) Raster.product(cells);
    int count = coarsest.count();
    double[][] matrix = new double[count][];
    Arrays.setAll(
        matrix,
        i ->
            Rows.of(
                count,
                j -> {
                  int[] a = Raster.position(Math.max(i, j), coarsest.cells());
                  int[] b = Raster.position(Math.min(i, j), coarsest.cells());
                  return coarsest.atLag(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
                }));
    first = Matrices.power(matrix, 0.5, 0);
  }

  @Override
  public int normalCount() {
    return first.length + Stage.normalCount(stages);
  }

  @Override
  public Worker worker() {
    return this;
  }

  @Override
  public void apply(double[] normals, double[] cells) {
    double[] coarse = Rows.of(first.length, i -> Rows.dot(first[i], normals, first.length));
    System.arraycopy(
        Stage.subdivide(stages, coarse, normals, first.length), 0, cells, 0, cellCount);
  }

  @Override
  public void applyTransposed(double[] cells, double[] normals) {
    double[] coarse = Stage.gather(stages, cells, normals, first.length);
    for (int i = 0; i < first.length; i++) {
      normals[i] = Rows.dot(first[i], coarse, first.length);
    }
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("stages", stages.size());
  }
}
