package org.aleator.field.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.api.Shape;
import org.aleator.mesh.geometry.ReferenceCell;

/**
 * One of the cones into which the pairs of points in a reference cell fall.
 *
 * <p>In a simplex of dimension d, each pair is x = t·p + (1 - t)·ξ and y = t·n + (1 - t)·ξ, with p
 * and n on two opposite faces and ξ in the simplex; the measure is t^(d-1)·(1 - t)^d. The lag then
 * does not depend on ξ, and a kernel's cusp lies on the boundary t = 0, where Gauss rules cope. A
 * product of simplices takes one such cone per factor.
 */
final class PairCone {
  private static final Map<Shape, List<PairCone>> CONES = new ConcurrentHashMap<>();

  private final int[] factors;

  /** Per factor, a bit for each vertex that p's face has. */
  private final int[] faces;

  private PairCone(int[] factors, int[] faces) {
    this.factors = factors;
    this.faces = faces;
  }

  /** Returns a shape's cones, keeping one of each two that differ by swapping x and y. */
  static List<PairCone> of(Shape shape) {
    return CONES.computeIfAbsent(shape, key -> cones(ReferenceCell.of(key).factors()));
  }

  private static List<PairCone> cones(int[] factors) {
    List<int[]> choices = List.of(new int[factors.length]);
    for (int f = 0; f < factors.length; f++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] choice : choices) {
        for (int face = 1; face < (2 << factors[f]) - 1; face += f == 0 ? 2 : 1) {
          int[] extended = choice.clone();
          extended[f] = face;
          longer.add(extended);
        }
      }
      choices = longer;
    }
    return choices.stream().map(faces -> new PairCone(factors, faces)).toList();
  }

  /** Tells whether a variable is a factor's t. */
  boolean isRadial(int variable) {
    return variable == 0 || variable >= factors[0];
  }

  /** Tells whether the cell is a triangle or a tetrahedron. */
  boolean isSimplex() {
    return factors.length == 1 && factors[0] > 1;
  }

  /**
   * Places a pair for variables in the unit cube, and returns its measure.
   *
   * @param out t·p, then t·n, then 1 - t, with three entries each
   */
  double place(double[] variables, double[] out) {
    Arrays.fill(out, 0);
    double measure = 1;
    int offset = 0;
    for (int f = 0; f < factors.length; f++) {
      double t = variables[offset];
      int next = offset + 1;
      for (int side = 0; side < 2; side++) {
        int vertices = side == 0 ? faces[f] : ~faces[f] & ((2 << factors[f]) - 1);
        double left = t;
        for (; vertices != 0; vertices &= vertices - 1) {
          boolean last = Integer.bitCount(vertices) == 1;
          double share = last ? left : left * variables[next++];
          measure *= last ? 1 : left;
          left -= share;
          int vertex = Integer.numberOfTrailingZeros(vertices);
          if (vertex > 0) {
            out[3 * side + offset + vertex - 1] = share;
          }
        }
      }
      for (int axis = offset; axis < offset + factors[f]; axis++) {
        out[6 + axis] = 1 - t;
        measure *= 1 - t;
      }
      offset += factors[f];
    }
    return measure;
  }
}
