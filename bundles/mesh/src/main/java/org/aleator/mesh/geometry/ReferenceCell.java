package org.aleator.mesh.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Shape;
import org.aleator.numerics.Matrices;

/**
 * A shape's reference domain and its polynomials. The domain is a product of unit simplices: a
 * wedge is a triangle times a line. A pyramid is a cube whose face t = 0 collapses to the apex.
 */
public final class ReferenceCell {
  private static final Map<Shape, ReferenceCell> CELLS =
      Arrays.stream(Shape.values())
          .collect(Collectors.toUnmodifiableMap(shape -> shape, ReferenceCell::new));

  private final Shape shape;
  private final int[] factors;
  private final boolean pyramid;

  /** The exponents of r, s and t in each term of the element's map. */
  final int[][] exponents;

  /** Turns node coordinates into the coefficients of those terms. */
  final double[][] fromNodes;

  private ReferenceCell(Shape shape) {
    this.shape = shape;
    int corners = shape.cornerCount();
    int dimension = shape.dimension();
    pyramid = corners == 5;
    if (corners == dimension + 1) {
      factors = new int[] {dimension};
    } else {
      factors = corners == 6 ? new int[] {2, 1} : Arrays.copyOf(new int[] {1, 1, 1}, dimension);
    }
    exponents =
        IntStream.range(0, 27)
            .mapToObj(code -> new int[] {code % 3, code / 3 % 3, code / 9})
            .filter(this::hasTerm)
            .toArray(int[][]::new);
    int count = shape.nodeCount();
    double[][] terms = new double[count][count];
    double[][] identity = new double[count][count];
    for (int node = 0; node < count; node++) {
      double[] at = nodePosition(NodeOrder.names(shape).get(node));
      identity[node][node] = 1;
      for (int term = 0; term < count; term++) {
        int[] e = exponents[term];
        terms[node][term] = Math.pow(at[0], e[0]) * Math.pow(at[1], e[1]) * Math.pow(at[2], e[2]);
      }
    }
    fromNodes = Matrices.solve(terms, identity);
    // The exact entries are whole numbers.
    for (double[] row : fromNodes) {
      Arrays.setAll(row, node -> Math.rint(row[node]));
    }
  }

  /** Returns the cell of a shape. */
  public static ReferenceCell of(Shape shape) {
    return Objects.requireNonNull(CELLS.get(shape));
  }

  private boolean hasTerm(int[] e) {
    int degree = shape.nodeCount() > shape.cornerCount() ? 2 : 1;
    int axis = 0;
    int squared = 0;
    for (int factor : factors) {
      int sum = Arrays.stream(e, axis, axis + factor).sum();
      if (sum > degree) {
        return false;
      }
      squared += sum / 2;
      axis += factor;
    }
    if (Arrays.stream(e, axis, 3).sum() > 0 || (pyramid && Math.max(e[0], e[1]) > e[2])) {
      return false;
    }
    return switch (shape) {
      case QUAD8, WEDGE15, HEX20 -> squared < 2;
      case PYRAMID13 -> squared < 3;
      default -> true;
    };
  }

  private double[] nodePosition(String name) {
    String corners =
        switch (shape.cornerCount()) {
          case 5 -> "001 101 111 011 000";
          case 6 -> "000 100 010 001 101 011";
          default -> factors.length == 1 ? "000 100 010 001" : "000 100 110 010 001 101 111 011";
        };
    double[] at = new double[3];
    for (int k = 0; k < name.length(); k++) {
      for (int axis = 0; axis < 3; axis++) {
        at[axis] +=
            (corners.charAt(4 * (name.charAt(k) - '0') + axis) - '0') / (double) name.length();
      }
    }
    if (pyramid && at[2] > 0) {
      at[0] /= at[2];
      at[1] /= at[2];
    }
    return at;
  }

  /** Returns the dimensions of the simplices whose product is the domain. */
  public int[] factors() {
    return factors.clone();
  }

  /** Returns the length, area or volume of the domain. */
  double volume() {
    return factors[0] == 3 ? 1 / 6.0 : factors[0] == 2 ? 0.5 : 1;
  }

  /** Maps a point of the unit cube, in place, into the domain, and returns that map's Jacobian. */
  public double fromCube(double[] point) {
    return simplexFromCube(factors[0], point);
  }

  /** As {@link #fromCube}, for the unit simplex in the first coordinates of the point. */
  public static double simplexFromCube(int dimension, double[] point) {
    double jacobian = 1;
    for (int axis = 1; axis < dimension; axis++) {
      double rest = 1 - point[axis];
      for (int lower = 0; lower < axis; lower++) {
        point[lower] *= rest;
        jacobian *= rest;
      }
    }
    return jacobian;
  }

  /**
   * Maps a point of the unit cube, in place, into the domain so that evenly spread points stay so
   * in an undistorted element. Returns that map's Jacobian, up to a constant.
   */
  public double spreadFromCube(double[] point) {
    if (pyramid) {
      point[2] = Math.cbrt(point[2]);
      return 1 / (point[2] * point[2]);
    }
    for (int axis = 1; axis < factors[0]; axis++) {
      point[axis] = 1 - (axis == 1 ? Math.sqrt(point[axis]) : Math.cbrt(point[axis]));
    }
    fromCube(point);
    return 1;
  }
}
