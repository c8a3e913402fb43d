package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;

/**
 * A whole grid along x, y and z, with the covariance of its cells or points. Cells count with x
 * fastest.
 */
public final class Raster {
  private final Kernel kernel;
  private final RegularGrid grid;
  private final GridLattice lattice;

  Raster(Kernel kernel, RegularGrid grid, GridLattice lattice) {
    this.kernel = kernel;
    this.grid = grid;
    this.lattice = lattice;
  }

  /** Returns a grid of cell averages. An axis that is not used has one cell, and the spacing 0. */
  public static Raster of(Kernel kernel, int[] cells, double[] spacing) {
    RegularGrid grid = RegularGrid.of(cells, spacing);
    return new Raster(kernel, grid, new GridLattice(kernel, grid));
  }

  /** Returns the whole of the regular grid that some places lie on. */
  public static Optional<Raster> of(Kernel kernel, Places places) {
    return RegularGrid.of(places)
        .map(grid -> new Raster(kernel, grid, new GridLattice(kernel, grid)));
  }

  /** Returns the same grid as points, with any kernel. */
  public Raster asPoints(Kernel other) {
    RegularGrid points = RegularGrid.of(grid.cells, grid.spacing);
    Arrays.fill(points.sides, 0);
    return new Raster(other, points, new GridLattice(other, points));
  }

  /** Returns the kernel. */
  public Kernel kernel() {
    return kernel;
  }

  /** Returns the number of cells along each axis. */
  public int[] cells() {
    return grid.cells.clone();
  }

  /** Returns the number of cells along an axis. */
  public int cells(int axis) {
    return grid.cells[axis];
  }

  /** Returns the number of cells. */
  public int count() {
    return grid.cells[0] * grid.cells[1] * grid.cells[2];
  }

  /** Returns the axes with more than one cell. */
  public int[] axes() {
    return IntStream.range(0, 3).filter(axis -> cells(axis) > 1).toArray();
  }

  /** Returns the distance between cells along an axis. */
  public double spacing(int axis) {
    return grid.spacing[axis];
  }

  /** Returns the length that a cell averages over along an axis, or 0. */
  public double side(int axis) {
    return grid.sides[axis];
  }

  /** Tells whether the values are those at points. */
  public boolean isPoints() {
    return side(0) + side(1) + side(2) == 0;
  }

  /** Returns the lag along an axis, in cells, beyond which correlations are below a level. */
  public int reach(int axis, double level) {
    return lattice.reach(axis, level);
  }

  /** Returns the covariance at any lag in cells. */
  public double atLag(int x, int y, int z) {
    return lattice.atLag(x, y, z);
  }

  /** Returns the position of a cell along each axis, in a grid of any size. */
  public static int[] position(int cell, int[] cells) {
    return new int[] {cell % cells[0], cell / cells[0] % cells[1], cell / cells[0] / cells[1]};
  }

  /** Returns the index of a position in a grid of any size. */
  public static int index(int[] position, int[] cells) {
    return position[0] + cells[0] * (position[1] + cells[1] * position[2]);
  }

  /** Returns the number of cells in a grid of any size. */
  public static double product(int[] cells) {
    return (double) cells[0] * cells[1] * cells[2];
  }
}
