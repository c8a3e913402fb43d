package org.aleator.numerics;

import java.util.Arrays;
import java.util.List;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * The cosine basis of a grid: products over the axes of √2·cos(πk(i + ½)/n), or 1 for k = 0. It is
 * a Kronecker product, so it is applied one axis at a time. One instance serves one thread.
 */
public final class Cosines {
  private final int[] cells;
  private final List<DoubleDCT_1D> plans;

  /** Plans the transforms for the cells along each axis; the first runs fastest. */
  public Cosines(int... cells) {
    Fourier.stayOnOneThread();
    this.cells = cells.clone();
    plans = Arrays.stream(cells).mapToObj(DoubleDCT_1D::new).toList();
  }

  /** Overwrites the functions' weights with their sum in each cell, and returns it. */
  public double[] synthesise(double[] weights) {
    return transform(weights, true);
  }

  /** Applies the transpose of {@link #synthesise} in place, and returns the result. */
  public double[] analyse(double[] values) {
    return transform(values, false);
  }

  private double[] transform(double[] values, boolean toCells) {
    int stride = 1;
    for (int axis = 0; axis < cells.length; stride *= cells[axis++]) {
      double[] line = new double[cells[axis]];
      double scale = Math.sqrt(line.length);
      for (int k = 0; k < values.length / line.length && line.length > 1; k++) {
        int start = k % stride + k / stride * stride * line.length;
        for (int i = 0; i < line.length; i++) {
          line[i] = scale * values[start + i * stride];
        }
        if (toCells) {
          plans.get(axis).inverse(line, true);
        } else {
          plans.get(axis).forward(line, true);
        }
        for (int i = 0; i < line.length; i++) {
          values[start + i * stride] = line[i];
        }
      }
    }
    return values;
  }
}
