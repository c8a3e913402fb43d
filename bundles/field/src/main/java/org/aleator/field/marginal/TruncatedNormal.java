package org.aleator.field.marginal;

import org.aleator.numerics.Functions;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/**
 * Truncated normal distributions by their own mean and deviation, not those of the parent normal.
 * The widest of them tends to a truncated exponential distribution.
 */
final class TruncatedNormal {
  /** The share of that limit's deviation that is offered. */
  private static final double NEAR_LIMIT = 0.99;

  /** How many parent deviations the cut may lie in the tail before probabilities underflow. */
  private static final double DEEPEST_CUT = 20;

  private TruncatedNormal() {}

  /** Returns the family; one of the bounds may be infinite. */
  static Family between(double lower, double upper) {
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return new BoundedFamily(
          lower, upper, TruncatedNormal::mostDeviation, (p, std) -> form(p, std, 1));
    }
    boolean above = Double.isFinite(lower);
    return new OpenFamilies.Scaled(
        above ? lower : upper,
        above ? 1 : -1,
        1e-4,
        NEAR_LIMIT,
        cov -> form(1, cov, Form.INFINITY));
  }

  /**
   * The density λ·exp(-λx) on [0, 1] has mean 1/λ - 1/(e^λ - 1) and variance 1/λ² - 1/4sinh²(λ/2).
   */
  private static double mostDeviation(double p) {
    double nearer = Math.min(p, 1 - p);
    double rate = Functions.invert(x -> 1 / Math.expm1(x) - 1 / x, -nearer, 0.01, 1 + 1 / nearer);
    return NEAR_LIMIT * Math.sqrt(1 / (rate * rate) - Math.pow(2 * Math.sinh(rate / 2), -2));
  }

  private static Form form(double mean, double std, double high) {
    double widest = 0.75 * DEEPEST_CUT * Math.min(mean, high - mean);
    double sigma =
        Functions.invert(s -> withMean(mean, s, high).getVariance(), std * std, std, widest);
    TruncatedNormalDistribution law = withMean(mean, sigma, high);
    return new Form(z -> quantile(law, z, high), mean, 0, high, 1);
  }

  /** Next to the cut the library's inverse has no digits left, and the density is flat. */
  private static double quantile(TruncatedNormalDistribution law, double z, double high) {
    double linear = Form.probability(z) / law.density(0);
    if (z < 0 && linear < 1e-6 * law.getMean() && law.density(linear) < 1.001 * law.density(0)) {
      return linear;
    }
    return Math.max(0, Math.min(high, Form.of(law, 1).at(z)));
  }

  private static TruncatedNormalDistribution withMean(double mean, double sigma, double high) {
    double highest = Double.isFinite(high) ? high + DEEPEST_CUT * sigma : mean;
    double mu =
        Functions.invert(
            m -> TruncatedNormalDistribution.of(m, sigma, 0, high).getMean(),
            mean,
            -DEEPEST_CUT * sigma,
            highest);
    return TruncatedNormalDistribution.of(mu, sigma, 0, high);
  }
}
