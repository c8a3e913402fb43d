package org.aleator.field.marginal;

import java.util.List;
import org.aleator.api.Settings;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.mesh.geometry.Element;
import org.aleator.numerics.Rows;

/**
 * A property's mean and deviation at a place, with its trends averaged as the support averages the
 * property itself. That is exact in the mean for a lognormal property with one cov.
 */
final class TrendAverage {
  private static final double TOLERANCE = 1e-4;

  /** The highest Gauss order by the element's dimension. */
  private static final int[] HIGHEST_ORDER = {0, 32, 32, 16};

  private enum Sense {
    ARITHMETIC,
    GEOMETRIC,
    HARMONIC
  }

  private final Distribution distribution;
  private final Sense sense;

  /** The value from which a geometric mean counts. */
  private final double base;

  /** The range of the mean at the last rule's points. */
  private double least;

  private double most;

  double mean;
  double std;

  /** How far the last refinement moved the mean and the deviation. */
  double error;

  /** The squared coefficient of variation of {@link #influence} over the element. */
  double unevenness;

  TrendAverage(Distribution distribution, Support support) {
    this.distribution = distribution;
    boolean geometric = support == Support.GAUSSIAN_AVERAGE && distribution.logSigma(0).isPresent();
    sense =
        geometric
            ? Sense.GEOMETRIC
            : support == Support.HARMONIC_AVERAGE ? Sense.HARMONIC : Sense.ARITHMETIC;
    base = geometric ? distribution.settings.find("shift").map(Settings::number).orElse(0.0) : 0;
  }

  /**
   * Sets the fields for a place; returns false if the mean leaves the range that the average needs.
   */
  boolean measure(Places places, int place) {
    double[] centre = Rows.of(3, axis -> places.centre(place, axis));
    boolean linearMean = distribution.mean.isLinearOn(places, place);
    boolean linear = distribution.spread.isLinearOn(places, place) && linearMean;
    mean = distribution.mean.at(centre);
    std = deviation(centre);
    error = 0;
    unevenness = 0;
    if (places.isPoint(place)
        || (distribution.mean instanceof Trend.Constant
            && distribution.spread instanceof Trend.Constant)) {
      return true;
    }
    Element element = places.element(place);
    // Few points could miss a thin layer, so an element with a kink starts with more.
    for (int order = linear ? 2 : 8;
        order <= HIGHEST_ORDER[element.shape().dimension()];
        order *= 2) {
      double meanBefore = mean;
      double stdBefore = std;
      integrate(element, order);
      error = Math.abs(mean - meanBefore) + Math.abs(std - stdBefore);
      for (double[] kink :
          linearMean ? List.<double[]>of() : distribution.mean.kinksIn(places, place)) {
        error += kink[1] * order < 1 ? kink[1] * unseen(kink[0]) : 0;
      }
      if (error <= TOLERANCE * (std > 0 ? std : Math.abs(mean)) && (linear || order > 8)) {
        break;
      }
    }
    return sense == Sense.ARITHMETIC || Double.isFinite(mean + error);
  }

  /** Returns how far the mean would move per share of a thin layer that lies between the points. */
  private double unseen(double value) {
    double seen = Math.max(least, Math.min(most, value));
    return switch (sense) {
      case ARITHMETIC -> Math.abs(value - seen);
      case GEOMETRIC -> (mean - base) * Math.abs(Math.log((value - base) / (seen - base)));
      case HARMONIC -> mean * mean * Math.abs(1 / value - 1 / seen);
    };
  }

  private void integrate(Element element, int order) {
    least = Double.POSITIVE_INFINITY;
    most = Double.NEGATIVE_INFINITY;
    double[] sums = new double[5];
    element.integrate(
        order,
        (at, weight) -> {
          double[] point = Rows.of(3, axis -> element.origin(axis) + at[axis]);
          double value = distribution.mean.at(point) - base;
          double deviation = deviation(point);
          double squaredCov = deviation * deviation / (value * value);
          double influence = influence(value, deviation);
          least = Math.min(least, value + base);
          most = Math.max(most, value + base);
          sums[0] += weight;
          sums[1] +=
              weight
                  * switch (sense) {
                    case ARITHMETIC -> value;
                    case GEOMETRIC -> Math.log(value);
                    case HARMONIC -> value > 0 ? 1 / value : Double.NaN;
                  };
          sums[2] +=
              weight
                  * switch (sense) {
                    case ARITHMETIC -> deviation;
                    case GEOMETRIC -> Math.log1p(squaredCov);
                    case HARMONIC -> squaredCov / value;
                  };
          sums[3] += weight * influence;
          sums[4] += weight * influence * influence;
        });
    mean =
        switch (sense) {
          case ARITHMETIC -> sums[1] / sums[0];
          case GEOMETRIC -> base + Math.exp(sums[1] / sums[0]);
          case HARMONIC -> sums[0] / sums[1];
        };
    std =
        switch (sense) {
          case ARITHMETIC -> Math.max(0, sums[2] / sums[0]);
          case GEOMETRIC -> (mean - base) * Math.sqrt(Math.expm1(sums[2] / sums[0]));
          case HARMONIC -> mean * Math.sqrt(sums[2] / sums[1]);
        };
    unevenness = sums[3] > 0 ? sums[4] * sums[0] / (sums[3] * sums[3]) - 1 : 0;
  }

  private double deviation(double[] point) {
    return distribution.spread.at(point)
        * (distribution.relative ? Math.abs(distribution.mean.at(point)) : 1);
  }

  /** Returns, up to a factor, how much a fluctuation at a point moves the element's average. */
  double influence(double[] point) {
    return influence(distribution.mean.at(point) - base, deviation(point));
  }

  private double influence(double value, double deviation) {
    return switch (sense) {
      case ARITHMETIC -> deviation;
      case GEOMETRIC -> deviation / value;
      case HARMONIC -> deviation / (value * value);
    };
  }
}
