package org.aleator.history.shaped;

import org.aleator.history.signal.Moments;

/**
 * Moves the skewness and the kurtosis of a standardised signal by x + a·u² + b·u³. With u = x/(1 +
 * x²/4)^¼ in place of the Hermite model's x, repeated steps do not pile the kurtosis onto a single
 * peak.
 */
final class Reshaping {
  private static final double LONGEST_STEP = 0.35;
  private static final int MOST_STEPS = 60;

  private Reshaping() {}

  /** Returns the changes of the skewness and of the logarithm of the kurtosis. */
  static double[] change(Moments from, Moments to) {
    return new double[] {
      to.skewness() - from.skewness(), Math.log(to.kurtosis() / from.kurtosis())
    };
  }

  /** Takes one Newton step in place, and returns the share of the change that it attempts. */
  static double step(double[] x, Moments moments, double[] change) {
    double[] u = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      u[t] = x[t] / Math.sqrt(Math.sqrt(1 + 0.25 * x[t] * x[t]));
    }
    double[] square = weightedMeans(x, u, false);
    double[] cube = weightedMeans(x, u, true);
    double[] bySquare = slopes(square, moments);
    double[] byCube = slopes(cube, moments);
    double determinant = bySquare[0] * byCube[1] - bySquare[1] * byCube[0];
    double a = (change[0] * byCube[1] - change[1] * byCube[0]) / determinant;
    double b = (change[1] * bySquare[0] - change[0] * bySquare[1]) / determinant;
    if (!Double.isFinite(a + b)) {
      return 0;
    }
    double share = Math.min(1, LONGEST_STEP / Math.hypot(a, b));
    double offset = a * square[0] + b * cube[0];
    double linear = a * square[1] + b * cube[1];
    for (int t = 0; t < x.length; t++) {
      x[t] += share * (u[t] * u[t] * (a + b * u[t]) - offset - linear * x[t]);
    }
    return share;
  }

  /** Returns E[q·x^n] for n from 0 to 3, where q is u² or u³. */
  private static double[] weightedMeans(double[] x, double[] u, boolean cubed) {
    double zeroth = 0;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int t = 0; t < x.length; t++) {
      double q = u[t] * u[t] * (cubed ? u[t] : 1);
      zeroth += q;
      first += q * x[t];
      second += q * x[t] * x[t];
      third += q * x[t] * x[t] * x[t];
    }
    return Moments.scaled(new double[] {zeroth, first, second, third}, 1.0 / x.length, 0);
  }

  /**
   * Returns the change per unit of q without its constant and linear parts, which leaves mean and
   * variance alone.
   */
  private static double[] slopes(double[] means, Moments moments) {
    return new double[] {
      3 * (means[2] - means[0] - moments.skewness() * means[1]),
      4
          * (means[3] - moments.skewness() * means[0] - moments.kurtosis() * means[1])
          / moments.kurtosis()
    };
  }

  /**
   * Returns a signal with the mean 0, the deviation 1, and as nearly as possible the target's
   * shape.
   */
  static double[] match(double[] signal, Moments target) {
    double[] x = signal;
    double[] best = signal;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && least > 1e-11; step++) {
      Moments moments = Moments.of(x);
      x = moments.standardised(x);
      if (moments.errorFrom(target) < least) {
        least = moments.errorFrom(target);
        best = x.clone();
      }
      step(x, moments, change(moments, target));
    }
    return best;
  }
}
