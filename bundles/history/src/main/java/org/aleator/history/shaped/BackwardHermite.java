package org.aleator.history.shaped;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Inputs;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Rows;

/**
 * The increasing Hermite cubic that gives a standardised record the skewness and the kurtosis of a
 * normal distribution (Gurley 1997, eqs. 3.5 and 3.6). A softening cubic gives the record, and a
 * hardening one takes it.
 */
final class BackwardHermite {
  private static final double POOR = 0.1;

  /** The record as standard normals. */
  final double[] normals;

  private final boolean softening;
  private final double h3;
  private final double h4;
  private final double scale;
  private final Moments underlying;

  /** The lean is h₃ as a share of the most with which the cubic increases. */
  private BackwardHermite(double[] record, boolean softening, double lean, double root) {
    this.softening = softening;
    h4 = root * root / 3;
    h3 = lean * Math.sqrt(3 * h4 * (1 - 3 * h4));
    scale = softening ? Math.sqrt(1 + 2 * h3 * h3 + 6 * h4 * h4) : 1;
    double[] raw =
        Rows.of(record.length, t -> softening ? inverse(scale * record[t]) : cubic(record[t]));
    underlying = Moments.of(raw);
    normals = underlying.standardised(raw);
  }

  /** Fits a record, and warns if no cubic does. */
  static BackwardHermite of(Recording recording, Inputs inputs) {
    double[] record = recording.moments().standardised(recording.values());
    BackwardHermite best =
        Stream.of(true, false)
            .map(
                softening -> {
                  double[] found =
                      new Minimum(
                              at -> new BackwardHermite(record, softening, at[0], at[1]).misfit(),
                              new double[] {0, 0.3},
                              new double[] {-0.999, 0.01},
                              new double[] {0.999, 0.99},
                              0.1,
                              1e-6)
                          .point();
                  return new BackwardHermite(record, softening, found[0], found[1]);
                })
            .min(Comparator.comparingDouble(BackwardHermite::misfit))
            .orElseThrow();
    if (best.misfit() > POOR * POOR) {
      inputs.warn(
          "The Hermite transformation of "
              + recording.label()
              + " did not converge: it reached "
              + best.underlying.shape()
              + " in place of 0 and 3.");
    }
    return best;
  }

  private double misfit() {
    return Math.pow(underlying.skewness(), 2) + Math.pow(underlying.kurtosis() - 3, 2);
  }

  private double cubic(double t) {
    return t + h3 * (t * t - 1) + h4 * t * (t * t - 3);
  }

  /** Cardano's formula, for s³ + p·s + q = 0 with t = s - a. */
  private double inverse(double value) {
    double a = h3 / (3 * h4);
    double p = 1 / h4 - 3 - 3 * a * a;
    double q = (cubic(-a) - value) / h4;
    double w = Math.cbrt(-q / 2 - Math.copySign(Math.sqrt(q * q / 4 + p * p * p / 27), q));
    return w - p / (3 * w) - a;
  }

  /** Returns the standardised value of a standard normal. */
  double forward(double normal) {
    double raw = underlying.mean() + underlying.deviation() * normal;
    return softening ? cubic(raw) / scale : inverse(raw);
  }

  Map<String, Object> summary() {
    return Figures.map(
        "kind",
        softening ? "softening" : "hardening",
        "h3",
        h3,
        "h4",
        h4,
        "gaussian-skewness",
        underlying.skewness(),
        "gaussian-kurtosis",
        underlying.kurtosis());
  }
}
