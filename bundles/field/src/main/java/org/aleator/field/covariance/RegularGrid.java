package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.field.support.Places;
import org.aleator.numerics.Rows;

/** Places that are points of a grid along x, y and z, or its equal cells. It may have holes. */
final class RegularGrid {
  /** How far a place may be from its grid position, as a share of the spacing. */
  private static final double TOLERANCE = 1e-5;

  /** Sparser grids would waste most of a transform. */
  private static final int MOST_CELLS_PER_PLACE = 8;

  final int[] cells = new int[3];
  final double[] spacing = new double[3];

  /** The sides of a cell; 0 along an axis over which nothing is averaged. */
  final double[] sides = new double[3];

  final int[][] indices = new int[3][];

  private RegularGrid() {}

  /** Returns a whole grid of cells, with no places on it. */
  static RegularGrid of(int[] cells, double[] sides) {
    RegularGrid grid = new RegularGrid();
    System.arraycopy(cells, 0, grid.cells, 0, 3);
    System.arraycopy(sides, 0, grid.spacing, 0, 3);
    System.arraycopy(sides, 0, grid.sides, 0, 3);
    return grid;
  }

  static Optional<RegularGrid> of(Places places) {
    RegularGrid grid = new RegularGrid();
    boolean regular =
        (!places.averaged() || grid.measureCells(places))
            && IntStream.range(0, 3).allMatch(axis -> grid.locate(places, axis))
            && grid.isDenseWithoutRepeats(places.count());
    return regular ? Optional.of(grid) : Optional.empty();
  }

  /** An element is a box if it fills its bounding box. */
  private boolean measureCells(Places places) {
    for (int place = 0; place < places.count(); place++) {
      double[] own = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double[] range = places.range(place, axis);
        own[axis] = range[1] - range[0];
      }
      double longest = Math.max(own[0], Math.max(own[1], own[2]));
      double size = 1;
      int dimension = 0;
      for (int axis = 0; axis < 3; axis++) {
        double side = own[axis] > 1e-9 * longest ? own[axis] : 0;
        sides[axis] = place == 0 ? side : sides[axis];
        if (Math.abs(side - sides[axis]) > TOLERANCE * sides[axis]) {
          return false;
        }
        size *= side > 0 ? side : 1;
        dimension += side > 0 ? 1 : 0;
      }
      if (places.isPoint(place)
          || Math.abs(places.size(place) - size) > TOLERANCE * size
          || (place == 0 && places.element(place).shape().dimension() != dimension)) {
        return false;
      }
    }
    return true;
  }

  private boolean locate(Places places, int axis) {
    double[] centres = Rows.of(places.count(), i -> places.centre(i, axis));
    DoubleSummaryStatistics range = Arrays.stream(centres).summaryStatistics();
    double least = range.getMin();
    double extent = range.getMax() - least;
    double noise = 1e-9 * extent + 16 * Math.ulp(Math.abs(least) + extent);
    double step = sides[axis] > 0 ? sides[axis] : Double.POSITIVE_INFINITY;
    // Only points need their order, for the spacing.
    if (sides[axis] == 0 && extent > 0) {
      Arrays.sort(centres);
    }
    for (int i = 1; i < centres.length && sides[axis] == 0; i++) {
      double gap = centres[i] - centres[i - 1];
      step = gap > noise ? Math.min(step, gap) : step;
    }
    double steps = Math.rint(extent / step);
    if (steps > (double) MOST_CELLS_PER_PLACE * centres.length) {
      return false;
    }
    cells[axis] = (int) steps + 1;
    spacing[axis] = steps > 0 ? extent / steps : sides[axis];
    indices[axis] = new int[centres.length];
    for (int i = 0; i < centres.length; i++) {
      double position = (places.centre(i, axis) - least) / (steps > 0 ? spacing[axis] : step);
      indices[axis][i] = (int) Math.rint(position);
      if (Math.abs(position - indices[axis][i]) > TOLERANCE) {
        return false;
      }
    }
    return sides[axis] == 0 || Math.abs(spacing[axis] - sides[axis]) <= TOLERANCE * sides[axis];
  }

  private boolean isDenseWithoutRepeats(int count) {
    if ((double) cells[0] * cells[1] * cells[2] > (double) MOST_CELLS_PER_PLACE * count) {
      return false;
    }
    BitSet taken = new BitSet();
    for (int i = 0; i < count; i++) {
      taken.set(indices[0][i] + cells[0] * (indices[1][i] + cells[1] * indices[2][i]));
    }
    return taken.cardinality() == count;
  }
}
