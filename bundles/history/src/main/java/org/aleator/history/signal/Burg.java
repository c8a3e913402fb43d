package org.aleator.history.signal;

import java.util.Arrays;
import org.aleator.api.Settings;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/** Burg's maximum-entropy model of a signal: x(t) + Σ a_k·x(t - k) is white noise. */
public final class Burg {
  private static final int HIGHEST_CHOSEN = 100;

  private final double[] polynomial;
  private final double noise;

  private Burg(double[] polynomial, double noise) {
    this.polynomial = polynomial;
    this.noise = noise;
  }

  /** Reads an order; {@code auto} is 0. */
  public static int order(Settings value, int points) {
    return value.text().equals("auto") ? 0 : (int) value.integer(1, Math.min(2000, points / 2));
  }

  /** Fits a signal about its mean. With the order 0, Akaike's criterion chooses one. */
  public static Burg of(double[] signal, int order) {
    int points = signal.length;
    double[] forward = Moments.scaled(signal, 1, -Rows.mean(signal));
    double[] backward = forward.clone();
    double variance = Rows.squares(forward) / points;
    Burg model = new Burg(new double[] {1}, variance);
    Burg best = model;
    int highest = order > 0 ? order : Math.min(HIGHEST_CHOSEN, points / 4);
    // Below that share of the variance, the rest is rounding.
    for (int p = 1; p <= highest && model.noise > 1e-14 * variance; p++) {
      double product = 0;
      double squares = 0;
      for (int t = p; t < points; t++) {
        product += forward[t] * backward[t - 1];
        squares += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
      }
      double reflection = squares > 0 ? -2 * (1 - 1e-12) * product / squares : 0;
      for (int t = points - 1; t >= p; t--) {
        backward[t] = backward[t - 1] + reflection * forward[t];
        forward[t] += reflection * backward[t - 1];
      }
      model = model.raised(reflection);
      best = order > 0 || model.criterion(points) < best.criterion(points) ? model : best;
    }
    return best;
  }

  private Burg raised(double reflection) {
    double[] old = Arrays.copyOf(polynomial, polynomial.length + 1);
    return new Burg(
        Rows.of(old.length, k -> old[k] + reflection * old[old.length - 1 - k]),
        noise * (1 - reflection * reflection));
  }

  private double criterion(int points) {
    return points * Math.log(noise) + 2 * polynomial.length;
  }

  /** Returns how many earlier points predict the next. */
  public int lags() {
    return polynomial.length - 1;
  }

  /** Returns the two-sided power in each bin of a transform of some points. */
  public double[] powers(RealFourier fourier) {
    double[] wrapped = new double[fourier.points()];
    for (int k = 0; k < polynomial.length; k++) {
      wrapped[k % wrapped.length] += polynomial[k] * wrapped.length;
    }
    double[] response = fourier.forward(wrapped);
    return Rows.of(
        fourier.bins(),
        k -> noise / wrapped.length / Math.max(1e-30, RealFourier.power(response, k)));
  }

  /** Returns the value at t, given the earlier ones and a standard normal. */
  public double next(double[] signal, int t, double normal) {
    double value = Math.sqrt(noise) * normal;
    for (int k = 1; k < polynomial.length; k++) {
      value -= polynomial[k] * signal[t - k];
    }
    return value;
  }
}
