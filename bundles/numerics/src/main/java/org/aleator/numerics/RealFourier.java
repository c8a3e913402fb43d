package org.aleator.numerics;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier series of a real signal, x(n) = Σ X(k)·exp(2πi·kn/N) over k of both signs. The
 * coefficients from 0 to N/2 are held with real and imaginary parts alternating. Threads may share
 * it.
 */
public final class RealFourier {
  private final int points;
  private final DoubleFFT_1D plan;

  /** Plans the transform for two or more points. */
  public RealFourier(int points) {
    Fourier.stayOnOneThread();
    this.points = points;
    plan = new DoubleFFT_1D(points);
  }

  /** Returns the length of the signal. */
  public int points() {
    return points;
  }

  /** Returns the number of coefficients. */
  public int bins() {
    return points / 2 + 1;
  }

  /** Tells whether a coefficient is real, and so has no twin at a negative frequency. */
  public boolean isReal(int bin) {
    return bin == 0 || 2 * bin == points;
  }

  /** Returns a signal's mean square from E|X(k)|². */
  public double total(double[] powers) {
    double sum = 0;
    for (int k = 0; k < powers.length; k++) {
      sum += (isReal(k) ? 1 : 2) * powers[k];
    }
    return sum;
  }

  /** Returns the coefficients of a signal. */
  public double[] forward(double[] signal) {
    double[] packed = Arrays.copyOf(signal, 2 * bins());
    plan.realForward(packed);
    // JTransforms keeps the last number in place of the imaginary part of X(0).
    packed[points] = packed[1];
    packed[1] = 0;
    double scale = 1.0 / points;
    for (int i = 0; i < packed.length; i++) {
      packed[i] *= scale;
    }
    return packed;
  }

  /** Returns the signal of some coefficients. */
  public double[] inverse(double[] coefficients) {
    double[] signal = Arrays.copyOf(coefficients, points);
    signal[1] = coefficients[points];
    plan.realInverse(signal, true);
    for (int i = 0; i < points; i++) {
      signal[i] *= points;
    }
    return signal;
  }

  /** Returns the signal of real coefficients, such as the covariances of some powers. */
  public double[] inverseOfReal(double[] coefficients) {
    return inverse(Rows.of(2 * bins(), i -> i % 2 == 0 ? coefficients[i / 2] : 0));
  }

  /** Returns |X(k)|². */
  public static double power(double[] coefficients, int bin) {
    return coefficients[2 * bin] * coefficients[2 * bin]
        + coefficients[2 * bin + 1] * coefficients[2 * bin + 1];
  }

  /** Multiplies X(k) by exp(i·angle). */
  public static void rotate(double[] coefficients, int bin, double angle) {
    double cosine = Math.cos(angle);
    double sine = Math.sin(angle);
    double real = coefficients[2 * bin];
    coefficients[2 * bin] = real * cosine - coefficients[2 * bin + 1] * sine;
    coefficients[2 * bin + 1] = real * sine + coefficients[2 * bin + 1] * cosine;
  }
}
