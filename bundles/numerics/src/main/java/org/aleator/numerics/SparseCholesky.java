package org.aleator.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/**
 * A multifrontal factor of a positive semidefinite sum of blocks. EJML's sparse factor has no
 * fill-reducing order, and stops at the first zero pivot. Here a variable with too small a pivot is
 * <em>dependent</em>, and solutions hold it at zero.
 */
public final class SparseCholesky {
  private static final int PARALLEL_FROM = 5000;

  private final List<Dissection.Front> fronts;
  private final int size;
  private final int widest;

  /** Each front's lower triangle: first the rows for its parent, then those of the factor. */
  private final double[][][] matrices;

  private final boolean[] independent;

  /**
   * Factors a matrix.
   *
   * @param blocks gives the lower triangle of a block
   * @param floors for each variable, the pivot at or below which it is dependent; infinity holds it
   *     at zero
   */
  public SparseCholesky(
      Dissection order, IntFunction<double[][]> blocks, double[] floors, Parallel parallel) {
    fronts = order.fronts;
    size = order.size;
    widest = fronts.stream().mapToInt(front -> front.variables.length).max().orElse(0);
    matrices = new double[fronts.size()][][];
    independent = new boolean[size];
    if (size < PARALLEL_FROM) {
      for (int f = 0; f < matrices.length; f++) {
        eliminate(f, blocks, floors);
      }
      return;
    }
    for (int height = 0; height <= fronts.get(fronts.size() - 1).height; height++) {
      int wanted = height;
      int[] level =
          IntStream.range(0, matrices.length).filter(f -> fronts.get(f).height == wanted).toArray();
      parallel.forEach(level.length, k -> eliminate(level[k], blocks, floors));
    }
  }

  private double[][] assemble(Dissection.Front front, IntFunction<double[][]> blocks) {
    double[][] rows = Rows.triangle(front.variables.length);
    for (int p = 0; p < front.parts.length; p++) {
      double[][] part = front.leaf ? blocks.apply(front.parts[p]) : matrices[front.parts[p]];
      int[] places = front.places[p];
      for (int i = 0; i < places.length; i++) {
        for (int j = 0; j <= i; j++) {
          rows[Math.max(places[i], places[j])][Math.min(places[i], places[j])] += part[i][j];
        }
      }
      if (!front.leaf) {
        Arrays.fill(part, 0, places.length, new double[0]);
      }
    }
    return rows;
  }

  private void eliminate(int index, IntFunction<double[][]> blocks, double[] floors) {
    Dissection.Front front = fronts.get(index);
    double[][] rows = assemble(front, blocks);
    for (int p = rows.length - 1; p >= 0; p--) {
      double[] row = rows[p];
      Rows.addGramRow(row, p, -1, rows, Math.max(p + 1, front.kept));
      if (p >= front.kept) {
        int variable = front.variables[p];
        independent[variable] = row[p] > floors[variable];
        double scale = independent[variable] ? 1 / Math.sqrt(row[p]) : 0;
        for (int i = 0; i < p; i++) {
          row[i] *= scale;
        }
        // The diagonal holds its reciprocal, so that a dependent variable solves to zero.
        row[p] = scale;
      }
    }
    matrices[index] = rows;
  }

  /** Tells whether a variable is held at zero. */
  public boolean isDependent(int variable) {
    return !independent[variable];
  }

  /** Returns A⁻¹b. */
  public double[] solve(double[] b) {
    double[] x = b.clone();
    solveInPlace(x);
    return x;
  }

  /** Overwrites each b with A⁻¹b. A large factor is read from memory once for all of them. */
  public void solveInPlace(double[]... vectors) {
    for (double[] x : vectors) {
      for (int i = 0; i < size; i++) {
        x[i] = independent[i] ? x[i] : 0;
      }
    }
    double[] local = new double[widest];
    for (int f = 0; f < matrices.length; f++) {
      for (double[] x : vectors) {
        forward(f, x, local);
      }
    }
    for (int f = matrices.length - 1; f >= 0; f--) {
      for (double[] x : vectors) {
        backward(f, x, local);
      }
    }
  }

  private void forward(int front, double[] x, double[] local) {
    double[][] rows = matrices[front];
    int kept = fronts.get(front).kept;
    int[] variables = gather(front, x, local);
    for (int p = variables.length - 1; p >= kept; p--) {
      local[p] *= rows[p][p];
      Rows.add(local, p, -local[p], rows[p]);
    }
    for (int i = 0; i < variables.length; i++) {
      x[variables[i]] = local[i];
    }
  }

  private void backward(int front, double[] x, double[] local) {
    double[][] rows = matrices[front];
    int[] variables = gather(front, x, local);
    for (int p = fronts.get(front).kept; p < variables.length; p++) {
      local[p] = (local[p] - Rows.dot(rows[p], local, p)) * rows[p][p];
      x[variables[p]] = local[p];
    }
  }

  private int[] gather(int front, double[] x, double[] local) {
    int[] variables = fronts.get(front).variables;
    for (int i = 0; i < variables.length; i++) {
      local[i] = x[variables[i]];
    }
    return variables;
  }
}
