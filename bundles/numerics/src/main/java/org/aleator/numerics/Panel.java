package org.aleator.numerics;

/**
 * One step of a triangular factor: it overwrites {@link #HEIGHT} consecutive rows of a work array
 * with weighted sums of some rows, which may include those it overwrites.
 *
 * <p>A row holds one value per <em>lane</em>, and each lane is one realization, so the inner loop
 * is a vector multiply and add.
 */
public final class Panel {
  /** The number of rows that a panel writes. */
  public static final int HEIGHT = 8;

  final int firstRow;
  final int[] inputs;
  final double[] weights;

  /**
   * Wraps, without copying, the arrays of a panel.
   *
   * @param inputs the rows that are read; entries beyond those with weights are ignored
   * @param weights input j's weight in output r, at {@code HEIGHT * j + r}
   */
  public Panel(int firstRow, int[] inputs, double[] weights) {
    this.firstRow = firstRow;
    this.inputs = inputs;
    this.weights = weights;
  }

  /** Returns the number of rows that it reads. */
  public int width() {
    return weights.length / HEIGHT;
  }
}
