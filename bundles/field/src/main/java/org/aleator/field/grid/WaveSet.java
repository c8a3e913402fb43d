package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.Raster;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.translation.CoherenceSolver;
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

  final int count;
  final int[] points;
  final Indexing indexing;

  /** The waves' indices in the transform. */
  final int[] waves;

  /** By field, column and wave, with real and imaginary parts in turn; empty where H is 0. */
  final double[][][] amplitudes;

  /** The largest change to a coherence that made the matrix valid, as a mean weighted by power. */
  double repair;

  /** How far the properties' cross-spectra are from their targets, for the worst pair. */
  double error;

  final JointCovariance target;
  private final List<Raster> rasters;
  private final Parallel parallel;

  WaveSet(
      JointCovariance target,
      List<Raster> rasters,
      int[] points,
      Indexing indexing,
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
    if (indexing == Indexing.PLAIN) {
      IntStream.range(0, count).forEach(column -> factor(shifts(column), column, column + 1));
    } else {
      factor(new double[] {0.5, 0.5, 0.5}, 0, count);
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

  /** Fills some columns from the target at one place in the bands. */
  private void factor(double[] shifts, int from, int to) {
    double[][] roots = roots(shifts, rasters::get);
    double[] weights = target.isCoherent() ? coherences(shifts, roots) : new double[0];
    int length = 2 * waves.length;
    for (int column = from; column < to; column++) {
      for (int field = column; field < (target.isCoherent() ? count : column + 1); field++) {
        double[] root = roots[field];
        int first = CoherenceSolver.offset(field, column, length);
        amplitudes[field][column] =
            Rows.of(
                length, k -> root[k / 2] * (weights.length > 0 ? weights[first + k] : 1 - k % 2));
      }
    }
  }

  /** Returns by field and wave the root of its variance, with that of its mirror image. */
  private double[][] roots(double[] shifts, IntFunction<Raster> raster) {
    double mirrored = Raster.product(points) / waves.length;
    return IntStream.range(0, count)
        .mapToObj(
            field -> new WavePowers(raster.apply(field), points, shifts, parallel).ofSpectrum())
        .map(
            powers ->
                Rows.of(waves.length, k -> Math.sqrt(mirrored * Math.max(0, powers[waves[k]]))))
        .toArray(double[][]::new);
  }

  /** Returns the factor of the Gaussian coherences that come nearest to the targets. */
  private double[] coherences(double[] shifts, double[][] roots) {
    WavePowers bands = new WavePowers(rasters.get(0), points, shifts, parallel);
    int length = 2 * waves.length;
    double[] weights = new double[CoherenceSolver.offset(count, 0, length)];
    double[] repairs = new double[count];
    Complex[][] rows = new Complex[count][count];
    for (int k = 0; k < waves.length; k++) {
      double[] vector = bands.vector(waves[k]);
      for (int field = 0; field < count; field++) {
        repairs[field] += roots[field][k] * roots[field][k] * coherenceRow(field, vector, rows);
        for (int column = 0; column <= field; column++) {
          weights[CoherenceSolver.offset(field, column, length) + 2 * k] =
              rows[field][column].getReal();
          weights[CoherenceSolver.offset(field, column, length) + 2 * k + 1] =
              rows[field][column].getImaginary();
        }
      }
    }
    IntStream.range(0, count)
        .filter(field -> repairs[field] > 0)
        .forEach(field -> repair = Math.max(repair, repairs[field] / Rows.squares(roots[field])));
    List<JointCovariance.Goal> goals = target.goals();
    if (repair == 0
        && (goals.stream().allMatch(JointCovariance.Goal::ofGaussian)
            || goals.stream().allMatch(goal -> goal.expansion().equals(Expansion.IDENTITY)))) {
      return weights;
    }
    CoherenceSolver solver = solver(shifts, bands);
    double step = Math.sqrt(Rows.squares(bands.vector(0)));
    double[] solved =
        solver.solve(
            weights,
            goals.stream().anyMatch(JointCovariance.Goal::bySearch),
            Rows.of(
                waves.length, k -> Math.sqrt(Rows.squares(bands.vector(waves[k]))) / (2 * step)));
    error = Math.max(error, solver.worstError(solved));
    return solved;
  }

  /**
   * Translation acts at points, so the problem is posed there. A pair is of the Gaussian fields if
   * both correlations are.
   */
  private CoherenceSolver solver(double[] shifts, WavePowers bands) {
    List<JointCovariance.Goal> goals = target.goals();
    double[][] gaussian =
        roots(shifts, field -> rasters.get(field).asPoints(rasters.get(field).kernel()));
    double[][] translated =
        roots(shifts, field -> rasters.get(field).asPoints(goals.get(field).ofProperty()));
    BiPredicate<Integer, Integer> plain =
        (a, b) -> goals.get(a).ofGaussian() && goals.get(b).ofGaussian();
    double[][][] targets = new double[count][count][];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        double[][] roots = plain.test(a, b) ? gaussian : translated;
        targets[a][b] = new double[2 * waves.length];
        for (int k = 0; k < waves.length; k++) {
          Complex share =
              target.coherence(a, b, bands.vector(waves[k])).multiply(roots[a][k] * roots[b][k]);
          targets[a][b][2 * k] = share.getReal();
          targets[a][b][2 * k + 1] = share.getImaginary();
        }
      }
    }
    return new CoherenceSolver(
        points,
        shifts,
        waves,
        gaussian,
        targets,
        (a, b) -> plain.test(a, b) ? Expansion.IDENTITY : goals.get(a).expansion());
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
    for (int column = 0; column < field; column++) {
      double pivot = weights[column][column].getReal();
      Complex left =
          target.coherence(field, column, vector).subtract(product(row, weights[column], column));
      row[column] = pivot > 1e-6 ? left.divide(pivot) : Complex.ZERO;
      used += Math.pow(row[column].norm(), 2);
    }
    row[field] = new Complex(Math.sqrt(Math.max(0, 1 - used)));
    double change = 0;
    for (int column = 0; column < field; column++) {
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
