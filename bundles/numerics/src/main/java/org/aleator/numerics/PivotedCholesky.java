package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A rank-revealing factor of a dense positive semidefinite matrix, A = RᵀR. Variables that add too
 * little to the others are <em>dependent</em>: solutions hold them at zero.
 */
public final class PivotedCholesky {
  /** The variable at each position. Pivots are taken from the last position to the first. */
  private final int[] order;

  /** The row of R for each position, up to its diagonal. */
  private final double[][] rows;

  private final int dependentCount;

  /**
   * Factors a matrix, which is left unchanged.
   *
   * @param triangle the rows of the lower triangle; rows beyond those with a floor are ignored
   * @param floors for each variable, the pivot at or below which it is dependent
   */
  public PivotedCholesky(double[][] triangle, double[] floors) {
    int size = floors.length;
    order = IntStream.range(0, size).toArray();
    rows = new double[size][];
    double[] remaining = Rows.of(size, i -> triangle[i][i]);
    int last = size - 1;
    for (; last >= 0; last--) {
      int best = -1;
      double bestMargin = 1;
      for (int i = 0; i <= last; i++) {
        double margin = remaining[order[i]] / Math.max(floors[order[i]], Double.MIN_NORMAL);
        if (margin > bestMargin) {
          best = i;
          bestMargin = margin;
        }
      }
      if (best < 0) {
        break;
      }
      swap(best, last);
      double[] row = Rows.of(last + 1, rowOf(triangle, order[last]));
      Rows.addGramRow(row, last, -1, rows, last + 1);
      double root = Math.sqrt(remaining[order[last]]);
      for (int i = 0; i < last; i++) {
        row[i] /= root;
        remaining[order[i]] -= row[i] * row[i];
      }
      row[last] = root;
      rows[last] = row;
    }
    dependentCount = last + 1;
  }

  /** Factors a matrix that is positive definite but for rounding. */
  public static PivotedCholesky of(double[][] triangle) {
    return new PivotedCholesky(triangle, Rows.of(triangle.length, i -> 1e-15 * triangle[i][i]));
  }

  private IntToDoubleFunction rowOf(double[][] triangle, int variable) {
    return i -> Rows.symmetric(triangle, variable, order[i]);
  }

  private void swap(int position, int last) {
    int variable = order[position];
    order[position] = order[last];
    order[last] = variable;
    for (int p = last + 1; p < rows.length; p++) {
      double entry = rows[p][position];
      rows[p][position] = rows[p][last];
      rows[p][last] = entry;
    }
  }

  /** Returns the number of independent variables. */
  public int rank() {
    return order.length - dependentCount;
  }

  /** Returns the dependent variables in ascending order. */
  public int[] dependent() {
    return Arrays.stream(order, 0, dependentCount).sorted().toArray();
  }

  /** Returns w = R⁻ᵀb, so that wᵀw = bᵀA⁻¹b. Entries of b beyond the size of A are ignored. */
  public double[] whiten(double[] b) {
    double[] w = Rows.of(order.length, i -> b[order[i]]);
    for (int p = order.length - 1; p >= dependentCount; p--) {
      if (w[p] != 0) {
        w[p] /= rows[p][p];
        Rows.add(w, p, -w[p], rows[p]);
      }
    }
    Arrays.fill(w, 0, dependentCount, 0);
    return w;
  }

  /** Returns R⁻ᵀB for a matrix B with one row per variable. */
  public double[][] whitenRows(double[][] b) {
    double[][] w = new double[order.length][];
    for (int p = order.length - 1; p >= 0; p--) {
      w[p] = new double[b[0].length];
      if (p >= dependentCount) {
        double[] weights = new double[order.length];
        for (int q = p + 1; q < order.length; q++) {
          weights[q] = -rows[q][p] / rows[p][p];
        }
        Rows.add(w[p], w[p].length, 1 / rows[p][p], b[order[p]]);
        Rows.addCombination(w[p], w[p].length, weights, w);
      }
    }
    return w;
  }

  /** Returns A⁻¹b. */
  public double[] solve(double[] b) {
    double[] w = whiten(b);
    double[] x = new double[order.length];
    for (int p = dependentCount; p < order.length; p++) {
      w[p] = (w[p] - Rows.dot(rows[p], w, p)) / rows[p][p];
      x[order[p]] = w[p];
    }
    return x;
  }

  /** Returns entry (variable, variable) of A⁻¹. */
  public double inverseDiagonal(int variable) {
    return Rows.squares(whiten(Rows.of(order.length, i -> i == variable ? 1 : 0)));
  }
}
