package org.aleator.field.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.support.Places;

/** Where a grid lies in space. An axis that is not used has one cell, and the spacing 0. */
final class Box {
  /** How far outside a support may reach, in cells. */
  private static final double SLACK = 1e-6;

  final double[] origin;
  final double[] spacing;
  final int[] cells;

  Box(double[] origin, double[] spacing, int[] cells) {
    this.origin = origin;
    this.spacing = spacing;
    this.cells = cells;
  }

  /** Covers a size with cells of the given spacing, and may end beyond it. */
  static Box covering(double[] origin, double[] size, double[] spacing) {
    int[] cells = new int[3];
    Arrays.setAll(
        cells,
        axis ->
            spacing[axis] > 0
                ? (int) Math.max(1, Math.min(1e9, Math.ceil(size[axis] / spacing[axis] - SLACK)))
                : 1);
    return new Box(origin, spacing, cells);
  }

  Raster raster(Kernel kernel) {
    return Raster.of(kernel, cells, spacing);
  }

  /** Returns a coordinate in cells from the origin. */
  double inCells(int axis, double coordinate) {
    return spacing[axis] > 0 ? (coordinate - origin[axis]) / spacing[axis] : 0.5;
  }

  boolean holds(Places places, int place) {
    return IntStream.range(0, 3)
        .allMatch(
            axis -> {
              double[] range = places.range(place, axis);
              return inCells(axis, range[0]) >= -SLACK
                  && inCells(axis, range[1]) <= cells[axis] + SLACK;
            });
  }
}
