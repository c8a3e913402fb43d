package org.aleator.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/**
 * A = G·Gᵀ for a positive definite matrix of up to some ten thousand rows. It is eliminated from
 * the last row, in blocks, so that every inner loop is one that the JIT vectorises.
 */
public final class DenseFactor {
  private static final int BLOCK = 24;
  private static final double LEAST_JITTER = 1e-10;

  /** Row p is column p of the upper triangle G. */
  private final double[][] rows;

  private final double jitter;

  private DenseFactor(double[][] rows, double jitter) {
    this.rows = rows;
    this.jitter = jitter;
  }

  /** Gives the entries of a symmetric matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns entry (i, j), for j ≤ i. */
    double at(int i, int j);
  }

  /**
   * Factors a matrix with a diagonal near 1, adding to that diagonal as little as rounding needs.
   */
  public static DenseFactor of(int size, Entries entries, Parallel parallel) {
    return of(size, entries, 0, parallel);
  }

  /** As {@link #of(int, Entries, Parallel)}, adding at least {@code least}. */
  public static DenseFactor of(int size, Entries entries, double least, Parallel parallel) {
    double[][] rows = Rows.triangle(size);
    for (double jitter = least; jitter < 10; jitter = Math.max(LEAST_JITTER, 30 * jitter)) {
      double added = jitter;
      parallel.forEach(
          size, i -> Arrays.setAll(rows[i], j -> entries.at(i, j) + (i == j ? added : 0)));
      if (eliminate(rows, Math.max(jitter / 2, jitter == 0 ? 100 * LEAST_JITTER : 0), parallel)) {
        return new DenseFactor(rows, jitter);
      }
    }
    throw new IllegalStateException("The covariances are not finite numbers.");
  }

  private static boolean eliminate(double[][] rows, double leastPivot, Parallel parallel) {
    for (int end = rows.length; end > 0; end -= BLOCK) {
      int first = Math.max(0, end - BLOCK);
      if (end > 1000) {
        parallel.report(
            "Factoring",
            (long) (Math.pow(rows.length, 3) - Math.pow(end, 3)),
            (long) Math.pow(rows.length, 3));
      }
      double[][] block = Arrays.copyOfRange(rows, first, end);
      for (int p = end - 1; p >= first; p--) {
        double[] row = rows[p];
        Rows.addGramRow(row, p, -1, block, p - first + 1);
        if (!(row[p] > leastPivot)) {
          return false;
        }
        double scale = 1 / Math.sqrt(row[p]);
        for (int i = 0; i <= p; i++) {
          row[i] *= scale;
        }
      }
      (first < 256 ? Serial.INSTANCE : parallel)
          .forEach(first, i -> Rows.addGramRow(rows[i], i, -1, block, 0));
    }
    return true;
  }

  /** Returns what was added to the diagonal. */
  public double jitter() {
    return jitter;
  }

  /** Overwrites x with G⁻¹·x, and returns it. */
  public double[] whiten(double[] x) {
    for (int p = rows.length - 1; p >= 0; p--) {
      x[p] /= rows[p][p];
      if (x[p] != 0) {
        Rows.add(x, p, -x[p], rows[p]);
      }
    }
    return x;
  }

  /** Overwrites x with G⁻ᵀ·x, and returns it. */
  public double[] finish(double[] x) {
    for (int p = 0; p < rows.length; p++) {
      x[p] = (x[p] - Rows.dot(rows[p], x, p)) / rows[p][p];
    }
    return x;
  }

  /** Returns A⁻¹·b. */
  public double[] solve(double[] b) {
    return finish(whiten(b.clone()));
  }

  /** Returns ln|A|. */
  public double logDeterminant() {
    return logDeterminant(rows.length);
  }

  /** Returns ln of the determinant of the first variables' covariance, given the others. */
  public double logDeterminant(int count) {
    return 2 * IntStream.range(0, count).mapToDouble(p -> Math.log(rows[p][p])).sum();
  }
}
