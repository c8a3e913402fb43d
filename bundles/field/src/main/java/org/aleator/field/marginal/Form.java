package org.aleator.field.marginal;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Functions;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * A distribution without its location and scale, as an increasing function of a standard normal.
 *
 * @param quantile F⁻¹(Φ(z))
 * @param low the least value, which is 0 or -∞
 * @param high the greatest value
 * @param lowerPower k in F(x) ~ x^k near 0; infinite if F vanishes faster than any power
 */
record Form(DoubleUnaryOperator quantile, double mean, double low, double high, double lowerPower) {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * Returns the form of a distribution that starts at 0. Each tail is inverted from its own end.
   */
  static Form of(ContinuousDistribution law, double lowerPower) {
    return new Form(
        z ->
            z < 0
                ? law.inverseCumulativeProbability(probability(z))
                : law.inverseSurvivalProbability(probability(-z)),
        law.getMean(),
        0,
        law.getSupportUpperBound(),
        lowerPower);
  }

  /** Returns Φ(z). */
  static double probability(double z) {
    return 0.5 * Erfc.value(-z / Math.sqrt(2));
  }

  /** Returns the quantile of the unit exponential distribution, -ln(1 - Φ(z)). */
  static double exponential(double z) {
    return z < 0 ? -Math.log1p(-probability(z)) : -Math.log(probability(-z));
  }

  /** Returns E[f(Z)] by the trapezoid rule, which converges geometrically for a smooth f. */
  static double expected(DoubleUnaryOperator f, double step) {
    double sum = 0;
    int count = (int) (8 / step);
    for (int k = -count; k <= count; k++) {
      sum += Functions.normalDensity(k * step) * f.applyAsDouble(k * step);
    }
    return sum * step;
  }

  double at(double z) {
    return quantile.applyAsDouble(z);
  }

  /** Returns the form of the negated variable. */
  Form mirrored() {
    return new Form(z -> -at(-z), -mean, -high, -low, INFINITY);
  }
}
