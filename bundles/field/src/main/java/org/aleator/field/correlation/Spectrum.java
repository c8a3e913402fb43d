package org.aleator.field.correlation;

import java.util.Arrays;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Hartley;
import org.aleator.numerics.RadialTable;

/**
 * A two-sided spectral density of unit variance, the same in every direction, and the correlation
 * function that it has. That is the cosine transform of the density's projection on one axis.
 */
public final class Spectrum {
  static final int STATED_BINS = 1 << 15;

  /** Lags per half period of the shortest wave. */
  private static final int OVERSAMPLING = 16;

  private static final int CHORD_POINTS = 192;

  private final SpectralShape shape;
  private final int dimension;
  private final double cutoff;
  private final double variance;
  private final int bins;
  private final double[] correlations;
  private final double error;

  Spectrum(SpectralShape shape, int dimension, int bins, Settings settings) {
    this.shape = shape;
    this.bins = bins;
    correlations = new double[2 * bins * OVERSAMPLING];
    this.dimension = dimension;
    cutoff = shape.cutoff();
    variance =
        (dimension == 1 ? 2 : dimension == 2 ? 2 * Math.PI : 4 * Math.PI)
            * shape.moment(dimension - 1);
    if (!(variance > 0 && Double.isFinite(variance))) {
      throw settings.error(
          "The spectrum has no variance, or no finite one.", "Give it positive values.");
    }
    double[] shares = projection();
    double total = Arrays.stream(shares).sum();
    // Bin j is centred on wave 2j + 1 of a transform twice as long as the lags need.
    double[] waves = new double[2 * correlations.length];
    for (int bin = 0; bin < bins; bin++) {
      waves[2 * bin + 1] = shares[bin] / total / 2;
      waves[waves.length - 2 * bin - 1] = waves[2 * bin + 1];
    }
    new Hartley(waves.length).apply(waves);
    System.arraycopy(waves, 0, correlations, 0, correlations.length);
    error = Math.abs(total - 1) + tabulationError();
    if (!(error <= 0.02)) {
      throw settings.error(
          "The spectrum has peaks too narrow to follow: its correlation would be off by "
              + Figures.text(error, 2)
              + ".",
          "Widen them or slope their edges, and end the spectrum where it is negligible.");
    }
  }

  /** Returns the share of the variance in each bin of |k₁|. */
  private double[] projection() {
    double step = cutoff / bins;
    double[] shares = new double[bins];
    double beyond = 0;
    for (int bin = bins - 1; bin >= 0; bin--) {
      double k = (bin + 0.5) * step;
      double shell = 2 * Math.PI * k * density(k) * step;
      shares[bin] =
          2
              * step
              * (dimension == 1 ? density(k) : dimension == 2 ? alongChord(k) : beyond + shell / 2);
      beyond += shell;
    }
    return shares;
  }

  /** Integrates across k₁ = k, with k₂ = k·sinh(t), which follows a spectrum over many decades. */
  private double alongChord(double k) {
    double from = Math.max(1, shape.knots().get(0) / k);
    double to = cutoff / k;
    double start = Math.log(from + Math.sqrt(from * from - 1));
    double step = (Math.log(to + Math.sqrt(to * to - 1)) - start) / CHORD_POINTS;
    double growth = Math.exp(step);
    double rising = Math.exp(start + step / 2);
    double sum = 0;
    for (int point = 0; point < CHORD_POINTS; point++) {
      double length = k * (rising + 1 / rising) / 2;
      sum += length * density(length);
      rising *= growth;
    }
    return 2 * sum * step;
  }

  /**
   * Kernels are tabulated ever more coarsely with distance, and so lose a long oscillating tail.
   */
  private double tabulationError() {
    RadialTable table = new RadialTable(this::correlation);
    double worst = 0;
    for (int lag = 0; lag < correlations.length / 4; lag++) {
      double distance = lag * lagStep();
      worst = Math.max(worst, Math.abs(table.atSquared(distance * distance) - correlations[lag]));
    }
    return worst;
  }

  private double lagStep() {
    return Math.PI / cutoff / OVERSAMPLING;
  }

  /** Returns the density at a wave number's length. */
  public double density(double k) {
    return shape.density().applyAsDouble(k) / variance;
  }

  /** Returns the wave number beyond which the density is 0. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns half the mean wave length, which stands in for θ as the scale of distances. */
  double scale() {
    return Math.PI * shape.moment(dimension - 1) / shape.moment(dimension);
  }

  /** Returns the integral of ρ along a whole line. */
  double theta() {
    return 2
        * Math.PI
        * (dimension == 1
            ? density(0)
            : (dimension == 2 ? 2 : 2 * Math.PI) * shape.moment(dimension - 2) / variance);
  }

  /** Returns how far the correlation function may be from the spectrum's. */
  double error() {
    return error;
  }

  double correlation(double distance) {
    double place = distance / lagStep();
    return place >= correlations.length / 4.0 ? 0 : Functions.evenCubic(correlations, place);
  }
}
