package org.aleator.field.grid;

import java.util.Arrays;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.WaveDensity;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Fourier;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * The variance of each wave of a periodic field on a grid, S(k)·Δk. The power beyond the grid's
 * shortest wave is folded in, as sampling would. Wave j along an axis of M points has k = (j +
 * shift)·2π/(M·Δx), with j - M for j from M/2 on.
 */
final class WavePowers {
  private static final double NEGLIGIBLE = 1e-6;
  private static final int MOST_ALIASES = 64;

  private final Raster raster;
  private final int[] points;
  private final double[] shifts;
  private final Parallel parallel;

  WavePowers(Raster raster, int[] points, double[] shifts, Parallel parallel) {
    this.raster = raster;
    this.points = points;
    this.shifts = shifts;
    this.parallel = parallel;
  }

  /** Returns a wave's vector. */
  double[] vector(int wave) {
    int[] j = Raster.position(wave, points);
    return Rows.of(
        3,
        axis ->
            points[axis] == 1
                ? 0
                : ((2 * j[axis] < points[axis] ? j[axis] : j[axis] - points[axis]) + shifts[axis])
                    * step(axis));
  }

  private double step(int axis) {
    return 2 * Math.PI / (points[axis] * raster.spacing(axis));
  }

  /** Returns the volume Δk that a wave stands for. */
  double volume() {
    return Arrays.stream(raster.axes()).mapToDouble(this::step).reduce(1, (a, b) -> a * b);
  }

  /**
   * Takes a stated spectrum as it is. Otherwise the spectrum is the transform of the covariance
   * over many periods.
   */
  double[] ofSpectrum() {
    return raster
        .kernel()
        .density()
        .filter(
            density ->
                density.dimension() == raster.axes().length
                    && Raster.product(aliases(density)) <= MOST_ALIASES)
        .map(this::sampled)
        .orElseGet(() -> folded(false));
  }

  /** Returns how many waves along each axis look alike on the grid. */
  private int[] aliases(WaveDensity density) {
    int[] counts = new int[3];
    Arrays.setAll(
        counts,
        axis ->
            points[axis] == 1
                ? 1
                : 1
                    + 2
                        * (int)
                            Math.min(
                                1e3,
                                Math.ceil(
                                    (density.cutoff(axis) * raster.spacing(axis) / Math.PI - 1) / 2
                                        - 1e-9)));
    return counts;
  }

  private double[] sampled(WaveDensity density) {
    int[] aliases = aliases(density);
    double volume = volume();
    double[] powers = new double[(int) Raster.product(points)];
    parallel.forEach(
        powers.length,
        wave -> {
          double[] own = vector(wave);
          for (int alias = 0; alias < Raster.product(aliases); alias++) {
            int[] at = Raster.position(alias, aliases);
            double[] k =
                Rows.of(
                    3,
                    axis ->
                        aliases[axis] == 1
                            ? own[axis]
                            : own[axis]
                                + (at[axis] - (aliases[axis] - 1) / 2.0)
                                    * 2
                                    * Math.PI
                                    / raster.spacing(axis));
            double kept = 1;
            for (int axis = 0; axis < 3; axis++) {
              kept *= Functions.radialWave(3, Math.abs(k[axis]) * raster.side(axis) / 2);
            }
            powers[wave] += density.at(k) * kept * kept * volume;
          }
        });
    return powers;
  }

  /** Returns the variances that the Fourier coefficients of one period of the true field have. */
  double[] ofWindow() {
    return folded(true);
  }

  /** Transforms Σ C(τ)·exp(-2πi·shift·τ/M) over the lags τ that are alike on the torus. */
  private double[] folded(boolean tapered) {
    int[] reach = new int[3];
    int periods = tapered || raster.axes().length == 3 ? 1 : raster.axes().length == 2 ? 2 : 8;
    Arrays.setAll(
        reach, axis -> Math.min(raster.reach(axis, NEGLIGIBLE), periods * points[axis] - 1));
    int count = (int) Raster.product(points);
    double[] values = new double[2 * count];
    parallel.forEach(
        "Transforming the covariance",
        points[1] * points[2],
        line -> {
          for (int z = first(line / points[1], 2, reach); z <= reach[2]; z += points[2]) {
            for (int y = first(line % points[1], 1, reach); y <= reach[1]; y += points[1]) {
              // The opposite lags give the complex conjugate, so half of them give the real part.
              for (int x = 0; x <= reach[0]; x++) {
                double value =
                    (x == 0 ? 1 : 2)
                        * raster.atLag(x, y, z)
                        * (tapered ? taper(x, 0) * taper(y, 1) * taper(z, 2) : 1)
                        / count;
                double angle =
                    -2
                        * Math.PI
                        * (shifts[0] * x / points[0]
                            + shifts[1] * y / points[1]
                            + shifts[2] * z / points[2]);
                int at = 2 * (x % points[0] + points[0] * line);
                values[at] += value * StrictMath.cos(angle);
                values[at + 1] += value * StrictMath.sin(angle);
              }
            }
          }
        });
    new Fourier(points).apply(values);
    return Rows.of(count, wave -> values[2 * wave]);
  }

  /** Returns the least lag within reach that falls on an index of the torus. */
  private int first(int index, int axis, int[] reach) {
    return (index + reach[axis]) % points[axis] - reach[axis];
  }

  private double taper(int lag, int axis) {
    return 1 - (double) Math.abs(lag) / points[axis];
  }
}
