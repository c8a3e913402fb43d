package org.aleator.history.memory;

import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * The quadratic transfer function of long-crested gravity waves (Sharma and Dean 1981), on the bins
 * of a Fourier series.
 */
final class WaveKernel {
  final RealFourier fourier;

  private final double gravity;
  private final double depth;

  /** H(ω_i, ω_j) and H(ω_i, -ω_j) for j ≤ i, times the number of like terms. */
  private final double[][] sums;

  private final double[][] differences;

  /** Tabulates it up to a bin. Deep water has an infinite depth. */
  WaveKernel(TimeAxis axis, int last, double gravity, double depth) {
    this.gravity = gravity;
    this.depth = depth;
    fourier = axis.fourier;
    sums = Rows.triangle(last + 1);
    differences = Rows.triangle(last + 1);
    double[] numbers = Rows.of(last + 1, i -> i == 0 ? 0 : waveNumber(axis.omega(i)));
    for (int i = 1; i <= last; i++) {
      double omega = axis.omega(i);
      for (int j = 1; j < i; j++) {
        sums[i][j] = 2 * transfer(omega, numbers[i], axis.omega(j), numbers[j]);
        differences[i][j] = 2 * transfer(omega, numbers[i], -axis.omega(j), -numbers[j]);
      }
      sums[i][i] = transfer(omega, numbers[i], omega, numbers[i]);
      // The set-down under a group is the limit of a small difference.
      differences[i][i] =
          2 * transfer(omega, numbers[i], -0.9999 * omega, -waveNumber(0.9999 * omega));
    }
  }

  /** Solves ω² = g·k·tanh(k·d) by Newton's method, from Eckart's estimate. */
  private double waveNumber(double omega) {
    double deep = omega * omega / gravity;
    double k = deep / Math.sqrt(Math.tanh(deep * depth));
    for (int step = 0; step < 6 && deep * depth < 20; step++) {
      double tanh = Math.tanh(k * depth);
      k -= (k * tanh - deep) / (tanh + k * depth * (1 - tanh * tanh));
    }
    return k;
  }

  /** With signed frequencies and wave numbers, one formula gives the sums and the differences. */
  private double transfer(double omegaI, double ki, double omegaJ, double kj) {
    double si = omegaI / Math.sqrt(gravity);
    double sj = omegaJ / Math.sqrt(gravity);
    double s = si + sj;
    double k = Math.abs(ki + kj);
    double mixed = ki * kj - si * si * sj * sj;
    double forced =
        (s * (si * (kj * kj - sj * sj * sj * sj) + sj * (ki * ki - si * si * si * si))
                + 2 * s * s * mixed)
            / (s * s - k * (k * depth < 20 ? Math.tanh(k * depth) : 1));
    return ((forced - mixed) / (si * sj) + si * si + sj * sj) / 2;
  }

  /** Returns the second-order part of a periodic linear sea (eq. 3.8). */
  double[] secondOrder(double[] linear) {
    double[] x = fourier.forward(linear);
    double[] out = new double[Math.max(x.length, 4 * sums.length)];
    for (int i = 1; i < sums.length; i++) {
      for (int j = 1; j <= i; j++) {
        double both = x[2 * i] * x[2 * j];
        double neither = x[2 * i + 1] * x[2 * j + 1];
        double first = x[2 * i + 1] * x[2 * j];
        double second = x[2 * i] * x[2 * j + 1];
        out[2 * (i + j)] += sums[i][j] * (both - neither);
        out[2 * (i + j) + 1] += sums[i][j] * (first + second);
        out[2 * (i - j)] += differences[i][j] * (both + neither);
        out[2 * (i - j) + 1] += differences[i][j] * (first - second);
      }
    }
    return fourier.inverse(out);
  }
}
