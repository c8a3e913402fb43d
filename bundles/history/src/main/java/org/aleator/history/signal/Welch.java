package org.aleator.history.signal;

import org.aleator.api.Settings;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/** Welch's averages over half-overlapping segments under a Hann window. Threads may share it. */
public final class Welch {
  private static final int LONGEST_DEFAULT = 8192;

  private final RealFourier fourier;
  private final double[] window;

  /** Plans for segments of some points. */
  public Welch(int segment) {
    fourier = new RealFourier(segment);
    // The window's mean square is 1, so powers add up to the variance.
    window = Rows.of(segment, i -> Math.sqrt(2.0 / 3) * (1 - Math.cos(2 * Math.PI * i / segment)));
  }

  /** Reads a mapping's {@code segment}. By default a signal gives 15 segments or more. */
  public static Welch of(Settings owner, int points) {
    return of(owner, points, LONGEST_DEFAULT);
  }

  /**
   * As {@link #of}, with no limit on the default, so that a finely sampled record keeps its slow
   * waves.
   */
  public static Welch ofTarget(Settings owner, int points) {
    return of(owner, points, points);
  }

  private static Welch of(Settings owner, int points, int longest) {
    int usual =
        Math.min(points, Math.max(16, Math.min(longest, Integer.highestOneBit(points / 8))));
    return new Welch(
        owner.find("segment").map(value -> (int) value.integer(8, points)).orElse(usual));
  }

  /** Returns the length of a segment. */
  public int segment() {
    return window.length;
  }

  /** Returns the number of frequencies, from 0 to half the sampling rate. */
  public int bins() {
    return fourier.bins();
  }

  /** Returns the Fourier coefficients of each segment, about the mean of the whole signal. */
  public double[][] transform(double[] signal) {
    double mean = Rows.mean(signal);
    double[][] segments = new double[count(signal.length)][];
    double[] part = new double[window.length];
    for (int s = 0; s < segments.length; s++) {
      int start = s * (window.length / 2);
      for (int i = 0; i < part.length; i++) {
        part[i] = window[i] * (signal[start + i] - mean);
      }
      segments[s] = fourier.forward(part);
    }
    return segments;
  }

  private int count(int points) {
    return 1 + (points - window.length) / (window.length / 2);
  }

  /**
   * Returns how many independent segments those of a signal are worth; neighbours correlate by
   * 1/36.
   */
  public double independentSegments(int points) {
    double count = count(points);
    return count / (1 + (count - 1) / count / 18);
  }

  /** Returns the mean of |X(k)|²: the two-sided power in each bin. */
  public static double[] powers(double[][] segments) {
    double[] powers = new double[segments[0].length / 2];
    for (double[] segment : segments) {
      for (int k = 0; k < powers.length; k++) {
        powers[k] += RealFourier.power(segment, k) / segments.length;
      }
    }
    return powers;
  }

  /** Returns the mean of A(k)·conj(B(k)), with real and imaginary parts alternating. */
  public static double[] cross(double[][] a, double[][] b) {
    double[] cross = new double[a[0].length];
    for (int s = 0; s < a.length; s++) {
      for (int i = 0; i < cross.length; i += 2) {
        cross[i] += a[s][i] * b[s][i] + a[s][i + 1] * b[s][i + 1];
        cross[i + 1] += a[s][i + 1] * b[s][i] - a[s][i] * b[s][i + 1];
      }
    }
    return Moments.scaled(cross, 1.0 / a.length, 0);
  }

  /** Returns the bias of an estimated squared coherence (Gurley 1997, eq. 6.7). */
  public static double coherenceBias(double squared, double segments) {
    return (1 - squared) * (1 - squared) / segments;
  }

  /** Returns the standard deviation of an estimated squared coherence (his eq. 6.8). */
  public static double coherenceDeviation(double squared, double segments) {
    return Math.abs(1 - squared) * Math.sqrt(2 * squared / segments);
  }
}
