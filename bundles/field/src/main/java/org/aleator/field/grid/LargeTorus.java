package org.aleator.field.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.numerics.WaveSum;

/** The field of a large {@link Torus} in two or three dimensions, by a quicker transform. */
final class LargeTorus implements GridField {
  /** The Vector API is slow until it is compiled, which a smaller torus does not pay for. */
  private static final int LEAST_POINTS = 1 << 18;

  /** A shorter axis would leave the vectors mostly empty. */
  private static final int LEAST_CELLS = 16;

  private final WaveSum sum;
  private final Map<String, Object> summary;

  private LargeTorus(Torus torus, int[] cells) {
    sum =
        new WaveSum(
            cells,
            Arrays.stream(torus.points).filter(count -> count > 1).toArray(),
            wave -> torus.amplitudes[wave] * torus.amplitudes[wave]);
    summary = torus.summary();
  }

  /** Returns this form of a torus where it is quicker, and else the torus. */
  static GridField of(Torus torus) {
    int[] cells =
        IntStream.range(0, 3)
            .filter(axis -> torus.points[axis] > 1)
            .map(axis -> torus.cells[axis])
            .toArray();
    return cells.length > 1
            && torus.amplitudes.length >= LEAST_POINTS
            && Math.min(cells[0], cells[1]) >= LEAST_CELLS
        ? new LargeTorus(torus, cells)
        : torus;
  }

  @Override
  public int normalCount() {
    return sum.normalCount();
  }

  @Override
  public boolean isStationary() {
    return true;
  }

  @Override
  public Worker worker() {
    WaveSum.Workspace own = sum.new Workspace();
    return new Worker() {
      @Override
      public void apply(double[] normals, double[] cells) {
        own.apply(normals, cells);
      }

      @Override
      public void applyTransposed(double[] cells, double[] normals) {
        own.applyTransposed(cells, normals);
      }
    };
  }

  @Override
  public Map<String, Object> summary() {
    return summary;
  }
}
