package org.aleator.history.shaped;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * Alternates between one channel's spectrum and its shape until both fit (Gurley 1997, sec. 5.3).
 */
final class Correction {
  private static final double MOMENTUM = 0.8;

  final boolean byDistribution;
  final double tolerance;

  private final Channel channel;
  private final RealFourier fourier;
  private final boolean exactSpectrum;
  private final int iterations;
  private final Optional<Amplitudes> fixed;
  private final DoubleUnaryOperator ofNormal;
  private final double[] quantiles;

  /** A signal with the deviation 1, and how far it is from what it does not match exactly. */
  private static final class Trial {
    final double[] signal;
    final double error;

    Trial(double[] signal, double error) {
      this.signal = signal;
      this.error = error;
    }
  }

  Correction(Channel channel, Targets targets, Settings options, boolean fixedAmplitudes) {
    this.channel = channel;
    fourier = targets.axis.fourier;
    exactSpectrum = hasExactSpectrum(options);
    byDistribution =
        options
            .find("match")
            .map(value -> value.choice(List.of("moments", "distribution")).equals("distribution"))
            .orElse(channel.law.isFamily);
    tolerance = Quantities.moderate(options, "tolerance", byDistribution ? 0.02 : 0.005);
    iterations =
        options.find("iterations").map(value -> (int) value.integer(1, 100_000)).orElse(100);
    fixed =
        fixedAmplitudes ? Optional.of(new Amplitudes(fourier, channel.powers)) : Optional.empty();
    ofNormal = byDistribution ? channel.law.ofNormal() : z -> z;
    quantiles =
        byDistribution && fixedAmplitudes && !isGaussian()
            ? Arrays.stream(StationaryLaw.normalScores(fourier.points())).map(ofNormal).toArray()
            : new double[0];
    if (quantiles.length > 0 && Moments.of(quantiles).errorFrom(channel.law.moments) > 0.1) {
      targets.inputs.warn(
          "The tails of '"
              + channel.name
              + "' end at the probability 1/"
              + 2 * quantiles.length
              + ", which leaves "
              + Moments.of(quantiles).shape()
              + " in place of "
              + channel.law.moments.shape()
              + ". Give more points, or 'amplitudes: random'.");
    }
  }

  static boolean hasExactSpectrum(Settings options) {
    return options
        .find("exact")
        .map(value -> value.choice(List.of("spectrum", "distribution")).equals("spectrum"))
        .orElse(true);
  }

  /**
   * A normal distribution needs no correction, which would only take the scatter from its peaks.
   */
  boolean isGaussian() {
    return channel.law.isFamily && channel.law.isNormal();
  }

  /**
   * Corrects the signal of some coefficients, which it overwrites, and returns it about the
   * channel's mean.
   */
  double[] apply(double[] coefficients, Consumer<Miss> misses) {
    Amplitudes amplitudes =
        fixed.orElseGet(
            () ->
                new Amplitudes(
                    fourier, Rows.of(fourier.bins(), k -> RealFourier.power(coefficients, k))));
    if (!(amplitudes.deviation > 0)) {
      throw new InputException(
          "These normals give '" + channel.name + "' no variance to correct.",
          "Use normals that are not all 0, or fixed amplitudes.");
    }
    double[] start = amplitudes.withPhasesOf(coefficients);
    double[] signal =
        isGaussian()
            ? Moments.scaled(start, amplitudes.deviation, 0)
            : byDistribution
                ? matchDistribution(start, amplitudes, misses)
                : matchMoments(start, amplitudes, misses);
    long outside = 0;
    for (int t = 0; channel.law.isFamily && t < signal.length; t++) {
      outside += channel.law.admits(channel.law.moments.mean() + signal[t]) ? 0 : 1;
    }
    if (outside > 0) {
      misses.accept(
          new Miss(
              "'" + channel.name + "' leaves the range of its distribution",
              "at " + Figures.count(outside, "point"),
              (double) outside,
              "Give the method 'exact: distribution' and 'match: distribution'."));
    }
    return signal;
  }

  private double[] matchMoments(double[] start, Amplitudes amplitudes, Consumer<Miss> misses) {
    Moments target = channel.law.moments;
    double[] x = start;
    Moments moments = Moments.of(x);
    Trial best = new Trial(x, moments.errorFrom(target));
    // The spectrum takes back part of each change. Broyden's rule learns how much, so as to ask for
    // more.
    double[][] kept = {{1, 0}, {0, 1}};
    for (int round = 0; round < iterations && best.error > tolerance; round++) {
      double[] wanted = Reshaping.change(moments, target);
      double determinant = kept[0][0] * kept[1][1] - kept[0][1] * kept[1][0];
      if (!(determinant > 1e-4 && kept[0][0] + kept[1][1] > 0)) {
        kept = new double[][] {{1, 0}, {0, 1}};
        determinant = 1;
      }
      double[] asked = {
        (kept[1][1] * wanted[0] - kept[0][1] * wanted[1]) / determinant,
        (kept[0][0] * wanted[1] - kept[1][0] * wanted[0]) / determinant
      };
      double[] reshaped = x.clone();
      asked = Moments.scaled(asked, Reshaping.step(reshaped, moments, asked), 0);
      x = amplitudes.imposeOn(reshaped);
      Moments before = moments;
      moments = Moments.of(x);
      double[] got = Reshaping.change(before, moments);
      for (int i = 0; i < 2; i++) {
        Rows.add(kept[i], 2, (got[i] - Rows.dot(kept[i], asked, 2)) / Rows.squares(asked), asked);
      }
      best =
          moments.errorFrom(target) < best.error ? new Trial(x, moments.errorFrom(target)) : best;
    }
    double[] signal = exactSpectrum ? best.signal : Reshaping.match(best.signal, target);
    Moments reached = Moments.of(signal);
    if (reached.errorFrom(target) > tolerance) {
      misses.accept(
          miss(
              "it reached " + reached.shape() + " in place of " + target.shape(),
              reached.errorFrom(target)));
    } else if (!exactSpectrum) {
      checkGap(gap(signal, amplitudes.imposeOn(signal)), signal, misses);
    }
    return Moments.scaled(signal, amplitudes.deviation, 0);
  }

  private double[] matchDistribution(double[] start, Amplitudes amplitudes, Consumer<Miss> misses) {
    // With random amplitudes the values are a random sample too, so the peaks vary.
    double[] values =
        fixed.isPresent()
            ? quantiles
            : Arrays.stream(start)
                .map(
                    z ->
                        ofNormal.applyAsDouble(
                            z * amplitudes.deviation / channel.law.moments.deviation()))
                .sorted()
                .toArray();
    Moments ofValues = Moments.of(values);
    double[] standard = ofValues.deviation() > 0 ? ofValues.standardised(values) : values;
    double[] x = start;
    double[] previous = start;
    Trial best = new Trial(start, Double.POSITIVE_INFINITY);
    for (int round = 0; round <= iterations && best.error > tolerance; round++) {
      double[] ranked = inOrderOf(x, standard);
      double gap = gap(x, ranked);
      best = gap < best.error ? new Trial(x, gap) : best;
      // Momentum, as plain alternation crawls.
      double[] ahead = Moments.scaled(ranked, 1 + (round > 0 ? MOMENTUM : 0), 0);
      Rows.add(ahead, ahead.length, round > 0 ? -MOMENTUM : 0, previous);
      previous = ranked;
      x = amplitudes.imposeOn(ahead);
    }
    double[] signal =
        !exactSpectrum
            ? inOrderOf(best.signal, values)
            : fixed.isPresent() ? best.signal : ofValues.restored(best.signal);
    checkGap(best.error, signal, misses);
    return Moments.scaled(signal, channel.law.moments.deviation(), 0);
  }

  /** Returns ascending values in the order of a signal's ranks. */
  private static double[] inOrderOf(double[] signal, double[] ascending) {
    // A standardised value is below 2^12, so 39 bits hold it to 1e-8 and leave 24 for its place.
    long[] keys = new long[signal.length];
    Arrays.setAll(keys, t -> ((long) (signal[t] * (1 << 26)) << 24) + t);
    Arrays.sort(keys);
    double[] ranked = new double[signal.length];
    for (int rank = 0; rank < keys.length; rank++) {
      ranked[(int) (keys[rank] & 0xFFFFFF)] = ascending[rank];
    }
    return ranked;
  }

  private static double gap(double[] a, double[] b) {
    double[] difference = a.clone();
    Rows.add(difference, a.length, -1, b);
    return Math.sqrt(Rows.squares(difference) / a.length);
  }

  private void checkGap(double gap, double[] signal, Consumer<Miss> misses) {
    if (gap > tolerance) {
      misses.accept(
          miss(
              "it stayed "
                  + Quantities.percent(gap)
                  + " of a standard deviation from the "
                  + (exactSpectrum ? "distribution" : "spectrum")
                  + ", with "
                  + Moments.of(signal).shape(),
              gap));
    }
  }

  private Miss miss(String reached, double size) {
    return new Miss(
        "Spectral correction of '" + channel.name + "' did not converge",
        reached,
        size,
        "Give more 'iterations' or points, a broader spectrum, or a milder distribution.");
  }
}
