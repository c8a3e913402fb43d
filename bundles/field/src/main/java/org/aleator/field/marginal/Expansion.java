package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Functions;
import org.jspecify.annotations.Nullable;

/**
 * A transform's coefficients a_k in the orthonormal Hermite polynomials, k ≥ 1, scaled to unit
 * variance. Two transformed normals with correlation ρ have the correlation Σ a_k·b_k·ρ^k.
 */
public final class Expansion {
  /** The expansion of a normal distribution, which leaves correlations as they are. */
  public static final Expansion IDENTITY = new Expansion(new double[] {1}, 0);

  private static final int MOST_TERMS = 200;
  private static final int POINTS_PER_UNIT = 16;
  private static final int REACH = 14;

  private final double[] coefficients;
  private final double remainder;

  private Expansion(double[] coefficients, double remainder) {
    this.coefficients = coefficients;
    this.remainder = remainder;
  }

  /** Expands a function of a standard normal that has a given mean. */
  public static Expansion of(DoubleUnaryOperator function, double mean) {
    return of(new Form(function, mean, -Form.INFINITY, Form.INFINITY, Form.INFINITY));
  }

  static Expansion of(Form form) {
    double[] sums = new double[MOST_TERMS];
    double variance = 0;
    for (int i = -REACH * POINTS_PER_UNIT; i <= REACH * POINTS_PER_UNIT; i++) {
      double z = i / (double) POINTS_PER_UNIT;
      double value = form.at(z) - form.mean();
      double weighted = value * Functions.normalDensity(z) / POINTS_PER_UNIT;
      variance += weighted * value;
      double previous = 1;
      double current = z;
      for (int k = 1; k <= MOST_TERMS; k++) {
        sums[k - 1] += weighted * current;
        double next = (z * current - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
        previous = current;
        current = next;
      }
    }
    int count = MOST_TERMS;
    while (count > 1 && sums[count - 1] * sums[count - 1] < 1e-18 * variance) {
      count--;
    }
    double kept = Cholesky.dot(sums, sums, count);
    return new Expansion(
        Arrays.stream(sums, 0, count).map(a -> a / Math.sqrt(kept)).toArray(),
        Math.abs(1 - kept / variance));
  }

  /** Returns the correlation with another transformed normal, given that of the normals. */
  public double correlation(Expansion other, double gaussian) {
    double sum = 0;
    for (int k = terms(other, gaussian) - 1; k >= 0; k--) {
      sum = (sum + coefficients[k] * other.coefficients[k]) * gaussian;
    }
    return sum;
  }

  /** Returns the slope of {@link #correlation}. */
  public double slope(Expansion other, double gaussian) {
    double sum = 0;
    for (int k = terms(other, gaussian) - 1; k >= 0; k--) {
      sum = sum * gaussian + (k + 1) * coefficients[k] * other.coefficients[k];
    }
    return sum;
  }

  /** Leaves out the powers of a weak correlation that are below rounding. */
  private int terms(Expansion other, double gaussian) {
    int halvings = -1 - Math.getExponent(gaussian);
    return Math.min(
        Math.min(coefficients.length, other.coefficients.length),
        halvings > 0 ? 2 + 64 / halvings : MOST_TERMS);
  }

  /** Returns the correlation of the normals that gives a target, or ±1 if none does. */
  public double gaussian(Expansion other, double target) {
    if (Math.abs(target) < 1e-9 || Math.min(coefficients.length, other.coefficients.length) == 1) {
      return Math.max(-1, Math.min(1, target / (coefficients[0] * other.coefficients[0])));
    }
    return Functions.invert(rho -> correlation(other, rho), target, -1, 1);
  }

  /** Returns the share of the variance that the terms left out hold. */
  public double remainder() {
    return remainder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expansion expansion
        && Arrays.equals(coefficients, expansion.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }
}
