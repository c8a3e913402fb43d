package org.aleator.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;

/** Small synthetic meshes. */
public final class SyntheticMeshes {
  /** A cell's corners, as bits for x, y and z, in the order of quadrilaterals and hexahedra. */
  private static final int[] BOX = {0, 1, 3, 2, 4, 5, 7, 6};

  private static final int[][] TRIANGLES = {{0, 1, 3}, {0, 3, 2}};
  private static final int[][] TETRAHEDRA = {
    {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
  };

  private SyntheticMeshes() {}

  /** Returns points with the given coordinates each. */
  public static Mesh points(int axes, double... coordinates) {
    long[] ids = LongStream.rangeClosed(1, coordinates.length / axes).toArray();
    return Mesh.builder().nodes(ids, axes, coordinates).elements(ids, Shape.POINT, ids).build();
  }

  /** Returns a mesh of one element. */
  public static Mesh element(Shape shape, double... coordinates) {
    long[] ids = LongStream.rangeClosed(1, shape.nodeCount()).toArray();
    return Mesh.builder()
        .nodes(ids, coordinates.length / ids.length, coordinates)
        .element(1, shape, ids)
        .build();
  }

  /** Returns grid lines from 0 to a length, with the last cell {@code ratio} times the first. */
  public static double[] graded(int cells, double length, double ratio) {
    double[] lines = new double[cells + 1];
    for (int i = 0; i < cells; i++) {
      lines[i + 1] = lines[i] + Math.pow(ratio, i / (cells - 1.0));
    }
    return Arrays.stream(lines).map(x -> length * x / lines[cells]).toArray();
  }

  /** Fills the cells between grid lines with boxes, triangles or tetrahedra. */
  public static Mesh between(Shape shape, double[]... lines) {
    int axes = lines.length;
    int[] strides = {1, lines[0].length, axes > 1 ? lines[0].length * lines[1].length : 0};
    int nodes = strides[axes - 1] * lines[axes - 1].length;
    double[] xyz = new double[axes * nodes];
    Arrays.setAll(xyz, k -> lines[k % axes][k / axes / strides[k % axes] % lines[k % axes].length]);
    Mesh.Builder mesh = Mesh.builder().nodes(LongStream.range(0, nodes).toArray(), axes, xyz);
    int[][] pieces =
        shape == Shape.TRIANGLE3
            ? TRIANGLES
            : shape == Shape.TET4 ? TETRAHEDRA : new int[][] {Arrays.copyOf(BOX, 1 << axes)};
    long id = 0;
    for (int node = 0; node < nodes; node++) {
      int first = node;
      if (IntStream.range(0, axes)
          .allMatch(a -> first / strides[a] % lines[a].length < lines[a].length - 1)) {
        for (int[] piece : pieces) {
          mesh.element(
              ++id,
              shape,
              Arrays.stream(piece)
                  .mapToLong(
                      bits ->
                          first
                              + (bits & 1)
                              + (bits >> 1 & 1) * strides[1]
                              + (bits >> 2) * strides[2])
                  .toArray());
        }
      }
    }
    return mesh.build();
  }
}
