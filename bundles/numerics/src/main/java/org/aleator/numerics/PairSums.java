package org.aleator.numerics;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * Sums a function of distance over the pairs of points from each two of some small clouds. Over the
 * distances that the clouds span it is a polynomial, which vectors evaluate with no look-up.
 */
public final class PairSums {
  /** The most that a polynomial may miss the function by. */
  public static final double TOLERANCE = 1e-5;

  private static final double WIDEST = 8;
  private static final double NARROWEST = 0.05;
  private static final int CHECKS = 40;

  private final PairKernel kernel;
  private final double sill;

  /** By the distance that each serves up to, the coefficients of f(r) - f(0) from r¹ on. */
  private final NavigableMap<Double, float[]> polynomials = new TreeMap<>();

  /** Fits f(r). */
  public PairSums(DoubleUnaryOperator f) {
    this(f, Vectors.PAIRS);
  }

  PairSums(DoubleUnaryOperator f, PairKernel kernel) {
    this.kernel = kernel;
    sill = f.applyAsDouble(0);
    for (double width = WIDEST; width > NARROWEST; width *= 0.85) {
      float[] polynomial = interpolant(f, width);
      if (fits(f, polynomial, width)) {
        polynomials.put(width, polynomial);
      }
    }
  }

  /** Interpolates at Chebyshev's extrema. */
  private static float[] interpolant(DoubleUnaryOperator f, double width) {
    int degree = PairKernel.DEGREE;
    double[] nodes =
        Rows.of(degree + 1, k -> width * (1 - StrictMath.cos(Math.PI * k / degree)) / 2);
    double[] c =
        new DividedDifferenceInterpolator()
            .interpolate(nodes, Arrays.stream(nodes).map(f).toArray())
            .getCoefficients();
    float[] polynomial = new float[degree];
    for (int k = 0; k < degree; k++) {
      polynomial[k] = (float) c[k + 1];
    }
    return polynomial;
  }

  /** The checks crowd towards 0, where a function may have detail at any scale. */
  private boolean fits(DoubleUnaryOperator f, float[] polynomial, double width) {
    for (int k = CHECKS; k > -CHECKS / 4; k--) {
      float r = (float) (width / CHECKS * (k > 0 ? k : Math.scalb(1.0, k - 1)));
      double change = ScalarPairs.term(polynomial, r * r, 1);
      // Close points differ by little, and that difference must be right too.
      double allowed = Math.min(TOLERANCE, 1e-3 * Math.abs(change));
      if (!(Math.abs(sill + change - f.applyAsDouble(r)) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sets each entry below the diagonal to Σ wᵢ·wⱼ·f(distance) for its two clouds.
   *
   * @param clouds each one's points around its centre, as x, y, z and a weight
   * @param centres x, y, z triples
   * @return false, with nothing set, if no polynomial spans the clouds
   */
  public boolean fill(double[][] clouds, double[] centres, double[][] triangle) {
    Points points = new Points(clouds, centres);
    Map.Entry<Double, float[]> fitting = polynomials.ceilingEntry(points.span);
    if (fitting == null) {
      return false;
    }
    float[] sums = new float[points.weights.length];
    for (int i = 1; i < clouds.length; i++) {
      int first = points.starts[i];
      Arrays.fill(sums, 0, Lanes.padded(first), 0);
      for (int point = first; point < points.starts[i + 1]; point++) {
        kernel.add(points.xyz, point, points.weights[point], first, fitting.getValue(), sums);
      }
      points.collect(sums, i, sill, triangle[i]);
    }
    return true;
  }

  /** All clouds' points in one run, measured from the middle of their centres. */
  private static final class Points {
    final int[] starts;
    final float[][] xyz;
    final float[] weights;
    final double[] totals;

    /** No two points are further apart. */
    final double span;

    Points(double[][] clouds, double[] centres) {
      starts = new int[clouds.length + 1];
      for (int i = 0; i < clouds.length; i++) {
        starts[i + 1] = starts[i] + clouds[i].length / 4;
      }
      weights = new float[Lanes.padded(starts[clouds.length])];
      xyz = new float[3][weights.length];
      totals = new double[clouds.length];
      double[] middle = new double[3];
      for (int k = 0; k < centres.length; k++) {
        middle[k % 3] += centres[k] / clouds.length;
      }
      double farthest = 0;
      for (int i = 0; i < clouds.length; i++) {
        farthest = Math.max(farthest, place(i, clouds[i], centres, middle));
      }
      span = 2 * Math.sqrt(farthest);
    }

    /** Returns the greatest squared distance of a cloud's points from the middle. */
    private double place(int index, double[] cloud, double[] centres, double[] middle) {
      double farthest = 0;
      for (int at = 0, point = starts[index]; at < cloud.length; at += 4, point++) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
          double value = centres[3 * index + axis] - middle[axis] + cloud[at + axis];
          xyz[axis][point] = (float) value;
          squared += value * value;
        }
        weights[point] = (float) cloud[at + 3];
        totals[index] += cloud[at + 3];
        farthest = squared > farthest ? squared : farthest;
      }
      return farthest;
    }

    /** Adds up the points' sums by cloud, for the clouds before one. */
    void collect(float[] sums, int before, double sill, double[] row) {
      int point = 0;
      for (int j = 0; j < before; j++) {
        float sum = 0;
        do {
          sum += weights[point] * sums[point];
        } while (++point != starts[j + 1]);
        row[j] = sill * totals[before] * totals[j] + sum;
      }
    }
  }
}
