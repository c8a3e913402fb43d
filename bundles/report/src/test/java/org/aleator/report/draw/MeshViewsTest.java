package org.aleator.report.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.mesh.geometry.Grid;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;

class MeshViewsTest {
  private static final int CELLS = 5;
  private static final Scale UNIT = new Scale(0, 1, false);

  private final Mesh mesh =
      Grid.of(Settings.of(Map.of("size", List.of(1, 1, 1), "cells", List.of(CELLS, CELLS, CELLS))));
  private final List<MeshViews.View> views =
      new MeshViews(new Elements(mesh), Space.of(mesh)).views;

  private static int index(int cell, int axis) {
    return cell / (int) Math.pow(CELLS, axis) % CELLS;
  }

  /** Returns the levels that a view shows when the chosen cells are 1 and the others 0. */
  private Set<Integer> shown(MeshViews.View view, IntPredicate chosen) {
    byte[] levels =
        view.raster().levels(Rows.of(mesh.elementCount(), cell -> chosen.test(cell) ? 1 : 0), UNIT);
    return IntStream.range(0, levels.length)
        .mapToObj(k -> (int) levels[k])
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Test
  void eachSliceIsFilledByTheMiddleLayer() {
    assertEquals(4, views.size());
    for (MeshViews.View slice : views.subList(1, 4)) {
      assertEquals(
          Set.of((int) (byte) Colours.level(1)),
          shown(slice, cell -> index(cell, slice.axis()) == CELLS / 2));
    }
  }

  @Test
  void theSurfaceIsThatOfTheOuterCells() {
    assertEquals(
        Set.of((int) (byte) Colours.level(1), (int) Png.EMPTY, (int) Png.EDGE),
        shown(
            views.get(0),
            cell -> IntStream.range(0, 3).anyMatch(axis -> index(cell, axis) % (CELLS - 1) == 0)));
  }

  /** Only what a view reads. */
  private record Elements(Mesh mesh) implements Layout {
    @Override
    public boolean atNodes() {
      return false;
    }

    @Override
    public int rowCount() {
      return mesh.elementCount();
    }

    @Override
    public long id(int row) {
      return mesh.elementId(row);
    }

    @Override
    public int row(long id) {
      return mesh.elementIndex(id);
    }

    @Override
    public String region(int row) {
      return "all";
    }

    @Override
    public double centroid(int row, int axis) {
      return (index(row, axis) + 0.5) / CELLS;
    }

    @Override
    public double size(int row) {
      return Math.pow(CELLS, -3);
    }
  }
}
