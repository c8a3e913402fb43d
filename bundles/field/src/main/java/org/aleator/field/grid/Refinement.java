package org.aleator.field.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * A subdivision that goes on in a window. Its normals and cells come last, so the rest stay as they
 * were.
 */
final class Refinement implements GridField, GridField.Worker {
  private static final double MOST_CELLS = 1 << 24;

  final Box fine;

  private final Subdivision whole;
  private final int wholeCells;
  private final int[] window;
  private final List<Stage> stages = new ArrayList<>();

  Refinement(
      Subdivision whole,
      Box box,
      Settings refine,
      Space space,
      Stage.Scheme scheme,
      Parallel parallel) {
    this.whole = whole;
    wholeCells = (int) Raster.product(box.cells);
    refine.allowKeys(List.of("origin", "size", "levels"));
    double[] origin = space.along(refine.get("origin"));
    double[] size = space.lengths(refine.get("size"));
    int[] low = new int[3];
    int[] cells = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = (int) Math.max(0, box.inCells(axis, origin[axis]) + 1e-6);
      cells[axis] =
          (int)
                  Math.min(
                      box.cells[axis],
                      Math.ceil(box.inCells(axis, origin[axis] + size[axis]) - 1e-6))
              - low[axis];
      if (cells[axis] < 1) {
        throw refine.error(
            "The box to refine lies outside the grid.",
            "Move it onto the mesh, or give every region one 'domain'.");
      }
    }
    window =
        IntStream.range(0, (int) Raster.product(cells))
            .map(
                cell -> {
                  int[] position = Raster.position(cell, cells);
                  Arrays.setAll(position, axis -> position[axis] + low[axis]);
                  return Raster.index(position, box.cells);
                })
            .toArray();
    Box level =
        new Box(
            Rows.of(3, axis -> box.origin[axis] + low[axis] * box.spacing[axis]),
            box.spacing,
            cells);
    for (long count = refine.get("levels").integer(1, 20); count > 0; count--) {
      Box parents = level;
      level =
          new Box(
              parents.origin,
              Rows.of(3, axis -> parents.spacing[axis] / 2),
              IntStream.range(0, 3)
                  .map(axis -> box.spacing[axis] > 0 ? 2 * parents.cells[axis] : 1)
                  .toArray());
      if (Raster.product(level.cells) > MOST_CELLS) {
        throw refine.error(
            "The refined grid would have too many cells.",
            "Give fewer 'levels', or a smaller box.");
      }
      stages.add(new Stage(scheme, parents, level, parallel));
    }
    fine = level;
  }

  @Override
  public int normalCount() {
    return whole.normalCount() + Stage.normalCount(stages);
  }

  @Override
  public Worker worker() {
    return this;
  }

  @Override
  public void apply(double[] normals, double[] cells) {
    whole.apply(normals, cells);
    double[] refined =
        Stage.subdivide(
            stages, Rows.of(window.length, k -> cells[window[k]]), normals, whole.normalCount());
    System.arraycopy(refined, 0, cells, wholeCells, refined.length);
  }

  @Override
  public void applyTransposed(double[] cells, double[] normals) {
    double[] parents =
        Stage.gather(
            stages,
            Arrays.copyOfRange(cells, wholeCells, cells.length),
            normals,
            whole.normalCount());
    double[] coarse = Arrays.copyOf(cells, wholeCells);
    for (int k = 0; k < window.length; k++) {
      coarse[window[k]] += parents[k];
    }
    whole.applyTransposed(coarse, normals);
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> details = new LinkedHashMap<>(whole.summary());
    details.put("refined-resolution", Figures.list(fine.spacing));
    return details;
  }
}
