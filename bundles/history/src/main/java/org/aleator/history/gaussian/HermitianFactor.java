package org.aleator.history.gaussian;

import java.util.Arrays;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Coherence;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * L·Lᴴ for the coherences at one frequency. Coincident channels make the matrix singular, so a zero
 * pivot is allowed. Row i holds the real parts of its i + 1 entries.
 */
final class HermitianFactor {
  private static final double ZERO_PIVOT = 1e-12;
  private static final double SHRINK = 1e-6;

  final double[][] real;

  /** Empty rows where the matrix is real. */
  final double[][] imaginary;

  /** The largest change of a coherence that made the matrix valid. */
  final double repair;

  HermitianFactor(Coherence coherence, int size, double omega) {
    double[][] re = Rows.triangle(size);
    double[][] im = Rows.triangle(size);
    double[] value = new double[2];
    boolean complex = false;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        coherence.at(i, j, omega, value);
        re[i][j] = value[0];
        im[i][j] = value[1];
        complex |= value[1] != 0;
      }
      re[i][i] = 1;
    }
    real = Rows.triangle(size);
    imaginary = complex ? Rows.triangle(size) : new double[size][0];
    if (factor(re, im)) {
      repair = 0;
    } else {
      repair = clip(re, im, complex);
      factor(re, im);
    }
  }

  boolean isComplex() {
    return imaginary[0].length > 0;
  }

  /** Returns false if the matrix is not positive semidefinite. */
  private boolean factor(double[][] re, double[][] im) {
    for (int i = 0; i < real.length; i++) {
      for (int j = 0; j <= i; j++) {
        double x = re[i][j] - Rows.dot(real[i], real[j], j);
        double y = 0;
        if (isComplex()) {
          x -= Rows.dot(imaginary[i], imaginary[j], j);
          y = im[i][j] - Rows.dot(imaginary[i], real[j], j) + Rows.dot(real[i], imaginary[j], j);
        }
        if (i == j ? x < -1e-9 : real[j][j] == 0 && Math.abs(x) + Math.abs(y) > 2e-6) {
          return false;
        }
        double scale = i == j || real[j][j] == 0 ? 0 : 1 / real[j][j];
        real[i][j] = i > j ? x * scale : x > ZERO_PIVOT ? Math.sqrt(x) : 0;
        if (isComplex()) {
          imaginary[i][j] = y * scale;
        }
      }
    }
    return true;
  }

  /** Drops the negative eigenvalues of [[Re, -Im], [Im, Re]], and returns the largest change. */
  private static double clip(double[][] re, double[][] im, boolean complex) {
    int size = re.length;
    double[][] whole = new double[complex ? 2 * size : size][];
    Arrays.setAll(
        whole,
        a ->
            Rows.of(
                whole.length,
                b ->
                    a / size == b / size
                        ? Rows.symmetric(re, a % size, b % size)
                        : Integer.signum(a - b)
                            * Integer.signum(a % size - b % size)
                            * Rows.symmetric(im, a % size, b % size)));
    for (Eigenpair pair : Matrices.eigenpairs(whole)) {
      for (int a = 0; pair.value < 0 && a < whole.length; a++) {
        Rows.add(whole[a], whole.length, -pair.value * pair.vector[a], pair.vector);
      }
    }
    double change = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double scale = (1 - SHRINK) / Math.sqrt(whole[i][i] * whole[j][j]);
        double x = scale * whole[i][j];
        double y = complex ? scale * whole[size + i][j] : 0;
        change = Math.max(change, Math.hypot(x - re[i][j], y - im[i][j]));
        re[i][j] = x;
        im[i][j] = y;
      }
    }
    return change;
  }

  /** Returns row i's real parts, and then its imaginary parts. */
  double[] row(int i) {
    double[] row = Arrays.copyOf(real[i], 2 * (i + 1));
    System.arraycopy(imaginary[i], 0, row, i + 1, imaginary[i].length);
    return row;
  }

  /** Returns the real part of the scalar product of row i with that of another factor. */
  double overlap(int i, HermitianFactor other) {
    return Rows.dot(real[i], other.real[i], i + 1)
        + Rows.dot(
            imaginary[i],
            other.imaginary[i],
            Math.min(imaginary[i].length, other.imaginary[i].length));
  }

  /**
   * Returns row i, as {@link #row}, a share of the way to another factor's and with the length 1.
   */
  double[] towards(HermitianFactor other, double share, int i) {
    double[] row = Moments.scaled(row(i), 1 - share, 0);
    Rows.add(row, row.length, share, other.row(i));
    return Moments.scaled(row, 1 / Math.sqrt(Rows.squares(row)), 0);
  }

  /** Returns row i of L·w, given each channel's w and √-1 times it. */
  double[] times(int i, double[][] plain, double[][] turned) {
    double[] sum = new double[plain[0].length];
    Rows.addCombination(sum, sum.length, real[i], plain);
    Rows.addCombination(sum, sum.length, imaginary[i], turned);
    return sum;
  }
}
