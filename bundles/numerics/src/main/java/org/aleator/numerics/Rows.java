package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Sums of the rows of a matrix. Every array has the same index, so the JIT vectorises the loops.
 */
public final class Rows {
  private Rows() {}

  /** Adds weight·row to the first {@code length} entries of the target. */
  public static void add(double[] target, int length, double weight, double[] row) {
    for (int i = 0; i < length; i++) {
      target[i] += weight * row[i];
    }
  }

  /** Adds Σ weights[p]·rows[p] to the first {@code length} entries. Zero weights cost nothing. */
  public static void addCombination(
      double[] target, int length, double[] weights, double[][] rows) {
    int[] waiting = new int[4];
    int count = 0;
    for (int p = 0; p < weights.length; p++) {
      if (weights[p] != 0) {
        waiting[count++] = p;
      }
      if (count == waiting.length) {
        addFour(
            target,
            length,
            weights[waiting[0]],
            rows[waiting[0]],
            weights[waiting[1]],
            rows[waiting[1]],
            weights[waiting[2]],
            rows[waiting[2]],
            weights[p],
            rows[p]);
        count = 0;
      }
    }
    for (int k = 0; k < count; k++) {
      add(target, length, weights[waiting[k]], rows[waiting[k]]);
    }
  }

  private static void addFour(
      double[] target,
      int length,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      double wd,
      double[] d) {
    if (wa == 0 && wb == 0 && wc == 0 && wd == 0) {
      return;
    }
    for (int i = 0; i < length; i++) {
      target[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /**
   * Adds sign times row {@code index} of RᵀR, up to the diagonal, where R is the rows from {@code
   * from} on.
   */
  public static void addGramRow(
      double[] target, int index, double sign, double[][] rows, int from) {
    int p = from;
    for (; p + 3 < rows.length; p += 4) {
      addFour(
          target,
          index + 1,
          sign * rows[p][index],
          rows[p],
          sign * rows[p + 1][index],
          rows[p + 1],
          sign * rows[p + 2][index],
          rows[p + 2],
          sign * rows[p + 3][index],
          rows[p + 3]);
    }
    for (; p < rows.length; p++) {
      add(target, index + 1, sign * rows[p][index], rows[p]);
    }
  }

  /** Returns a lower triangle of zeros, whose row i has i + 1 entries. */
  public static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    return rows;
  }

  /** Returns entry (i, j) of a symmetric matrix held as its lower triangle. */
  public static double symmetric(double[][] triangle, int i, int j) {
    return triangle[Math.max(i, j)][Math.min(i, j)];
  }

  /**
   * Returns the scalar product of the first {@code length} entries. Four sums hide the additions'
   * latency.
   */
  public static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Returns the sum of the squares of the entries. */
  public static double squares(double[] row) {
    return dot(row, row, row.length);
  }

  /** Returns the product of two rows, entry by entry. */
  public static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Returns a row of values of a function of the index. */
  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] row = new double[length];
    Arrays.setAll(row, entry);
    return row;
  }

  /** Returns point {@code index} of points held as x, y, z triples. */
  public static double[] triple(double[] points, int index) {
    return Arrays.copyOfRange(points, 3 * index, 3 * index + 3);
  }

  /** Returns the entries at some indices. */
  public static double[] pick(double[] row, int[] indices) {
    return of(indices.length, k -> row[indices[k]]);
  }

  /** Returns the mean of the entries. */
  public static double mean(double[] row) {
    return Arrays.stream(row).sum() / row.length;
  }

  /** Returns the standard deviation of the entries about their mean, dividing by their number. */
  public static double deviation(double[] row) {
    double mean = mean(row);
    return Math.sqrt(squares(of(row.length, i -> row[i] - mean)) / row.length);
  }

  /** Returns Pearson's correlation of two rows, or 0 if one is constant. */
  public static double correlation(double[] a, double[] b) {
    double meanA = mean(a);
    double meanB = mean(b);
    double scale = deviation(a) * deviation(b);
    return scale > 0 ? mean(of(a.length, i -> (a[i] - meanA) * (b[i] - meanB))) / scale : 0;
  }
}
