package org.aleator.field.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;

/** What becomes of cross-spectra in the waves that are too short for the grid. */
final class ShortWaves {
  /**
   * Mixes the fields' noise, so that it has the coherence of the grid's shortest wave. Noise cannot
   * follow a lag.
   */
  final double[][] mixing;

  /** The greatest coherence that the noise lacks. */
  private double unfollowed;

  /** The greatest error from the waves that are folded in or moved. */
  private double misplaced;

  ShortWaves(WaveSet set, Raster grid) {
    double[][] correlations = JointCovariance.identity(set.count);
    int lead = WaveSet.leadingAxis(grid);
    double[] shortest =
        Rows.of(
            3, axis -> axis == lead && grid.spacing(axis) > 0 ? Math.PI / grid.spacing(axis) : 0);
    for (int a = 0; a < set.count && set.target.isCoherent(); a++) {
      for (int b = 0; b < a; b++) {
        Complex coherence = set.target.coherence(a, b, shortest);
        correlations[a][b] = set.target.lags(a, b) ? 0 : coherence.getReal();
        correlations[b][a] = correlations[a][b];
        unfollowed = Math.max(unfollowed, coherence.subtract(correlations[a][b]).norm());
        misplaced = Math.max(misplaced, misplaced(set, grid, a, b));
      }
    }
    mixing =
        set.target.isCoherent()
            ? Arrays.stream(Matrices.power(correlations, 0.5, 0))
                .map(row -> Rows.of(row.length, k -> row[k] / Math.sqrt(Rows.squares(row))))
                .toArray(double[][]::new)
            : correlations;
  }

  /**
   * A folded wave takes the coherence of the one it falls on; half the power at the grid's edge is
   * folded, and less further in. Inverted double indexing also moves each wave from where its
   * coherence was taken.
   */
  private static double misplaced(WaveSet set, Raster grid, int a, int b) {
    double[] shares = Rows.product(roots(set, a), roots(set, b));
    WavePowers bands = set.placed(b);
    double sum = 0;
    for (int axis : grid.axes()) {
      double edge =
          IntStream.range(0, shares.length)
              .filter(
                  k -> Raster.position(set.waves[k], set.points)[axis] == set.points[axis] / 2 - 1)
              .mapToDouble(k -> shares[k])
              .average()
              .orElse(0);
      double moved =
          set.indexing == WaveSet.Indexing.INVERTED
              ? (0.5 - set.shifts(b)[axis]) * 2 * Math.PI / (set.points[axis] * grid.spacing(axis))
              : 0;
      for (int k = 0; k < shares.length; k++) {
        double[] vector = bands.vector(set.waves[k]);
        sum +=
            Math.min(edge / 2, shares[k])
                * change(
                    set,
                    a,
                    b,
                    vector,
                    axis,
                    -Math.copySign(2 * Math.PI / grid.spacing(axis), vector[axis]));
        sum += moved == 0 ? 0 : shares[k] * change(set, a, b, vector, axis, moved);
      }
    }
    return sum / Math.sqrt(set.covariance(a, a) * set.covariance(b, b) + Double.MIN_NORMAL);
  }

  private static double change(WaveSet set, int a, int b, double[] vector, int axis, double step) {
    return set.target
        .coherence(a, b, vector)
        .subtract(set.target.coherence(a, b, Rows.of(3, k -> vector[k] + (k == axis ? step : 0))))
        .norm();
  }

  private static double[] roots(WaveSet set, int field) {
    return Rows.of(
        set.waves.length,
        k ->
            Math.sqrt(
                Arrays.stream(set.amplitudes[field])
                    .filter(h -> h.length > 0)
                    .mapToDouble(h -> h[2 * k] * h[2 * k] + h[2 * k + 1] * h[2 * k + 1])
                    .sum()));
  }

  /** Estimates the error of a cross-covariance, over the two standard deviations. */
  double error(double restored) {
    return misplaced + restored * unfollowed;
  }
}
