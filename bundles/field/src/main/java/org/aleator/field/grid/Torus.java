package org.aleator.field.grid;

import java.util.Arrays;
import java.util.Map;
import org.aleator.numerics.Hartley;

/**
 * A periodic field whose covariance the Hartley transform H diagonalises: x = H·a·z. The grid is
 * one corner of it.
 */
final class Torus implements GridField {
  final int[] points;
  final double[] amplitudes;

  /** The share of the variance that dropping negative powers has added. */
  final double clipped;

  final int[] cells;

  /** Takes each wave's variance, and overwrites it. */
  Torus(int[] cells, int[] points, double[] powers) {
    this.cells = cells;
    this.points = points;
    double total = 0;
    double negative = 0;
    for (int k = 0; k < powers.length; k++) {
      total += powers[k];
      negative -= Math.min(0, powers[k]);
      powers[k] = Math.sqrt(Math.max(0, powers[k]));
    }
    clipped = total > 0 ? negative / total : 0;
    amplitudes = powers;
  }

  /** Returns an index as a lag or a wave number, from minus to plus half a period. */
  static int signed(int index, int period) {
    return 2 * index > period ? index - period : index;
  }

  /** Copies a grid out of the corner of a torus, or into it. */
  static void copy(double[] torus, int[] points, double[] grid, int[] cells, boolean outwards) {
    for (int line = 0; line < cells[1] * cells[2]; line++) {
      int start = points[0] * (line % cells[1] + points[1] * (line / cells[1]));
      if (outwards) {
        System.arraycopy(torus, start, grid, line * cells[0], cells[0]);
      } else {
        System.arraycopy(grid, line * cells[0], torus, start, cells[0]);
      }
    }
  }

  @Override
  public int normalCount() {
    return amplitudes.length;
  }

  @Override
  public boolean isStationary() {
    return true;
  }

  @Override
  public Worker worker() {
    return worker(cells, points, amplitudes, false);
  }

  /**
   * With {@code inSpace}, the normals are white noise on the torus instead of the waves' weights.
   */
  static Worker worker(int[] cells, int[] points, double[] amplitudes, boolean inSpace) {
    Hartley hartley = new Hartley(points);
    double[] work = new double[amplitudes.length];
    return new Worker() {
      @Override
      public void apply(double[] normals, double[] grid) {
        if (inSpace) {
          System.arraycopy(normals, 0, work, 0, work.length);
          hartley.apply(work);
        }
        weigh(inSpace ? work : normals);
        hartley.apply(work);
        copy(work, points, grid, cells, true);
      }

      @Override
      public void applyTransposed(double[] grid, double[] normals) {
        Arrays.fill(work, 0);
        copy(work, points, grid, cells, false);
        hartley.apply(work);
        weigh(work);
        if (inSpace) {
          hartley.apply(work);
        }
        System.arraycopy(work, 0, normals, 0, work.length);
      }

      private void weigh(double[] waves) {
        for (int k = 0; k < work.length; k++) {
          work[k] = waves[k] * amplitudes[k];
        }
      }
    };
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("embedding", Arrays.stream(points).boxed().toList());
  }
}
