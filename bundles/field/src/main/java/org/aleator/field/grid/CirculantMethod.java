package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.Hartley;
import org.aleator.numerics.Rows;

/**
 * Circulant embedding. The grid is padded to a torus, which grows until its negative eigenvalues
 * are negligible.
 */
public final class CirculantMethod extends GridMethod {
  /** The share of the variance that dropping the negative eigenvalues may add. */
  private static final double TOLERANCE = 1e-3;

  private static final double NEGLIGIBLE_CORRELATION = 1e-5;
  private static final double ALWAYS_ALLOWED_POINTS = 1 << 22;

  /** Creates the method. */
  public CirculantMethod() {
    super("circulant", "padding");
  }

  @Override
  Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel) {
    return onGrid(target, options, parallel, raster -> embed(raster, options, parallel));
  }

  /** Returns a cheap map for a field's long waves, from a grid of about so many cells. */
  public static Generator coarse(SupportCovariance field, double cells, Parallel parallel) {
    Settings options = Settings.of(Map.of("padding", 4));
    Optional<Raster> own = field.raster().filter(raster -> raster.count() <= 4 * cells);
    if (own.isPresent()) {
      return new GridGenerator(
          embed(own.get(), options, parallel), List.of(Transfer.picking(field)), Map.of());
    }
    Box box = new Domain(field.places(), options).isotropic(field.kernel(), cells);
    return new GridGenerator(
        embed(box.raster(field.kernel()), options, parallel),
        List.of(Transfer.averaging(field, List.of(box), false, parallel)),
        Map.of());
  }

  private static GridField embed(Raster raster, Settings options, Parallel parallel) {
    int[] points = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      int cells = raster.cells(axis);
      int reach = raster.reach(axis, NEGLIGIBLE_CORRELATION);
      points[axis] = Hartley.fastSize(Math.min(2 * cells - 1, Math.max(cells, reach) + reach));
    }
    double least = Raster.product(Periods.checked(points, options));
    double allowed =
        options
            .find("padding")
            .map(value -> value.positive() * least)
            .orElse(Math.max(ALWAYS_ALLOWED_POINTS, 4 * least));
    Torus best = torus(raster, points, parallel);
    while (best.clipped > TOLERANCE) {
      int[] larger = padded(points, raster);
      if (Arrays.equals(larger, points)
          || Raster.product(larger) > Math.min(allowed, Periods.MOST_POINTS)) {
        break;
      }
      points = larger;
      Torus torus = torus(raster, points, parallel);
      best = torus.clipped < best.clipped ? torus : best;
    }
    return LargeTorus.of(best);
  }

  /** Pads the axes along which the torus cuts the correlation off soonest. */
  private static int[] padded(int[] points, Raster raster) {
    double[] covered =
        Rows.of(3, axis -> points[axis] / (2.0 * raster.reach(axis, NEGLIGIBLE_CORRELATION) + 1));
    double least = Arrays.stream(covered).min().orElseThrow();
    int[] larger = new int[3];
    Arrays.setAll(
        larger,
        axis ->
            covered[axis] < Math.min(1, 1.5 * least)
                ? Hartley.fastSize(points[axis] * 3 / 2)
                : points[axis]);
    return larger;
  }

  /** Returns the torus on which two cells have the covariance of their shortest lag. */
  static Torus torus(Raster raster, int[] points, Parallel parallel) {
    double[] values = new double[(int) Raster.product(points)];
    parallel.forEach(
        "Embedding the grid",
        points[1] * points[2],
        line -> fillLine(raster, points, line, values));
    new Hartley(points).apply(values);
    Arrays.setAll(values, k -> values[k] / values.length);
    return new Torus(raster.cells(), points, values);
  }

  /** Each value also fills the opposite lag, which keeps the torus exactly symmetric. */
  private static void fillLine(Raster raster, int[] points, int line, double[] values) {
    int y = line % points[1];
    int z = line / points[1];
    int oppositeLine = (points[1] - y) % points[1] + points[1] * ((points[2] - z) % points[2]);
    for (int x = 0; x < points[0]; x++) {
      int at = x + points[0] * line;
      int opposite = (points[0] - x) % points[0] + points[0] * oppositeLine;
      if (at <= opposite) {
        values[at] =
            raster.atLag(
                Torus.signed(x, points[0]), Torus.signed(y, points[1]), Torus.signed(z, points[2]));
        values[opposite] = values[at];
      }
    }
  }
}
