package org.aleator.field.grid;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aleator.field.covariance.Raster;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Element;
import org.aleator.numerics.Rows;

/**
 * A support's value as a weighted sum of a grid's cell averages. Within a cell the field is taken
 * as linear, with slopes from the neighbours, so a support that is whole cells gets exactly their
 * mean.
 */
final class Stencil {
  private static final int LEAST_SAMPLES = 64;
  private static final int SAMPLES_PER_CELL = 24;
  private static final int MOST_SAMPLES = 1 << 20;
  private static final double ROUNDING = 1e-9;

  /** A support over more cells loses too little to be worth the square of their number. */
  private static final int MOST_CELLS_MEASURED = 2500;

  final int[] cells;
  final double[] weights;

  private final Box box;
  private final int[] low = new int[3];
  private final int[] span = new int[3];
  private boolean whole;

  Stencil(Box box, Places places, int place) {
    this.box = box;
    double[][] ranges = new double[3][];
    double boxSize = 1;
    int dimension = 0;
    for (int k = 0; k < 3; k++) {
      int axis = k;
      double[] range = places.range(place, axis);
      ranges[axis] = Rows.of(2, end -> box.inCells(axis, range[end]));
      // A curved side may bulge beyond its nodes.
      int margin =
          places.isPoint(place) ? 1 : 2 + (int) (0.25 * (ranges[axis][1] - ranges[axis][0]));
      low[axis] = Math.max(0, (int) ranges[axis][0] - margin - 1);
      span[axis] = Math.min(box.cells[axis] - 1, (int) ranges[axis][1] + margin) - low[axis] + 1;
      boolean extended = ranges[axis][1] - ranges[axis][0] > ROUNDING;
      boxSize *= extended ? range[1] - range[0] : 1;
      dimension += extended ? 1 : 0;
    }
    double[] dense = new double[(int) Raster.product(span)];
    if (places.isPoint(place)
        || (dimension == places.element(place).shape().dimension()
            && Math.abs(places.size(place) / boxSize - 1) < ROUNDING)) {
      addBox(ranges, dense);
    } else {
      addSamples(places.element(place), ranges, dense);
    }
    double total = Arrays.stream(dense).sum();
    int[] used = IntStream.range(0, dense.length).filter(k -> dense[k] != 0).toArray();
    weights = Arrays.stream(used).mapToDouble(k -> dense[k] / total).toArray();
    cells = Arrays.stream(used).map(this::inGrid).toArray();
  }

  private int inGrid(int local) {
    int[] position = Raster.position(local, span);
    Arrays.setAll(position, axis -> position[axis] + low[axis]);
    return Raster.index(position, box.cells);
  }

  /** Adds each piece of a box or a point at its centre, which is exact. */
  private void addBox(double[][] ranges, double[] dense) {
    double[][] cuts = new double[3][];
    int[] pieces = new int[3];
    whole = true;
    for (int axis = 0; axis < 3; axis++) {
      double from = snapped(ranges[axis][0]);
      double to = snapped(ranges[axis][1]);
      whole &= box.spacing[axis] == 0 || (to > from && from % 1 == 0 && to % 1 == 0);
      pieces[axis] = (int) Math.max(1, Math.ceil(to) - Math.floor(from));
      cuts[axis] =
          Rows.of(pieces[axis] + 1, k -> Math.max(from, Math.min(to, Math.floor(from) + k)));
    }
    for (int piece = 0; piece < Raster.product(pieces); piece++) {
      int[] at = Raster.position(piece, pieces);
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        weight *= pieces[axis] > 1 ? cuts[axis][at[axis] + 1] - cuts[axis][at[axis]] : 1;
      }
      add(Rows.of(3, axis -> (cuts[axis][at[axis]] + cuts[axis][at[axis] + 1]) / 2), weight, dense);
    }
  }

  private static double snapped(double cells) {
    return Math.abs(cells - Math.rint(cells)) < 1e-6 ? Math.rint(cells) : cells;
  }

  private void addSamples(Element element, double[][] ranges, double[] dense) {
    double[] extents =
        Arrays.stream(ranges).mapToDouble(range -> range[1] - range[0] + 1).sorted().toArray();
    double covered =
        Arrays.stream(extents, 3 - element.shape().dimension(), 3).reduce(1, (a, b) -> a * b);
    int count =
        Integer.highestOneBit(
            (int) Math.min(MOST_SAMPLES, Math.max(LEAST_SAMPLES, SAMPLES_PER_CELL * covered)));
    double[] position = new double[3];
    element.spread(
        count,
        (at, weight) -> {
          for (int axis = 0; axis < 3; axis++) {
            position[axis] = box.inCells(axis, element.origin(axis) + at[axis]);
          }
          add(position, weight, dense);
        });
  }

  private void add(double[] position, double weight, double[] dense) {
    int centre = 0;
    for (int axis = 2; axis >= 0; axis--) {
      centre = centre * span[axis] + local(axis, position[axis]);
    }
    dense[centre] += weight;
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      int own = local(axis, position[axis]);
      int below = own > 0 ? 1 : 0;
      int above = own < span[axis] - 1 ? 1 : 0;
      if (below + above > 0) {
        double share = weight * (position[axis] - low[axis] - own - 0.5) / (below + above);
        dense[centre + above * stride] += share;
        dense[centre - below * stride] -= share;
      }
      stride *= span[axis];
    }
  }

  private int local(int axis, double position) {
    return Math.max(0, Math.min(span[axis] - 1, (int) position - low[axis]));
  }

  /** Returns the variance that the sum has, unless it is known to lose nothing that counts. */
  OptionalDouble variance(Raster raster) {
    if (whole || cells.length > MOST_CELLS_MEASURED) {
      return OptionalDouble.empty();
    }
    int[][] at =
        Arrays.stream(cells)
            .mapToObj(cell -> Raster.position(cell, box.cells))
            .toArray(int[][]::new);
    double sum = Rows.squares(weights) * raster.atLag(0, 0, 0);
    for (int i = 0; i < at.length; i++) {
      double row = 0;
      for (int j = 0; j < i; j++) {
        row +=
            weights[j]
                * raster.atLag(at[i][0] - at[j][0], at[i][1] - at[j][1], at[i][2] - at[j][2]);
      }
      sum += 2 * weights[i] * row;
    }
    return OptionalDouble.of(sum);
  }
}
