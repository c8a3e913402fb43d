package org.aleator.numerics;

/**
 * Cholesky factors of small matrices held as rows of a lower triangle. EJML's routine has no pivot
 * threshold, and is several times slower on the thousands of matrices that a mesh needs.
 */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Overwrites the lower triangle of A with L, where L·Lᵀ = A + jitter·I.
   *
   * @return false, leaving the rows spoilt, if a pivot falls below half the jitter
   */
  public static boolean factor(double[][] rows, int size, double jitter) {
    for (int j = 0; j < size; j += 2) {
      if (!pivot(rows[j], j, jitter)) {
        return false;
      }
      if (j + 1 < size) {
        eliminate(rows, j + 1, j + 2, rows[j], j);
        if (!pivot(rows[j + 1], j + 1, jitter)) {
          return false;
        }
        eliminateTwo(rows, size, j);
      }
    }
    return true;
  }

  private static boolean pivot(double[] row, int column, double jitter) {
    double pivot = row[column] + jitter - dot(row, row, column);
    row[column] = Math.sqrt(pivot);
    return pivot > 0.5 * jitter;
  }

  /** Does {@link #eliminate} for two columns, with the same bits and fewer reads. */
  private static void eliminateTwo(double[][] rows, int size, int column) {
    double[] first = rows[column];
    double[] second = rows[column + 1];
    double firstInverse = 1 / first[column];
    double secondInverse = 1 / second[column + 1];
    int i = column + 2;
    for (; i + 2 < size; i += 3) {
      double[] a = rows[i];
      double[] b = rows[i + 1];
      double[] c = rows[i + 2];
      double firstA = 0;
      double firstB = 0;
      double firstC = 0;
      double secondA = 0;
      double secondB = 0;
      double secondC = 0;
      for (int k = 0; k < column; k++) {
        firstA += a[k] * first[k];
        firstB += b[k] * first[k];
        firstC += c[k] * first[k];
        secondA += a[k] * second[k];
        secondB += b[k] * second[k];
        secondC += c[k] * second[k];
      }
      a[column] = (a[column] - firstA) * firstInverse;
      b[column] = (b[column] - firstB) * firstInverse;
      c[column] = (c[column] - firstC) * firstInverse;
      a[column + 1] = (a[column + 1] - (secondA + a[column] * second[column])) * secondInverse;
      b[column + 1] = (b[column + 1] - (secondB + b[column] * second[column])) * secondInverse;
      c[column + 1] = (c[column + 1] - (secondC + c[column] * second[column])) * secondInverse;
    }
    eliminate(rows, i, size, first, column);
    eliminate(rows, i, size, second, column + 1);
  }

  /** Turns entry {@code column} of rows from to end - 1 from the matrix's into the factor's. */
  public static void eliminate(double[][] rows, int from, int end, double[] pivotRow, int column) {
    double inverse = 1 / pivotRow[column];
    int i = from;
    // Four rows at once hide the latency of the additions.
    for (; i + 3 < end; i += 4) {
      double[] a = rows[i];
      double[] b = rows[i + 1];
      double[] c = rows[i + 2];
      double[] d = rows[i + 3];
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      double sumD = 0;
      for (int k = 0; k < column; k++) {
        double p = pivotRow[k];
        sumA += a[k] * p;
        sumB += b[k] * p;
        sumC += c[k] * p;
        sumD += d[k] * p;
      }
      a[column] = (a[column] - sumA) * inverse;
      b[column] = (b[column] - sumB) * inverse;
      c[column] = (c[column] - sumC) * inverse;
      d[column] = (d[column] - sumD) * inverse;
    }
    for (; i < end; i++) {
      rows[i][column] = (rows[i][column] - dot(rows[i], pivotRow, column)) * inverse;
    }
  }

  /** Overwrites the first {@code size} entries of x with the solution y of Lᵀ·y = x. */
  public static void solveTransposed(double[][] factor, int size, double[] x) {
    for (int j = size - 1; j >= 0; j--) {
      double[] row = factor[j];
      double y = x[j] / row[j];
      x[j] = y;
      for (int k = 0; k < j; k++) {
        x[k] -= y * row[k];
      }
    }
  }

  /** Returns the scalar product of the first {@code count} entries. */
  public static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
