package org.aleator.field.sensing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.covariance.Raster;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Rows;

/** The grid that carries the cosine basis. It covers the supports and the readings. */
final class SensingGrid {
  private static final int MOST_CELLS = 1 << 18;
  private static final int USUAL_CELLS = 1 << 16;
  private static final int MOST_ALONG_AXIS = 4096;

  /** By dimension: the cells along each axis, then those across and along soundings. */
  private static final int[][] CELLS = {{1024, 1024, 1024}, {128, 64, 256}, {40, 24, 96}};

  final int[] cells = {1, 1, 1};
  final double[] spacing = new double[3];

  /** The axes with an extent. */
  final int[] axes;

  private final double[] origin = new double[3];

  /** A support's share in each cell that it touches. */
  static final class Cover {
    final int[] cells;
    final double[] shares;

    Cover(int[] cells, double[] shares) {
      this.cells = cells;
      this.shares = shares;
    }

    double mean(double[] field) {
      double sum = 0;
      for (int k = 0; k < cells.length; k++) {
        sum += shares[k] * field[cells[k]];
      }
      return sum;
    }
  }

  SensingGrid(Places supports, List<Reading> readings, Settings options) {
    Space space = supports.space();
    double[][] read = new double[3][];
    double[][] all = new double[3][];
    for (int k = 0; k < 3; k++) {
      int axis = k;
      read[axis] =
          readings.stream().mapToDouble(each -> each.position()[axis]).distinct().toArray();
      all[axis] =
          DoubleStream.concat(
                  Arrays.stream(read[axis]),
                  IntStream.range(0, supports.count())
                      .boxed()
                      .flatMapToDouble(i -> Arrays.stream(supports.range(i, axis))))
              .sorted()
              .toArray();
    }
    double[] size = Rows.of(3, axis -> all[axis][all[axis].length - 1] - all[axis][0]);
    axes = Arrays.stream(space.axes()).filter(axis -> size[axis] > 1e-9 * space.extent()).toArray();
    Optional<Settings> resolution = options.find("resolution");
    if (resolution.isEmpty() && !supports.averaged() && adoptLattice(all, size)) {
      return;
    }
    int last = axes[axes.length - 1];
    boolean soundings =
        Arrays.stream(axes)
            .allMatch(axis -> axis == last || 4 * read[axis].length <= read[last].length);
    for (int axis : axes) {
      double wanted =
          resolution.isPresent()
              ? Math.ceil(size[axis] / space.lengths(resolution.get())[axis] - 1e-6)
              : CELLS[axes.length - 1][!soundings ? 0 : axis == last ? 2 : 1];
      cells[axis] = (int) Math.max(1, Math.min(MOST_CELLS, wanted));
      spacing[axis] = size[axis] / cells[axis];
      origin[axis] = all[axis][0];
    }
    if (!isWithin(MOST_CELLS)) {
      throw options.error(
          "The grid would have more than "
              + MOST_CELLS
              + " cells, or "
              + MOST_ALONG_AXIS
              + " along an axis.",
          "Give a larger 'resolution', which is the side of a cell.");
    }
  }

  private boolean isWithin(int most) {
    return Raster.product(cells) <= most
        && Arrays.stream(cells).allMatch(count -> count <= MOST_ALONG_AXIS);
  }

  /** Centres the cells on the points and the readings, if those are evenly spaced. */
  private boolean adoptLattice(double[][] sorted, double[] size) {
    for (int axis : axes) {
      double[] own = sorted[axis];
      double gap =
          IntStream.range(1, own.length)
              .mapToDouble(i -> own[i] - own[i - 1])
              .filter(each -> each > 1e-7 * size[axis])
              .min()
              .orElse(size[axis]);
      double step = size[axis] / Math.rint(size[axis] / gap);
      if (Arrays.stream(own)
          .anyMatch(x -> Math.abs(Math.IEEEremainder(x - own[0], step)) > 1e-3 * step)) {
        return false;
      }
      cells[axis] = 1 + (int) Math.rint(size[axis] / step);
      spacing[axis] = step;
      origin[axis] = own[0] - step / 2;
    }
    return isWithin(USUAL_CELLS);
  }

  int count() {
    return (int) Raster.product(cells);
  }

  int cell(double[] point) {
    int[] position = new int[3];
    for (int axis : axes) {
      position[axis] =
          (int)
              Math.max(0, Math.min(cells[axis] - 1, (point[axis] - origin[axis]) / spacing[axis]));
    }
    return Raster.index(position, cells);
  }

  Cover cover(Places supports, int support) {
    if (supports.isPoint(support)) {
      return new Cover(
          new int[] {cell(Rows.of(3, axis -> supports.centre(support, axis)))}, new double[] {1});
    }
    double touched = 1;
    for (int axis : axes) {
      double[] range = supports.range(support, axis);
      touched *= 1 + (range[1] - range[0]) / spacing[axis];
    }
    Element element = supports.element(support);
    Map<Integer, Double> weights = new TreeMap<>();
    element.spread(
        Integer.highestOneBit((int) (32 * touched)),
        (at, weight) ->
            weights.merge(
                cell(Rows.of(3, axis -> element.origin(axis) + at[axis])), weight, Double::sum));
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    return new Cover(
        weights.keySet().stream().mapToInt(cell -> cell).toArray(),
        weights.values().stream().mapToDouble(weight -> weight / total).toArray());
  }
}
