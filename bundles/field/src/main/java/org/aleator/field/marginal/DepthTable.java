package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** A trend that is linear between the rows of a table over depth. */
final class DepthTable implements Trend {
  /** An axis this thin against the longest may be round-off in a flat mesh. */
  private static final double THIN = 1e-4;

  private final Settings table;
  private final double[] depths;
  private final double[] values;
  private final int axis;
  private final double surface;

  DepthTable(Settings settings, Space space) {
    settings.allowKeys(List.of("table", "surface", "axis"));
    table = settings.get("table");
    List<Settings> rows = table.items();
    if (rows.size() < 2) {
      throw table.error(
          "The table has fewer than two rows.", "Write it as [[depth, value], [depth, value]].");
    }
    depths = new double[rows.size()];
    values = new double[rows.size()];
    for (int k = 0; k < depths.length; k++) {
      double[] row = rows.get(k).numbers();
      if (row.length != 2) {
        throw rows.get(k).error("A row of the table is not a pair.", "Write it as [depth, value].");
      }
      if (k > 0 && row[0] <= depths[k - 1]) {
        throw rows.get(k)
            .error(
                "The depths do not increase.",
                "Sort the rows; give a jump two depths close together.");
      }
      depths[k] = row[0];
      values[k] = row[1];
    }
    int up = vertical(settings, space);
    axis = up;
    surface = settings.find("surface").map(Settings::number).orElseGet(() -> space.high(up));
  }

  private static int vertical(Settings settings, Space space) {
    if (settings.find("axis").isPresent()) {
      return "xyz".indexOf(settings.get("axis").choice(List.of("x", "y", "z")));
    }
    int last = space.axes()[space.dimension() - 1];
    double longest =
        Arrays.stream(space.axes()).mapToDouble(a -> space.high(a) - space.low(a)).max().orElse(0);
    if (space.statedAxes() > last + 1 || space.high(last) - space.low(last) < THIN * longest) {
      throw settings.error(
          "The mesh is flat, or nearly so, along its last axis, so it is not clear which way is"
              + " up.",
          "Add 'axis: x', 'axis: y' or 'axis: z'.");
    }
    return last;
  }

  @Override
  public double at(double[] point) {
    return value(surface - point[axis]);
  }

  @Override
  public boolean covers(double[] point) {
    double depth = surface - point[axis];
    return depth >= depths[0] - slack() && depth <= depths[depths.length - 1] + slack();
  }

  private double slack() {
    return 1e-6 * (depths[depths.length - 1] - depths[0]);
  }

  @Override
  public boolean isLinearOn(Places places, int place) {
    double[] range = places.range(place, axis);
    double top = surface - range[1];
    double bottom = surface - range[0];
    double last = depths[depths.length - 1];
    double slack = slack();
    if (top < depths[0] - slack || bottom > last + slack) {
      throw table.error(
          "The table covers depths "
              + Figures.text(depths[0], 6)
              + " to "
              + Figures.text(last, 6)
              + " below "
              + Space.axisName(axis)
              + " = "
              + Figures.text(surface, 8)
              + ", but "
              + places.name(place)
              + " reaches depth "
              + Figures.text(top < depths[0] - slack ? top : bottom, 6)
              + ".",
          "Extend the table, or set 'surface'.");
    }
    return interval(top + slack) >= interval(bottom - slack);
  }

  @Override
  public List<double[]> kinksIn(Places places, int place) {
    double[] range = places.range(place, axis);
    return IntStream.rangeClosed(interval(surface - range[1]) + 1, interval(surface - range[0]))
        .mapToObj(
            k ->
                new double[] {
                  values[k], (depths[k + 1] - depths[k - 1]) / 2 / (range[1] - range[0])
                })
        .toList();
  }

  private int interval(double depth) {
    int found = Arrays.binarySearch(depths, depth);
    return Math.max(0, Math.min(depths.length - 2, found >= 0 ? found : -found - 2));
  }

  private double value(double depth) {
    int k = interval(depth);
    double share = Math.max(0, Math.min(1, (depth - depths[k]) / (depths[k + 1] - depths[k])));
    return values[k] + share * (values[k + 1] - values[k]);
  }
}
