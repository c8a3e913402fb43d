package org.aleator.truss.result;

import org.jspecify.annotations.Nullable;

/**
 * A stiffness and its uncertainty. Strains depend on one bar's change c through c/(1 + f·c), so an
 * error Δ of a linearised fit stands for c = Δ/(1 - f·Δ). Intervals are skewed accordingly.
 *
 * @param flexibility f: 1/EA in a determinate truss, and less where other bars share the load
 * @param bias the expected excess of the value over the truth
 * @param slack what the interval is widened by for doubt about the bias
 * @param peer another estimate, whose intervals these hold
 */
public record Spread(
    double value,
    double std,
    double flexibility,
    double bias,
    double slack,
    @Nullable Spread peer) {
  /** Creates a spread on its own. */
  public Spread(double value, double std, double flexibility, double bias, double slack) {
    this(value, std, flexibility, bias, slack, null);
  }

  /** Returns this spread with intervals that also hold those of another estimate. */
  public Spread holding(Spread other) {
    return new Spread(value, Math.max(std, other.std), other.flexibility, bias, slack, other);
  }

  /** Returns a spread with no bias. */
  public static Spread of(double value, double std, double flexibility) {
    return new Spread(value, std, flexibility, 0, 0);
  }

  /** Returns the end of the interval at z standard deviations below the value. */
  public double low(double z) {
    return Math.max(
        0,
        Math.min(
            peer == null ? value : Math.min(value, peer.low(z)),
            value - bias - slack - z * std / (1 + flexibility * z * std)));
  }

  /** Returns the end at z standard deviations above, which may be infinite. */
  public double high(double z) {
    double rest = 1 - flexibility * z * std;
    return rest > 0
        ? Math.max(
            peer == null ? value : Math.max(value, peer.high(z)),
            value - bias + slack + z * std / rest)
        : Double.POSITIVE_INFINITY;
  }
}
