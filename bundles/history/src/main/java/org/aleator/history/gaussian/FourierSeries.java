package org.aleator.history.gaussian;

import java.util.Arrays;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * Gaussian channels as X_i(k) = √p_i·exp(-iω·delay_i)·Σ L_ij·w_j, with independent w of mean square
 * 1.
 */
public final class FourierSeries {
  /** Keeps the ratio of two spectra finite where both vanish, as a share of their peaks. */
  private static final double FLOOR = 1e-10;

  private final TimeAxis axis;
  private final CoherenceFactors factors;
  private final double[][] powers;
  private final double[] delays;

  /** Holds the arrays without copying them. */
  public FourierSeries(
      TimeAxis axis, CoherenceFactors factors, double[][] powers, double[] delays) {
    this.axis = axis;
    this.factors = factors;
    this.powers = powers;
    this.delays = delays;
  }

  /**
   * Replaces each channel's normals by its coefficients. A channel without normals is recorded, and
   * gives nothing, so that the others get their scatter about {@link #conditionalMeans}.
   *
   * @param fixed whether every w has the size 1, and only its phase is random
   */
  public double[][] coefficients(double[][] normals, boolean fixed) {
    for (int i = 0; i < normals.length; i++) {
      double[] w = new double[2 * axis.bins()];
      for (int k = 1; normals[i].length > 0 && k < axis.bins(); k++) {
        boolean real = axis.fourier.isReal(k);
        double x = normals[i][2 * k - 2];
        double y = real ? 0 : normals[i][2 * k - 1];
        double size = Math.sqrt(fixed ? x * x + y * y : real ? 1 : 2);
        w[2 * k] = size > 0 ? x / size : 1;
        w[2 * k + 1] = size > 0 ? y / size : 0;
      }
      normals[i] = w;
    }
    factors.mix(normals);
    for (int i = 0; i < normals.length; i++) {
      scale(normals[i], i, 0);
    }
    return normals;
  }

  private void scale(double[] coefficients, int channel, double floor) {
    for (int k = 0; k < axis.bins(); k++) {
      double amplitude = Math.sqrt(powers[channel][k] + floor);
      coefficients[2 * k] *= amplitude;
      coefficients[2 * k + 1] *= amplitude;
    }
    delay(coefficients, delays[channel], axis);
  }

  /** Delays a series. The real coefficient at half the sampling rate can only change its sign. */
  public static void delay(double[] coefficients, double time, TimeAxis axis) {
    for (int k = 1; time != 0 && k < axis.bins(); k++) {
      RealFourier.rotate(
          coefficients,
          k,
          -axis.omega(k)
              * (axis.fourier.isReal(k) ? axis.step * Math.rint(time / axis.step) : time));
    }
  }

  private double floor(int channel) {
    return Math.max(Double.MIN_NORMAL, FLOOR * Arrays.stream(powers[channel]).max().orElseThrow());
  }

  /**
   * Kriges every channel's coefficients from those of the first ones, which are given as signals
   * about their means, and returns the signals.
   */
  double[][] conditionalMeans(double[][] records) {
    double[][] w = new double[powers.length][2 * axis.bins()];
    for (int i = 0; i < records.length; i++) {
      double[] z = axis.fourier.forward(records[i]);
      delay(z, -delays[i], axis);
      double floor = floor(i);
      for (int k = 0; k < axis.bins(); k++) {
        double[] row = factors.row(i, Math.max(1, k));
        double x = z[2 * k] / Math.sqrt(powers[i][k] + floor);
        double y = z[2 * k + 1] / Math.sqrt(powers[i][k] + floor);
        for (int j = 0; j < i; j++) {
          x -= row[j] * w[j][2 * k] - row[i + 1 + j] * w[j][2 * k + 1];
          y -= row[j] * w[j][2 * k + 1] + row[i + 1 + j] * w[j][2 * k];
        }
        w[i][2 * k] = row[i] > 1e-6 ? x / row[i] : 0;
        w[i][2 * k + 1] = row[i] > 1e-6 ? y / row[i] : 0;
      }
    }
    // A window's own mean is kriged as the first frequency is.
    double[] means =
        Rows.of(w.length, i -> Rows.dot(factors.row(i, 1), Rows.of(i + 1, j -> w[j][0]), i + 1));
    factors.mix(w);
    for (int i = 0; i < w.length; i++) {
      w[i][0] = means[i];
      scale(w[i], i, floor(i));
      w[i] = axis.fourier.inverse(w[i]);
    }
    return w;
  }

  /** Returns the share of a channel's variance that the first channels leave open. */
  double unexplained(int channel, int known) {
    double open = 0;
    double all = Double.MIN_NORMAL;
    for (int k = 1; k < axis.bins(); k += 1 + k / 256) {
      double[] row = factors.row(channel, k);
      double weight = (1 + k / 256) * powers[channel][k];
      for (int j = known; j <= channel; j++) {
        open += weight * (row[j] * row[j] + row[channel + 1 + j] * row[channel + 1 + j]);
      }
      all += weight;
    }
    return open / all;
  }
}
