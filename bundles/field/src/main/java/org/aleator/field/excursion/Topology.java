package org.aleator.field.excursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Rows;

/**
 * How a mesh's elements touch, for counting the parts of a set of them. Its faces are the facets,
 * edges and corners that elements share.
 */
final class Topology {
  /** The corners of each facet in turn, by an element's dimension and number of corners. */
  private static final Map<List<Integer>, String> FACETS =
      Map.of(
          List.of(1, 2), "0 1",
          List.of(2, 3), "01 12 20",
          List.of(2, 4), "01 12 23 30",
          List.of(3, 4), "012 013 123 023",
          List.of(3, 5), "0123 014 124 234 304",
          List.of(3, 6), "012 345 0143 1254 2035",
          List.of(3, 8), "0123 4567 0154 1265 2376 3047");

  private static final int LOWER = 1;
  private static final int UPPER = 2;

  private static final class Face {
    final int dimension;
    int[] elements = new int[0];

    /** Whether it is on the boundary at the least x, y or z, elsewhere on it, or both. */
    int boundary;

    Face(int dimension) {
      this.dimension = dimension;
    }
  }

  private final int dimension;
  private final int count;
  private final List<Face> faces;

  /** Takes some elements of one dimension. Sets are given by position in that list. */
  Topology(Mesh mesh, int[] elements) {
    count = elements.length;
    dimension = mesh.shape(elements[0]).dimension();
    Map<List<Integer>, Face> byCorners = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      for (int[] facet : facets(mesh, elements[k])) {
        for (Face face : closure(facet, byCorners)) {
          if (face.elements.length == 0 || face.elements[face.elements.length - 1] != k) {
            face.elements = Arrays.copyOf(face.elements, face.elements.length + 1);
            face.elements[face.elements.length - 1] = k;
          }
        }
      }
    }
    Space space = Space.of(mesh);
    double[] low =
        Rows.of(
            3,
            axis ->
                byCorners.keySet().stream()
                    .mapToDouble(corners -> mesh.coordinate(corners.get(0), axis))
                    .min()
                    .orElseThrow());
    for (int element : elements) {
      for (int[] facet : facets(mesh, element)) {
        List<Face> closure = closure(facet, byCorners);
        if (closure.get(0).elements.length == 1) {
          boolean lower =
              Arrays.stream(space.axes())
                  .anyMatch(
                      axis ->
                          Arrays.stream(facet)
                              .allMatch(
                                  node ->
                                      mesh.coordinate(node, axis) - low[axis]
                                          <= 1e-9 * (space.high(axis) - space.low(axis))));
          closure.forEach(face -> face.boundary |= lower ? LOWER : UPPER);
        }
      }
    }
    faces = List.copyOf(byCorners.values());
  }

  /** A collapsed element repeats nodes, and a facet that this leaves too few is dropped. */
  private List<int[]> facets(Mesh mesh, int element) {
    return Arrays.stream(
            Objects.requireNonNull(
                    FACETS.get(List.of(dimension, mesh.shape(element).cornerCount())))
                .split(" "))
        .map(
            corners ->
                corners.chars().map(digit -> mesh.node(element, digit - '0')).distinct().toArray())
        .filter(facet -> facet.length >= dimension)
        .toList();
  }

  /** Returns a facet, and then its edges and corners. */
  private List<Face> closure(int[] facet, Map<List<Integer>, Face> byCorners) {
    List<Face> closure = new ArrayList<>(List.of(face(dimension - 1, byCorners, facet)));
    for (int k = 0; k < facet.length && dimension > 1; k++) {
      closure.add(face(0, byCorners, facet[k]));
      if (dimension == 3) {
        closure.add(face(1, byCorners, facet[k], facet[(k + 1) % facet.length]));
      }
    }
    return closure;
  }

  private static Face face(int dimension, Map<List<Integer>, Face> byCorners, int... corners) {
    return byCorners.computeIfAbsent(
        Arrays.stream(corners).sorted().boxed().toList(), key -> new Face(dimension));
  }

  int dimension() {
    return dimension;
  }

  /** Labels each element of a set by the first of its region, and the others -1. */
  int[] regions(boolean[] on, boolean byCorners) {
    int[] roots = IntStream.range(0, count).map(k -> on[k] ? k : -1).toArray();
    for (Face face : faces) {
      if (byCorners || face.dimension == dimension - 1) {
        int joined = -1;
        for (int element : face.elements) {
          if (on[element]) {
            joined = joined < 0 ? root(roots, element) : join(roots, joined, root(roots, element));
          }
        }
      }
    }
    Arrays.setAll(roots, k -> on[k] ? root(roots, k) : -1);
    return roots;
  }

  private static int join(int[] roots, int a, int b) {
    roots[Math.max(a, b)] = Math.min(a, b);
    return Math.min(a, b);
  }

  private static int root(int[] roots, int element) {
    int at = element;
    while (roots[at] != at) {
      roots[at] = roots[roots[at]];
      at = roots[at];
    }
    return at;
  }

  /**
   * Counts the regions of the other elements that do not reach the boundary. They join in the way
   * that the set does not.
   */
  int holes(boolean[] on, boolean byCorners) {
    boolean[] off = new boolean[count];
    IntStream.range(0, count).forEach(k -> off[k] = !on[k]);
    int[] labels = regions(off, !byCorners);
    BitSet enclosed = new BitSet();
    Arrays.stream(labels).filter(label -> label >= 0).forEach(enclosed::set);
    for (Face face : faces) {
      if (face.boundary != 0 && (!byCorners || face.dimension == dimension - 1)) {
        Arrays.stream(face.elements)
            .filter(element -> off[element])
            .forEach(element -> enclosed.clear(labels[element]));
      }
    }
    return dimension == 1 ? 0 : enclosed.cardinality();
  }

  /**
   * Returns the set's Euler characteristic less that of its part on the lower boundary. Joined by
   * corners, the set has every face that one of its elements has; otherwise it has those whose
   * elements are all in it.
   */
  int characteristic(boolean[] on, boolean byCorners) {
    int sum = (int) IntStream.range(0, count).filter(k -> on[k]).count();
    for (Face face : faces) {
      int members = 0;
      for (int element : face.elements) {
        members += on[element] ? 1 : 0;
      }
      if (byCorners
          ? members > 0 && (face.boundary & LOWER) == 0
          : members == face.elements.length && (face.boundary & UPPER) == 0) {
        sum += (dimension - face.dimension) % 2 == 0 ? 1 : -1;
      }
    }
    return byCorners && dimension % 2 == 1 ? -sum : sum;
  }
}
