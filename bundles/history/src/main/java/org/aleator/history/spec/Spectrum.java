package org.aleator.history.spec;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Welch;
import org.aleator.numerics.Functions;
import org.aleator.numerics.GaussRule;
import org.aleator.numerics.Rows;

/** A two-sided spectral density per rad/s: the variance is twice its integral over ω ≥ 0. */
public final class Spectrum {
  /** Whether its size means something, or only its shape. */
  final boolean hasScale;

  private final DoubleUnaryOperator density;
  private final double[] knots;
  private final double variance;

  /** The density is smooth between the knots, and 0 beyond them. */
  Spectrum(DoubleUnaryOperator density, double[] knots, boolean hasScale) {
    this.density = density;
    this.knots = knots;
    this.hasScale = hasScale;
    variance = variance(0, Double.MAX_VALUE);
  }

  /** Estimates a signal's spectrum by Welch's method, with the signal's variance. */
  public static Spectrum welch(double[] signal, double step, Welch welch) {
    return estimated(
        Welch.powers(welch.transform(signal)),
        new TimeAxis(step, welch.segment()),
        Rows.deviation(signal));
  }

  /** Estimates a signal's spectrum by Burg's method, with a given standard deviation. */
  public static Spectrum burg(double[] signal, double step, int order, double deviation) {
    TimeAxis fine =
        new TimeAxis(
            step, 4 * Integer.highestOneBit(Math.max(1024, Math.min(16_384, signal.length))));
    return estimated(Burg.of(signal, order).powers(fine.fourier), fine, deviation);
  }

  private static Spectrum estimated(double[] powers, TimeAxis axis, double deviation) {
    double[] knots = Rows.of(powers.length, axis::omega);
    knots[knots.length - 1] = (1 + 1e-9) * Math.PI / axis.step;
    return new Spectrum(omega -> Functions.between(knots, powers, omega), knots, false)
        .withVariance(deviation * deviation);
  }

  /** Returns it scaled to a variance, or as it is if it has none. */
  Spectrum withVariance(double wanted) {
    return times(variance > 0 ? wanted / variance : 0);
  }

  Spectrum times(double factor) {
    return new Spectrum(omega -> factor * density.applyAsDouble(omega), knots, true);
  }

  /** Returns it without the frequencies above one. */
  Spectrum upTo(double omega) {
    return new Spectrum(
        density,
        DoubleStream.concat(
                Arrays.stream(knots).filter(knot -> knot < omega),
                DoubleStream.of(Math.min(omega, knots[knots.length - 1])))
            .toArray(),
        hasScale);
  }

  double variance() {
    return variance;
  }

  /** Returns the variance between two frequencies. */
  double variance(double from, double to) {
    GaussRule rule = GaussRule.legendre(2);
    double sum = 0;
    for (int i = 1; i < knots.length; i++) {
      double start = Math.max(from, knots[i - 1]);
      double width = Math.min(to, knots[i]) - start;
      for (int point = 0; width > 0 && point < rule.size(); point++) {
        sum +=
            2
                * width
                * rule.weight(point)
                * density.applyAsDouble(start + width * rule.point(point));
      }
    }
    return sum;
  }

  /** Returns E|X(k)|² = S(ω_k)·Δω for each bin of a Fourier series, and 0 for the mean. */
  public double[] powers(TimeAxis axis) {
    return Rows.of(
        axis.bins(),
        k ->
            k == 0 || axis.omega(k) > knots[knots.length - 1] * (1 + 1e-12)
                ? 0
                : density.applyAsDouble(axis.omega(k)) * axis.omega(1));
  }

  /** As {@link #powers}, but integrated over each bin, so that no sharp peak falls between two. */
  public double[] bandPowers(TimeAxis axis) {
    double[] running = new double[knots.length];
    for (int i = 1; i < knots.length; i++) {
      running[i] =
          running[i - 1]
              + (knots[i] - knots[i - 1]) * density.applyAsDouble((knots[i] + knots[i - 1]) / 2);
    }
    double[] edges =
        Rows.of(axis.bins(), k -> Functions.between(knots, running, axis.omega(k + 0.5)));
    return Rows.of(axis.bins(), k -> k == 0 ? 0 : Math.max(0, edges[k] - edges[k - 1]));
  }
}
