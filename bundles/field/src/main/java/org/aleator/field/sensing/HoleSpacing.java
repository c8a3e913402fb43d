package org.aleator.field.sensing;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * Whether holes show how the ground varies between them. The background takes the variogram as
 * linear up to their spacing. If it levels off sooner, the variance midway is up to three times
 * larger.
 */
final class HoleSpacing {
  private static final int FEWEST_CELLS = 4;

  /**
   * Neighbours' over the others' mean square difference: at most 0.5 if the variogram is linear,
   * and 1 if it is level.
   */
  private static final double LEVEL = 0.6;

  /** The cells that were read in one column of the grid. */
  private static final class Hole {
    final double[] position;
    final double[] levels;
    final double[] values;

    Hole(double[] position, double[] levels, double[] values) {
      this.position = position;
      this.levels = levels;
      this.values = values;
    }

    double distance(Hole other) {
      return Rows.squares(Rows.of(3, axis -> position[axis] - other.position[axis]));
    }

    DoubleStream squaredDifferences(Hole other) {
      return IntStream.range(0, levels.length)
          .filter(
              k ->
                  levels[k] >= other.levels[0]
                      && levels[k] <= other.levels[other.levels.length - 1])
          .mapToDouble(
              k ->
                  Math.pow(
                      values[k] - Functions.between(other.levels, other.values, levels[k]), 2));
    }
  }

  private HoleSpacing() {}

  /** Judges values on some ascending cells. Readings that are not in holes pass. */
  static boolean isTooWide(SensingGrid grid, int[] cells, double[] values) {
    List<Hole> holes = holes(grid, cells, values);
    if (holes.size() < 2
        || 2 * holes.stream().mapToInt(hole -> hole.levels.length).sum() < cells.length) {
      return false;
    }
    DoubleSummaryStatistics near = new DoubleSummaryStatistics();
    DoubleSummaryStatistics far = new DoubleSummaryStatistics();
    for (Hole hole : holes) {
      List<Hole> others =
          holes.stream()
              .filter(
                  other ->
                      !other.equals(hole) && hole.squaredDifferences(other).findAny().isPresent())
              .toList();
      double least = others.stream().mapToDouble(hole::distance).min().orElse(0);
      others.forEach(
          other ->
              hole.squaredDifferences(other)
                  .forEach(hole.distance(other) < 2.5 * least ? near : far));
    }
    return near.getAverage() > LEVEL * far.getAverage();
  }

  private static List<Hole> holes(SensingGrid grid, int[] cells, double[] values) {
    int last = grid.axes[grid.axes.length - 1];
    return IntStream.range(0, cells.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                m ->
                    Figures.list(
                        Rows.of(
                            3,
                            axis ->
                                axis == last
                                    ? 0
                                    : grid.spacing[axis]
                                        * Raster.position(cells[m], grid.cells)[axis])),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .filter(column -> column.getValue().size() >= FEWEST_CELLS)
        .map(
            column ->
                new Hole(
                    Rows.of(3, column.getKey()::get),
                    column.getValue().stream()
                        .mapToDouble(m -> Raster.position(cells[m], grid.cells)[last])
                        .toArray(),
                    column.getValue().stream().mapToDouble(m -> values[m]).toArray()))
        .toList();
  }
}
