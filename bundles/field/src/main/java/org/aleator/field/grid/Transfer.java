package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.support.Places;
import org.aleator.numerics.Rows;

/**
 * The linear map from a grid's values to the supports. What the grid lacks of a support's variance
 * lies within about a cell, so it is restored as independent noise; scaling would inflate every
 * correlation.
 */
public final class Transfer {
  private final int cellCount;

  /** Support i has the entries from starts[i] to starts[i + 1]. */
  private final int[] starts;

  private final int[] cells;
  private final double[] weights;

  /** Each support's deviation of noise; empty if none has any. */
  private final double[] noise;

  private final double restored;
  private final boolean identity;

  private Transfer(
      int cellCount, int[] starts, int[] cells, double[] weights, double[] noise, double restored) {
    this.cellCount = cellCount;
    this.starts = starts;
    this.cells = cells;
    this.weights = weights;
    this.noise = noise;
    this.restored = restored;
    identity =
        noise.length == 0
            && cells.length == cellCount
            && starts.length == cellCount + 1
            && IntStream.range(0, cellCount)
                .allMatch(i -> starts[i] == i && cells[i] == i && weights[i] == 1);
  }

  /** Picks supports that are cells or points of their own grid. */
  static Transfer picking(SupportCovariance field) {
    Raster own = field.raster().orElseThrow();
    Covariance.Lattice lattice = field.lattice().orElseThrow();
    int[] sizes = own.cells();
    int[] cells =
        IntStream.range(0, field.size())
            .map(
                i ->
                    Raster.index(
                        new int[] {lattice.cell(i, 0), lattice.cell(i, 1), lattice.cell(i, 2)},
                        sizes))
            .toArray();
    return new Transfer(
        own.count(),
        IntStream.rangeClosed(0, cells.length).toArray(),
        cells,
        Rows.of(cells.length, i -> 1),
        new double[0],
        0);
  }

  /**
   * Averages over each support on the last of the grids that holds it. The grids' cells follow each
   * other.
   *
   * @param restoring whether the supports get their exact variances
   */
  static Transfer averaging(
      SupportCovariance field, List<Box> boxes, boolean restoring, Parallel parallel) {
    Places places = field.places();
    List<Raster> rasters = boxes.stream().map(box -> box.raster(field.kernel())).toList();
    Stencil[] stencils = new Stencil[field.size()];
    double[] noise = new double[field.size()];
    parallel.forEach(
        "Laying the grid over the mesh",
        stencils.length,
        i -> {
          int grid =
              IntStream.range(1, boxes.size())
                  .filter(k -> boxes.get(k).holds(places, i))
                  .max()
                  .orElse(0);
          Stencil stencil = new Stencil(boxes.get(grid), places, i);
          double wanted = field.between(i, i);
          double variance = restoring ? stencil.variance(rasters.get(grid)).orElse(wanted) : wanted;
          noise[i] = Math.sqrt(Math.max(0, wanted - variance));
          double scale = variance > wanted ? Math.sqrt(wanted / variance) : 1;
          int offset = rasters.stream().limit(grid).mapToInt(Raster::count).sum();
          Arrays.setAll(stencil.weights, k -> scale * stencil.weights[k]);
          Arrays.setAll(stencil.cells, k -> offset + stencil.cells[k]);
          stencils[i] = stencil;
        });
    int[] starts = new int[stencils.length + 1];
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + stencils[i - 1].cells.length);
    double restored =
        IntStream.range(0, noise.length)
            .filter(i -> noise[i] > 0)
            .mapToDouble(i -> noise[i] * noise[i] / field.between(i, i))
            .max()
            .orElse(0);
    return new Transfer(
        rasters.stream().mapToInt(Raster::count).sum(),
        starts,
        Arrays.stream(stencils).flatMapToInt(stencil -> Arrays.stream(stencil.cells)).toArray(),
        Arrays.stream(stencils)
            .flatMapToDouble(stencil -> Arrays.stream(stencil.weights))
            .toArray(),
        restored > 0 ? noise : new double[0],
        restored);
  }

  int cellCount() {
    return cellCount;
  }

  int supportCount() {
    return starts.length - 1;
  }

  boolean isIdentity() {
    return identity;
  }

  boolean hasNoise() {
    return noise.length > 0;
  }

  /** Returns the largest share of a variance that is noise. */
  double restored() {
    return restored;
  }

  /** Works on one of several fields, whose grids and values follow each other in their arrays. */
  void apply(int field, double[] grid, double[] normals, double[] values) {
    for (int i = 0; i < supportCount(); i++) {
      double sum = noise.length > 0 ? noise[i] * normals[i] : 0;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        sum += weights[k] * grid[field * cellCount + cells[k]];
      }
      values[field * supportCount() + i] = sum;
    }
  }

  /** Adds to the grid, and sets the noise's normals. */
  void applyTransposed(int field, double[] values, double[] grid, double[] normals) {
    for (int i = 0; i < supportCount(); i++) {
      double value = values[field * supportCount() + i];
      for (int k = starts[i]; k < starts[i + 1] && value != 0; k++) {
        grid[field * cellCount + cells[k]] += weights[k] * value;
      }
      if (normals.length > 0) {
        normals[i] = hasNoise() ? noise[i] * value : 0;
      }
    }
  }
}
