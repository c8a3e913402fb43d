package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.support.Support;
import org.aleator.numerics.Ranking;

/** The map from a place's Gaussian value to its property. */
public interface Transform {
  /** Returns the property at a place whose Gaussian value, or element mean, is g. */
  double value(int place, double g);

  /**
   * Returns the property's mean and standard deviation at a place, from those of its Gaussian
   * value.
   */
  default double[] moments(int place, double mean, double variance) {
    double centre = value(place, mean);
    DoubleUnaryOperator departure = z -> value(place, mean + Math.sqrt(variance) * z) - centre;
    double shift = Form.expected(departure, 0.25);
    return new double[] {
      centre + shift,
      Math.sqrt(Form.expected(z -> Math.pow(departure.applyAsDouble(z) - shift, 2), 0.25))
    };
  }

  /** Returns the derivative of {@link #value} by g, as a central difference. */
  default double slope(int place, double g) {
    double step = 1e-4;
    return (value(place, g + step) - value(place, g - step)) / (2 * step);
  }

  /** Returns the largest error found, in standard deviations of the property. */
  double error();

  /**
   * Prepares a marginal's transform for a support.
   *
   * @param within the Gaussian field's variance within each place; 1 - γ without site data
   */
  static Transform of(Marginal marginal, Support support, double[] within, Parallel parallel) {
    double[] residuals =
        Arrays.stream(within)
            .map(variance -> support.smooths() ? Math.max(0, variance) : 0)
            .toArray();
    boolean harmonic = support == Support.HARMONIC_AVERAGE && marginal.places.averaged();
    if (harmonic) {
      requireHarmonicMean(marginal);
    }
    Distribution distribution = marginal.distribution;
    boolean lognormal = distribution.logSigma(0).isPresent();
    boolean shifted =
        IntStream.of(marginal.samples()).anyMatch(i -> marginal.laws[i].location() != 0);
    return distribution.isNormal() || (lognormal && !(harmonic && shifted))
        ? new ClosedForm(marginal, residuals, harmonic)
        : new TabulatedTransform(marginal, residuals, harmonic, parallel);
  }

  /**
   * Returns mean + deviation·g, or the element average of its exponential.
   *
   * @param within the variance of g within each place, negated for a harmonic average
   */
  static Transform closedForm(boolean exponential, double mean, double deviation, double[] within) {
    return new ClosedForm(exponential, mean, deviation, within);
  }

  /** 1/X needs a finite variance for its element mean to settle. */
  private static void requireHarmonicMean(Marginal marginal) {
    IntStream lowest =
        IntStream.of(
            Ranking.largest(
                marginal.laws.length,
                1,
                i -> marginal.isRandom(i) ? -marginal.laws[i].location() : -Form.INFINITY));
    for (int place :
        IntStream.concat(lowest.filter(marginal::isRandom), IntStream.of(marginal.samples()))
            .toArray()) {
      Family.Law law = marginal.laws[place];
      Form form = marginal.distribution.family.form(law.u(), law.v());
      if (form.low() < 0
          || law.location() < 0
          || (law.location() <= 1e-6 * marginal.deviations[place] && form.lowerPower() <= 2)) {
        throw marginal.error(
            place,
            "the "
                + marginal.distribution.name
                + " distribution has too much probability near or below 0 for a harmonic average.",
            "Use a lognormal distribution or one with a positive lower bound, or another support.");
      }
    }
  }
}
