package org.aleator.field.translation;

import java.util.stream.IntStream;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * The transforms between a spectrum of |k| and a correlation of distance, in 1 to 3 dimensions. It
 * has N waves (j + ½)·Δk below a cutoff, and the 2N lags of half a period of M = 4N points.
 */
final class RadialGrid {
  private static final double TABLE_STEP = 0.05;

  final int dimension;
  final int waves;
  final double cutoff;

  /** The volume of each wave's shell. */
  final double[] shells;

  /** That of each lag's, over (2π)^d. */
  final double[] rings;

  /** By lag and wave, the mean of cos(k·r) over directions. It does not depend on the cutoff. */
  private final double[][] cosines;

  RadialGrid(int dimension, int waves, double cutoff) {
    this(dimension, cutoff, cosines(dimension, waves));
  }

  private RadialGrid(int dimension, double cutoff, double[][] cosines) {
    this.dimension = dimension;
    this.cutoff = cutoff;
    this.cosines = cosines;
    waves = cosines[0].length;
    double surface = dimension == 1 ? 2 : dimension == 2 ? 2 * Math.PI : 4 * Math.PI;
    double step = lag(1);
    shells = Rows.of(waves, j -> surface * Math.pow(wave(j), dimension - 1) * cutoff / waves);
    // The first is the trapezoid rule's end, which in 2D takes Euler's correction.
    double first = dimension == 1 ? step / 2 : dimension == 2 ? step * step / 12 : 0;
    rings =
        Rows.of(
            2 * waves,
            m ->
                surface
                    * (m == 0 ? first : Math.pow(lag(m), dimension - 1) * step)
                    / Math.pow(2 * Math.PI, dimension));
  }

  /** Interpolates, because the Bessel function is slow. */
  private static double[][] cosines(int dimension, int waves) {
    double[] table =
        Rows.of(
            (int) (Math.PI * waves / TABLE_STEP) + 4,
            i -> Functions.radialWave(dimension, i * TABLE_STEP));
    return IntStream.range(0, 2 * waves)
        .mapToObj(
            m ->
                Rows.of(
                    waves,
                    j ->
                        Functions.evenCubic(
                            table, (j + 0.5) * m * Math.PI / (2 * waves) / TABLE_STEP)))
        .toArray(double[][]::new);
  }

  RadialGrid withCutoff(double other) {
    return new RadialGrid(dimension, other, cosines);
  }

  double wave(int j) {
    return (j + 0.5) * cutoff / waves;
  }

  double lag(int m) {
    return m * Math.PI / (2 * cutoff);
  }

  double variance(double[] spectrum) {
    return Rows.dot(shells, spectrum, waves);
  }

  double[] normalised(double[] spectrum) {
    double variance = variance(spectrum);
    return Rows.of(waves, j -> spectrum[j] / variance);
  }

  double[] covariances(double[] spectrum) {
    double[] powers = Rows.product(spectrum, shells);
    return Rows.of(cosines.length, m -> Rows.dot(cosines[m], powers, waves));
  }

  double[] spectrum(double[] covariances) {
    double[] spectrum = new double[waves];
    Rows.addCombination(spectrum, waves, Rows.product(covariances, rings), cosines);
    return spectrum;
  }

  /** Returns Bocchini's eq. 3.16 as a share, over the waves from an index on. */
  double error(double[] spectrum, double[] target, int from) {
    double gap = 0;
    double size = 0;
    for (int j = from; j < waves; j++) {
      gap += shells[j] * (spectrum[j] - target[j]) * (spectrum[j] - target[j]);
      size += shells[j] * target[j] * target[j];
    }
    return size > 0 ? Math.sqrt(gap / size) : 0;
  }
}
