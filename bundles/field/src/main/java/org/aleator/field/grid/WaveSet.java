package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;

/**
 * The waves of several fields: H(k)·√(2Δk) for half of the wave vectors, with H·Hᴴ the
 * cross-spectral matrix. Column c of H drives its own waves.
 */
final class WaveSet {
  /** Where the columns' waves lie within a band Δk of the leading axis. */
  enum Indexing {
    /** All at its centre. */
    NONE,
    /**
     * Column c of m at (c + 1)/m, with the H there; a band's spectrum is then a blend of m targets.
     */
    PLAIN,
    /**
     * Column c at (c + ½)/m, all with the centre's H; a band's spectrum is then exactly the
     * centre's target.
     */
    INVERTED
  }

  private static final double LARGEST_REPAIR = 0.05;

  final int count;
  final int[] points;
  final Indexing indexing;

  /** The waves' indices in the transform. */
  final int[] waves;

  /** By field, column and wave, with real and imaginary parts in turn; empty where H is 0. */
  final double[][][] amplitudes;

  /** The largest change to a coherence that made the matrix valid, as a mean weighted by power. */
  final double repair;

  private final JointCovariance target;
  private final List<Raster> rasters;
  private final Parallel parallel;

  WaveSet(
      JointCovariance target,
      List<Raster> rasters,
      int[] points,
      Indexing indexing,
      Settings options,
      Parallel parallel) {
    this.target = target;
    this.rasters = rasters;
    this.points = points;
    this.indexing = indexing;
    this.parallel = parallel;
    count = rasters.size();
    int lead = leadingAxis(rasters.get(0));
    waves =
        IntStream.range(0, (int) Raster.product(points))
            .filter(wave -> 2 * Raster.position(wave, points)[lead] < points[lead])
            .toArray();
    amplitudes = new double[count][count][0];
    double worst = 0;
    for (int column = 0; column < (indexing == Indexing.PLAIN ? count : 1); column++) {
      worst =
          Math.max(
              worst,
              indexing == Indexing.PLAIN
                  ? factor(shifts(column), column, column + 1)
                  : factor(new double[] {0.5, 0.5, 0.5}, 0, count));
    }
    repair = worst;
    if (repair > LARGEST_REPAIR) {
      throw options.error(
          "The coherences contradict each other: a valid set is off by "
              + Figures.text(repair, 2)
              + ".",
          "Weaken them, and list every pair: one that is not listed counts as 0.");
    }
  }

  static int leadingAxis(Raster raster) {
    return Arrays.stream(raster.axes()).findFirst().orElse(0);
  }

  /** Returns where a column's waves lie in their bands. */
  double[] shifts(int column) {
    double[] shifts = {0.5, 0.5, 0.5};
    shifts[leadingAxis(rasters.get(0))] =
        switch (indexing) {
          case NONE -> 0.5;
          case PLAIN -> (column + 1.0) / count;
          case INVERTED -> (column + 0.5) / count;
        };
    return shifts;
  }

  WavePowers placed(int column) {
    return new WavePowers(rasters.get(0), points, shifts(column), parallel);
  }

  /** Fills some columns from the target at one place in the bands, and returns the repair. */
  private double factor(double[] shifts, int from, int to) {
    double mirrored = Raster.product(points) / waves.length;
    double[][] roots = new double[count][];
    for (int field = 0; field < count; field++) {
      double[] powers = new WavePowers(rasters.get(field), points, shifts, parallel).ofSpectrum();
      roots[field] =
          Rows.of(waves.length, k -> Math.sqrt(mirrored * Math.max(0, powers[waves[k]])));
      for (int column = from; column < to; column++) {
        amplitudes[field][column] =
            new double
                [column == field || (column < field && target.isCoherent()) ? 2 * waves.length : 0];
      }
    }
    WavePowers bands = new WavePowers(rasters.get(0), points, shifts, parallel);
    double[] repairs = new double[count];
    Complex[][] weights = new Complex[count][count];
    for (int k = 0; k < waves.length; k++) {
      double[] vector = target.isCoherent() ? bands.vector(waves[k]) : new double[0];
      for (int field = 0; field < count; field++) {
        repairs[field] += roots[field][k] * roots[field][k] * coherenceRow(field, vector, weights);
        for (int column = from; column < to; column++) {
          double[] out = amplitudes[field][column];
          if (out.length > 0) {
            out[2 * k] = roots[field][k] * weights[field][column].getReal();
            out[2 * k + 1] = roots[field][k] * weights[field][column].getImaginary();
          }
        }
      }
    }
    return IntStream.range(0, count)
        .filter(field -> repairs[field] > 0)
        .mapToDouble(field -> repairs[field] / Rows.squares(roots[field]))
        .max()
        .orElse(0);
  }

  /**
   * Sets a row of the coherence matrix's Cholesky factor. A row that is too long is shortened,
   * which keeps the field's own spectrum.
   *
   * @return the largest change to a coherence
   */
  private double coherenceRow(int field, double[] vector, Complex[][] weights) {
    Complex[] row = weights[field];
    double used = 0;
    for (int column = 0; column < field && vector.length > 0; column++) {
      double pivot = weights[column][column].getReal();
      Complex left =
          target.coherence(field, column, vector).subtract(product(row, weights[column], column));
      row[column] = pivot > 1e-6 ? left.divide(pivot) : Complex.ZERO;
      used += Math.pow(row[column].norm(), 2);
    }
    row[field] = new Complex(Math.sqrt(Math.max(0, 1 - used)));
    double change = 0;
    for (int column = 0; column < field && vector.length > 0; column++) {
      row[column] = row[column].divide(Math.sqrt(Math.max(1, used)));
      change =
          Math.max(
              change,
              target
                  .coherence(field, column, vector)
                  .subtract(product(row, weights[column], column + 1))
                  .norm());
    }
    return change < 1e-9 ? 0 : change;
  }

  private static Complex product(Complex[] a, Complex[] b, int length) {
    return IntStream.range(0, length)
        .mapToObj(k -> a[k].multiply(b[k].conjugate()))
        .reduce(Complex.ZERO, Complex::add);
  }

  /** Returns the covariance of two fields at one place. */
  double covariance(int a, int b) {
    return IntStream.range(0, count)
        .mapToDouble(
            column ->
                Rows.dot(
                    amplitudes[a][column],
                    amplitudes[b][column],
                    Math.min(amplitudes[a][column].length, amplitudes[b][column].length)))
        .sum();
  }
}
