package org.aleator.field.translation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.numerics.Fourier;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Estimates a translated field's spectrum from samples along a line. Their phases stay, so that two
 * trials can be compared.
 */
final class Ensemble {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final RadialGrid line;
  private final DoubleUnaryOperator translation;
  private final int points;
  private final Fourier fourier;

  /** Cosines and sines in turn: of each sample's phases, and of the shift by Δk/2 at each point. */
  private final double[][] phases;

  private final double[] shift;

  /** The translation gives mean 0 and variance 1. */
  Ensemble(RadialGrid line, DoubleUnaryOperator translation, int samples, RandomGenerator random) {
    this.line = line;
    this.translation = translation;
    points = 4 * line.waves;
    fourier = new Fourier(points);
    phases =
        Stream.generate(() -> turns(random.doubles(line.waves, 0, 2 * Math.PI).toArray()))
            .limit(samples)
            .toArray(double[][]::new);
    shift = turns(Rows.of(points, m -> Math.PI * m / points));
  }

  private static double[] turns(double[] angles) {
    return Rows.of(
        2 * angles.length,
        k -> k % 2 == 0 ? StrictMath.cos(angles[k / 2]) : StrictMath.sin(angles[k / 2]));
  }

  /**
   * Returns the mean periodogram of both halves of the doubled period (Bocchini's eqs. 3.12 to
   * 3.15).
   *
   * @param byRank whether a sample is mapped by its own empirical distribution
   */
  double[] spectrum(double[] gaussian, boolean byRank) {
    double[] amplitudes =
        Arrays.stream(Rows.product(line.normalised(gaussian), line.shells))
            .map(power -> Math.sqrt(2 * power))
            .toArray();
    double[] spectrum = new double[line.waves];
    double scale = 1.0 / (2 * phases.length * line.shells[0] * points * points);
    double[] work = new double[2 * points];
    double[] sample = new double[points];
    for (double[] phase : phases) {
      Arrays.setAll(work, k -> k < phase.length ? amplitudes[k / 2] * phase[k] : 0);
      fourier.apply(work);
      Arrays.setAll(sample, m -> shift[2 * m] * work[2 * m] + shift[2 * m + 1] * work[2 * m + 1]);
      if (byRank) {
        toScores(sample);
      }
      // The second half is the first negated. Both go through one transform, as its real and
      // imaginary parts.
      for (int m = 0; m < points; m++) {
        double first = translation.applyAsDouble(sample[m]);
        double second = translation.applyAsDouble(-sample[m]);
        work[2 * m] = first * shift[2 * m] + second * shift[2 * m + 1];
        work[2 * m + 1] = second * shift[2 * m] - first * shift[2 * m + 1];
      }
      fourier.apply(work);
      for (int j = 0; j < line.waves; j++) {
        int mirror = 2 * (points - 1 - j);
        spectrum[j] +=
            scale
                * (work[2 * j] * work[2 * j]
                    + work[2 * j + 1] * work[2 * j + 1]
                    + work[mirror] * work[mirror]
                    + work[mirror + 1] * work[mirror + 1]);
      }
    }
    return spectrum;
  }

  /** Gives each value the normal score of its rank in the doubled period. */
  private static void toScores(double[] sample) {
    double[] sizes = Arrays.stream(sample).map(Math::abs).sorted().toArray();
    Arrays.setAll(
        sample,
        m ->
            Math.copySign(
                NORMAL.inverseCumulativeProbability(
                    0.5
                        + (Arrays.binarySearch(sizes, Math.abs(sample[m])) + 0.5)
                            / (2 * sizes.length)),
                sample[m]));
  }
}
