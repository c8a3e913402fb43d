package org.aleator.history.signal;

/** How often a signal rises through a level. */
public final class Crossings {
  private Crossings() {}

  /** Returns the upward crossings per time step, for each of some ascending levels. */
  public static double[] rates(double[] signal, double[] levels) {
    double[] rates = new double[levels.length];
    int passed = 0;
    for (int t = 0; t < signal.length; t++) {
      while (passed > 0 && signal[t] < levels[passed - 1]) {
        passed--;
      }
      while (passed < levels.length && signal[t] >= levels[passed]) {
        rates[passed++] += t > 0 ? 1.0 / (signal.length - 1) : 0;
      }
    }
    return rates;
  }

  /** Returns the mean square change from one point to the next. */
  public static double roughness(double[] signal) {
    double sum = 0;
    for (int t = 1; t < signal.length; t++) {
      sum += (signal[t] - signal[t - 1]) * (signal[t] - signal[t - 1]);
    }
    return sum / (signal.length - 1);
  }

  /** Returns Rice's rate per step for a Gaussian signal, at a level in standard deviations. */
  public static double gaussianRate(double level, double variance, double roughness) {
    double neighbours = Math.max(-1, 1 - roughness / (2 * variance));
    return Math.acos(neighbours) / (2 * Math.PI) * Math.exp(-level * level / 2);
  }
}
