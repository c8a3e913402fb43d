package org.aleator.mesh.geometry;

import java.util.Arrays;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.numerics.GaussRule;

/**
 * The isoparametric map of one element. Positions are relative to its first node, so map
 * coordinates cost no digits.
 */
public final class Element {
  private static final double NEGLIGIBLE = 1e-13;

  private final Shape shape;
  private final ReferenceCell cell;
  private final double[] origin = new double[3];
  private final double[] cornerMean = new double[3];
  private final int[][] exponents;
  private final double[] coefficients;
  private final int termCount;
  private final double extent;
  private final double distortion;

  /** For a map with no distortion, what {@link #at} gives at the origin, and then returns. */
  private final double[] linear;

  /** Creates the map of the element at an index. */
  public Element(Mesh mesh, int index) {
    shape = mesh.shape(index);
    cell = ReferenceCell.of(shape);
    int count = shape.nodeCount();
    double[] nodes = new double[3 * count];
    double largest = 0;
    for (int axis = 0; axis < 3; axis++) {
      origin[axis] = mesh.coordinate(mesh.node(index, 0), axis);
      for (int k = 1; k < count; k++) {
        nodes[3 * k + axis] = mesh.coordinate(mesh.node(index, k), axis) - origin[axis];
        largest = Math.max(largest, Math.abs(nodes[3 * k + axis]));
        cornerMean[axis] += k < shape.cornerCount() ? nodes[3 * k + axis] : 0;
      }
      cornerMean[axis] /= shape.cornerCount();
    }
    extent = largest;
    exponents = new int[count][];
    coefficients = new double[3 * count];
    int kept = 0;
    double curved = 0;
    for (int term = 0; term < count; term++) {
      double norm = 0;
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int k = 1; k < count; k++) {
          sum += cell.fromNodes[term][k] * nodes[3 * k + axis];
        }
        coefficients[3 * kept + axis] = sum;
        norm += Math.abs(sum);
      }
      if (norm > NEGLIGIBLE * extent) {
        int[] e = cell.exponents[term];
        exponents[kept++] = e;
        curved += e[0] + e[1] + e[2] > 1 ? norm : 0;
      }
    }
    termCount = kept;
    distortion = curved;
    linear = new double[curved == 0 ? 13 : 0];
    if (curved == 0) {
      linear[12] = evaluate(new double[3], linear);
    }
  }

  /** Tells whether two elements differ by a shift alone, in every bit. */
  public static boolean isShifted(Mesh mesh, int first, int second) {
    Shape shape = mesh.shape(first);
    if (shape != mesh.shape(second)) {
      return false;
    }
    int firstOrigin = mesh.node(first, 0);
    int secondOrigin = mesh.node(second, 0);
    for (int k = 1; k < shape.nodeCount(); k++) {
      int a = mesh.node(first, k);
      int b = mesh.node(second, k);
      for (int axis = 0; axis < 3; axis++) {
        if (mesh.coordinate(a, axis) - mesh.coordinate(firstOrigin, axis)
            != mesh.coordinate(b, axis) - mesh.coordinate(secondOrigin, axis)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the shape. */
  public Shape shape() {
    return shape;
  }

  /** Returns the reference cell. */
  public ReferenceCell cell() {
    return cell;
  }

  /** Returns a coordinate of the first node. */
  public double origin(int axis) {
    return origin[axis];
  }

  /** Returns a bound on how far, as a length, the map departs from its linear part. */
  public double distortion() {
    return distortion;
  }

  double extent() {
    return extent;
  }

  double cornerMean(int axis) {
    return cornerMean[axis];
  }

  /**
   * Evaluates the map at a reference point.
   *
   * @param out twelve numbers: the position, then its derivatives by r, by s and by t
   * @return the length, area or volume per unit of the reference domain; 1 for a point
   */
  public double at(double[] point, double[] out) {
    if (linear.length == 0) {
      return evaluate(point, out);
    }
    for (int axis = 0; axis < 3; axis++) {
      out[axis] =
          linear[axis]
              + linear[3 + axis] * point[0]
              + linear[6 + axis] * point[1]
              + linear[9 + axis] * point[2];
    }
    System.arraycopy(linear, 3, out, 3, 9);
    return linear[12];
  }

  private double evaluate(double[] point, double[] out) {
    Arrays.fill(out, 0, 12, 0);
    for (int term = 0; term < termCount; term++) {
      int[] e = exponents[term];
      double r = power(point[0], e[0]);
      double s = power(point[1], e[1]);
      double t = power(point[2], e[2]);
      add(out, 0, term, r * s * t);
      // Most terms of a quadratic element lack one or two of the variables.
      if (e[0] > 0) {
        add(out, 3, term, slope(point[0], e[0]) * s * t);
      }
      if (e[1] > 0) {
        add(out, 6, term, r * slope(point[1], e[1]) * t);
      }
      if (e[2] > 0) {
        add(out, 9, term, r * s * slope(point[2], e[2]));
      }
    }
    if (shape.dimension() == 0) {
      return 1;
    }
    double x = oriented(out, 0);
    if (shape.dimension() == 3) {
      return Math.abs(x);
    }
    double y = oriented(out, 1);
    double z = oriented(out, 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  private void add(double[] out, int at, int term, double weight) {
    out[at] += coefficients[3 * term] * weight;
    out[at + 1] += coefficients[3 * term + 1] * weight;
    out[at + 2] += coefficients[3 * term + 2] * weight;
  }

  /** Returns a component of a line's tangent or a surface's normal, or a solid's determinant. */
  double oriented(double[] out, int axis) {
    return switch (shape.dimension()) {
      case 1 -> out[3 + axis];
      case 2 -> normal(out, axis);
      default -> normal(out, 0) * out[9] + normal(out, 1) * out[10] + normal(out, 2) * out[11];
    };
  }

  /** Tells whether a solid's r, s and t are right-handed. */
  public boolean isRightHanded() {
    double[] out = new double[12];
    at(new double[] {0.25, 0.25, 0.25}, out);
    return oriented(out, 0) > 0;
  }

  private static double normal(double[] out, int axis) {
    int b = axis == 2 ? 0 : axis + 1;
    int c = axis == 0 ? 2 : axis - 1;
    return out[3 + b] * out[6 + c] - out[3 + c] * out[6 + b];
  }

  private static double power(double x, int exponent) {
    return exponent == 0 ? 1 : exponent == 1 ? x : x * x;
  }

  private static double slope(double x, int exponent) {
    return exponent == 2 ? 2 * x : exponent;
  }

  /** Receives the points of a quadrature. */
  @FunctionalInterface
  public interface Integrand {
    /** Adds one point, given as {@link Element#at} writes it, with its share of the size. */
    void add(double[] at, double weight);
  }

  /** Integrates over the element with a Gauss rule of the given points per axis. */
  public void integrate(int order, Integrand integrand) {
    GaussRule rule = GaussRule.legendre(order);
    int dimension = shape.dimension();
    int count =
        dimension == 0 ? 1 : order * (dimension > 1 ? order : 1) * (dimension > 2 ? order : 1);
    double[] point = new double[3];
    double[] out = new double[12];
    for (int code = 0; code < count; code++) {
      double weight = 1;
      int rest = code;
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = rule.point(rest % order);
        weight *= rule.weight(rest % order);
        rest /= order;
      }
      weight *= cell.fromCube(point);
      weight *= at(point, out);
      integrand.add(out, weight);
    }
  }

  /**
   * Spreads a power of two of Hammersley points over the element. Their weights are in proportion,
   * but not to scale.
   */
  public void spread(int count, Integrand integrand) {
    double[] point = new double[3];
    double[] out = new double[12];
    double half = 0.5 / count;
    for (int i = 0; i < count; i++) {
      point[0] = Integer.toUnsignedLong(Integer.reverse(i)) * 0x1p-32 + half;
      double turns = 0.5 + i * 0.6180339887498949;
      point[1] = turns - (long) turns;
      point[shape.dimension() - 1] = (2 * i + 1) * half;
      double weight = cell.spreadFromCube(point);
      integrand.add(out, weight * at(point, out));
    }
  }
}
