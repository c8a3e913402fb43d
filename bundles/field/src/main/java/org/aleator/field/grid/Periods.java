package org.aleator.field.grid;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.covariance.Raster;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Hartley;
import org.aleator.numerics.Rows;

/** Chooses the period of a sum of waves, in cells along each axis. */
final class Periods {
  static final double MOST_POINTS = 1 << 28;

  /** The correlation that may wrap around. */
  private static final double WRAPPED = 1e-3;

  private static final double USUAL_POINTS = 1 << 20;

  private Periods() {}

  /** Returns the period that keeps the far end of a grid from its start. */
  static double unwrapped(Raster raster, int axis) {
    return raster.cells(axis) + (double) raster.reach(axis, WRAPPED);
  }

  /** Returns the period M for which the largest τ·ρ(τ)/M on a grid is an error. */
  static double forDrift(Raster raster, int axis, double error) {
    double variance = Math.max(Double.MIN_NORMAL, raster.atLag(0, 0, 0));
    return IntStream.range(1, raster.cells(axis))
        .mapToDouble(
            lag ->
                lag
                    * Math.abs(
                        raster.atLag(axis == 0 ? lag : 0, axis == 1 ? lag : 0, axis == 2 ? lag : 0))
                    / variance
                    / error)
        .max()
        .orElse(0);
  }

  /** Returns the study's {@code period}, or else the one wanted as far as that is affordable. */
  static int[] of(Raster raster, Settings options, Space space, IntToDoubleFunction wanted) {
    int[] points = {1, 1, 1};
    if (options.find("period").isPresent()) {
      double[] lengths = space.lengths(options.get("period"));
      for (int axis : raster.axes()) {
        double cells = lengths[axis] / raster.spacing(axis);
        points[axis] = 2 * (int) Math.min(1e9, Math.rint(cells / 2));
        if (points[axis] == 0 || Math.abs(cells / points[axis] - 1) > 1e-4) {
          throw options
              .get("period")
              .error(
                  "The period along "
                      + Space.axisName(axis)
                      + " is "
                      + Figures.text(cells, 6)
                      + " cells.",
                  "Give an even multiple of " + Figures.text(raster.spacing(axis), 6) + ".");
        }
      }
      return checked(points, options);
    }
    return affordable(raster, options, wanted);
  }

  /** Shortens the padding of every axis alike until the torus is of a usual size. */
  static int[] affordable(Raster raster, Settings options, IntToDoubleFunction wanted) {
    int[] points = {1, 1, 1};
    double[] padding =
        Rows.of(3, axis -> Math.max(0, wanted.applyAsDouble(axis) - raster.cells(axis)));
    double allowed = Math.max(USUAL_POINTS, Math.pow(2, raster.axes().length + 1) * raster.count());
    double share = 1;
    while (size(raster, padding, share) > allowed) {
      share *= 0.95;
    }
    for (int axis : raster.axes()) {
      points[axis] = Hartley.fastSize(raster.cells(axis) + (int) (share * padding[axis]));
    }
    return checked(points, options);
  }

  private static double size(Raster raster, double[] padding, double share) {
    return Arrays.stream(raster.axes())
        .mapToDouble(axis -> raster.cells(axis) + share * padding[axis])
        .reduce(1, (a, b) -> a * b);
  }

  static int[] checked(int[] points, Settings options) {
    if (Raster.product(points) > MOST_POINTS) {
      throw options.error("The grid is too large for this method.", "Use 'method: vecchia'.");
    }
    return points;
  }
}
