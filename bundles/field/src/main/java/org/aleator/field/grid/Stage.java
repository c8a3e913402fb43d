package org.aleator.field.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * One halving. A parent's children are its value plus their Haar differences, so they average to it
 * whatever those are. The differences are drawn given the parents near by, and the differences
 * already drawn in those.
 */
final class Stage {
  /**
   * How differences are drawn.
   *
   * @param radius the neighbouring parents on each side
   * @param siblings whether their known differences count too, which the thesis leaves out
   */
  record Scheme(Kernel kernel, int radius, boolean siblings) {}

  /** Term 0 of a parent is its value, and the others are its differences. */
  private record Term(int x, int y, int z, int kind) {}

  /** The regression for parents with the same distances to the boundary. */
  private static final class Rule {
    final int[] offsets;

    /** By difference: the weights of the terms at the offsets, and of the normals. */
    final double[][] weights;

    final double[][] noise;

    Rule(int[] offsets, double[][] weights, double[][] noise) {
      this.offsets = offsets;
      this.weights = weights;
      this.noise = noise;
    }
  }

  /**
   * The error allowed for in each known term, over a difference's variance. Without it, a smooth
   * field's regression extrapolates, and its errors grow from cell to cell.
   */
  private static final double RIDGE = 0.03;

  private static final double ROUNDING = 1e-14;

  private final Scheme scheme;
  private final int[] parents;
  private final int[] children;
  private final int[] split = new int[3];
  private final int kinds;
  private final Rule[] rules;

  /** Each child's parent times {@code kinds}, plus its place in the parent. */
  private final int[] slots;

  Stage(Scheme scheme, Box coarse, Box fine, Parallel parallel) {
    this.scheme = scheme;
    parents = coarse.cells;
    children = fine.cells;
    Arrays.setAll(split, axis -> coarse.spacing[axis] > fine.spacing[axis] ? 2 : 1);
    kinds = (int) Raster.product(split);
    Raster near =
        Raster.of(
            scheme.kernel,
            IntStream.range(0, 3)
                .map(axis -> fine.spacing[axis] > 0 ? (2 * scheme.radius + 1) * split[axis] : 1)
                .toArray(),
            fine.spacing);
    Map<List<Integer>, Integer> patterns = new LinkedHashMap<>();
    int[] patternOf =
        IntStream.range(0, (int) Raster.product(parents))
            .map(parent -> patterns.computeIfAbsent(margins(parent), key -> patterns.size()))
            .toArray();
    List<List<Integer>> keys = List.copyOf(patterns.keySet());
    Rule[] distinct = new Rule[keys.size()];
    parallel.forEach(distinct.length, k -> distinct[k] = rule(keys.get(k), near));
    rules = Arrays.stream(patternOf).mapToObj(k -> distinct[k]).toArray(Rule[]::new);
    slots = IntStream.range(0, (int) Raster.product(children)).map(this::slot).toArray();
  }

  private int slot(int child) {
    int[] at = Raster.position(child, children);
    return kinds
            * Raster.index(
                new int[] {at[0] / split[0], at[1] / split[1], at[2] / split[2]}, parents)
        + Raster.index(new int[] {at[0] % split[0], at[1] % split[1], at[2] % split[2]}, split);
  }

  /** Returns the neighbours that a parent has below along x, y and z, then above. */
  private List<Integer> margins(int parent) {
    int[] at = Raster.position(parent, parents);
    return IntStream.range(0, 6)
        .mapToObj(k -> Math.min(scheme.radius, k < 3 ? at[k] : parents[k - 3] - 1 - at[k - 3]))
        .toList();
  }

  private Rule rule(List<Integer> margins, Raster near) {
    List<Term> known = new ArrayList<>();
    for (int z = -margins.get(2); z <= margins.get(5); z++) {
      for (int y = -margins.get(1); y <= margins.get(4); y++) {
        for (int x = -margins.get(0); x <= margins.get(3); x++) {
          boolean drawn = scheme.siblings && Raster.index(new int[] {x, y, z}, parents) < 0;
          for (int kind = 0; kind < (drawn ? kinds : 1); kind++) {
            known.add(new Term(x, y, z, kind));
          }
        }
      }
    }
    List<Term> wanted =
        IntStream.range(1, kinds).mapToObj(kind -> new Term(0, 0, 0, kind)).toList();
    double[][] left = covariances(wanted, wanted, near);
    double[][] among = covariances(known, known, near);
    double ridge =
        RIDGE * IntStream.range(0, left.length).mapToDouble(k -> left[k][k]).average().orElse(0);
    double[][] damped =
        IntStream.range(0, among.length)
            .mapToObj(i -> Rows.of(among.length, j -> among[i][j] + (i == j ? ridge : 0)))
            .toArray(double[][]::new);
    double[][] weights =
        products(covariances(wanted, known, near), Matrices.power(damped, -1, ROUNDING));
    double[][] explained = products(products(weights, among), weights);
    Arrays.setAll(
        left, i -> Rows.of(left.length, j -> left[i][j] - (explained[i][j] + explained[j][i]) / 2));
    int[] offsets =
        known.stream()
            .mapToInt(
                term ->
                    kinds * Raster.index(new int[] {term.x, term.y, term.z}, parents) + term.kind)
            .toArray();
    return new Rule(offsets, weights, Matrices.power(left, 0.5, 0));
  }

  /** Returns A·Bᵀ. */
  private static double[][] products(double[][] a, double[][] b) {
    return Arrays.stream(a)
        .map(row -> Rows.of(b.length, j -> Rows.dot(b[j], row, row.length)))
        .toArray(double[][]::new);
  }

  private double[][] covariances(List<Term> rows, List<Term> columns, Raster near) {
    return rows.stream()
        .map(a -> columns.stream().mapToDouble(b -> covariance(a, b, near)).toArray())
        .toArray(double[][]::new);
  }

  private double covariance(Term a, Term b, Raster near) {
    double sum = 0;
    for (int i = 0; i < kinds; i++) {
      int[] from = Raster.position(i, split);
      for (int j = 0; j < kinds; j++) {
        int[] to = Raster.position(j, split);
        sum +=
            sign(i, a.kind)
                * sign(j, b.kind)
                * near.atLag(
                    split[0] * (b.x - a.x) + to[0] - from[0],
                    split[1] * (b.y - a.y) + to[1] - from[1],
                    split[2] * (b.z - a.z) + to[2] - from[2]);
      }
    }
    return sum / (kinds * kinds);
  }

  private static int sign(int child, int kind) {
    return 1 - 2 * (Integer.bitCount(child & kind) & 1);
  }

  private int normalCount() {
    return rules.length * (kinds - 1);
  }

  static int normalCount(List<Stage> stages) {
    return stages.stream().mapToInt(stage -> stage.normalCount()).sum();
  }

  /** Runs stages on the normals from an index. */
  static double[] subdivide(List<Stage> stages, double[] coarse, double[] normals, int from) {
    double[] values = coarse;
    int next = from;
    for (Stage stage : stages) {
      values = stage.apply(values, normals, next);
      next += stage.normalCount();
    }
    return values;
  }

  /** The transpose of {@link #subdivide}: it sets the normals, and returns the coarse values. */
  static double[] gather(List<Stage> stages, double[] fine, double[] normals, int from) {
    double[] values = fine;
    for (int k = stages.size() - 1; k >= 0; k--) {
      values =
          stages.get(k).applyTransposed(values, normals, from + normalCount(stages.subList(0, k)));
    }
    return values;
  }

  private double[] apply(double[] coarse, double[] normals, int from) {
    double[] terms = new double[rules.length * kinds];
    for (int parent = 0; parent < rules.length; parent++) {
      terms[kinds * parent] = coarse[parent];
    }
    for (int parent = 0; parent < rules.length; parent++) {
      Rule rule = rules[parent];
      for (int k = 0; k < kinds - 1; k++) {
        double sum = 0;
        for (int j = 0; j < rule.offsets.length; j++) {
          sum += rule.weights[k][j] * terms[kinds * parent + rule.offsets[j]];
        }
        for (int j = 0; j < kinds - 1; j++) {
          sum += rule.noise[k][j] * normals[from + (kinds - 1) * parent + j];
        }
        terms[kinds * parent + 1 + k] = sum;
      }
    }
    haar(terms);
    return Rows.of(slots.length, child -> terms[slots[child]]);
  }

  private double[] applyTransposed(double[] fine, double[] normals, int from) {
    double[] terms = new double[rules.length * kinds];
    for (int child = 0; child < slots.length; child++) {
      terms[slots[child]] = fine[child];
    }
    haar(terms);
    Arrays.fill(normals, from, from + normalCount(), 0);
    for (int parent = rules.length - 1; parent >= 0; parent--) {
      Rule rule = rules[parent];
      for (int k = 0; k < kinds - 1; k++) {
        double value = terms[kinds * parent + 1 + k];
        for (int j = 0; j < rule.offsets.length; j++) {
          terms[kinds * parent + rule.offsets[j]] += rule.weights[k][j] * value;
        }
        for (int j = 0; j < kinds - 1; j++) {
          normals[from + (kinds - 1) * parent + j] += rule.noise[k][j] * value;
        }
      }
    }
    return Rows.of(rules.length, parent -> terms[kinds * parent]);
  }

  /** Turns each parent's terms into its children. The map is its own transpose. */
  private void haar(double[] terms) {
    for (int bit = 1; bit < kinds; bit *= 2) {
      for (int k = 0; k < terms.length; k++) {
        if ((k & bit) == 0) {
          double other = terms[k + bit];
          terms[k + bit] = terms[k] - other;
          terms[k] += other;
        }
      }
    }
  }
}
