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
        addFour(target, length, weights, rows, waiting);
        count = 0;
      }
    }
    for (int k = 0; k < count; k++) {
      add(target, length, weights[waiting[k]], rows[waiting[k]]);
    }
  }

  private static void addFour(
      double[] target, int length, double[] weights, double[][] rows, int[] four) {
    double[] a = rows[four[0]];
    double[] b = rows[four[1]];
    double[] c = rows[four[2]];
    double[] d = rows[four[3]];
    double wa = weights[four[0]];
    double wb = weights[four[1]];
    double wc = weights[four[2]];
    double wd = weights[four[3]];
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
    double[] weights = new double[rows.length];
    for (int p = from; p < rows.length; p++) {
      weights[p] = sign * rows[p][index];
    }
    addCombination(target, index + 1, weights, rows);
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

  /** Returns the sum of the squares of the entries. */
  public static double squares(double[] row) {
    return Cholesky.dot(row, row, row.length);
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
}
