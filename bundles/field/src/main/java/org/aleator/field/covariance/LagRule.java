package org.aleator.field.covariance;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.api.Shape;
import org.aleator.field.correlation.Kernel;
import org.aleator.numerics.GaussRule;

/**
 * A fixed Gauss rule on the {@link PairCone}s of a reference cell, as lags and weights. Small
 * elements of one shape share it. In a simplex it covers the directions alone, and {@link
 * Kernel#alongRays} the rest.
 */
final class LagRule {
  static final int HIGHEST_ORDER = 8;
  private static final Map<Shape, Map<Integer, LagRule>> RULES = new ConcurrentHashMap<>();

  /** For each point, the lag along the reference axes and then the weight. */
  private final double[] points;

  private final int dimension;
  private final boolean simplex;

  private LagRule(Shape shape, int order) {
    GaussRule rule = GaussRule.legendre(order);
    dimension = shape.dimension();
    List<PairCone> cones = PairCone.of(shape);
    simplex = cones.get(0).isSimplex();
    int first = simplex ? 1 : 0;
    int perCone = (int) Math.pow(order, dimension - first);
    points = new double[4 * perCone * cones.size()];
    double[] variables = {0.5, 0, 0};
    double[] pair = new double[9];
    for (int point = 0; point < points.length / 4; point++) {
      double weight = 1;
      for (int k = first, rest = point; k < dimension; k++, rest /= order) {
        variables[k] = rule.point(rest % order);
        weight *= rule.weight(rest % order);
      }
      points[4 * point + 3] = weight * cones.get(point / perCone).place(variables, pair);
      for (int k = 0; k < dimension; k++) {
        points[4 * point + k] = (pair[k] - pair[3 + k]) / (simplex ? variables[0] : 1);
      }
    }
  }

  static LagRule of(Shape shape, int order) {
    return RULES
        .computeIfAbsent(shape, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(order, key -> new LagRule(shape, order));
  }

  /** Returns the mean of a kernel over the pairs in an element with scaled tangents t. */
  double mean(Kernel kernel, double[] t) {
    Kernel own = simplex ? kernel.alongRays(dimension) : kernel;
    double sum = 0;
    double total = 0;
    for (int at = 0; at < points.length; at += 4) {
      double r = points[at];
      double s = points[at + 1];
      double u = points[at + 2];
      double correlation =
          own.at(
              t[0] * r + t[3] * s + t[6] * u,
              t[1] * r + t[4] * s + t[7] * u,
              t[2] * r + t[5] * s + t[8] * u);
      sum += points[at + 3] * correlation;
      total += points[at + 3];
    }
    return sum / total;
  }
}
