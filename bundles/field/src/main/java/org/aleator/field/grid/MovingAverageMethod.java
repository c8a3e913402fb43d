package org.aleator.field.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Hartley;
import org.aleator.numerics.Rows;

/**
 * A moving average of white noise on a wider grid, so that each normal acts only near by. The
 * weights are the even square root of the covariance, cut off at a range and scaled to the exact
 * variance. The sum runs by FFT.
 */
final class MovingAverageMethod extends GridMethod {
  /** The correlation at the default range. */
  private static final double LEVEL = 0.01;

  MovingAverageMethod() {
    super("moving-average", "range");
  }

  @Override
  Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel) {
    Optional<double[]> stated =
        options.find("range").map(given -> target.places().space().lengths(given));
    return onGrid(
        target,
        options,
        parallel,
        raster -> {
          double[] range =
              Rows.of(
                  3,
                  axis ->
                      raster.cells(axis) == 1
                          ? 0
                          : stated
                              .map(lengths -> Math.rint(lengths[axis] / raster.spacing(axis)))
                              .orElse((double) raster.reach(axis, LEVEL)));
          int[] points =
              Periods.affordable(
                  raster,
                  options,
                  axis ->
                      raster.cells(axis) + 2 * Math.max(range[axis], raster.reach(axis, LEVEL)));
          int[] kept =
              IntStream.range(0, 3)
                  .map(
                      axis ->
                          (int) Math.min(range[axis], (points[axis] - raster.cells(axis)) / 2.0))
                  .toArray();
          return new Average(raster, points, kept, parallel);
        });
  }

  private static final class Average implements GridField {
    private final int[] cells;
    private final int[] points;
    private final double[] response;
    private final Map<String, Object> details;

    Average(Raster raster, int[] points, int[] range, Parallel parallel) {
      cells = raster.cells();
      this.points = points;
      Hartley hartley = new Hartley(points);
      double[] weights = CirculantMethod.torus(raster, points, parallel).amplitudes;
      hartley.apply(weights);
      Arrays.setAll(
          weights,
          k -> {
            int[] lag = Raster.position(k, points);
            return IntStream.range(0, 3)
                    .allMatch(
                        axis -> Math.abs(Torus.signed(lag[axis], points[axis])) <= range[axis])
                ? weights[k]
                : 0;
          });
      double squares = Rows.squares(weights);
      double scale = squares > 0 ? Math.sqrt(raster.atLag(0, 0, 0) / squares) / weights.length : 0;
      hartley.apply(weights);
      response = Rows.of(weights.length, k -> scale * weights[k]);
      details =
          Map.of("range", Figures.list(Rows.of(3, axis -> range[axis] * raster.spacing(axis))));
    }

    @Override
    public int normalCount() {
      return response.length;
    }

    @Override
    public Worker worker() {
      return Torus.worker(cells, points, response, true);
    }

    @Override
    public Map<String, Object> summary() {
      return details;
    }
  }
}
