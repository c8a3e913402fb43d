package org.aleator.field.excursion;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aleator.field.covariance.Raster;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Vanmarcke's and Adler's expectations for a stationary field on a regular grid. They take the
 * field as smooth, with the slopes that neighbouring cells have.
 *
 * @param cells the size times √det Λ, with Λ the covariance of the slopes of the field scaled to
 *     unit variance
 */
record Theory(int dimension, double cells) {
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Returns the theory, if the ground is one region on a regular grid. */
  static Optional<Theory> of(Ground ground) {
    PropertyLaw law = ground.laws.get(0);
    int dimension = ground.topology.dimension();
    return law.kernel()
        .flatMap(kernel -> Raster.of(kernel, law.places()))
        .filter(
            raster ->
                ground.laws.size() == 1
                    && raster.axes().length == dimension
                    && raster.atLag(0, 0, 0) > 0)
        .map(raster -> new Theory(dimension, ground.size() * Math.sqrt(determinant(raster))))
        .filter(theory -> theory.cells > 0);
  }

  private static double determinant(Raster raster) {
    int[] axes = raster.axes();
    double[][] slopes = new double[axes.length][];
    Arrays.setAll(
        slopes,
        i ->
            Rows.of(
                axes.length,
                j ->
                    (i == j
                            ? 2 - 2 * correlation(raster, axes[i], axes[j], 0)
                            : (correlation(raster, axes[i], axes[j], -1)
                                    - correlation(raster, axes[i], axes[j], 1))
                                / 2)
                        / (raster.spacing(axes[i]) * raster.spacing(axes[j]))));
    return Matrices.eigenpairs(slopes).stream()
        .mapToDouble(pair -> Math.max(0, pair.value))
        .reduce(1, (a, b) -> a * b);
  }

  /** Returns the correlation at one cell along an axis and some along another. */
  private static double correlation(Raster raster, int first, int second, int steps) {
    int[] lag = new int[3];
    lag[first] = 1;
    lag[second] += steps;
    return raster.atLag(lag[0], lag[1], lag[2]) / raster.atLag(0, 0, 0);
  }

  /** Returns the number of regions above b standard deviations, which holds as b grows. */
  double regions(double b) {
    return cells
        * Math.pow(NORMAL.density(b) / Math.sqrt(2 * Math.PI), dimension)
        / Math.pow(NORMAL.survivalProbability(b), dimension - 1);
  }

  /** Returns the integral-geometric characteristic above b. */
  double characteristic(double b) {
    return cells
        * (dimension == 1 ? 1 : dimension == 2 ? b : b * b - 1)
        * NORMAL.density(b)
        / Math.pow(2 * Math.PI, dimension / 2.0);
  }

  /**
   * Returns the level that the maximum stays below with probability exp(-count), unless excursions
   * are too few for that.
   */
  OptionalDouble levelWith(double count) {
    double lowest = 2;
    return characteristic(lowest) > count
        ? OptionalDouble.of(Functions.invert(b -> -characteristic(b), -count, lowest, 8))
        : OptionalDouble.empty();
  }
}
