package org.aleator.history.signal;

import java.util.ArrayList;
import java.util.List;
import org.aleator.numerics.RealFourier;

/** The average of X(k₁)·X(k₂)·conj X(k₁ + k₂) over Welch's segments, for k₂ ≤ k₁. */
public final class Bispectrum {
  /** The mean cube of a Hann window whose mean square is 1. */
  private static final double WINDOW_CUBE = 2.5 * Math.pow(2.0 / 3, 1.5);

  private static final int SUMS = 4;

  private Bispectrum() {}

  /** Returns means that can be averaged over signals, for {@link #rows}. */
  public static double[] means(double[][] segments) {
    int last = segments[0].length / 2 - 1;
    double[] means = new double[SUMS * (last / 2) * ((last + 1) / 2)];
    for (double[] x : segments) {
      int at = 0;
      for (int first = 1; first < last; first++) {
        for (int second = 1; second <= Math.min(first, last - first); second++) {
          double real = x[2 * first] * x[2 * second] - x[2 * first + 1] * x[2 * second + 1];
          double imaginary = x[2 * first] * x[2 * second + 1] + x[2 * first + 1] * x[2 * second];
          int sum = 2 * (first + second);
          means[at++] += real * x[sum] + imaginary * x[sum + 1];
          means[at++] += imaginary * x[sum] - real * x[sum + 1];
          means[at++] += real * real + imaginary * imaginary;
          means[at++] += RealFourier.power(x, first + second);
        }
      }
    }
    return Moments.scaled(means, 1.0 / segments.length, 0);
  }

  /**
   * Returns f₁, f₂, the real and imaginary density per Hz², and the squared bicoherence. Over the
   * whole plane the density adds up to the third central moment.
   */
  public static List<double[]> rows(double[] means, int segment, double step) {
    List<double[]> rows = new ArrayList<>();
    double hertz = 1 / (segment * step);
    double scale = 1 / (WINDOW_CUBE * hertz * hertz);
    for (int first = 1; first < segment / 2; first++) {
      for (int second = 1; second <= Math.min(first, segment / 2 - first); second++) {
        int at = SUMS * rows.size();
        double bound = means[at + 2] * means[at + 3];
        double squared = means[at] * means[at] + means[at + 1] * means[at + 1];
        rows.add(
            new double[] {
              first * hertz,
              second * hertz,
              scale * means[at],
              scale * means[at + 1],
              bound > 0 ? squared / bound : 0
            });
      }
    }
    return rows;
  }
}
