package org.aleator.report.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Rows;

/** A mesh's plane; or its surface, and for solids a slice across each axis. */
final class MeshViews {
  /** By the number of corners, each face's corners in VTK's order. */
  private static final Map<Integer, int[][]> FACES =
      Map.of(
          4, new int[][] {{0, 1, 2}, {0, 1, 3}, {1, 2, 3}, {0, 2, 3}},
          5, new int[][] {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
          6, new int[][] {{0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
          8,
              new int[][] {
                {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
              });

  /** Off the middle, where a regular mesh has faces. */
  private static final double CUT = 0.5003;

  /** Marks a node on the surface of the solids. */
  private static final int OUTER = 1 << 3;

  final List<View> views = new ArrayList<>();

  private final Layout layout;
  private final Mesh mesh;
  private final double[] low;
  private final double[] high;

  /** A slice lies across an axis at a level; the axis of any other view is -1. */
  record View(Raster raster, String title, int axis, double level, double thickness) {}

  MeshViews(Layout layout, Space space) {
    this.layout = layout;
    mesh = layout.mesh();
    low = Rows.of(3, space::low);
    high = Rows.of(3, axis -> Math.max(space.high(axis), low[axis] + 1e-9 * space.extent()));
    boolean flat = space.dimension() == 2;
    Raster whole =
        new Raster(
            flat
                ? new Camera(low, high, space.axes(), 640, 330)
                : new Camera(low, high, new int[0], 280, 210));
    views.add(new View(whole, flat ? "" : "surface", -1, 0, 0));
    boolean solids =
        IntStream.range(0, mesh.elementCount())
            .anyMatch(element -> mesh.shape(element).dimension() == 3);
    List<View> slices = solids ? IntStream.of(1, 0, 2).mapToObj(this::slice).toList() : List.of();
    views.addAll(slices);
    byte[] marks = solids ? marks() : new byte[0];
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (mesh.shape(element).dimension() < 3) {
        draw(whole, element);
      } else {
        drawSolid(whole, slices, element, marks);
      }
    }
  }

  /** Returns by node a bit for each axis if it lies below the slice, and {@link #OUTER}. */
  private byte[] marks() {
    long[] unshared = unsharedFaces();
    byte[] marks = new byte[unshared.length];
    for (int node = 0; node < marks.length; node++) {
      int mark = unshared[node] != 0 ? OUTER : 0;
      for (int axis = 0; axis < 3; axis++) {
        mark |= mesh.coordinate(node, axis) < level(axis) ? 1 << axis : 0;
      }
      marks[node] = (byte) mark;
    }
    return marks;
  }

  private void drawSolid(Raster whole, List<View> slices, int element, byte[] marks) {
    int any = 0;
    int all = ~OUTER;
    for (int k = mesh.shape(element).cornerCount() - 1; k >= 0; k--) {
      int mark = marks[mesh.node(element, k)];
      any |= mark;
      all &= mark;
    }
    if ((any & OUTER) != 0) {
      draw(whole, element);
    }
    for (int k = 0; k < slices.size() && any != all; k++) {
      if (((any ^ all) & (1 << slices.get(k).axis)) != 0) {
        cut(slices.get(k), element);
      }
    }
  }

  /**
   * Returns by node the exclusive or of its faces' hashes. Shared faces cancel, which leaves 0
   * inside a solid.
   */
  private long[] unsharedFaces() {
    long[] sums = new long[mesh.nodeCount()];
    int[] nodes = new int[8];
    long[] hashes = new long[8];
    for (int element = 0; element < mesh.elementCount(); element++) {
      Shape shape = mesh.shape(element);
      if (shape.dimension() < 3) {
        continue;
      }
      for (int k = 0; k < shape.cornerCount(); k++) {
        nodes[k] = mesh.node(element, k);
        long mixed = (nodes[k] + 1L) * 0x9E3779B97F4A7C15L;
        hashes[k] = mixed ^ (mixed >>> 29);
      }
      for (int[] face : Objects.requireNonNull(FACES.get(shape.cornerCount()))) {
        long hash = 0;
        for (int corner : face) {
          hash += hashes[corner];
        }
        for (int corner : face) {
          sums[nodes[corner]] ^= hash;
        }
      }
    }
    return sums;
  }

  private int row(int element, int corner) {
    return layout.atNodes() ? mesh.node(element, corner) : element;
  }

  private void draw(Raster raster, int element) {
    Shape shape = mesh.shape(element);
    double[][] seen = new double[shape.cornerCount()][];
    for (int k = 0; k < seen.length; k++) {
      int node = mesh.node(element, k);
      seen[k] =
          raster.camera.project(
              mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }
    if (shape.dimension() == 0) {
      raster.dot(
          seen[0],
          (int) Math.max(1, Math.min(4, 150 / Math.sqrt(mesh.elementCount()))),
          row(element, 0));
    } else if (shape.dimension() == 1) {
      double steps = Math.ceil(Math.hypot(seen[1][0] - seen[0][0], seen[1][1] - seen[0][1])) + 1;
      for (int step = 0; step <= steps; step++) {
        double share = step / steps;
        raster.dot(
            Rows.of(3, k -> seen[0][k] + share * (seen[1][k] - seen[0][k])),
            1,
            row(element, share < 0.5 ? 0 : 1));
      }
    } else if (shape.dimension() == 2) {
      for (int k = 2; k < seen.length; k++) {
        raster.triangle(
            seen[0], seen[k - 1], seen[k], row(element, 0), row(element, k - 1), row(element, k));
      }
    } else {
      for (int[] face : Objects.requireNonNull(FACES.get(seen.length))) {
        for (int k = 2; k < face.length; k++) {
          raster.triangle(
              seen[face[0]],
              seen[face[k - 1]],
              seen[face[k]],
              row(element, face[0]),
              row(element, face[k - 1]),
              row(element, face[k]));
        }
      }
    }
  }

  private double level(int axis) {
    return low[axis] + CUT * (high[axis] - low[axis]);
  }

  private View slice(int axis) {
    int[] others = IntStream.range(0, 3).filter(other -> other != axis).toArray();
    return new View(
        new Raster(new Camera(low, high, others, 170, 150)),
        "slice at " + Space.axisName(axis) + " = " + Markup.number((low[axis] + high[axis]) / 2, 6),
        axis,
        level(axis),
        (high[axis] - low[axis]) / 20);
  }

  /** Draws the polygon whose corners are where a slice cuts the element's edges. */
  private void cut(View slice, int element) {
    List<double[]> seen = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    BitSet edges = new BitSet();
    for (int[] face : Objects.requireNonNull(FACES.get(mesh.shape(element).cornerCount()))) {
      for (int k = 0; k < face.length; k++) {
        int first = Math.min(face[k], face[(k + 1) % face.length]);
        int second = Math.max(face[k], face[(k + 1) % face.length]);
        int from = mesh.node(element, first);
        int to = mesh.node(element, second);
        double share =
            (slice.level - mesh.coordinate(from, slice.axis))
                / (mesh.coordinate(to, slice.axis) - mesh.coordinate(from, slice.axis));
        if (share >= 0 && share <= 1 && !edges.get(8 * first + second)) {
          edges.set(8 * first + second);
          seen.add(
              slice.raster.camera.project(
                  Rows.of(
                      3,
                      i ->
                          mesh.coordinate(from, i)
                              + share * (mesh.coordinate(to, i) - mesh.coordinate(from, i)))));
          rows.add(row(element, share < 0.5 ? first : second));
        }
      }
    }
    // The triangles from one corner to every two others cover a convex polygon, in any order.
    for (int j = 1; j < seen.size(); j++) {
      for (int k = j + 1; k < seen.size(); k++) {
        slice.raster.triangle(
            seen.get(0), seen.get(j), seen.get(k), rows.get(0), rows.get(j), rows.get(k));
      }
    }
  }
}
