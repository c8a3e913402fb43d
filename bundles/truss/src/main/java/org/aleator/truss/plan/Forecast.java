package org.aleator.truss.plan;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.likelihood.Fit;
import org.aleator.truss.likelihood.Information;
import org.aleator.truss.likelihood.Problem;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;

/** The errors to expect from a choice of candidate loads and of gauges. */
final class Forecast {
  /** The standard deviation, as a share, of a stiffness that no reading touches. */
  static final double UNKNOWN = 10;

  /** A stiffness with a larger error counts as not identified. */
  static final double USELESS = 0.5;

  final List<LoadCase> candidates;

  /** The bars whose errors count. */
  final int[] targets;

  private final Readings done;
  private final Noise noise;
  private final double[] ea;

  /**
   * Forecasts for a truss with the stiffnesses {@code ea}, on which some readings are already
   * {@code done}.
   */
  Forecast(Readings done, Noise noise, double[] ea, List<LoadCase> candidates, int[] targets) {
    this.done = done;
    this.noise = noise;
    this.ea = ea;
    this.candidates = candidates;
    this.targets = targets;
  }

  Noise noise() {
    return noise;
  }

  int barCount() {
    return ea.length;
  }

  /** Returns the fit to exact readings of the old tests and the chosen ones. */
  Fit fit(int[] loads, int[] gauges) {
    Readings readings = done;
    double[] pattern = Rows.of(ea.length, bar -> Double.NaN);
    Arrays.stream(gauges).forEach(bar -> pattern[bar] = 0);
    for (int load : loads) {
      readings = readings.plus(candidates.get(load), pattern);
    }
    return new Fit(
        new Problem(
            readings.replacedBy(new Analysis(done.truss(), ea).strains(readings.cases())),
            noise,
            ea),
        ea,
        Serial.INSTANCE);
  }

  /** Returns the information matrix of a choice, for the stiffnesses as shares. */
  double[][] information(int[] loads, int[] gauges, Parallel parallel) {
    return new Information(fit(loads, gauges), parallel).matrix;
  }

  /** Returns the information of one candidate alone; that of different load cases adds up. */
  double[][] informationOf(int load, int[] gauges) {
    return new Forecast(done.ofCases(k -> false), noise, ea, candidates, targets)
        .information(new int[] {load}, gauges, Serial.INSTANCE);
  }

  /** Returns the variance of each stiffness. It overwrites the information. */
  static double[] variances(double[][] information) {
    for (int j = 0; j < information.length; j++) {
      information[j][j] += 1 / (UNKNOWN * UNKNOWN);
    }
    PivotedCholesky factor = new PivotedCholesky(information, new double[information.length]);
    return Rows.of(
        information.length,
        j -> {
          double variance = factor.inverseDiagonal(j);
          return variance > 0 ? variance : UNKNOWN * UNKNOWN;
        });
  }

  /**
   * Returns what a plan makes least: first the number of targets not identified, then the worst
   * error of the others. The mean breaks ties, and leads a search across flat ground.
   */
  double score(double[] variances) {
    double worst = 0;
    double sum = 0;
    int lost = 0;
    for (int bar : targets) {
      double error = Math.sqrt(Math.max(0, variances[bar]));
      lost += error > USELESS ? 1 : 0;
      worst = error > USELESS ? worst : Math.max(worst, error);
      sum += error;
    }
    return lost + worst + 1e-3 * sum / Math.max(1, targets.length);
  }

  /** Returns a smooth stand-in for the score, for building a plan up from nothing. */
  double roughScore(double[] variances) {
    return Arrays.stream(targets).mapToDouble(bar -> Math.sqrt(Math.max(0, variances[bar]))).sum();
  }
}
