package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.hipparchus.special.BesselJ;

/** Root finding and special functions. */
public final class Functions {
  private static final BrentSolver BRENT = new BrentSolver(1e-15, 1e-17, 0);

  private Functions() {}

  /** Returns x with f(x) = target for an increasing f, or the nearer end if there is none. */
  public static double invert(DoubleUnaryOperator f, double target, double low, double high) {
    if (f.applyAsDouble(low) >= target) {
      return low;
    }
    if (f.applyAsDouble(high) <= target) {
      return high;
    }
    return BRENT.findRoot(x -> f.applyAsDouble(x) - target, low, high);
  }

  /** Returns the mean of cos(x·u₁) over unit vectors u: cos x, J₀(x) or sin(x)/x in 1, 2 or 3D. */
  public static double radialWave(int dimension, double x) {
    if (x < 1e-8) {
      return 1;
    }
    return switch (dimension) {
      case 1 -> Math.cos(x);
      case 2 -> BesselJ.value(0, x);
      default -> Math.sin(x) / x;
    };
  }

  /** Interpolates linearly in a table whose x never falls, and keeps its end values beyond it. */
  public static double between(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int upper = Math.max(1, Math.min(xs.length - 1, -found - 1));
    double t = Math.max(0, Math.min(1, (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])));
    return ys[upper - 1] + t * (ys[upper] - ys[upper - 1]);
  }

  /**
   * Interpolates an even function, tabulated at 0, 1, 2 and so on, by a cubic through four entries.
   */
  public static double evenCubic(double[] table, double x) {
    int i = (int) x;
    double t = x - i;
    return t * (t - 1) * ((t + 1) * table[i + 2] - (t - 2) * table[Math.abs(i - 1)]) / 6
        + (t + 1) * (t - 2) * ((t - 1) * table[i] - t * table[i + 1]) / 2;
  }

  /**
   * Returns the mean, deviation, skewness and kurtosis of f(Z) for a standard normal Z within a
   * reach. The trapezoid rule is fine enough for an f with kinks.
   */
  public static double[] momentsOfNormal(DoubleUnaryOperator f, int reach) {
    int perUnit = 64;
    double[] scores = Rows.of(2 * reach * perUnit + 1, i -> (double) i / perUnit - reach);
    double[] weights = Rows.of(scores.length, i -> normalDensity(scores[i]) / perUnit);
    double[] values = Rows.of(scores.length, i -> f.applyAsDouble(scores[i]));
    double mean = Rows.dot(weights, values, values.length);
    double[] central =
        Rows.of(
            5,
            power ->
                Rows.dot(
                    weights,
                    Rows.of(values.length, i -> Math.pow(values[i] - mean, power)),
                    values.length));
    return new double[] {
      mean,
      Math.sqrt(central[2]),
      central[3] / Math.pow(central[2], 1.5),
      central[4] / (central[2] * central[2])
    };
  }

  /** Returns the standard normal density. */
  public static double normalDensity(double z) {
    return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
  }
}
