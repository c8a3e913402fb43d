package org.aleator.truss.result;

/**
 * A stiffness and its uncertainty. Strains depend on one bar's change c through c/(1 + f·c), so an
 * error Δ of a linearised fit stands for c = Δ/(1 - f·Δ). Intervals are skewed accordingly.
 *
 * @param flexibility f: 1/EA in a determinate truss, and less where other bars share the load
 * @param bias the expected excess of the value over the truth
 * @param slack what the interval is widened by for doubt about the bias
 */
public record Spread(double value, double std, double flexibility, double bias, double slack) {
  /** Returns a spread with no bias. */
  public static Spread of(double value, double std, double flexibility) {
    return new Spread(value, std, flexibility, 0, 0);
  }

  /** Returns the end of the interval at z standard deviations below the value. */
  public double low(double z) {
    return Math.max(
        0, Math.min(value, value - bias - slack - z * std / (1 + flexibility * z * std)));
  }

  /** Returns the end at z standard deviations above, which may be infinite. */
  public double high(double z) {
    double rest = 1 - flexibility * z * std;
    return rest > 0
        ? Math.max(value, value - bias + slack + z * std / rest)
        : Double.POSITIVE_INFINITY;
  }
}
