package org.aleator.field.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Rows;

/**
 * The 95% profile-likelihood interval of each parameter. An end that the data leave open is
 * infinite.
 */
final class Profiles {
  /** The root of the rise in deviance at an interval's end. */
  private static final double LEVEL = Estimate.Z95;

  private static final double TOLERANCE = 0.04;
  private static final int MOST_TRIALS = 10;

  final double[] estimate;

  /** By parameter, its lower and upper end. */
  final double[][] ends;

  private final Likelihood likelihood;
  private final double least;
  private double[] best;
  private double bestDeviance;

  private Profiles(Likelihood likelihood, double[] estimate, Parallel parallel) {
    this.likelihood = likelihood;
    this.estimate = estimate;
    least = likelihood.deviance(estimate);
    best = estimate;
    bestDeviance = least;
    ends = new double[estimate.length][2];
    double[][] found = new double[2 * estimate.length][];
    parallel.forEach(
        "Finding the intervals",
        found.length,
        k -> {
          found[k] = estimate.clone();
          ends[k / 2][k % 2] = end(k / 2, k % 2 == 0 ? -1 : 1, found[k]);
        });
    for (double[] point : found) {
      double deviance = Arrays.equals(point, estimate) ? least : likelihood.deviance(point);
      if (deviance < bestDeviance) {
        best = point;
        bestDeviance = deviance;
      }
    }
  }

  /** Profiles about a maximum, or about a higher one if the profiles come across it. */
  static Profiles of(Likelihood serial, double[] estimate, Parallel parallel) {
    Profiles first = new Profiles(serial, estimate, parallel);
    return first.bestDeviance > first.least - 0.2
        ? first
        : new Profiles(serial, serial.maximum(first.best, 0.3), parallel);
  }

  /** The root of the rise is nearly linear in the parameter, so few trials are needed. */
  private double end(int parameter, int side, double[] lowest) {
    double room =
        side * ((side < 0 ? likelihood.low : likelihood.high)[parameter] - estimate[parameter]);
    double[] inside = {0, 0};
    double[] outside = {Double.NaN, Double.NaN};
    double[] others = estimate.clone();
    double lowestRise = 0;
    double distance = 0.3;
    double before = 0;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      distance = Math.min(distance, room);
      others[parameter] = estimate[parameter] + side * distance;
      double rise =
          room < 1e-6 ? 0 : profile(parameter, others, Math.abs(distance - before)) - least;
      before = distance;
      if (rise < lowestRise) {
        lowestRise = rise;
        System.arraycopy(others, 0, lowest, 0, others.length);
      }
      double root = Math.sqrt(Math.max(0, rise));
      if (root < LEVEL && distance >= room) {
        return side * Double.POSITIVE_INFINITY;
      }
      if (Math.abs(root - LEVEL) < TOLERANCE) {
        return estimate[parameter] + side * distance * LEVEL / root;
      }
      System.arraycopy(new double[] {distance, root}, 0, root < LEVEL ? inside : outside, 0, 2);
      if (Double.isNaN(outside[0])) {
        distance *= Math.max(trial < 3 ? 1 : 2, Math.min(4, LEVEL / root));
      } else {
        double share = (LEVEL - inside[1]) / (outside[1] - inside[1]);
        distance =
            inside[0]
                + (trial < 3 ? share : Math.max(0.25, Math.min(0.75, share)))
                    * (outside[0] - inside[0]);
      }
    }
    return estimate[parameter] + side * Math.min(distance, room);
  }

  /** Moves the other parameters to their best, and returns the deviance there. */
  private double profile(int fixed, double[] point, double moved) {
    int[] free = IntStream.range(0, point.length).filter(k -> k != fixed).toArray();
    UnaryOperator<double[]> whole =
        x -> Rows.of(point.length, k -> k == fixed ? point[k] : x[k < fixed ? k : k - 1]);
    Minimum minimum =
        new Minimum(
            x -> likelihood.deviance(whole.apply(x)),
            Rows.pick(point, free),
            Rows.pick(likelihood.low, free),
            Rows.pick(likelihood.high, free),
            Math.max(6 * likelihood.accuracy, Math.min(1, moved)),
            3 * likelihood.accuracy);
    System.arraycopy(whole.apply(minimum.point()), 0, point, 0, point.length);
    return minimum.value();
  }
}
