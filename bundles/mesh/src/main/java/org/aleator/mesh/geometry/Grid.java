package org.aleator.mesh.geometry;

import java.util.List;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.numerics.Figures;
import org.aleator.numerics.MemoryBudget;

/** Builds the mesh of a study's {@code grid}. Ids start at 1, and x runs fastest. */
public final class Grid {
  private static final int MOST_CELLS = 50_000_000;
  private static final int BYTES_PER_CELL = 150;
  private static final int[][] CORNERS = {
    {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
  };

  private Grid() {}

  /** Returns the mesh for a mapping with {@code size}, {@code cells} and optionally an origin. */
  public static Mesh of(Settings grid) {
    grid.allowKeys(List.of("origin", "size", "cells"));
    int axes = perAxis(grid.get("size")).size();
    if (axes < 1 || axes > 3) {
      throw grid.get("size").error("A grid cannot have " + axes + " axes.", "Give 1 to 3 sizes.");
    }
    double[] origin = new double[3];
    double[] size = new double[3];
    int[] cells = {1, 1, 1};
    int[] nodes = {1, 1, 1};
    for (int axis = 0; axis < axes; axis++) {
      size[axis] = entry(grid, "size", axes, axis).positive();
      cells[axis] = (int) entry(grid, "cells", axes, axis).integer(1, MOST_CELLS);
      nodes[axis] = cells[axis] + 1;
      origin[axis] = grid.find("origin").isEmpty() ? 0 : entry(grid, "origin", axes, axis).number();
    }
    if ((double) cells[0] * cells[1] * cells[2] > MOST_CELLS) {
      throw grid.get("cells")
          .error("The grid has more than " + MOST_CELLS + " cells.", "Use fewer.");
    }
    double count = (double) cells[0] * cells[1] * cells[2];
    MemoryBudget.require(
        count * BYTES_PER_CELL,
        grid.get("cells"),
        "A grid of " + (long) count + " cells",
        "use fewer");
    Mesh.Builder mesh = Mesh.builder().statedAxes(axes);
    for (int node = 0; node < nodes[0] * nodes[1] * nodes[2]; node++) {
      int[] at = position(node, nodes);
      mesh.node(
          node + 1L,
          origin[0] + size[0] * at[0] / cells[0],
          origin[1] + size[1] * at[1] / cells[1],
          origin[2] + size[2] * at[2] / cells[2]);
    }
    Shape shape = List.of(Shape.LINE2, Shape.QUAD4, Shape.HEX8).get(axes - 1);
    long[] ids = new long[shape.nodeCount()];
    for (int cell = 0; cell < cells[0] * cells[1] * cells[2]; cell++) {
      int[] at = position(cell, cells);
      for (int k = 0; k < ids.length; k++) {
        int[] c = CORNERS[k];
        ids[k] = 1L + at[0] + c[0] + nodes[0] * (at[1] + c[1] + (long) nodes[1] * (at[2] + c[2]));
      }
      mesh.element(cell + 1L, shape, ids);
    }
    return mesh.build();
  }

  private static int[] position(int index, int[] counts) {
    return new int[] {
      index % counts[0], index / counts[0] % counts[1], index / counts[0] / counts[1]
    };
  }

  private static List<Settings> perAxis(Settings value) {
    return value.isList() ? value.items() : List.of(value);
  }

  private static Settings entry(Settings grid, String key, int axes, int axis) {
    List<Settings> entries = perAxis(grid.get(key));
    if (entries.size() != axes) {
      throw grid.get(key)
          .error(
              "'"
                  + key
                  + "' has "
                  + Figures.count(entries.size(), "number")
                  + ", but 'size' has "
                  + axes
                  + ".",
              "Give one per axis in each.");
    }
    return entries.get(axis);
  }
}
